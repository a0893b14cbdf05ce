import { readArrays, type StoredArray } from "@xlirs/formats";
import { chooseArray, describeArray } from "../choose-array.js";
import { refuseFile, warnFile, type OpenFile } from "../source.js";
import {
  describeNeed,
  matrixShape,
  TRANSPOSED,
  vectorOrder,
  type Codebook,
  type ConfigurationOptions,
} from "./codebook.js";
import { isSaved, savedCells } from "./saved-cells.js";

type Layout = Pick<Codebook, "count" | "interleaved" | "order" | "assumed">;

/** The configurations in an NPY, NPZ or MAT file. */
export function arrayCells(bytes: Uint8Array, options: ConfigurationOptions & OpenFile): Codebook {
  const arrays = readArrays(bytes, options);
  const array = chooseArray(arrays, options, options.unit === "state" ? ["states", "phases"] : ["phases", "states"]);
  if (isSaved(arrays, array) && (options.order ?? "index") === "index") return savedCells(arrays, array, options);
  // The shape comes first, so that an array of the wrong size is never unpacked.
  const layout = findLayout(array, options);
  const amplitudes = [...arrays.keys()].find((name) => /^(?:amplitudes?|magnitudes?)$/i.test(name));
  if (amplitudes && options.variable === undefined && options.unit !== "state" && arrays.size > 1) {
    const fix = `To use it, save the complex reflections as one array; if not, give ${options.key}.variable: ${array.name}.`;
    warnFile(options, "data-unused", `Only the array ${array.name} is read, and not ${amplitudes}. ${fix}`);
  }
  return { ...layout, ...array.read() };
}

function findLayout(array: StoredArray, options: ConfigurationOptions): Layout {
  const { shape } = array;
  const [rows, columns] = matrixShape(options.panel.array.counts, options.order);
  const sides = shape.filter((side) => side !== 1);
  const [matrix, vector] = [[rows, columns], [rows * columns]].map((one) => one.filter((side) => side !== 1));
  const equal = (a: readonly number[], b: readonly number[]): boolean => a.join() === b.join();
  const front = { order: options.order ?? "rows", assumed: [] };
  // A surface of one row or column is a matrix only where the file gives both axes.
  const isMatrix = rows > 1 && columns > 1 ? equal(sides, matrix) : equal(shape, [rows, columns]);
  if (isMatrix) return { ...front, count: 1 };
  if (equal(sides, vector)) return { ...vectorOrder(options), count: 1 };
  for (const [one, layout] of [
    [vector, vectorOrder(options)],
    [matrix, front],
  ] as const) {
    const [leads, trails] = [equal(sides.slice(1), one), equal(sides.slice(0, -1), one)];
    if (options.index === undefined || (!leads && !trails)) continue;
    const doubt = leads && trails ? ["The configurations are taken to run along the first axis, not the last."] : [];
    const count = leads ? sides[0] : sides[sides.length - 1];
    return { order: layout.order, assumed: [...layout.assumed, ...doubt], count, interleaved: !leads };
  }
  const hint = equal(sides, [columns, rows]) ? `; it looks transposed${options.order ? "" : TRANSPOSED}` : "";
  return refuseFile(options, `${describeArray(array)}, but ${describeNeed(options)}${hint}`);
}
