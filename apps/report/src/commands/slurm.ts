import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { wholeSlice } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";
import { Command } from "commander";
import { addGridCommands, type GridCall } from "../cli/grid-commands.js";
import { readPart } from "../cluster/part-file.js";
import { sbatchArguments, slurmScript } from "../cluster/slurm-script.js";
import { causeOf, Failure } from "../failure.js";
import { requireWritable } from "../files/write.js";
import { requireOutputs } from "../results/save.js";
import { note, print, printError, printVerbatim } from "../terminal/streams.js";
import { gridRequest } from "./grid-request.js";

export interface SlurmFlags {
  readonly tasks: number;
  readonly throttle?: number;
  readonly arraySize: number;
  readonly submit?: boolean;
  readonly sbatch?: readonly string[];
  readonly parts?: string;
}

// As much work as may be done on the machine that submits.
const CHECK_SECONDS = 5;

export function slurm(command: readonly string[], options: SlurmFlags): void {
  const { tasks, throttle, arraySize, submit, sbatch = [], parts } = options;
  const call = parseCall(command[0] === "xlirs" ? command.slice(1) : command);
  const { id: hash, prepare, prepareSeconds } = gridRequest(call);
  // Some faults show only once the setting is found. Better to hear of them now than from every task.
  const pieces = prepareSeconds < CHECK_SECONDS ? wholeSlice(prepare().job).count : tasks;
  if (pieces < tasks)
    note(
      `This job comes in ${pieces} ${pieces > 1 ? "pieces" : "piece"}, so ${tasks - pieces} of its tasks would have nothing to do.`,
    );
  const id = hash();
  const { out = [`${call.name}-${id.slice(0, 8)}.csv`], json, shard, ...flags } = call.flags;
  if (shard) throw new ArgumentError("slurm sets --shard itself; leave it out");
  const partsFolder = resolve(parts ?? `${out[0]}.parts`);
  // The job is in the name, so parts of an earlier version of the scenario are neither merged nor overwritten.
  const partPath = [join(partsFolder, `${id.slice(0, 8)}-part-`), `-of-${tasks}.xlirs`] as const;
  requireOutputs(out);
  requireWritable(partPath.join("0"));
  const copies = join(partsFolder, `${id.slice(0, 8)}-inputs`);
  const task = [call.name, resolve(call.file), ...Object.entries(flags).flatMap(flagArguments)];
  const script = slurmScript({
    folder: process.cwd(),
    xlirs: [process.execPath, realpathSync(process.argv[1])],
    copy: [...task, `--job=${id}`, `--copy-inputs=${copies}`],
    task: [...task, `--inputs=${copies}`],
    hasThreads: flags.threads !== undefined,
    merge: [...out.map((path) => `--out=${path}`), ...(json ? ["--json"] : [])],
    partsFolder,
    partPath,
    total: tasks,
    missing: Array.from({ length: tasks }, (_, index) => index).filter(
      (index) => !isDone(partPath.join(String(index)), id, index),
    ),
    arraySize,
    throttle,
    sbatch: sbatch.flatMap(sbatchArguments),
  });
  if (submit) run(script);
  else printVerbatim([script]);
}

function flagArguments([flag, value]: [string, unknown]): string[] {
  return value === true ? [`--${flag}`] : [value].flat().map((item) => `--${flag}=${String(item)}`);
}

function parseCall(command: readonly string[]): GridCall {
  let call: GridCall | undefined;
  const program = new Command("xlirs").exitOverride().configureOutput({ writeOut: print, writeErr: printError });
  addGridCommands(program, (parsed) => void (call = parsed));
  if (program.commands.some((known) => known.name() === command[0])) program.parse(command, { from: "user" });
  if (!call) throw new ArgumentError(`slurm runs sweep, map or band, but the command after -- is ${command[0]}`);
  if (call.file === "-") throw new ArgumentError("the script copies the scenario for the tasks, so it must be a file");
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
    throw new Failure(
      error ? `cannot run sh: ${causeOf(error)}` : "the job was not submitted in full; the cause is above",
    );
}
