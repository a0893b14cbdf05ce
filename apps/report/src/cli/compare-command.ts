import type { Command } from "commander";
import type { CompareFlags } from "../commands/compare.js";
import { outOption } from "./grid-commands.js";
import { addCommand, kernelOption, readsScenario, userOption } from "./options.js";

const COLUMNS = `
The table's columns are scenario keys, such as "user.position.azimuth (deg)", surface.phases.file or surface.phases.hex,
and "snr (dB)", "receivedPower (dBm)" or a network analyser's S-parameters, such as "S21 (dB)". Nothing is fitted.`;

/** Adds `compare`. */
export function addCompareCommand(program: Command): void {
  const command = addCommand(program, "compare", "set the model beside your own measurements", [
    "my.yaml measured.csv --hold --out compared.png",
  ]);
  readsScenario(command)
    .argument("<measurements>", "a table with a row for each measurement, or a Touchstone file; - reads standard input")
    .option("--hold", "keep the panel, its setting and the beam as they are for the scenario itself")
    .option("--parameter <name>", "the S-parameter to compare, such as S43; by default S21, or the only transmission")
    .addOption(userOption())
    .addOption(outOption())
    .addOption(kernelOption())
    .addHelpText("after", COLUMNS)
    .action(async (file: string, measurements: string, flags: CompareFlags) =>
      (await import("../commands/compare.js")).compare(file, measurements, flags),
    );
}
