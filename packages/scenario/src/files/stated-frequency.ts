import { readQuantity } from "../units/quantity.js";
import { convert } from "../units/units.js";
import { refuseFile, type NamedFile } from "./source.js";

/** The names of a column or a solver's variable that holds the frequency. */
export const FREQUENCY = /^(?:f|fr[eé][qc](?:uen(?:cy|ce|z|za|cia|tie))?\.?)$/i;

/** A frequency such as `10GHz`, in hertz. */
export function parseHertz(text: string, file: NamedFile, line?: number): number {
  const refuse = (problem: string): never => refuseFile(file, `the frequency ${problem}`, line);
  return convert(readQuantity("frequency", text, refuse), "Hz");
}
