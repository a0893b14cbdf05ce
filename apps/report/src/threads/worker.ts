// The entry of each thread of the pool.
import { ArgumentError } from "@xlirs/geometry/checks";
import { workerData } from "piscina";
import type { Reply } from "./pool.js";
import { repack } from "./repack.js";
import type { Task } from "./task.js";

const { name, data } = workerData as { name: string; data: unknown };
repack(data);
// The bundler takes in every file that this pattern matches.
const { task } = (await import(`./tasks/${name}.ts`)) as { task: Task<unknown, unknown, unknown> };
let compute: ((input: unknown) => unknown) | undefined;

export default function reply(input: unknown): Reply<unknown> {
  try {
    return { output: (compute ??= task.start(data))(input) };
  } catch (error) {
    if (error instanceof ArgumentError) return { refusal: error.message };
    throw error;
  }
}
