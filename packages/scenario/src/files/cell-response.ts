import { CHANNEL_LIMITS, toDb, type StateResponse } from "@xlirs/channel";
import { decodeText, FORMAT_LIMITS, isTouchstone, readTouchstone } from "@xlirs/formats";
import { readStateTables, type ResponseUnits } from "./response/state-table.js";
import { brief, reading, refuseFile, type NamedFile, type Source } from "./source.js";

export interface CellResponseOptions extends NamedFile, ResponseUnits {
  /** A second table with the phases, where the first has only the magnitudes. */
  readonly phases?: { readonly source: Source; readonly file: string };
  /** Whether the file stands for one state of a list. */
  readonly single?: boolean;
}

/** A cell's states over frequency: one from a Touchstone file, or any number from a table. */
export function readCellResponse(source: Source, options: CellResponseOptions): StateResponse[] {
  const { key, file, phases } = options;
  const decode = (content: Source, name: string | undefined): string =>
    decodeText(content, { file: name, what: "the cell's file", limit: FORMAT_LIMITS.tableBytes });
  const response = reading(key, () => {
    const text = decode(source, file);
    if (isTouchstone(text) || /\.s\d+p$/i.test(file ?? "")) return [touchstoneState(text, options)];
    const second = phases && { key, file: phases.file, text: decode(phases.source, phases.file) };
    return readStateTables({ key, file, text }, second, options);
  });
  if (options.single && response.length > 1) {
    refuseFile(options, `the file has ${response.length} states, but ${key} is one; write states: {file: …} for all`);
  }
  response.forEach((state, k) => requirePassive(state, response.length > 1 ? `state ${k}` : "the state", options));
  return response;
}

function touchstoneState(text: string, options: CellResponseOptions): StateResponse {
  const { phases: phaseFile, frequencyUnit, magnitudeUnit, phaseUnit } = options;
  const idle = Object.entries({ phaseFile, frequencyUnit, magnitudeUnit, phaseUnit }).find(([, value]) => value);
  if (idle) refuseFile(options, `a Touchstone file states its own units and phases; remove ${options.key}.${idle[0]}`);
  const { frequencies, magnitudes, phases } = readTouchstone(text, options);
  return { frequencies, amplitudes: magnitudes, phases };
}

function requirePassive({ frequencies, amplitudes }: StateResponse, state: string, file: NamedFile): void {
  const k = amplitudes.findIndex((amplitude) => amplitude > CHANNEL_LIMITS.stateAmplitude);
  if (k < 0) return;
  const found = `${brief(amplitudes[k])} (+${toDb(amplitudes[k] ** 2).toFixed(1)} dB) at ${brief(frequencies[k] / 1e9)} GHz`;
  refuseFile(file, `${state} has the magnitude ${found}, and the limit is +1 dB; check its unit and its sign`);
}
