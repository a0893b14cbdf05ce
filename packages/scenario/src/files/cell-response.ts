import { CHANNEL_LIMITS, toDb, type CellState, type StateResponse } from "@xlirs/channel";
import { isTouchstone } from "@xlirs/formats";
import { tableText } from "./table-text.js";
import { readStateTables, type ResponseKeys } from "./response/state-table.js";
import { touchstoneState } from "./response/touchstone-state.js";
import { brief, reading, refuseFile, type NamedFile, type OpenFile, type Source } from "./source.js";

export interface CellResponseOptions extends OpenFile, ResponseKeys {
  /** A second table with the phases, where the first has only the magnitudes. */
  readonly phases?: { readonly source: Source; readonly file: string };
  /** Whether the file stands for one state of a list. */
  readonly single?: boolean;
}

/** A cell's states, over frequency where the file has one: one from a Touchstone file, or any number from a table. */
export function readCellResponse(source: Source, options: CellResponseOptions): (CellState | StateResponse)[] {
  const { key, file, warn, phases } = options;
  const open = (content: Source, name: string | undefined): OpenFile & { text: string } => ({
    key,
    file: name,
    warn,
    text: tableText(content, "the cell's file", { key, file: name }),
  });
  const states = reading(key, () => {
    const main = open(source, file);
    if (!isTouchstone(main.text) && !/\.s\d+p$/i.test(file ?? "")) {
      return readStateTables(main, phases && open(phases.source, phases.file), options);
    }
    const { frequencyUnit, magnitudeUnit, phaseUnit } = options;
    const idle = Object.entries({ phaseFile: phases, frequencyUnit, magnitudeUnit, phaseUnit }).find(
      ([, value]) => value,
    );
    if (idle) refuseFile(options, `a Touchstone file states its own units and phases; remove ${key}.${idle[0]}`);
    return [touchstoneState(main.text, options, options.where)];
  });
  if (options.single && states.length > 1) {
    const fix = `write states: {file: …} for all, or pick one with ${key}.where`;
    refuseFile(options, `the file has ${states.length} states, but ${key} is one; ${fix}`);
  }
  states.forEach((state, k) => requirePassive(state, states.length > 1 ? `state ${k}` : "the state", options));
  return states;
}

function requirePassive(state: CellState | StateResponse, name: string, file: NamedFile): void {
  const amplitudes = "phase" in state ? [state.amplitude] : state.amplitudes;
  const k = amplitudes.findIndex((amplitude) => amplitude > CHANNEL_LIMITS.stateAmplitude);
  if (k < 0) return;
  const at = "phase" in state ? "" : ` at ${brief(state.frequencies[k] / 1e9)} GHz`;
  const found = `${brief(amplitudes[k])} (+${toDb(amplitudes[k] ** 2).toFixed(1)} dB)${at}`;
  refuseFile(file, `${name} has the magnitude ${found}, and the limit is +1 dB; check its unit and its sign`);
}
