import { join } from "node:path";
import { ArgumentError } from "@xlirs/geometry/checks";
import { formatRuns } from "./part-set.js";

/** All that goes into the script. Paths are absolute, or relative to `folder`. */
export interface SlurmPlan {
  /** Where the commands run. */
  readonly folder: string;
  /** The program and its first arguments that start xlirs. */
  readonly xlirs: readonly string[];
  /** The arguments that copy the scenario and its files. */
  readonly copy: readonly string[];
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
  /** The most tasks of one array. */
  readonly arraySize: number;
  /** The most tasks that run at once. */
  readonly throttle?: number;
  readonly sbatch: readonly string[];
}

// With these, sbatch would not print the job's number. They silence the script instead.
const QUIET = /^(-Q|--qui(et?)?)$/;

const SUBMIT = `submit() {
  job=$(sbatch --parsable "$@")
  job=\${job%%;*}
  [ -n "$job" ] || { echo "sbatch gave no job number, so nothing more is submitted." >&2; exit 3; }
}`;

/** One word for a POSIX shell, whatever it holds. */
function quote(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

function words(list: readonly string[]): string {
  return list.map(quote).join(" ");
}

// A command that is already quoted, as one word. Double quotes keep its single ones readable.
function literal(command: string): string {
  return `"${command.replace(/["$`\\]/g, "\\$&")}"`;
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
        throw new ArgumentError(`--sbatch ${text}: xlirs sets that option itself; see --tasks and --throttle`);
      return /^(-[^\s=]+)\s+(.*)$/s.exec(option)?.slice(1) ?? [option];
    });
}

// The user's options come after those that they may replace. sbatch expands % in a log's path, and drops backslashes.
function submission(
  { partsFolder, sbatch }: SlurmPlan,
  name: string,
  log: string,
  own: string,
  what: string,
): string[] {
  const output = partsFolder.includes("\\") ? [] : [`--output=${join(partsFolder.replaceAll("%", "%%"), log)}`];
  const passed = sbatch.filter((option) => !QUIET.test(option));
  return [
    `submit ${words([`--job-name=${name}`, ...output, ...passed])} \\\n  ${own}`,
    ...(passed.length < sbatch.length ? [] : [`echo "Submitted ${what} as job $job."`]),
  ];
}

// Slurm limits an array's highest index, so each array counts from 0 and adds its first part's number.
function arrayLines(plan: SlurmPlan): string[] {
  const { folder, xlirs, copy, task, hasThreads, partPath, total, missing, arraySize, throttle } = plan;
  const threads = hasThreads ? "" : ' --threads "${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}"';
  const [before, after] = partPath.map(quote);
  const command = `exec ${words([...xlirs, ...task])}${threads} --shard "$part"/${total} --out ${before}"$part"${after}`;
  const arrays = new Map<number, number[]>();
  for (const part of missing) {
    const first = part - (part % arraySize);
    if (!arrays.get(first)?.push(part - first)) arrays.set(first, [part - first]);
  }
  return [
    words([...xlirs, ...copy]),
    `compute=${literal(`cd ${quote(folder)} && ${command}`)}`,
    "arrays=",
    ...[...arrays].flatMap(([first, indices], k) => {
      // A throttle counts within one array, so the arrays then take turns.
      const turn = throttle && k > 0 ? ' --dependency="afterany:$job"' : "";
      const own = `--array=${formatRuns(indices)}${throttle ? `%${throttle}` : ""}${turn}`;
      const wrap = `--wrap="part=\\$((${first} + SLURM_ARRAY_TASK_ID)); $compute"`;
      const [log, what] = [`task-${first > 0 ? `${first}+` : ""}%a.log`, `${indices.length} of ${total} parts`];
      return [...submission(plan, "xlirs-array", log, `${own} ${wrap}`, what), 'arrays="$arrays:$job"'];
    }),
  ];
}

/** A shell script that copies the inputs, submits arrays for the missing parts, and a merge that waits for them. */
export function slurmScript(plan: SlurmPlan): string {
  const { folder, xlirs, merge, partsFolder, partPath, total, missing } = plan;
  // merge expands the * itself, as so many paths could overflow a command line.
  const command = `exec ${words([...xlirs, "merge", partPath.join("*"), ...merge])}`;
  // A merge whose array failed is removed rather than left to wait for ever.
  const dependency = missing.length > 0 ? '--dependency="afterok$arrays" --kill-on-invalid-dep=yes ' : "";
  return [
    "#!/bin/sh",
    `# Parts done: ${total - missing.length} of ${total}. This submits the rest, and then the merge.`,
    "set -eu",
    SUBMIT,
    `cd ${quote(folder)}`,
    `mkdir -p ${quote(partsFolder)}`,
    ...(missing.length > 0 ? arrayLines(plan) : []),
    `join=${literal(`cd ${quote(folder)} && ${command}`)}`,
    ...submission(plan, "xlirs-merge", "merge.log", `${dependency}--wrap="$join"`, "the merge"),
    "",
  ].join("\n");
}
