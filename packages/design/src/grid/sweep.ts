import { toDb, type KernelName, type Link } from "@xlirs/channel";
import { ArgumentError } from "@xlirs/geometry/checks";
import { applyOverrides, type Scenario, type ScenarioOptions, type Variation } from "@xlirs/scenario";
import { estimateBytes, estimateSeconds } from "../cost.js";
import { computeFigures, type EvaluateOptions } from "../evaluate/figures.js";
import { selectModels, type ByModel, type Model } from "../models.js";
import type { Warning } from "../warning.js";
import { gridCount, gridValues, pointByPoint, type Extent, type Filler } from "./points.js";

/** What a sweep's numbers mean. */
export interface SweepLayout {
  readonly kind: "sweep";
  /** The last runs fastest. */
  readonly variations: readonly Variation[];
  readonly models: readonly Model[];
}

/** The options of a sweep. `readFile` is needed only where it varies the phase table's file. */
export type SweepOptions = Pick<EvaluateOptions, "only" | "kernel"> & Pick<ScenarioOptions, "readFile">;

/** A sweep that is ready to run. */
export interface SweepJob extends Extent {
  readonly layout: SweepLayout;
  readonly scenario: Scenario;
  /** The phase tables that the variations name, by path. */
  readonly tables: ReadonlyMap<string, string | Uint8Array>;
  readonly kernel?: KernelName;
}

/** The figures of a sweep, one column a model. */
export interface SweepResult extends SweepLayout {
  /** By row. NaN marks a figure that does not apply, and `reasons` or `warnings` then says why. */
  readonly snrDb: ByModel<Float64Array>;
  readonly reasons: ByModel<string>;
  readonly warnings: readonly Warning[];
}

/** The value of each varied key in one row of a sweep. */
export function sweepValues(variations: readonly Pick<Variation, "values">[], row: number): (number | string)[] {
  return gridValues(
    variations.map(({ values }) => values),
    row,
  );
}

function linkAt(scenario: Scenario, variations: readonly Variation[], tables: SweepJob["tables"], row: number): Link {
  const overrides = sweepValues(variations, row).map((value, k) => ({ key: variations[k].key, value }));
  const readFile = tables.size > 0 ? (path: string): string | Uint8Array => tables.get(path) ?? "" : undefined;
  return applyOverrides(scenario, overrides, { readFile }).link;
}

// Read now, since a job must be plain data, and so that a bad table is heard of before the work.
function readTables(
  scenario: Scenario,
  variations: readonly Variation[],
  { readFile }: SweepOptions,
): SweepJob["tables"] {
  const tables = new Map<string, string | Uint8Array>();
  if (!readFile) return tables;
  const recording = (path: string): string | Uint8Array => {
    const table = readFile(path);
    tables.set(path, table);
    return table;
  };
  for (const { key, values } of variations.filter(({ key }) =>
    ["surface.phases", "surface.phases.file"].includes(key),
  )) {
    for (const value of values) applyOverrides(scenario, [{ key, value }], { readFile: recording });
  }
  return tables;
}

/** Checks a sweep over every combination of the variations' values. Throws where none of its sample rows is valid. */
export function sweepJob(scenario: Scenario, variations: readonly Variation[], options: SweepOptions = {}): SweepJob {
  if (variations.length === 0) throw new ArgumentError("variations must hold at least one key to vary");
  const repeated = variations.find(({ key }, k) => variations.findIndex((other) => other.key === key) < k);
  if (repeated) throw new ArgumentError(`${repeated.key} is varied twice; give it one range`);
  const count = gridCount(
    variations.map(({ values }) => values.length),
    "variations",
  );
  const models = selectModels(options.only);
  const visits = models.some((model) => ["exact", "steered", "ceiling", "configured"].includes(model));
  const tables = readTables(scenario, variations, options);
  const costs: number[] = [];
  let fault: unknown;
  let bytes = 0;
  for (const row of new Set([0, 0.25, 0.5, 0.75, 1].map((share) => Math.round(share * (count - 1))))) {
    try {
      const link = linkAt(scenario, variations, tables, row);
      costs.push(estimateSeconds(link, visits ? "evaluate" : "sum"));
      if (visits) bytes = Math.max(bytes, estimateBytes(link, true));
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      fault ??= error;
    }
  }
  if (costs.length === 0) throw fault;
  const secondsEach = (costs.reduce((sum, cost) => sum + cost) / costs.length) * (models.length > 2 ? 1 : 0.3);
  const layout: SweepLayout = { kind: "sweep", variations, models };
  return {
    layout,
    scenario,
    tables,
    kernel: options.kernel,
    count,
    width: models.length,
    secondsEach,
    batch: 1,
    bytes,
  };
}

export function sweepFiller({ layout: { variations, models }, scenario, tables, kernel }: SweepJob): Filler {
  return pointByPoint((row, notify) => {
    const { snr, reasons, warnings } = computeFigures(linkAt(scenario, variations, tables, row), models, { kernel });
    for (const { code, message } of warnings) notify(code, message, row);
    return models.map((model) => {
      if (reasons[model]) notify(model, reasons[model], row);
      return snr[model] === undefined ? NaN : toDb(snr[model]);
    });
  });
}
