import { forUser, toDb } from "@xlirs/channel";
import { applyOverrides, type Override, type ParsedScenario, type ScenarioOptions } from "@xlirs/scenario";
import { computeFigures, type Figures } from "../evaluate/figures.js";
import { optimizeScene } from "../optimize/index.js";
import type { Warning } from "../warning.js";
import { createHeldSnr, isRescaled, type Held } from "./hold.js";
import { gridValues, pointByPoint, type Filler } from "./points.js";
import type { SweepJob } from "./sweep.js";

type Rows = Pick<SweepJob, "layout" | "scenario" | "tables" | "held">;

const RESCALED: Warning = {
  code: "panel-rescaled",
  message:
    "The pitch is in wavelengths, so the panel is built anew at each frequency while its given phases stay. " +
    "For one real panel over frequency, use xlirs band or sweep --hold, or give the pitch in metres.",
};

function overridesAt({ layout: { variations } }: Rows, row: number): Override[] {
  const sides = variations.map(({ values }) => values);
  return gridValues(sides, row).map((value, k) => ({ key: variations[k].key, value }));
}

function reading({ tables }: Rows): Pick<ScenarioOptions, "readFile"> {
  return tables.size > 0 ? { readFile: (path) => tables.get(path) ?? "" } : {};
}

/** The scenario of one row of a sweep. */
export function scenarioAt(job: Rows, row: number): ParsedScenario {
  return applyOverrides(job.held?.scenario ?? job.scenario, overridesAt(job, row), reading(job));
}

function rescaleWarnings({ scene, given }: ParsedScenario, { scene: original }: ParsedScenario): Warning[] {
  const follows = (k: number): boolean =>
    k < original.surfaces.length && isRescaled(scene.surfaces[k].array, scene, original.surfaces[k].array, original);
  return given.some((cells, k) => cells && follows(k)) ? [RESCALED] : [];
}

// What one row comes to: SNRs as ratios, or else an objective's value.
type Row = Pick<Figures, "snr" | "reasons" | "warnings"> & { readonly value?: number };

function heldRows(job: SweepJob, held: Held): (row: number) => Row {
  const heldSnr = createHeldSnr(held, reading(job));
  const others = job.layout.models.filter((model) => model !== "configured");
  const doubts = held.warnings.filter(({ code }) => code === "unconverged");
  return (row) => {
    const { scene, snr, warnings } = heldSnr(overridesAt(job, row));
    const ideal = computeFigures({ scene, given: [] }, others, { kernel: job.kernel });
    return { ...ideal, snr: { ...ideal.snr, configured: snr }, warnings: [...doubts, ...warnings, ...ideal.warnings] };
  };
}

function freeRows(job: SweepJob): (row: number) => Row {
  const { layout, kernel, user, seed } = job;
  const original = applyOverrides(job.scenario, [], reading(job));
  const compute = ({ scene, given }: ParsedScenario): Row => {
    if (!layout.objective) return computeFigures({ scene: forUser(scene, user), given }, layout.models, { kernel });
    const { answer } = optimizeScene(scene, { given, objective: layout.objective, seed, kernel, baselines: false });
    return { snr: {}, reasons: {}, value: answer.value, warnings: answer.warnings };
  };
  return (row) => {
    const varied = scenarioAt(job, row);
    const figures = compute(varied);
    return { ...figures, warnings: [...varied.warnings, ...rescaleWarnings(varied, original), ...figures.warnings] };
  };
}

export function sweepFiller(job: SweepJob): Filler {
  const rowAt = job.held ? heldRows(job, job.held) : freeRows(job);
  return pointByPoint((row, notify) => {
    const { snr, reasons, value, warnings } = rowAt(row);
    // A row counts once for each code, however many surfaces it concerns.
    const distinct = warnings.filter(({ code }, k) => warnings.findIndex((other) => other.code === code) === k);
    for (const { code, message } of distinct) notify(code, message, row);
    if (value !== undefined) return [value];
    return job.layout.models.map((model) => {
      if (reasons[model]) notify(model, reasons[model], row);
      return snr[model] === undefined ? NaN : toDb(snr[model]);
    });
  });
}
