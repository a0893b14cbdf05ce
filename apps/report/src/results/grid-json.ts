import { sweepValues, type Coverage, type JobResult, type SweepResult, type Warning } from "@xlirs/design";

/** What `--json` prints for a sweep, a map or a band response. */
export function gridJson(
  result: JobResult,
  coverage: Coverage | null,
): { readonly warnings: readonly Warning[] } & Record<string, unknown> {
  const { warnings } = result;
  if (result.kind === "band")
    return { frequencies: result.frequencies, snrDb: result.snrDb, bandwidth: result.bandwidth, warnings };
  if (result.kind !== "sweep") {
    const { kind, axes, snrDb, directDb } = result;
    return { kind, axes, snrDb, directDb, coverage, warnings };
  }
  const units = Object.fromEntries(result.variations.map(({ key, unit }) => [key, unit]));
  return { rows: sweepRows(result), units, reasons: result.reasons, warnings };
}

function* sweepRows({ variations, snrDb }: SweepResult): Generator<unknown> {
  const columns = Object.entries(snrDb);
  for (let row = 0; row < columns[0][1].length; row++) {
    yield {
      values: Object.fromEntries(sweepValues(variations, row).map((value, k) => [variations[k].key, value])),
      snrDb: Object.fromEntries(columns.map(([model, values]) => [model, values[row]])),
    };
  }
}
