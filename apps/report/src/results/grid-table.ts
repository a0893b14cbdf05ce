import { sweepValues, type JobResult } from "@xlirs/design";
import { computedArray, realArray, type NamedArray } from "../files/arrays.js";
import type { Cell } from "../files/csv.js";

/** A result with one row a point: first what was varied, then the figures in decibels. */
export interface GridTable {
  readonly inputs: readonly { readonly key: string; readonly unit: string; readonly values: readonly Cell[] }[];
  readonly figures: readonly { readonly key: string; readonly values: Float64Array }[];
}

export function gridTable(result: JobResult): GridTable {
  if (result.kind === "sweep") {
    return {
      inputs: result.variations,
      figures: Object.entries(result.snrDb).map(([key, values]) => ({ key, values })),
    };
  }
  const snr = { key: "snrDb", values: result.snrDb };
  if (result.kind === "band")
    return { inputs: [{ key: "frequency", unit: "Hz", values: result.frequencies }], figures: [snr] };
  return {
    inputs: Object.entries(result.axes).map(([key, values]) => ({ key, unit: "m", values })),
    figures: result.directDb ? [snr, { key: "directDb", values: result.directDb }] : [snr],
  };
}

export function* tableRows({ inputs, figures }: GridTable): Generator<Cell[]> {
  for (let row = 0; row < figures[0].values.length; row++) {
    yield [...sweepValues(inputs, row), ...figures.map(({ values }) => values[row])];
  }
}

/** A result as arrays: a sweep's columns, a map's axes with its figures in their shape, or a band's two vectors. */
export function gridArrays(result: JobResult): NamedArray[] {
  if (result.kind === "band") return [realArray("frequencies", result.frequencies), realArray("snrDb", result.snrDb)];
  const { inputs, figures } = gridTable(result);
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
