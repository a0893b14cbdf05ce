import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";
import { needs } from "../../../test/needs.js";

const CLI = fileURLToPath(new URL("../bin/xlirs.js", import.meta.url));
export const EXAMPLES = fileURLToPath(new URL("../../../examples", import.meta.url));

export const SCENARIO = `
frequency: 3 GHz
surface: {elements: [6, 4], aperture: cell}
bs: {position: [6, -4, 1]}
user: {position: [3, 2, 0]}
power: {transmitSnr: 90 dB}
`;

/** A folder for one test, with `s.yaml` and these files in it, and the means to run the built command there. */
export function workspace(files: Record<string, string | Uint8Array> = {}, name = "") {
  const root = mkdtempSync(join(tmpdir(), "xlirs-test-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const cwd = join(root, name);
  const path = (file: string) => join(cwd, file);
  const write = (file: string, content) => {
    mkdirSync(dirname(path(file)), { recursive: true });
    writeFileSync(path(file), content);
  };
  for (const [file, content] of Object.entries({ "s.yaml": SCENARIO, ...files })) write(file, content);
  // Words are split at spaces; pass a list for arguments that hold some.
  const words = (args: string | string[]) => (typeof args === "string" ? args.split(" ") : args);
  const run = (args: string | string[], options = {}) =>
    spawnSync(process.execPath, [CLI, ...words(args)], { cwd, encoding: "utf8", maxBuffer: 1e8, ...options });
  const ok = (args: string | string[], options = {}) => {
    const { status, stdout, stderr } = run(args, options);
    expect(status, stderr).toBe(0);
    return stdout;
  };
  return {
    cwd,
    path,
    write,
    run,
    ok,
    json: (args: string | string[]) => JSON.parse(ok([...words(args), "--json"])),
    /** The message of a run that must fail as bad input. */
    refusal: (args: string | string[], options = {}) => {
      const { status, stdout, stderr } = run(args, options);
      expect({ status, stdout }, stderr).toEqual({ status: 2, stdout: "" });
      expect(stderr).not.toMatch(/^\s+at /m);
      return stderr;
    },
    shell: (script: string, env = {}) => {
      needs("bash");
      return spawnSync("bash", ["-c", `xlirs() { "$NODE" "$CLI" "$@"; }\n${script}`], {
        cwd,
        encoding: "utf8",
        env: { ...process.env, NODE: process.execPath, CLI, ...env },
      });
    },
    start: (args: string | string[]) => spawn(process.execPath, [CLI, ...words(args)], { cwd }),
    read: (file: string) => readFileSync(path(file)),
    list: (folder = ".") => readdirSync(path(folder)).sort(),
  };
}
