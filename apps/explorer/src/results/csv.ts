import { statesAt, toDb } from "@xlirs/channel";
import {
  MODELS,
  resultTable,
  tableRows,
  type BandResult,
  type ResultTable,
  type MapResult,
  type SizePoint,
  type SurfaceImage,
} from "@xlirs/design";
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

function tableCsv(table: ResultTable): string {
  return csv(
    [...table.inputs, ...table.figures].map(({ key }) => key),
    tableRows(table),
  );
}

/** A map, with the columns that the command gives it. */
export function mapCsv(result: MapResult): string {
  return tableCsv(resultTable(result));
}

/** A band response as the command gives it, then each state of the cells that vary with frequency. */
export function bandCsv(result: BandResult): string {
  const { frequencies, cells = [] } = result;
  const reflections = cells.flatMap(({ surface, response }) => {
    const states = frequencies.map((frequency) => statesAt(response, frequency));
    return response.flatMap((_, k) => {
      const name = `${cells.length > 1 ? `${surface}.` : ""}state${k}`;
      return [
        { key: `${name}MagnitudeDb`, values: Float64Array.from(states, (all) => 2 * toDb(all[k].amplitude)) },
        { key: `${name}PhaseRad`, values: Float64Array.from(states, (all) => all[k].phase) },
      ];
    });
  });
  const { inputs, figures } = resultTable(result);
  return tableCsv({ inputs, figures: [...figures, ...reflections] });
}
