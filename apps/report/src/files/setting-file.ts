import { CHANNEL_LIMITS, type CellSetting, type ComplexVector, type Panel, type Scene } from "@xlirs/channel";
import { retuneSetting, type Retuned, type Warning } from "@xlirs/design";
import { FORMAT_LIMITS, readArrays, type StoredArray } from "@xlirs/formats";
import { elementCount } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { pitchMismatch, savedPitches, type ParsedScenario } from "@xlirs/scenario";
import type { readInput } from "./read.js";

/** How every surface is set, and each beam that the base station sends. */
export interface Solution {
  readonly cells: readonly CellSetting[];
  /** The columns of W. */
  readonly beams: readonly ComplexVector[];
  /** The user of each beam. A single beam for several users is a broadcast. */
  readonly streams: ArrayLike<number>;
}

// How far a stored reflection may be from a state's, which allows for single precision.
const STATE_TOLERANCE = 1e-5;

// The file's amplitudes include the surface's loss. Null where a cell has none of the surface's states.
function cellsOf(
  { states, efficiency }: Panel,
  phases: Float64Array,
  withLoss: Float64Array | null,
): CellSetting | null {
  const amplitudes = withLoss?.map((amplitude) => amplitude / Math.sqrt(efficiency));
  if (!states)
    return amplitudes?.some((amplitude) => Math.abs(amplitude - 1) > 1e-12) ? { phases, amplitudes } : { phases };
  const numbers = Int16Array.from(phases, (own, m) =>
    states.findIndex(
      ({ amplitude, phase }) =>
        Math.abs(Math.sin((own - phase) / 2)) < STATE_TOLERANCE &&
        Math.abs((amplitudes?.[m] ?? amplitude) - amplitude) < STATE_TOLERANCE,
    ),
  );
  if (numbers.includes(-1)) return null;
  return { phases: phases.map((_, m) => states[numbers[m]].phase), stateNumbers: Uint8Array.from(numbers) };
}

// The arrays of a file that `optimize` or `export` saved.
interface SettingFile {
  readonly arrays: ReadonlyMap<string, StoredArray>;
  readonly refuse: (problem: string) => never;
}

function missing({ refuse }: SettingFile, name: string): never {
  return refuse(`it has no ${name}; give an .npz or .mat that optimize or export wrote`);
}

function readBeams(file: SettingFile, { bs }: Scene): Omit<Solution, "cells"> {
  const { arrays, refuse } = file;
  const precoder = arrays.get("W") ?? arrays.get("v") ?? missing(file, "W");
  const antennas = elementCount(bs.array);
  const { re, im = new Float64Array(re.length) } = precoder.read();
  if ((precoder.shape[0] ?? 1) !== antennas)
    refuse(`its beams are for ${precoder.shape[0] ?? 1} antennas, but the base station has ${antennas}`);
  const count = re.length / antennas;
  const column = (values: Float64Array, k: number): Float64Array => values.filter((_, i) => i % count === k);
  const beams = Array.from({ length: count }, (_, k) => ({ re: column(re, k), im: column(im, k) }));
  const streams = arrays.get("streams")?.read().re ?? beams.map((_, k) => k);
  return streams.length === count ? { beams, streams } : refuse(`it has ${count} beams, but ${streams.length} streams`);
}

function readCells(file: SettingFile, { surfaces }: Scene): CellSetting[] {
  const { arrays, refuse } = file;
  const optional = (name: string): Float64Array | undefined => arrays.get(name)?.read().re;
  const phases = optional("phases") ?? missing(file, "phases");
  // Rows are ports, and the two of a cell share its setting.
  const [cellOfRow, amplitudes] = [optional("cells") ?? phases.map((_, row) => row), optional("amplitudes")];
  const total = surfaces.reduce((sum, { array }) => sum + elementCount(array), 0);
  const found = cellOfRow.reduce((most, cell) => Math.max(most, cell + 1), 0);
  if (found !== total) refuse(`it sets ${found} cells, but the scenario has ${total}`);
  const [saved, own] = [optional("elements"), surfaces.flatMap(({ array }) => array.counts)];
  if (saved && saved.join() !== own.join())
    refuse(`it was saved for ${describeCounts([...saved])} elements, but the scenario has ${describeCounts(own)}`);
  const byCell = (name: string, rows: Float64Array): Float64Array => {
    const values = new Float64Array(total).fill(NaN);
    cellOfRow.forEach((cell, row) => (values[cell] = rows[row]));
    return rows.length === cellOfRow.length && values.every(Number.isFinite)
      ? values
      : refuse(`its ${name} must hold one finite number for each row of H`);
  };
  const [allPhases, allAmplitudes] = [byCell("phases", phases), amplitudes && byCell("amplitudes", amplitudes)];
  let end = 0;
  return surfaces.map((panel) => {
    const span = [end, (end += elementCount(panel.array))];
    return (
      cellsOf(panel, allPhases.slice(...span), allAmplitudes?.slice(...span) ?? null) ??
      refuse(`some of its cells have none of the states of ${panel.name}; was it made for other bits, states or loss?`)
    );
  });
}

// M_y and M_z of each surface in turn, as `4 × 6 and 8 × 8`.
function describeCounts(counts: readonly number[]): string {
  return counts
    .slice(0, 2 * CHANNEL_LIMITS.surfaces)
    .reduce((text, count, k) => `${text}${k % 2 ? " × " : k ? " and " : ""}${count}`, "");
}

/**
 * Reads the cells and the beams that `optimize` or `export` saved. They come with the scenario in which they hold: at
 * another frequency than the file's, its panels and arrays have the size that they had there.
 */
export function readSolution(path: string, asked: ParsedScenario, read: typeof readInput): Solution & Retuned {
  const refuse = (problem: string): never => {
    throw new ArgumentError(`--setting ${path}: ${problem}`);
  };
  const file = { arrays: readArrays(read(path, FORMAT_LIMITS.arrayFileBytes), { file: path }), refuse };
  const wavelength = file.arrays.get("wavelength")?.read().re[0] ?? asked.scene.wavelength;
  if (!(wavelength > 0)) refuse(`its wavelength must be above 0, but is ${wavelength}`);
  const { scenario, cells, warnings } = retuneSetting(asked, wavelength, (scene) => readCells(file, scene));
  const pitches = savedPitches(file.arrays);
  const mismatch = scenario.scene.surfaces.map(({ array }, k) => pitchMismatch(pitches[k], array)).find(Boolean);
  const doubts: Warning[] = mismatch ? [{ code: "panel-rescaled", message: `${path}: ${mismatch}` }] : [];
  return { ...readBeams(file, scenario.scene), cells, scenario, warnings: [...doubts, ...warnings] };
}
