import { readFileSync } from "node:fs";
import { Command, CommanderError, Option } from "commander";
import type { ExploreFlags } from "../commands/explore.js";
import type { ExportFlags } from "../commands/export.js";
import type { MergeFlags } from "../commands/merge.js";
import type { PlaceFlags } from "../commands/place.js";
import type { ReportFlags } from "../commands/report.js";
import type { SizeFlags } from "../commands/size.js";
import type { SlurmFlags } from "../commands/slurm.js";
import { snr } from "../commands/snr.js";
import { print, printError } from "../terminal/streams.js";
import { addGridCommands, MAX_SHARDS, outOption } from "./grid-commands.js";
import { addCommand, kernelOption, onlyOption, readsScenario, repeated, wholeNumber } from "./options.js";

/** The command line. Each command but `snr` is loaded when it is run, which keeps the start short. */
export function createProgram(): Command {
  const program = new Command("xlirs")
    .description("Near-field models and design tools for links through very large reflecting surfaces.")
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: printError })
    .option("-V, --version", "print the version")
    .on("option:version", () => {
      const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")) as {
        version: string;
      };
      print(`${version}\n`);
      throw new CommanderError(0, "commander.version", version);
    })
    .addHelpText(
      "after",
      "\nExample:\n  xlirs init my.yaml && xlirs snr my.yaml\n\nExit codes: 0 for an answer, 2 for bad input, 1 for anything else.",
    );
  addLinkCommands(program);
  addGridCommands(program, async (call) => (await import("../commands/grid.js")).grid(call));
  addFileCommands(program);
  addClusterCommands(program);
  return program;
}

function addLinkCommands(program: Command): void {
  addCommand(program, "init", "write a commented scenario, never over an existing file", ["my.yaml"])
    .argument("[file]", "where to write it", "scenario.yaml")
    .action(async (file: string) => (await import("../commands/init.js")).init(file));

  readsScenario(
    addCommand(program, "snr", "compute one link by every model", [
      "my.yaml",
      "my.yaml --set surface.size=2m --only exact,farField --json",
    ]),
  )
    .addOption(onlyOption())
    .addOption(kernelOption())
    .action(snr);

  readsScenario(
    addCommand(program, "size", "find the smallest surface of this shape that reaches a target", [
      "my.yaml --target 45dB",
    ]),
  )
    .requiredOption("--target <snr>", "the SNR to reach, in dB")
    .addOption(kernelOption())
    .action(async (file: string, flags: SizeFlags) => (await import("../commands/size.js")).size(file, flags));

  readsScenario(
    addCommand(program, "place", "find the best centre for the surface; the terminals stay put", [
      "my.yaml --x 0 --y -10..15 --z 0..3",
    ]),
  )
    .option("--x <interval>", "FROM..TO or one value, in the world's frame; an axis left out stays as it is")
    .option("--y <interval>", "as --x")
    .option("--z <interval>", "as --x")
    .option("--clearance <length>", "the least distance to a terminal; one wavelength where the surface can close in")
    .addOption(kernelOption())
    .action(async (file: string, flags: PlaceFlags) => (await import("../commands/place.js")).place(file, flags));
}

function addFileCommands(program: Command): void {
  readsScenario(addCommand(program, "report", "write one offline page about a link", ["my.yaml --out my-report"]))
    .option("--out <folder>", "where to write index.html", "out/report")
    .action(async (file: string, flags: ReportFlags) => (await import("../commands/report.js")).report(file, flags));

  addCommand(program, "paper", "reproduce the paper's figures, and check its claims", ["--out figures"])
    .option("--out <folder>", "where to write the page and the figures", "out/paper")
    .action(async ({ out }: { out: string }) => (await import("../commands/paper.js")).paper(out));

  readsScenario(
    addCommand(program, "export", "save the channels, the phases and the beam", [
      "my.yaml --out link.npz",
      "my.yaml --set surface.bits=1 --out states.csv --unit state",
    ]),
  )
    .requiredOption("--out <file>", ".npz or .mat for everything, .csv for the phase table; repeatable", repeated)
    .addOption(
      new Option("--unit <unit>", "what the phase table holds").choices(["deg", "rad", "state"]).default("deg"),
    )
    .addOption(kernelOption())
    .action(async (file: string, flags: ExportFlags) =>
      (await import("../commands/export.js")).exportLink(file, flags),
    );

  readsScenario(
    addCommand(program, "explore", "serve the browser page on loopback, or write it as one file", [
      "",
      "my.yaml --out explorer.html",
    ]),
    "[file]",
  )
    .option("--out <file>", "write the page as this .html file, and serve nothing")
    .option("--port <n>", "by default any free port", wholeNumber(0, 65535))
    .action(async (file: string | undefined, flags: ExploreFlags) =>
      (await import("../commands/explore.js")).explore(file, flags),
    );
}

function addClusterCommands(program: Command): void {
  addCommand(program, "slurm", "print or submit a Slurm job array for a sweep, map or band, with its merge", [
    "--tasks 16 --sbatch=--time=30 -- map my.yaml --kind beam --x 1..9:801 --y -6..2:801 --out beam.npz",
  ])
    .usage("[options] -- <command...>")
    .argument("<command...>", "the sweep, map or band command, as you would run it alone")
    .requiredOption("--tasks <n>", "how many parts to compute it in", wholeNumber(1, MAX_SHARDS))
    .option("--submit", "run the script, rather than print it")
    .option("--sbatch <option>", "an option for sbatch, such as --sbatch=--partition=short; repeatable", repeated)
    .option("--parts <folder>", "where parts and logs go; by default the first --out with .parts added")
    .addHelpText("after", "\nRun it again to redo only the parts that are missing or damaged.")
    .action(async (command: string[], flags: SlurmFlags) =>
      (await import("../commands/slurm.js")).slurm(command, flags),
    );

  addCommand(program, "merge", "join the parts that --shard wrote", ["part0 part1 --out beam.png"])
    .argument("<parts...>", "every part of one job, in any order")
    .addOption(outOption())
    .option("--json", "print the answer as JSON")
    .action(async (parts: string[], flags: MergeFlags) => (await import("../commands/merge.js")).merge(parts, flags));
}
