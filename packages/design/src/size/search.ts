import { CHANNEL_LIMITS, fromDb, toDb, type Scene } from "@xlirs/channel";
import { whyNotConfigured, configuredSnr, hasRealCells, type Outcome } from "../configured.js";
import { approximateSnr, quantisationEfficiency, withAverageCells } from "../estimate.js";
import type { WorkOptions } from "../options.js";
import type { Subject } from "../subject.js";
import { antennaPairs } from "../variants.js";
import { leastSide, leastWhere } from "./least-side.js";
import { antennaStep, configuredLimit } from "./limit.js";
import { roughCurve } from "./rough-curve.js";
import { approximateSide, leastSampledSide, newtonStep, refineSide, type SizeSearch } from "./secant.js";
import { countsOfShape, remembered, resized } from "./shape.js";

/** The least size along the longer side, with what it gives; or else the reason for none. */
interface FoundSize {
  readonly side: number | null;
  readonly outcome: Outcome | null;
  readonly reason: string | null;
  readonly limit: number;
}

// Evaluations of `configured` that a search usually takes.
const USUAL_STEPS = 6;

// Cells that keep less than this act much like a mirror, whose SNR does not grow with size. Small sizes can then beat
// the limit, so they are tried one by one, and in steps of 5% up to about 250.
const POOR_STEERING = 0.05;
const SCANNED_SIDES = Array.from({ length: 72 }, (_, k) => (k < 20 ? k + 1 : Math.round(20 * 1.05 ** (k - 19))));

// With this tolerance a beam search is some four times as quick, and at most about 0.1 dB low.
const QUICK_SEARCH = { tolerance: 1e-4, lossDb: 0.15, scatterDb: 0.02 };

// On a large surface, states give at most this much more than their average.
const AVERAGE_CELLS_DB = 0.5;

const LEVELS_OFF = "the SNR levels off below the target";

/** Searches the sizes of one surface of a scene with one user and free cells. */
export function searchSize(scene: Scene, surface: number, targetDb: number, options: WorkOptions): FoundSize {
  const { kernel, onProgress } = options;
  const [shape, target] = [scene.surfaces[surface].array.counts, fromDb(targetDb)];
  const sized = (n: number, cells = scene): Subject => ({ scene: resized(cells, surface, n), given: [] });
  const [hasStates, hasArray] = [hasRealCells(sized(1)), antennaPairs(scene) > 1];
  const { elementsPerSide } = CHANNEL_LIMITS;
  const limit = configuredLimit(scene, surface);
  const none = (reason: string, level = limit): FoundSize => ({ side: null, outcome: null, reason, limit: level });
  const blocked = leastWhere((n) => whyNotConfigured(sized(n)) !== null);
  const most = blocked === null ? elementsPerSide : blocked - 1;
  let steps = 0;
  const outcome = remembered((n) => {
    onProgress?.(steps / Math.max(USUAL_STEPS, ++steps + 1));
    return configuredSnr(sized(n), { kernel });
  });
  const reaches = (n: number): boolean => toDb(outcome(n).snr) >= targetDb;
  const steersPoorly = quantisationEfficiency(scene.surfaces[surface]) < POOR_STEERING;
  const early = steersPoorly ? SCANNED_SIDES.find((n) => n <= most && reaches(n)) : undefined;
  if (!early && target > limit) return none(LEVELS_OFF);

  const approximate = roughCurve(scene, surface, (n) => approximateSnr(sized(n).scene, antennaStep(scene, surface)));
  const search: SizeSearch = { shape, target, most, approximate };
  const quick = remembered(
    (n) => configuredSnr(sized(n, withAverageCells(scene)), { kernel, tolerance: QUICK_SEARCH.tolerance }).snr,
  );
  // An array falls short of its bound, and the largest surface shows by how much.
  const levelsOff = (): boolean => limit < 1.001 * approximate(elementsPerSide);
  let start = early ?? (most > 0 ? firstSide(search) : null);
  if (start !== null && !early && hasArray) {
    start = refineSide(search, start, quick, QUICK_SEARCH.scatterDb);
    const marginDb = QUICK_SEARCH.lossDb + (hasStates ? AVERAGE_CELLS_DB : 0);
    const isShort = (n: number): boolean => toDb(quick(n)) + marginDb < targetDb;
    if (isShort(start) && isShort(elementsPerSide) && levelsOff()) return none(LEVELS_OFF, quick(elementsPerSide));
    if (isShort(start) && isShort(most)) start = null;
  }

  const actual = (n: number): number => outcome(n).snr;
  const finish = (near: number): number | null => {
    if (hasStates) return leastSide(shape, reaches, early ?? refineSide(search, near, actual, 0), most);
    const step = newtonStep(search, near, hasArray ? quick : approximate);
    // The quick search is a little low, so the size at which it meets the target is often the only one tried in full.
    const first = hasArray ? step(near, targetDb - toDb(quick(near))) : near;
    if (outcome(first).isSampled) return leastSampledSide(search, first, step, actual);
    const isClose = hasArray || scene.walls.length === 0;
    return leastSide(shape, reaches, isClose ? first : refineSide(search, first, actual, 0), most);
  };
  const side = start && finish(start);
  if (side !== null) return { side, outcome: outcome(side), reason: null, limit };
  if (blocked !== null) {
    const where = `at ${countsOfShape(shape, blocked).join(" × ")}, ${whyNotConfigured(sized(blocked))}`;
    return none(`it takes more than can be computed for these cells and antennas: ${where}`);
  }
  if (hasArray && levelsOff()) return none(LEVELS_OFF, outcome(most).snr);
  return none(`it takes more than ${most.toLocaleString("en-US")} elements a side`);
}

// Null where even the largest size is clearly short, so that there is no need to compute it.
function firstSide(search: SizeSearch): number | null {
  return (
    approximateSide(search, search.target) ??
    (approximateSide(search, search.target / fromDb(AVERAGE_CELLS_DB)) && search.most)
  );
}
