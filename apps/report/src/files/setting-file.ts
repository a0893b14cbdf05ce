import type { CellSetting, ComplexVector, Panel, Scene } from "@xlirs/channel";
import { FORMAT_LIMITS, readArrays, type ArrayValues } from "@xlirs/formats";
import { elementCount } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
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

/** Reads the cells and the beams that `optimize` or `export` saved for this scene. */
export function readSolution(path: string, { surfaces, bs }: Scene, read: typeof readInput): Solution {
  const refuse = (problem: string): never => {
    throw new ArgumentError(`--setting ${path}: ${problem}`);
  };
  const arrays = readArrays(read(path, FORMAT_LIMITS.arrayFileBytes), { file: path });
  const optional = (name: string): ArrayValues | undefined => arrays.get(name)?.read();
  const missing = (name: string): never =>
    refuse(`it has no ${name}; give an .npz or .mat that optimize or export wrote`);
  const [phases, precoder] = [
    optional("phases") ?? missing("phases"),
    arrays.get("W") ?? arrays.get("v") ?? missing("W"),
  ];

  const antennas = elementCount(bs.array);
  const { re, im = new Float64Array(re.length) } = precoder.read();
  if ((precoder.shape[0] ?? 1) !== antennas)
    refuse(`its beams are for ${precoder.shape[0] ?? 1} antennas, but the base station has ${antennas}`);
  const count = re.length / antennas;
  const column = (values: Float64Array, k: number): Float64Array => values.filter((_, i) => i % count === k);
  const beams = Array.from({ length: count }, (_, k) => ({ re: column(re, k), im: column(im, k) }));

  // Rows are ports, and the two of a cell share its setting.
  const [cellOfRow, amplitudes] = [optional("cells")?.re ?? phases.re.map((_, row) => row), optional("amplitudes")];
  const total = surfaces.reduce((sum, { array }) => sum + elementCount(array), 0);
  const found = cellOfRow.reduce((most, cell) => Math.max(most, cell + 1), 0);
  if (found !== total) refuse(`it sets ${found} cells, but the scenario has ${total}`);
  const byCell = (name: string, { re: rows }: ArrayValues): Float64Array => {
    const values = new Float64Array(total).fill(NaN);
    cellOfRow.forEach((cell, row) => (values[cell] = rows[row]));
    return rows.length === cellOfRow.length && values.every(Number.isFinite)
      ? values
      : refuse(`its ${name} must hold one finite number for each row of H`);
  };
  const [allPhases, allAmplitudes] = [byCell("phases", phases), amplitudes && byCell("amplitudes", amplitudes)];
  let end = 0;
  const cells = surfaces.map((panel) => {
    const span = [end, (end += elementCount(panel.array))];
    return (
      cellsOf(panel, allPhases.slice(...span), allAmplitudes?.slice(...span) ?? null) ??
      refuse(`some of its cells have none of the states of ${panel.name}; was it made for other bits, states or loss?`)
    );
  });
  const streams = optional("streams")?.re ?? beams.map((_, k) => k);
  return streams.length === count
    ? { cells, beams, streams }
    : refuse(`it has ${count} beams, but ${streams.length} streams`);
}
