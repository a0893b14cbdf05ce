import { FADING_LIMITS } from "@xlirs/channel";
import type { Command } from "commander";
import type { ExportFlags } from "../commands/export.js";
import {
  addCommand,
  kernelOption,
  readsScenario,
  repeated,
  seedOption,
  surfaceOption,
  unitOption,
  userOption,
  wholeNumber,
} from "./options.js";

export function addExportCommand(program: Command): void {
  readsScenario(
    addCommand(program, "export", "save the channels, the phases and the beam", [
      "my.yaml --out link.npz",
      "my.yaml --set surface.bits=1 --out states.csv --unit state",
      "my.yaml --set surface.bits=1 --out command.txt --unit hex",
      "my.yaml --set fading.user=3dB --draws 100 --out draws.npz",
    ]),
  )
    .requiredOption(
      "--out <file>",
      ".npz or .mat for everything, .csv or .txt for a table of cells; repeatable",
      repeated,
    )
    .addOption(unitOption())
    .option(
      "--draws <n>",
      "draws of the fading, along a new first axis of the channels",
      wholeNumber(1, FADING_LIMITS.draws),
    )
    .addOption(seedOption("draws"))
    .addOption(userOption())
    .addOption(surfaceOption())
    .addOption(kernelOption())
    .action(async (file: string, flags: ExportFlags) =>
      (await import("../commands/export.js")).exportScene(file, flags),
    );
}
