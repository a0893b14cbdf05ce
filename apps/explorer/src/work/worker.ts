import { messageOf } from "../wording.js";
import type { Order, Reply } from "./protocol.js";
import { TASKS } from "./tasks.js";

// How long a task runs before it looks for an order to drop it.
const TURN_MS = 20;

function reply(message: Reply): void {
  postMessage(message);
}

async function perform({ task, input }: Exclude<Order, "drop">, signal: AbortSignal): Promise<void> {
  let turn = performance.now();
  for await (const output of TASKS[task](input as never, (output) => reply({ output }))) {
    if (output !== null) reply({ output });
    if (performance.now() - turn < TURN_MS) continue;
    await new Promise((resume) => setTimeout(resume));
    if (signal.aborted) return;
    turn = performance.now();
  }
}

function serve(): void {
  let current = new AbortController();
  addEventListener("message", ({ data }: MessageEvent<Order>) => {
    if (data === "drop") return current.abort();
    current = new AbortController();
    perform(data, current.signal).then(
      () => reply({ done: true }),
      (error) => reply({ done: true, failure: messageOf(error) }),
    );
  });
}

serve();
