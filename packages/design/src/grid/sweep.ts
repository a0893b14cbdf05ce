import { toDb, type KernelName, type Link } from "@xlirs/channel";
import { ArgumentError } from "@xlirs/geometry/checks";
import { applyOverrides, type Scenario, type Variation } from "@xlirs/scenario";
import { estimateSeconds } from "../cost.js";
import type { EvaluateOptions } from "../evaluate/evaluate.js";
import { computeFigures } from "../evaluate/figures.js";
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

/** A sweep that is ready to run. */
export interface SweepJob extends Extent {
  readonly layout: SweepLayout;
  readonly scenario: Scenario;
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
export function sweepValues(variations: readonly Variation[], row: number): (number | string)[] {
  return gridValues(
    variations.map(({ values }) => values),
    row,
  );
}

function linkAt(scenario: Scenario, variations: readonly Variation[], row: number): Link {
  const overrides = sweepValues(variations, row).map((value, k) => ({ key: variations[k].key, value }));
  return applyOverrides(scenario, overrides).link;
}

/** Checks a sweep over every combination of the variations' values. Throws where none of its sample rows is valid. */
export function sweepJob(
  scenario: Scenario,
  variations: readonly Variation[],
  options: EvaluateOptions = {},
): SweepJob {
  if (variations.length === 0) throw new ArgumentError("variations must hold at least one key to vary");
  const repeated = variations.find(({ key }, k) => variations.findIndex((other) => other.key === key) < k);
  if (repeated) throw new ArgumentError(`${repeated.key} is varied twice; give it one range`);
  const count = gridCount(
    "variations",
    variations.map(({ values }) => values.length),
  );
  const models = selectModels(options.only);
  const visits = models.some((model) => ["exact", "steered", "ceiling", "configured"].includes(model));
  const costs: number[] = [];
  let fault: unknown;
  for (const row of new Set([0, 0.25, 0.5, 0.75, 1].map((share) => Math.round(share * (count - 1))))) {
    try {
      costs.push(estimateSeconds(linkAt(scenario, variations, row), visits ? "evaluate" : "sum"));
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      fault ??= error;
    }
  }
  if (costs.length === 0) throw fault;
  const secondsEach = (costs.reduce((sum, cost) => sum + cost) / costs.length) * (models.length > 2 ? 1 : 0.3);
  const layout: SweepLayout = { kind: "sweep", variations, models };
  return { layout, scenario, kernel: options.kernel, count, width: models.length, secondsEach, batch: 1 };
}

export function sweepFiller({ layout: { variations, models }, scenario, kernel }: SweepJob): Filler {
  return pointByPoint((row, notify) => {
    const { snr, reasons, warnings } = computeFigures(linkAt(scenario, variations, row), models, { kernel });
    for (const { code, message } of warnings) notify(code, message, row);
    return models.map((model) => {
      if (reasons[model]) notify(model, reasons[model], row);
      return snr[model] === undefined ? NaN : toDb(snr[model]);
    });
  });
}
