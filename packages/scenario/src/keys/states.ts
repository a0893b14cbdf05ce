import { CHANNEL_LIMITS, type CellState, type StateResponse } from "@xlirs/channel";
import { excerpt } from "@xlirs/formats";
import { need } from "../entries/entry.js";
import { readCellResponse } from "../files/cell-response.js";
import { ANGLE_UNITS, FREQUENCY_UNITS, MAGNITUDE_UNITS } from "../files/choices.js";
import { convert } from "../units/units.js";
import { list } from "../values/lists.js";
import { mapping, TEXT_BY_NAME } from "../values/mapping.js";
import { ANGLE, choice, PATH, quantity } from "../values/scalars.js";
import { converted, either, type Value } from "../values/value.js";

/** What a surface's cells can do: at the carrier alone, or over frequency. */
export interface Cells {
  readonly states?: readonly CellState[];
  readonly response?: readonly StateResponse[];
}

const AMPLITUDE = quantity("amplitude", "", {
  check: (typed, text) => {
    const amplitude = convert(typed, "");
    if (amplitude >= 0 && amplitude <= CHANNEL_LIMITS.stateAmplitude) return false;
    const hint = amplitude < 0 ? "; add dB if it is in decibels" : "";
    return `must be from 0 to 1.122, which is 1 dB, but is ${excerpt(text)}${hint}`;
  },
});

const FIXED_STATE = mapping(
  {
    amplitude: { ...AMPLITUDE, description: "The factor on the field, such as 0.9 or -0.75 dB. Default 1." },
    phase: { ...ANGLE, description: "The phase that the state adds.", missing: "" },
  },
  (_, { text = "" }) => ({ phase: text }),
);

const RESPONSE_FILE = mapping({
  file: {
    ...PATH,
    description: "A Touchstone file, or a table of frequency, state, magnitude and phase.",
    missing: "",
  },
  phaseFile: { ...PATH, description: "A second table with the phases, where file has only the magnitudes." },
  where: {
    ...TEXT_BY_NAME,
    description: "Keeps one value of what else the file sweeps, by its name: {Theta: 0}, {mode: 1} or {port: 2}.",
  },
  frequencyUnit: { ...choice(FREQUENCY_UNITS), description: "For a table that does not state it." },
  magnitudeUnit: { ...choice(MAGNITUDE_UNITS), description: "For a table that does not state it." },
  phaseUnit: { ...choice(ANGLE_UNITS), description: "For a table that does not state it." },
});

function responseFile(single: boolean): Value<(CellState | StateResponse)[]> {
  return converted(RESPONSE_FILE, (options, entry, { files }) =>
    files.parsed(single ? "state" : "states", options, entry, (source, warn) => {
      const { phaseFile, ...rest } = options;
      const phases = phaseFile ? { file: phaseFile, source: files.source(need(entry, "phaseFile")) } : undefined;
      return readCellResponse(source, { ...rest, key: entry.key, warn, phases, single });
    }),
  );
}

const STATE = either(
  converted(ANGLE, (phase): CellState => ({ amplitude: 1, phase })),
  converted(FIXED_STATE, ({ amplitude = 1, phase }): CellState => ({ amplitude, phase })),
  converted(responseFile(true), ([response]) => response),
);

// Beside states from files, a fixed state is the same over all of their frequencies.
function cellsOf(states: readonly (CellState | StateResponse)[]): Cells {
  if (states.every((state) => "phase" in state)) return { states };
  const ends = states.flatMap((state) =>
    "phase" in state ? [] : [state.frequencies[0], state.frequencies[state.frequencies.length - 1]],
  );
  const frequencies = [...new Set([Math.min(...ends), Math.max(...ends)])];
  const held = ({ amplitude, phase }: CellState): StateResponse => ({
    frequencies,
    amplitudes: frequencies.map(() => amplitude),
    phases: frequencies.map(() => phase),
  });
  return { response: states.map((state) => ("phase" in state ? held(state) : state)) };
}

/** A cell's states: a list of phases, mappings and files of one state each, or one file of them all. */
export const STATES: Value<Cells> = either(
  converted(list(STATE, { maxLength: CHANNEL_LIMITS.states }), cellsOf),
  converted(responseFile(false), cellsOf),
);
