import type { StoredArray } from "@xlirs/formats";
import { refuseFile } from "../source.js";
import type { Codebook, ConfigurationOptions } from "./codebook.js";
import { savedPitches } from "./saved-pitch.js";

type Arrays = ReadonlyMap<string, StoredArray>;

const sizeOf = ({ shape }: StoredArray): number => shape.reduce((product, side) => product * side, 1);

/** Whether an array is the phases or the states of a file that `export` or `optimize` wrote. */
export function isSaved(arrays: Arrays, { name, shape }: StoredArray): boolean {
  const isVector = shape.filter((side) => side > 1).length <= 1;
  return isVector && ["phases", "states"].includes(name) && arrays.has("transmitSnr") && arrays.has("amplitudes");
}

/** One surface's part of such an array. It runs by row of H, and `cells` counts over all the scene's surfaces. */
export function savedCells(arrays: Arrays, array: StoredArray, options: ConfigurationOptions): Codebook {
  const { key, unit, panel } = options;
  const fitting = array.name === "states" ? "state" : "rad";
  if (unit !== fitting && !(unit === "complex" && fitting === "rad")) {
    refuseFile(options, `${key}.unit is ${unit}, but the file has ${array.name}, for the unit ${fitting}`);
  }
  const { rows, surface } = surfaceRows(arrays, sizeOf(array), options);
  const pick = (values: Float64Array): Float64Array => new Float64Array(rows.length).map((_, m) => values[rows[m]]);
  const stored = array.read();
  const [re, im] = [pick(stored.re), stored.im && pick(stored.im)];
  const layout = { count: 1, order: "index", assumed: [], savedPitch: savedPitches(arrays)[surface] } as const;
  if (im || unit !== "complex") return { ...layout, re, im };
  const withLoss = arrays.get("amplitudes");
  if (!withLoss || sizeOf(withLoss) !== sizeOf(array))
    refuseFile(options, "the file needs an amplitude for each phase");
  const amplitudes = pick(withLoss.read().re).map((amplitude) => amplitude / Math.sqrt(panel.efficiency));
  const part = (wave: (phase: number) => number): Float64Array => re.map((phase, m) => amplitudes[m] * wave(phase));
  return { ...layout, re: part(Math.cos), im: part(Math.sin) };
}

// A row of H for each of this surface's cells, and which of the file's surfaces it is.
function surfaceRows(
  arrays: Arrays,
  length: number,
  options: ConfigurationOptions,
): { rows: Int32Array; surface: number } {
  const { counts } = options.panel.array;
  const count = counts[0] * counts[1];
  const [cellArray, sizeArray] = [arrays.get("cells"), arrays.get("elements")];
  const cells = cellArray && sizeOf(cellArray) === length ? cellArray.read().re : undefined;
  const total = cells ? cells.reduce((most, cell) => Math.max(most, cell + 1), 0) : length;
  const first = total === count ? 0 : (options.firstCell ?? 0);
  const sizes = sizeArray && sizeOf(sizeArray) <= 1000 ? [...sizeArray.read().re] : undefined;
  let [before, surface] = [0, !sizes && total === count ? 0 : -1];
  for (let k = 0; sizes && k < sizes.length; before += sizes[k] * sizes[k + 1], k += 2) {
    if (before === first && sizes[k] === counts[0] && sizes[k + 1] === counts[1]) surface = k / 2;
  }
  const rows = new Int32Array(count).fill(-1);
  for (let row = 0; surface >= 0 && row < length; row++) rows[(cells ? cells[row] : row) - first] = row;
  if (!rows.includes(-1)) return { rows, surface };
  const saved = sizes?.length === 2 ? sizes.join(" × ") : `other surfaces, with ${total}`;
  return refuseFile(options, `the file was saved for ${saved} elements, but this surface has ${counts.join(" × ")}`);
}
