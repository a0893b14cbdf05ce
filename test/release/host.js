// Runs a checkout's command once for each call, all in this process, and ends each one's output with a NUL:
//   node host.js CHECKOUT CALL...
import { writeSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [checkout, ...calls] = process.argv.slice(2);
const main = pathToFileURL(join(checkout, "apps/report/dist/main.js"));
for (const [k, call] of calls.entries()) {
  process.argv.splice(2, Infinity, ...call.split(" "));
  // Under a new address the entry runs again, while the chunks that it imports stay loaded.
  await import(`${main}?call=${k}`);
  if (process.exitCode) throw new Error(`this failed: xlirs ${call}`);
  writeSync(1, "\0");
}
