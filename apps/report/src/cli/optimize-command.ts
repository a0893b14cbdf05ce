import { fromDb } from "@xlirs/channel";
import { OPTIMIZE_LIMITS } from "@xlirs/optimize";
import { parseQuantity } from "@xlirs/scenario";
import { Option, type Command } from "commander";
import type { OptimizeFlags } from "../commands/optimize.js";
import { DRAW_AXES } from "../files/channels/shapes.js";
import {
  addCommand,
  kernelOption,
  objectiveOption,
  readsScenario,
  repeated,
  seedOption,
  surfaceOption,
  threadsOption,
  unitOption,
  wholeNumber,
} from "./options.js";

export function addOptimizeCommand(program: Command): void {
  const command = addCommand(program, "optimize", "set the surfaces and the precoder together, for several users", [
    "my.yaml",
    "my.yaml --objective max-min --bits 2 --out best.npz",
    "best.npz --transmit-snr 120dB",
  ]);
  readsScenario(command)
    .addOption(
      objectiveOption("what to make as large as possible; sum-rate uses the users' weights").default("sum-rate"),
    )
    .addOption(seedOption("random starts"))
    .option("--effort <n>", "search about this many times as long", wholeNumber(1, OPTIMIZE_LIMITS.effort))
    .option("--bits <n>", "give every free cell 2^n even states", wholeNumber(1, 8))
    .option("--transmit-snr <level>", "for a file of channels: transmit over noise power, such as 120dB", (text) =>
      fromDb(parseQuantity("decibels", text, { name: "--transmit-snr" })),
    )
    .addOption(
      new Option("--draw-axis <axis>", "for a stack of channels: solve each draw, and give the means").choices(
        DRAW_AXES,
      ),
    )
    .option(
      "--out <file>",
      ".npz or .mat for everything, .csv or .txt for phase tables, .svg, .png or .pdf for a chart; repeatable",
      repeated,
    )
    .addOption(unitOption())
    .addOption(surfaceOption())
    .addOption(threadsOption())
    .addOption(kernelOption())
    .action(async (file: string, flags: OptimizeFlags) =>
      (await import("../commands/optimize.js")).optimizeCommand(file, flags),
    );
  command.registeredArguments[0].description = "a scenario (- reads standard input), or an .npz or .mat of channels";
}
