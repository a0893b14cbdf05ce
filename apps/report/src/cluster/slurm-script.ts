import { join } from "node:path";
import { ArgumentError } from "@xlirs/geometry/checks";
import { formatRuns } from "./part-set.js";

/** All that goes into the script. Paths are absolute, or relative to `folder`. */
export interface SlurmPlan {
  /** Where the commands run. */
  readonly folder: string;
  /** The program and its first arguments that start xlirs. */
  readonly xlirs: readonly string[];
  /** The arguments of each task, without `--shard` and `--out`. */
  readonly task: readonly string[];
  readonly hasThreads: boolean;
  /** The arguments of the merge, after the parts. */
  readonly merge: readonly string[];
  readonly partsFolder: string;
  /** A part's path is the first, its number, then the second. */
  readonly partPath: readonly [string, string];
  readonly total: number;
  readonly missing: readonly number[];
  readonly sbatch: readonly string[];
}

/** One word for a POSIX shell, whatever it holds. */
function quote(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

function words(list: readonly string[]): string {
  return list.map(quote).join(" ");
}

/** The arguments in one `--sbatch`: `--time=5`, `-p short`, or several such with spaces between. */
export function sbatchArguments(text: string): string[] {
  return text
    .trim()
    .split(/\s+(?=--?[a-z])/i)
    .flatMap((option) => {
      if (!option.startsWith("-"))
        throw new ArgumentError(`--sbatch ${text}: expected an option of sbatch, such as --sbatch=--time=30`);
      if (/^(-a|--array|--wrap)/.test(option))
        throw new ArgumentError(`--sbatch ${text}: xlirs sets that option itself`);
      return /^(-[^\s=]+)\s+(.*)$/s.exec(option)?.slice(1) ?? [option];
    });
}

/** A shell script that submits an array for the missing parts, and a merge that waits for it. */
export function slurmScript({
  folder,
  xlirs,
  task,
  hasThreads,
  merge,
  partsFolder,
  partPath,
  total,
  missing,
  sbatch,
}: SlurmPlan): string {
  // The user's options come after those that they may replace. sbatch expands % in a log's path, and drops backslashes.
  const submit = (name: string, log: string, own: string, command: string): string => {
    const output = partsFolder.includes("\\") ? [] : [`--output=${join(partsFolder.replaceAll("%", "%%"), log)}`];
    const options = words([`--job-name=${name}`, ...output, ...sbatch]);
    return `${name.replace("xlirs-", "")}=$(sbatch --parsable ${options} \\\n  ${own}--wrap="$${command}")`;
  };
  const threads = hasThreads ? "" : ' --threads "${SLURM_CPUS_PER_TASK:-1}"';
  const [before, after] = partPath.map(quote);
  const taskCommand = `exec ${words([...xlirs, ...task])}${threads} --shard "$SLURM_ARRAY_TASK_ID"/${total} --out ${before}"$SLURM_ARRAY_TASK_ID"${after}`;
  const mergeCommand = `exec ${words([...xlirs, "merge"])} ${before}*${after} ${words(merge)}`;
  const array = [
    `compute=${literal(`cd ${quote(folder)} && ${taskCommand}`)}`,
    submit("xlirs-array", "task-%a.log", `--array=${formatRuns(missing)} `, "compute"),
    `echo "Submitted ${missing.length} of ${total} parts as job \${array%%;*}."`,
  ];
  // A merge whose array failed is removed rather than left to wait for ever.
  const dependency = missing.length > 0 ? '--dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes ' : "";
  return [
    "#!/bin/sh",
    `# Parts done: ${total - missing.length} of ${total}. This submits the rest, and then the merge.`,
    "set -eu",
    `cd ${quote(folder)}`,
    `mkdir -p ${quote(partsFolder)}`,
    ...(missing.length > 0 ? array : []),
    `join=${literal(`cd ${quote(folder)} && ${mergeCommand}`)}`,
    submit("xlirs-merge", "merge.log", dependency, "join"),
    'echo "Submitted the merge as job ${merge%%;*}."',
    "",
  ].join("\n");
}

// A command that is already quoted, as one word. Double quotes keep its single ones readable.
function literal(command: string): string {
  return `"${command.replace(/["$`\\]/g, "\\$&")}"`;
}
