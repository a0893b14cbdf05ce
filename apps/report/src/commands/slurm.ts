import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { ArgumentError } from "@xlirs/geometry/checks";
import { Command } from "commander";
import { addGridCommands, type GridCall } from "../cli/grid-commands.js";
import { readPart } from "../cluster/part-file.js";
import { sbatchArguments, slurmScript } from "../cluster/slurm-script.js";
import { causeOf, Failure } from "../failure.js";
import { requireWritable } from "../files/write.js";
import { requireOutputs } from "../results/deliver.js";
import { print, printError } from "../terminal/streams.js";
import { gridRequest } from "./grid-request.js";

export interface SlurmFlags {
  readonly tasks: number;
  readonly submit?: boolean;
  readonly sbatch?: readonly string[];
  readonly parts?: string;
}

export function slurm(command: readonly string[], { tasks, submit, sbatch = [], parts }: SlurmFlags): void {
  const call = parseCall(command[0] === "xlirs" ? command.slice(1) : command);
  const id = gridRequest(call).id();
  const { out = [`${call.name}-${id.slice(0, 8)}.csv`], json, shard, ...flags } = call.flags;
  if (shard) throw new ArgumentError("slurm sets --shard itself; leave it out");
  const partsFolder = resolve(parts ?? `${out[0]}.parts`);
  // The job is in the name, so parts of an earlier version of the scenario are neither merged nor overwritten.
  const partPath = [join(partsFolder, `${id.slice(0, 8)}-part-`), `-of-${tasks}.xlirs`] as const;
  requireOutputs(out);
  requireWritable(partPath.join("0"));
  const script = slurmScript({
    folder: process.cwd(),
    xlirs: [process.execPath, realpathSync(process.argv[1])],
    task: [
      call.name,
      resolve(call.file),
      ...Object.entries(flags).flatMap(([flag, value]) => [value].flat().map((item) => `--${flag}=${String(item)}`)),
    ],
    hasThreads: flags.threads !== undefined,
    merge: [...out.map((path) => `--out=${path}`), ...(json ? ["--json"] : [])],
    partsFolder,
    partPath,
    total: tasks,
    missing: Array.from({ length: tasks }, (_, index) => index).filter(
      (index) => !isDone(partPath.join(String(index)), id, index),
    ),
    sbatch: sbatch.flatMap(sbatchArguments),
  });
  if (submit) run(script);
  else print(script);
}

function parseCall(command: readonly string[]): GridCall {
  let call: GridCall | undefined;
  const program = new Command("xlirs").exitOverride().configureOutput({ writeOut: print, writeErr: printError });
  addGridCommands(program, (parsed) => void (call = parsed));
  if (program.commands.some((known) => known.name() === command[0])) program.parse(command, { from: "user" });
  if (!call) throw new ArgumentError(`slurm runs sweep, map or band, but the command after -- is ${command[0]}`);
  if (call.file === "-") throw new ArgumentError("each task reads the scenario again, so it must be a file");
  return call;
}

function isDone(path: string, id: string, index: number): boolean {
  if (!existsSync(path)) return false;
  try {
    const { job, shard } = readPart(path);
    return job === id && shard.index === index;
  } catch (error) {
    if (error instanceof ArgumentError) return false;
    throw error;
  }
}

function run(script: string): void {
  const { status, error } = spawnSync("sh", { input: script, stdio: ["pipe", "inherit", "inherit"] });
  if (status === 127)
    throw new Failure("sbatch was not found; run this on a machine that can submit to Slurm, or leave out --submit");
  if (status !== 0)
    throw new Failure(error ? `cannot run sh: ${causeOf(error)}` : "sbatch refused the job; its message is above");
}
