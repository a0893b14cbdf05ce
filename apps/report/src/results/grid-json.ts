import { radiationPattern, sweepValues, type Coverage, type JobResult, type SweepResult } from "@xlirs/design";

const NO_LOBES = { peak: null, halfPowerWidthDeg: null, sideLobe: null, notes: ["There is no signal."] };

/** What `--json` prints for a sweep, a map or a band response, but for the warnings. */
export function gridJson(result: JobResult, coverage: Coverage | null): object {
  if (result.kind === "band")
    return { frequencies: result.frequencies, snrDb: result.snrDb, bandwidth: result.bandwidth };
  if (result.kind !== "sweep") {
    const { kind, axes, snrDb, directDb, beams } = result;
    return { kind, axes, snrDb, directDb, beams, coverage };
  }
  const units = Object.fromEntries(result.variations.map(({ key, unit }) => [key, unit]));
  const { setting, objective, reasons } = result;
  const pattern = radiationPattern(result);
  const lobes = pattern?.cuts.map(({ values, lobes }) => ({ key: pattern.key, values, ...(lobes ?? NO_LOBES) }));
  return { rows: sweepRows(result), units, setting, objective, lobes, reasons };
}

function* sweepRows({ variations, snrDb, value }: SweepResult): Generator<unknown> {
  const columns = Object.entries(snrDb);
  for (let row = 0; row < (value ?? columns[0][1]).length; row++) {
    yield {
      values: Object.fromEntries(sweepValues(variations, row).map((value, k) => [variations[k].key, value])),
      snrDb: Object.fromEntries(columns.map(([model, values]) => [model, values[row]])),
      value: value?.[row],
    };
  }
}
