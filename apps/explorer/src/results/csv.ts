import { MODELS, resultTable, tableRows, type JobResult, type SizePoint, type SurfaceImage } from "@xlirs/design";
import { csvLines, type Cell } from "@xlirs/formats";

/** A table as the command writes it. A figure that does not apply is an empty cell. */
export function csv(header: readonly string[], rows: Iterable<readonly Cell[]>): string {
  return [...csvLines(header, rows)].join("");
}

/** Sizes in metres, then one column in decibels for each model. */
export function curveCsv(points: readonly SizePoint[]): string {
  const models = MODELS.filter((model) => points.some(({ snrDb }) => model in snrDb));
  const isArray = points[0].inPhaseDb !== undefined;
  const rows = points.map(({ elements, size, snrDb, inPhaseDb }) => [
    ...elements,
    ...size,
    ...models.map((model) => snrDb[model] ?? NaN),
    ...(isArray ? [inPhaseDb ?? NaN] : []),
  ]);
  return csv(["elementsY", "elementsZ", "width", "height", ...models, ...(isArray ? ["inPhase"] : [])], rows);
}

/** One row for each point of the surface. */
export function imageCsv({ y, z, values }: SurfaceImage, column: string): string {
  return csv(
    ["y", "z", column],
    y.flatMap((a, i) => z.map((b, j) => [a, b, values[i * z.length + j]])),
  );
}

/** A map or a band response, with the columns that the command gives it. */
export function resultCsv(result: JobResult): string {
  const table = resultTable(result);
  return csv(
    [...table.inputs, ...table.figures].map(({ key }) => key),
    tableRows(table),
  );
}
