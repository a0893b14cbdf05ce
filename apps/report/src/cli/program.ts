import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import type { ExploreFlags } from "../commands/explore.js";
import type { PlaceFlags } from "../commands/place.js";
import type { ReportFlags } from "../commands/report.js";
import type { SizeFlags } from "../commands/size.js";
import { snr } from "../commands/snr.js";
import { print, printError } from "../terminal/streams.js";
import { addClusterCommands } from "./cluster-commands.js";
import { addOptimizeCommand } from "./optimize-command.js";
import { addExportCommand } from "./export-command.js";
import { addFadeCommand } from "./fade-command.js";
import { addCompareCommand } from "./compare-command.js";
import { addGridCommands } from "./grid-commands.js";
import {
  addCommand,
  kernelOption,
  onlyOption,
  readsScenario,
  surfaceOption,
  userOption,
  wholeNumber,
} from "./options.js";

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
  addOptimizeCommand(program);
  addFadeCommand(program);
  addCompareCommand(program);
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
    .addOption(userOption())
    .addOption(surfaceOption())
    .addOption(kernelOption())
    .action(snr);

  readsScenario(
    addCommand(program, "size", "find the smallest surface of this shape that reaches a target", [
      "my.yaml --target 45dB",
    ]),
  )
    .requiredOption("--target <snr>", "the SNR to reach, such as 20dB, or a received power, such as -50dBm")
    .addOption(userOption())
    .addOption(surfaceOption())
    .addOption(kernelOption())
    .action(async (file: string, flags: SizeFlags) => (await import("../commands/size.js")).size(file, flags));

  readsScenario(
    addCommand(program, "place", "find the best centre for a surface; with several users, for the worst served", [
      "my.yaml --x 0 --y -10..15 --z 0..3",
    ]),
  )
    .option("--x <interval>", "FROM..TO or one value, in the world's frame; an axis left out stays as it is")
    .option("--y <interval>", "as --x")
    .option("--z <interval>", "as --x")
    .option("--clearance <length>", "the least distance to a terminal; one wavelength where the surface can close in")
    .addOption(userOption())
    .addOption(surfaceOption())
    .addOption(kernelOption())
    .action(async (file: string, flags: PlaceFlags) => (await import("../commands/place.js")).place(file, flags));
}

function addFileCommands(program: Command): void {
  readsScenario(addCommand(program, "report", "write one offline page about a scenario", ["my.yaml --out my-report"]))
    .option("--out <folder>", "where to write index.html", "out/report")
    .addOption(userOption())
    .addOption(surfaceOption())
    .action(async (file: string, flags: ReportFlags) => (await import("../commands/report.js")).report(file, flags));

  addCommand(program, "paper", "reproduce the paper's figures, and check its claims", ["--out figures"])
    .option("--out <folder>", "where to write the page and the figures", "out/paper")
    .action(async ({ out }: { out: string }) => (await import("../commands/paper.js")).paper(out));

  addExportCommand(program);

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
