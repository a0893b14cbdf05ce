import { CHANNEL_LIMITS, stateNumbers, type CellSetting, type CellState } from "@xlirs/channel";
import { ArgumentError } from "@xlirs/geometry/checks";
import { refuser } from "../../error.js";
import { convert } from "../../units/units.js";
import { brief, refuseFile } from "../source.js";
import { placeOf, type Codebook, type ConfigurationOptions } from "./codebook.js";

/** One configuration by element index, as it is written. */
export interface CellValues {
  readonly re: Float64Array;
  readonly im?: Float64Array;
  /** Throws for a problem with one cell, at its place in the file. */
  readonly refuse: (element: number, problem: string) => never;
}

/** The configuration that `index` selects, or the only one. */
export function selectValues(book: Codebook, options: ConfigurationOptions): CellValues {
  const { key, file, unit, index, panel } = options;
  const { count, text } = book;
  if (index === undefined ? count !== 1 : index >= count) {
    const held = `the file holds ${count} ${count === 1 ? "configuration" : "configurations"}`;
    refuseFile(options, `${held}, so ${key}.index must be ${count > 1 ? `from 0 to ${count - 1}` : "0"}`);
  }
  for (const [written, line] of Object.entries(text?.units ?? {})) {
    if (written !== unit) refuser(`${key}.unit`, { file, line })(`is ${unit}, but this row is in ${written}`);
  }
  const cells = book.re.length / count;
  const [start, step] = book.interleaved ? [index ?? 0, count] : [(index ?? 0) * cells, 1];
  const at = (element: number): number => start + step * placeOf(element, panel.array.counts, book.order);
  const pick = (values: Float64Array): Float64Array => new Float64Array(cells).map((_, element) => values[at(element)]);
  const refuse = (element: number, problem: string): never => {
    if (!text) return refuseFile(options, `the value for element ${element} ${problem}`);
    const column = text.firstCell + (at(element) % text.columns);
    return refuseFile(options, `cell ${column} ${problem}`, text.lines[Math.floor(at(element) / text.columns)], column);
  };
  return { re: pick(book.re), im: book.im && pick(book.im), refuse };
}

/** The setting that the values stand for, checked against the surface's states where it has any. */
export function toSetting(
  values: CellValues,
  { key, file, unit, panel: { states } }: ConfigurationOptions,
): CellSetting {
  const { re, im, refuse } = values;
  const unfit = re.findIndex((value, m) => !Number.isFinite(value + (im?.[m] ?? 0)));
  if (unfit >= 0) refuse(unfit, "must be a finite number");
  if (unit === "complex") return reflectionSetting(values, states);
  const complex = im?.findIndex((part) => part !== 0) ?? -1;
  if (complex >= 0) refuse(complex, `is complex; for each cell's reflection, give ${key}.unit: complex`);
  if (unit === "state") {
    if (!states?.length) return refuser(`${key}.unit`, { file })("is state, which needs bits or states");
    const rule = `must be a state number from 0 to ${states.length - 1}`;
    const phases = re.map((number, m) => states[number]?.phase ?? refuse(m, `${rule}, but is ${number}`));
    return { phases, stateNumbers: new Uint8Array(re) };
  }
  const phases = unit === "rad" ? re : re.map((value) => convert({ value, unit }, "rad"));
  const overflow = phases.findIndex((phase) => !Number.isFinite(phase));
  if (overflow >= 0) refuse(overflow, "is too large to be a phase");
  if (states) matchStates(states, phases, values);
  return { phases };
}

function matchStates(states: readonly CellState[], phases: Float64Array, { refuse }: CellValues): Uint8Array {
  try {
    return stateNumbers(states, phases);
  } catch (error) {
    if (!(error instanceof ArgumentError && error.cause instanceof ArgumentError)) throw error;
    return refuse(Number(error.cause.key), error.cause.problem);
  }
}

function reflectionSetting(values: CellValues, states: readonly CellState[] | null): CellSetting {
  const { re, im, refuse } = values;
  const amplitudes = re.map((part, m) => Math.hypot(part, im?.[m] ?? 0));
  const active = amplitudes.findIndex((amplitude) => amplitude > CHANNEL_LIMITS.stateAmplitude);
  if (active >= 0)
    refuse(active, `has the magnitude ${brief(amplitudes[active])}, but a reflection has at most 1.122 (+1 dB)`);
  const phases = re.map((part, m) => Math.atan2(im?.[m] ?? 0, part));
  if (!states) return { phases, amplitudes };
  // A cell that reflects nothing has no phase of its own.
  const weakest = states.reduce((least, state) => (state.amplitude < least.amplitude ? state : least));
  amplitudes.forEach((amplitude, m) => amplitude === 0 && (phases[m] = weakest.phase));
  const gap = (k: number, m: number): number => Math.abs(states[k].amplitude - amplitudes[m]);
  const twins = states.map((one) => [...states.keys()].filter((k) => Math.cos(states[k].phase - one.phase) === 1));
  const numbers = matchStates(states, phases, values).map((found, m) =>
    twins[found].reduce((best, k) => (gap(k, m) < gap(best, m) ? k : best), found),
  );
  // Cells that are just their states follow them over frequency.
  return { phases, stateNumbers: numbers, ...(numbers.some((k, m) => gap(k, m) > 1e-6) && { amplitudes }) };
}
