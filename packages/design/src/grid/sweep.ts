import { forUser, type KernelName } from "@xlirs/channel";
import { ArgumentError } from "@xlirs/geometry/checks";
import {
  withVariedFiles,
  type ParsedScenario,
  type Scenario,
  type ScenarioOptions,
  type Variation,
} from "@xlirs/scenario";
import { estimateBytes, estimateSeconds } from "../cost.js";
import type { EvaluateOptions } from "../evaluate/evaluate.js";
import { selectModels, type ByModel, type Model } from "../models.js";
import { whyNoOptimum, optimizeSeconds, type ObjectiveName } from "../optimize/index.js";
import type { Warning } from "../warning.js";
import type { FixedOptions } from "./fixed-setting.js";
import { holdSetting, type Held } from "./hold.js";
import { gridCount, gridValues, type Extent } from "./points.js";
import { scenarioAt } from "./sweep-rows.js";

/** What a sweep's numbers mean. */
export interface SweepLayout {
  readonly kind: "sweep";
  /** The last runs fastest. */
  readonly variations: readonly Variation[];
  readonly models: readonly Model[];
  /** How `configured` sets the cells: anew for each row, as the scenario gives them, or as held. A version 1 part has none. */
  readonly setting?: "anew" | "given" | "held";
  /** Where each row is the value of a joint optimum, in place of any models. */
  readonly objective?: ObjectiveName;
}

/** The options of a sweep. `readFile` is needed only where it varies a file's name. */
export type SweepOptions = Pick<EvaluateOptions, "only" | "kernel"> &
  Pick<ScenarioOptions, "readFile"> &
  Pick<FixedOptions, "user" | "setting"> & {
    /** Keeps the panels, their setting and the beam as they are for the scenario itself. A `setting` is held too. */
    readonly hold?: boolean;
    /** Optimises each row for all its users, and gives that value. */
    readonly objective?: ObjectiveName;
    readonly seed?: number;
  };

/** A sweep that is ready to run. */
export interface SweepJob extends Extent {
  readonly layout: SweepLayout;
  readonly scenario: Scenario;
  /** The files that the scenario and the variations name, by path. */
  readonly tables: ReadonlyMap<string, string | Uint8Array>;
  readonly kernel?: KernelName;
  readonly user?: string | number;
  readonly seed?: number;
  readonly held?: Held;
}

/** The figures of a sweep, one column a model. */
export interface SweepResult extends SweepLayout {
  /** By row. NaN marks a figure that does not apply, and `reasons` or `warnings` then says why. */
  readonly snrDb: ByModel<Float64Array>;
  /** The objective's value by row, where there is one: in bit/s/Hz for the sum rate, and else in decibels. */
  readonly value?: Float64Array;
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

// The pattern, and beside it the best that each row could get.
const HELD_MODELS: readonly Model[] = ["exact", "configured"];

function layoutOf({ given }: ParsedScenario, variations: readonly Variation[], options: SweepOptions): SweepLayout {
  const { only, objective, hold, setting, user, seed } = options;
  if (!objective) {
    if (seed !== undefined) throw new ArgumentError("seed is for the search of an objective, and there is none");
    if (!hold && !setting)
      return {
        kind: "sweep",
        variations,
        models: selectModels(only),
        setting: given.every(Boolean) ? "given" : "anew",
      };
    if (only && !only.includes("configured"))
      throw new ArgumentError("only must name configured, the one figure in which the setting is held");
    return { kind: "sweep", variations, models: selectModels(only ?? HELD_MODELS), setting: "held" };
  }
  const [extra] =
    Object.entries({ only, user, setting, hold: hold || undefined }).find(([, value]) => value !== undefined) ?? [];
  if (extra)
    throw new ArgumentError(`a sweep of an objective optimises each row for all users, so it takes no ${extra}`);
  return { kind: "sweep", variations, models: [], setting: "anew", objective };
}

function rowCost(
  { scene, given }: ParsedScenario,
  { models, objective, setting }: SweepLayout,
  user: SweepJob["user"],
): [seconds: number, bytes: number] {
  if (objective) {
    const reason = whyNoOptimum(scene, objective);
    if (reason) throw new ArgumentError(reason);
    return [optimizeSeconds(scene, objective), scene.users.length * estimateBytes(scene, false)];
  }
  const [own, options] = [forUser(scene, user), { given }];
  if (!models.some((model) => ["exact", "steered", "ceiling", "configured"].includes(model)))
    return [estimateSeconds(own, "sum"), 0];
  const holding = setting === "held" ? estimateSeconds(own, "setting") / 4 : 0;
  const seconds = estimateSeconds(own, "evaluate", options) * (models.length > 2 ? 1 : 0.3);
  return [holding + seconds, estimateBytes(own, setting !== "held", options)];
}

/** Checks a sweep over every combination of the variations' values. Throws where none of its sample rows is valid. */
export function sweepJob(input: Scenario, variations: readonly Variation[], options: SweepOptions = {}): SweepJob {
  if (variations.length === 0) throw new ArgumentError("variations must hold at least one key to vary");
  const keys = variations.map(({ key }) => key);
  const repeated = keys.find((key, k) => keys.indexOf(key) < k);
  if (repeated) throw new ArgumentError(`${repeated} is varied twice; give it one range`);
  const count = gridCount(
    variations.map(({ values }) => values.length),
    "variations",
  );
  const { kernel, user, seed, setting, readFile } = options;
  // Read now, since a job must be plain data, and so that a bad file is heard of before the work.
  const scenario = withVariedFiles(input, variations, { readFile });
  const layout = layoutOf(scenario, variations, options);
  const held = layout.setting === "held" ? holdSetting(scenario, keys, { kernel, user, setting }) : undefined;
  const job = { layout, scenario, tables: scenario.files, kernel, user, seed, held };
  const costs: [seconds: number, bytes: number][] = [];
  let fault: unknown;
  for (const row of new Set([0, 0.25, 0.5, 0.75, 1].map((share) => Math.round(share * (count - 1))))) {
    try {
      costs.push(rowCost(scenarioAt(job, row), layout, user));
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      fault ??= error;
    }
  }
  if (costs.length === 0) throw fault;
  return {
    ...job,
    count,
    width: layout.objective ? 1 : layout.models.length,
    secondsEach: costs.reduce((sum, [seconds]) => sum + seconds, 0) / costs.length,
    batch: 1,
    bytes: Math.max(...costs.map(([, bytes]) => bytes)),
  };
}
