import { MODELS, type BandResult, type MapResult, type SizePoint, type SurfaceImage } from "@xlirs/design";

// Only fixed names and numbers are written, so nothing needs quoting. A figure that does not apply is an empty cell.
function csv(header: readonly string[], rows: readonly (readonly (number | undefined)[])[]): string {
  const cell = (value?: number): string => (value === undefined || Number.isNaN(value) ? "" : String(value));
  return [header, ...rows.map((row) => row.map(cell))].map((row) => `${row.join(",")}\n`).join("");
}

/** Sizes in metres, then one column in decibels for each model. */
export function curveCsv(points: readonly SizePoint[]): string {
  const models = MODELS.filter((model) => points.some(({ snrDb }) => model in snrDb));
  const isArray = points[0].inPhaseDb !== undefined;
  const rows = points.map(({ elements, size, snrDb, inPhaseDb }) => [
    ...elements,
    ...size,
    ...models.map((model) => snrDb[model]),
    ...(isArray ? [inPhaseDb] : []),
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

/** One row for each point of the map. */
export function mapCsv({ axes, snrDb }: MapResult): string {
  const points = axes.x.flatMap((x) => axes.y.flatMap((y) => axes.z.map((z) => [x, y, z])));
  return csv(
    ["x", "y", "z", "snrDb"],
    points.map((point, index) => [...point, snrDb[index]]),
  );
}

/** One row for each frequency, in hertz. */
export function bandCsv({ frequencies, snrDb }: BandResult): string {
  return csv(
    ["frequency", "snrDb"],
    frequencies.map((frequency, k) => [frequency, snrDb[k]]),
  );
}
