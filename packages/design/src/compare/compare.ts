import { forUser } from "@xlirs/channel";
import { ArgumentError } from "@xlirs/geometry/checks";
import { applyOverrides, type Override, type ParsedScenario, type ScenarioOptions } from "@xlirs/scenario";
import { configuredSnr } from "../configured.js";
import { createHeldSnr, holdSetting, type HeldRow } from "../grid/hold.js";
import { readNotices, tally, type Notice } from "../grid/notices.js";
import type { WorkOptions } from "../options.js";
import { oneUser, type SubjectOptions } from "../subject.js";
import type { Warning } from "../warning.js";
import { settingWarnings } from "../warnings/index.js";
import { atPlace } from "./key-column.js";
import type { Measurement, Measurements } from "./measurements.js";
import { modelLevel } from "./quantities.js";

/** The options of a comparison. `readFile` is needed only where a column names files. */
export interface CompareOptions extends WorkOptions, Pick<SubjectOptions, "user">, Pick<ScenarioOptions, "readFile"> {
  /** Keeps the panels, their setting and the beam as they are for the scenario itself. Otherwise each row sets them anew. */
  readonly hold?: boolean;
}

/** One measurement beside the model. Where the model has no signal, its level and the difference are −∞. */
export interface ComparisonRow extends Omit<Measurement, "overrides"> {
  readonly modelDb: number;
  readonly differenceDb: number;
}

/** The model minus the measurements, in decibels. */
export interface Comparison extends Pick<Measurements, "quantity" | "units" | "parameter"> {
  /** The rows in the statistics: all those in which the model has a signal. */
  readonly count: number;
  readonly meanDb: number;
  /** The sample deviation; null for one row. */
  readonly deviationDb: number | null;
  readonly rmsDb: number;
  readonly held: boolean;
  readonly rows: readonly ComparisonRow[];
  readonly warnings: readonly Warning[];
}

function statistics(errors: readonly number[]): Pick<Comparison, "count" | "meanDb" | "deviationDb" | "rmsDb"> {
  const count = errors.length;
  const squaresAbout = (centre: number): number => errors.reduce((sum, error) => sum + (error - centre) ** 2, 0);
  const meanDb = errors.reduce((sum, error) => sum + error) / count;
  const deviationDb = count > 1 ? Math.sqrt(squaresAbout(meanDb) / (count - 1)) : null;
  return { count, meanDb, deviationDb, rmsDb: Math.sqrt(squaresAbout(0) / count) };
}

// The model under one row's overrides, and what is known before any row.
interface Model {
  readonly at: (overrides: readonly Override[]) => HeldRow;
  readonly warnings: readonly Warning[];
}

function heldModel(
  scenario: ParsedScenario,
  keys: readonly string[],
  { user, kernel, readFile }: CompareOptions,
): Model {
  const held = holdSetting(scenario, keys, { user, kernel });
  return { at: createHeldSnr(held, { readFile }), warnings: [...scenario.warnings, ...held.warnings] };
}

function freshModel(scenario: ParsedScenario, { user, kernel, readFile }: CompareOptions): Model {
  // A missing or unknown user is no fault of the first row.
  forUser(scenario.scene, user);
  const at: Model["at"] = (overrides) => {
    const varied = applyOverrides(scenario, overrides, { readFile });
    const { scene, given } = oneUser(varied.scene, { given: varied.given, user });
    const { snr, warnings } = configuredSnr({ scene, given }, { kernel });
    return { scene, snr, warnings: [...varied.warnings, ...settingWarnings(scene, { snr }, { given }), ...warnings] };
  };
  return { at, warnings: [] };
}

const NO_SIGNAL: Warning = {
  code: "invalid-point",
  message: "Rows in which the model has no signal are left out of the statistics.",
};

/**
 * Sets the `configured` figure beside each measurement. Nothing is fitted.
 *
 * @example
 * const { meanDb, deviationDb } = compareMeasurements(scenario, readMeasurements(scenario, csv), { hold: true });
 */
export function compareMeasurements(
  scenario: ParsedScenario,
  { file, quantity, parameter, units, rows: measurements, warnings: doubts = [] }: Measurements,
  options: CompareOptions = {},
): Comparison {
  const { hold = false, onProgress } = options;
  const model = hold ? heldModel(scenario, Object.keys(units), options) : freshModel(scenario, options);
  const notices = new Map<string, Notice>();
  const rows = measurements.map(({ line, overrides, values, measuredDb }, first): ComparisonRow => {
    const { scene, snr, warnings } = atPlace({ file, line }, () => model.at(overrides));
    const modelDb = modelLevel(quantity, snr, scene.power);
    const byCode = new Map(
      [...warnings, ...(snr === 0 ? [NO_SIGNAL] : [])].map(({ code, message }) => [code, message]),
    );
    for (const [topic, message] of byCode) tally(notices, { topic, message, first, count: 1 });
    onProgress?.((first + 1) / measurements.length);
    return { line, values, measuredDb, modelDb, differenceDb: modelDb - measuredDb };
  });
  const errors = rows.map(({ differenceDb }) => differenceDb).filter(Number.isFinite);
  if (errors.length === 0) {
    throw new ArgumentError("the model has no signal in any row, so there is nothing to compare; snr says why");
  }
  const warnings = [
    ...doubts,
    ...model.warnings.filter(({ code }) => !notices.has(code)),
    ...readNotices([...notices.values()], [], rows.length).warnings,
  ];
  return { ...statistics(errors), quantity, ...(parameter && { parameter }), held: hold, units, rows, warnings };
}
