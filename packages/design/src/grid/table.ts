import type { JobResult } from "./job.js";
import { gridValues } from "./points.js";

/** A result with one row a point: first what was varied, with the last fastest, then the figures. */
export interface ResultTable {
  readonly inputs: readonly {
    readonly key: string;
    readonly unit: string;
    readonly values: readonly (number | string)[];
  }[];
  readonly figures: readonly { readonly key: string; readonly values: Float64Array }[];
}

/** The table of a sweep, a map or a band response, whose keys head the columns of its CSV file. */
export function resultTable(result: JobResult): ResultTable {
  if (result.kind === "sweep") {
    return {
      inputs: result.variations,
      figures: Object.entries(result.value ? { value: result.value } : result.snrDb).map(([key, values]) => ({
        key,
        values,
      })),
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

/** Each row of a table: its inputs, then its figures. */
export function* tableRows({ inputs, figures }: ResultTable): Generator<(number | string)[]> {
  const sides = inputs.map(({ values }) => values);
  for (let row = 0; row < figures[0].values.length; row++) {
    yield [...gridValues(sides, row), ...figures.map(({ values }) => values[row])];
  }
}
