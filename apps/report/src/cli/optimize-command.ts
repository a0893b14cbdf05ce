import { OPTIMIZE_LIMITS } from "@xlirs/optimize";
import type { Command } from "commander";
import type { OptimizeFlags } from "../commands/optimize.js";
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
  ]);
  readsScenario(command)
    .addOption(objectiveOption("what to make as large as possible").default("sum-rate"))
    .addOption(seedOption("random starts"))
    .option("--effort <n>", "search about this many times as long", wholeNumber(1, OPTIMIZE_LIMITS.effort))
    .option("--bits <n>", "give every free cell 2^n even states", wholeNumber(1, 8))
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
