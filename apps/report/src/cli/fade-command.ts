import { FADING_LIMITS, FADING_METHODS, KNOWLEDGE } from "@xlirs/channel";
import { Option, type Command } from "commander";
import type { FadeFlags } from "../commands/fade.js";
import {
  addCommand,
  kernelOption,
  readsScenario,
  repeated,
  seedOption,
  threadsOption,
  userOption,
  wholeNumber,
} from "./options.js";

export function addFadeCommand(program: Command): void {
  const command = addCommand(program, "fade", "draw the fading: mean SNR, percentiles, outage and mean rate", [
    "my.yaml --set fading.user=3dB --target 10dB",
    "my.yaml --set fading.user=rayleigh --knowledge instant --out fading.png",
  ]);
  readsScenario(command)
    .addOption(
      new Option("--knowledge <kind>", "statistical keeps one setting; instant sets the cells for each draw")
        .choices(KNOWLEDGE)
        .default("statistical"),
    )
    .option("--draws <n>", "10000 by default", wholeNumber(2, FADING_LIMITS.draws))
    .addOption(seedOption("draws"))
    .option("--target <snr>", "for the outage: an SNR, such as 10dB, or a received power, such as -50dBm")
    .addOption(
      new Option("--method <name>", "draw each cell, or a Gaussian for their sum; by default, by size").choices(
        FADING_METHODS,
      ),
    )
    .option(
      "--out <file>",
      ".svg, .png or .pdf for a chart, .csv, .npz or .mat for each draw's SNR, .json for the answer; repeatable",
      repeated,
    )
    .addOption(userOption())
    .addOption(threadsOption())
    .addOption(kernelOption())
    .action(async (file: string, flags: FadeFlags) => (await import("../commands/fade.js")).fade(file, flags));
}
