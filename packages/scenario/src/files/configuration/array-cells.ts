import { excerpt, readArrays, type StoredArray } from "@xlirs/formats";
import { refuseFile } from "../source.js";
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
export function arrayCells(bytes: Uint8Array, options: ConfigurationOptions): Codebook {
  const arrays = readArrays(bytes, options);
  const array = chooseArray(arrays, options);
  if (isSaved(arrays, array) && (options.order ?? "index") === "index") return savedCells(arrays, array, options);
  // The shape comes first, so that an array of the wrong size is never unpacked.
  const layout = findLayout(array, options);
  return { ...layout, ...array.read() };
}

function chooseArray(arrays: ReadonlyMap<string, StoredArray>, options: ConfigurationOptions): StoredArray {
  const { key, unit, variable } = options;
  const names = [...arrays.keys()];
  if (arrays.size === 0) refuseFile(options, "the file holds no arrays");
  if (variable !== undefined && arrays.has("")) refuseFile(options, `an NPY file has no names; remove ${key}.variable`);
  const usual = unit === "state" ? ["states", "phases"] : ["phases", "states"];
  const name = variable ?? (names.length === 1 ? names[0] : usual.find((one) => arrays.has(one)));
  const list = excerpt(names.join(", "), 200);
  const problem = variable === undefined ? `name one in ${key}.variable` : `none is named ${excerpt(variable)}`;
  return (name !== undefined && arrays.get(name)) || refuseFile(options, `the file has the arrays ${list}; ${problem}`);
}

function findLayout({ name, shape }: StoredArray, options: ConfigurationOptions): Layout {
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
  const found = shape.length > 0 ? `has the shape ${excerpt(shape.join(" × "))}` : "is one number";
  return refuseFile(options, `the array ${name && `${excerpt(name)} `}${found}, but ${describeNeed(options)}${hint}`);
}
