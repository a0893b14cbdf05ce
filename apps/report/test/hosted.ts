import { fork } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, truncateSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

const HOST = fileURLToPath(new URL("command-host.js", import.meta.url));

/** A way to run many commands, one after another, in a single process. Call it outside any test. */
export function hostedCommand(timeoutSeconds: number) {
  const folder = mkdtempSync(join(tmpdir(), "xlirs-host-"));
  const logs = ["stdout", "stderr"].map((name) => join(folder, name));
  const descriptors = logs.map((path) => openSync(path, "a"));
  let host, ended;
  afterAll(async () => {
    host?.kill();
    await ended;
    descriptors.forEach((descriptor) => closeSync(descriptor));
    rmSync(folder, { recursive: true });
  });
  return async (cwd: string, args: string[]) => {
    if (!host) {
      host = fork(HOST, { stdio: ["ignore", ...descriptors, "ipc"], execArgv: [] });
      ended = once(host, "exit").finally(() => (host = undefined));
    }
    logs.forEach((path) => truncateSync(path));
    const timer = setTimeout(() => host.kill("SIGKILL"), timeoutSeconds * 1000);
    host.send({ cwd, args });
    const [status] = await Promise.race([once(host, "message"), ended]);
    clearTimeout(timer);
    const [stdout, stderr] = logs.map((path) => readFileSync(path, "utf8"));
    return { status, stdout, stderr };
  };
}
