import { computedArray, realArray, type Cell, type NamedArray } from "@xlirs/formats";
import { resultTable, sweepValues, type JobResult } from "@xlirs/design";

/** A result as arrays: a sweep's columns, a map's axes with its figures in their shape, or a band's two vectors. */
export function gridArrays(result: JobResult): NamedArray[] {
  if (result.kind === "band") return [realArray("frequencies", result.frequencies), realArray("snrDb", result.snrDb)];
  const { inputs, figures } = resultTable(result);
  if (result.kind !== "sweep") {
    const shape = inputs.map(({ values }) => values.length);
    return [
      ...Object.entries(result.axes).map(([key, values]) => realArray(key, values)),
      ...figures.map(({ key, values }) => realArray(key, values, shape)),
    ];
  }
  const { length } = figures[0].values;
  const columns = inputs.map(({ key, values }, k): NamedArray => {
    // MATLAB allows no dot in a name.
    const [name, cell] = [key.replace(/\W/g, "_"), (row: number): Cell => sweepValues(inputs, row)[k]];
    if (values.every((value) => typeof value === "number"))
      return computedArray(name, [length], (row) => Number(cell(row)));
    return { name, texts: Array.from({ length }, (_, row) => String(cell(row))) };
  });
  // A key may be named like a model, as `direct` is.
  const keys = columns.map((column) => (column.name in result.snrDb ? { ...column, name: `${column.name}_` } : column));
  return [...keys, ...figures.map(({ key, values }) => realArray(key, values))];
}
