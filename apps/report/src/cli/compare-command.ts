import type { Command } from "commander";
import type { CompareFlags } from "../commands/compare.js";
import { outOption } from "./grid-commands.js";
import { addCommand, kernelOption, readsScenario, userOption } from "./options.js";

const COLUMNS = `
The table's columns are scenario keys, such as "user.position.azimuth (deg)" or surface.phases.file, and one of
"snr (dB)", "receivedPower (dBm)" and "S21 (dB)". Nothing is fitted.`;

/** Adds `compare`. */
export function addCompareCommand(program: Command): void {
  const command = addCommand(program, "compare", "set the model beside your own measurements", [
    "my.yaml measured.csv --hold --out compared.png",
  ]);
  readsScenario(command)
    .argument("<measurements>", "a table with a row for each measurement; - reads standard input")
    .option("--hold", "keep the panel, its setting and the beam as they are for the scenario itself")
    .addOption(userOption())
    .addOption(outOption())
    .addOption(kernelOption())
    .addHelpText("after", COLUMNS)
    .action(async (file: string, measurements: string, flags: CompareFlags) =>
      (await import("../commands/compare.js")).compare(file, measurements, flags),
    );
}
