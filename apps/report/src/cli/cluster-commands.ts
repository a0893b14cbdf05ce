import type { Command } from "commander";
import type { MergeFlags } from "../commands/merge.js";
import type { SlurmFlags } from "../commands/slurm.js";
import { MAX_SHARDS, outOption } from "./grid-commands.js";
import { addCommand, repeated, wholeNumber } from "./options.js";

export function addClusterCommands(program: Command): void {
  addCommand(program, "slurm", "print or submit a Slurm job array for a sweep, map or band, with its merge", [
    "--tasks 16 --sbatch=--time=30 -- map my.yaml --kind beam --x 1..9:801 --y -6..2:801 --out beam.npz",
  ])
    .usage("[options] -- <command...>")
    .argument("<command...>", "the sweep, map or band command, as you would run it alone")
    .requiredOption("--tasks <n>", "how many parts to compute it in", wholeNumber(1, MAX_SHARDS))
    .option("--throttle <n>", "run at most this many tasks at once", wholeNumber(1, MAX_SHARDS))
    .option(
      "--array-size <n>",
      "the most tasks of one array, up to the cluster's MaxArraySize",
      wholeNumber(1, MAX_SHARDS),
      1000,
    )
    .option("--submit", "run the script, rather than print it")
    .option("--sbatch <option>", "an option for sbatch, such as --sbatch=--partition=short; repeatable", repeated)
    .option("--parts <folder>", "where parts and logs go; by default the first --out with .parts added")
    .addHelpText("after", "\nRun it again to redo only the parts that are missing or damaged.")
    .action(async (command: string[], flags: SlurmFlags) =>
      (await import("../commands/slurm.js")).slurm(command, flags),
    );

  addCommand(program, "merge", "join the parts that --shard wrote", ["part0 part1 --out beam.png"])
    .argument("<parts...>", "every part of one job, in any order; a quoted name may hold one *")
    .addOption(outOption())
    .option("--json", "print the answer as JSON")
    .action(async (parts: string[], flags: MergeFlags) => (await import("../commands/merge.js")).merge(parts, flags));
}
