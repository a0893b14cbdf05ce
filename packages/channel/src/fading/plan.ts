import { elementCount } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { cellReflections, type CellSetting } from "../cells/setting.js";
import { formatCount } from "../limits.js";
import type { Scene } from "../scene/scene.js";
import { forUser } from "../scene/select.js";
import { litSurfaces, whyNoStream } from "../stream/refusals.js";
import { solveStream } from "../stream/solve.js";
import { antennaCounts, drawWork, whyTooManyEntries, entryCount, litPanels, momentsNeed } from "./cost.js";
import { isCorrelated, type FadingScene } from "./hops.js";
import { FADING_LIMITS } from "./limits.js";
import { momentsOf, type Moments } from "./moments.js";
import { checkOptions, requireFading, type FadingMethod, type FadingOptions, type Knowledge } from "./options.js";
import { addCophased, addReflecting, noSums } from "./sums.js";

/** The method for a scene and its options, with what it takes on one core. */
export interface FadingCost {
  readonly method: FadingMethod;
  readonly secondsPerDraw: number;
  readonly bytes: number;
}

/** All that the draws of one user's SNR need, as plain data that a thread can receive. */
export interface FadingPlan extends FadingCost {
  readonly scene: FadingScene;
  readonly knowledge: Knowledge;
  readonly draws: number;
  readonly seed: number;
  /** The SNR without fading or faults, and whether its search converged. */
  readonly clear: { readonly snr: number; readonly converged: boolean };
  /** For the method `cells`: the setting for the line of sight, by surface. Empty where no draw needs it. */
  readonly cells: readonly CellSetting[];
  /** For the method `moments`. With `isAligned`, their phase counts from the direct path's. */
  readonly moments: (Moments & { readonly isAligned: boolean }) | null;
}

// Above this many cells the moments are the default.
const MANY_CELLS = 1e5;

// How far they may put a percentile off: where the cells could be drawn instead, and where they could not.
const MOMENTS_ERROR_DB = { usual: 0.02, most: 0.5 };

const SECONDS_PER_WORK = 1e-8;

function costOf(scene: FadingScene, knowledge: Knowledge, method: FadingMethod): FadingCost {
  const panels = method === "cells" ? litPanels(scene) : [];
  const bytes = entryCount(scene, panels) * (isCorrelated(scene.fading) ? 400 : 100);
  return { method, secondsPerDraw: SECONDS_PER_WORK * drawWork(scene, knowledge, panels), bytes };
}

function whyNoCellDraws(scene: FadingScene, options: FadingOptions): string | null {
  const { knowledge, draws } = checkOptions(options);
  const panels = litPanels(scene);
  const reason = whyTooManyEntries(scene, panels) ?? whyNoStream(scene, "setting", options.given);
  const most = Math.floor(FADING_LIMITS.work / drawWork(scene, knowledge, panels));
  if (reason || draws <= most) return reason;
  return `${formatCount(draws)} draws are too much work, and the limit for this scene is ${formatCount(most)}`;
}

function hasRealCells(scene: Scene, { given = [] }: FadingOptions): boolean {
  return litSurfaces(scene).some((k) => scene.surfaces[k].states ?? given[k]);
}

function refusal(cells: string | null, moments: string | null): ArgumentError {
  const causes = [cells, moments && `the method of moments needs ${moments}`].filter(Boolean);
  return new ArgumentError(`cannot draw the fading: ${causes.join("; ")}`);
}

/** The method that {@link planFading} tries first, and its cost. It is quick, and throws for what cannot be drawn. */
export function fadingCost(input: Scene, options: FadingOptions = {}): FadingCost {
  const scene = requireFading(forUser(input));
  const [{ knowledge }, { method, given = [] }] = [checkOptions(options), options];
  if (knowledge === "instant" && given.some(Boolean))
    throw new ArgumentError("instant knowledge sets the cells for each draw, so none can be given");
  const lack = momentsNeed(scene, knowledge);
  const cells = scene.surfaces.reduce((sum, { array }) => sum + elementCount(array), 0);
  if (method === "moments" && lack) throw refusal(null, lack);
  const byMoments = method ? method === "moments" : !lack && cells > MANY_CELLS;
  const reason = byMoments
    ? whyNoStream(scene, hasRealCells(scene, options) ? "setting" : "configured", given)
    : whyNoCellDraws(scene, options);
  if (reason) throw refusal(reason, method || cells <= MANY_CELLS ? null : lack);
  return costOf(scene, knowledge, byMoments ? "moments" : "cells");
}

/** Chooses the method for a scene of one user, and finds the setting or the moments that all its draws share. */
export function planFading(input: Scene, options: FadingOptions = {}): FadingPlan {
  const cost = fadingCost(input, options);
  const [scene, checked] = [requireFading(input), checkOptions(options)];
  const { setting, configured } = solveStream(scene, { given: options.given, kernel: options.kernel });
  const common = { scene, ...checked };
  const clearOf = ({ snr, converged }: FadingPlan["clear"]): FadingPlan["clear"] => ({ snr, converged });
  if (cost.method === "moments") {
    const [sums, isAligned] = [noSums(), !hasRealCells(scene, options)];
    for (const k of litSurfaces(scene)) {
      const panel = scene.surfaces[k];
      if (isAligned) addCophased(sums, scene, panel);
      else addReflecting(sums, scene, panel, cellReflections(panel, setting().cells[k]));
    }
    const moments = { ...momentsOf(sums, scene.fading, checked.knowledge), isAligned };
    const reason = options.method ? null : whyNoCellDraws(scene, options);
    if (moments.errorDb <= MOMENTS_ERROR_DB[options.method || reason ? "most" : "usual"])
      return { ...common, ...cost, clear: clearOf(isAligned ? configured() : setting()), cells: [], moments };
    const few = `many cells of like strength, but the signal comes from about ${Math.ceil(moments.effectiveCells)}`;
    if (options.method || reason) throw refusal(reason, few);
  }
  const needsCells = checked.knowledge === "statistical" || antennaCounts(scene).some((count) => count > 1);
  const cells = needsCells ? setting().cells : [];
  return { ...common, ...costOf(scene, checked.knowledge, "cells"), clear: clearOf(setting()), cells, moments: null };
}
