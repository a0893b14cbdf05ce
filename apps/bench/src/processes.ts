import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A finished process. */
export interface Run {
  readonly seconds: number;
  readonly output: string;
  /** Peak resident memory, where it was asked for. */
  readonly bytes: number;
}

/** A path from this app's folder. */
export function pathOf(relative: string): string {
  return fileURLToPath(new URL(`../${relative}`, import.meta.url));
}

/** Runs a program, with one thread for its linear algebra, and times the whole process. */
export function run(program: string, args: readonly string[], input = ""): Run {
  // Extra certificates would triple the start of a bare node, and flatter the ratio to it.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1" };
  const start = performance.now();
  const { status, output } = spawnSync(program, args, {
    input,
    env,
    encoding: "utf8",
    maxBuffer: 1e9,
    stdio: ["pipe", "pipe", "pipe", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0)
    throw new Error(`${program} ${args.join(" ").slice(0, 200)} failed: ${output?.[2] ?? "it could not start"}`);
  return { seconds, output: output[1] ?? "", bytes: Number(output[3]) };
}

/** The entry of the xlirs command. */
export const CLI = pathOf("node_modules/@xlirs/report/bin/xlirs.js");

/** Runs xlirs on a scenario, which goes to its standard input, and records its peak memory. */
export function xlirs(command: string, scenario: string, ...args: readonly string[]): Run {
  return run(process.execPath, ["--import", pathOf("peak-memory.js"), CLI, command, "-", ...args], scenario);
}

/** What a NumPy baseline prints. */
export interface Baseline {
  readonly seconds: number;
  readonly snr: number;
}

/** Runs a NumPy baseline; null where NumPy is absent. */
export function numpy(script: string, parameters: object): Baseline | null {
  const python = ["python3", "/usr/bin/python3"].find((name) => spawnSync(name, ["-c", "import numpy"]).status === 0);
  return python
    ? (JSON.parse(run(python, [pathOf(`baselines/${script}`), JSON.stringify(parameters)]).output) as Baseline)
    : null;
}

/** Calls `use` with a folder that is removed afterwards. */
export function inScratchFolder<T>(use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "xlirs-bench-"));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Compiles a C baseline. Null without a compiler, or where the program does not call a vector cosine. */
export function compileVectorised(source: string, folder: string): string | null {
  const program = join(folder, "baseline");
  const flags = [
    "-O3",
    "-march=native",
    "-ffast-math",
    ...(process.arch === "x64" ? ["-mprefer-vector-width=512"] : []),
  ];
  if (spawnSync("cc", [...flags, pathOf(`baselines/${source}`), "-o", program, "-lm"]).status !== 0) return null;
  return /_ZGV\w+_cos/.test(readFileSync(program, "latin1")) ? program : null;
}
