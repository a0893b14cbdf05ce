import { reportFailure } from "./cli/exit-code.js";
import { createProgram } from "./cli/program.js";

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
