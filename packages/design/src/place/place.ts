import { checkLink, elementWorkObstacle, endsBehind, toDb, type Link } from "@xlirs/channel";
import { distanceBetween, type Vec3 } from "@xlirs/geometry";
import { ArgumentError, requireBetween } from "@xlirs/geometry/checks";
import { approximateSnr, configuredSnr, isCophased, requireFreeCells } from "../configured.js";
import { estimateSeconds } from "../cost.js";
import { gapToSurface, settingWarnings } from "../evaluate/warnings.js";
import type { WorkOptions } from "../options.js";
import type { Warning } from "../warning.js";
import { climb, searchDirections } from "./climb.js";
import { bestFirst, boxOf, vector, type Box, type Objective, type Region, type Spot } from "./region.js";
import { gridSeeds, guideStep, scatterAbout, terminalSeeds } from "./seeds.js";

/** The options of {@link placeSurface}. */
export interface PlaceOptions extends WorkOptions {
  /**
   * The least distance in metres between the surface and a terminal, since the model grows without bound as they
   * touch. Default: one wavelength, or 0 where the region only slides the surface in its own plane.
   */
  readonly clearance?: number;
}

/** A centre for the surface, with the `configured` SNR there. */
export interface Site {
  readonly position: Vec3;
  readonly snrDb: number;
}

/** The answer of {@link placeSurface}. */
export interface Placement extends Site {
  /** The second-highest peak, where there is one. */
  readonly runnerUp: Site | null;
  /** The surface keeps this normal everywhere. */
  readonly normal: Vec3;
  readonly warnings: readonly Warning[];
}

// What the search may spend on `configured` itself, where that visits every element.
const POLISH_SECONDS = 8;

function movedTo(link: Link, position: Vec3): Link {
  return { ...link, surface: { ...link.surface, pose: { ...link.surface.pose, position } } };
}

function gap(link: Link): number {
  return Math.min(gapToSurface(link, "bs"), gapToSurface(link, "user"));
}

/** The best centre for the surface within a region. The terminals stay put, and the surface keeps its orientation. */
export function placeSurface(link: Link, region: Region, options: PlaceOptions = {}): Placement {
  requireFreeCells(checkLink(link), "placing sets the cells anew for each position");
  const obstacle = isCophased(link) ? null : elementWorkObstacle(link);
  if (obstacle) throw new ArgumentError(obstacle);
  const [box, { normal }] = [boxOf(region), link.surface.pose];
  const closesIn = box.free.some((k) => Math.abs(normal[k]) > 1e-12);
  const clearance = requireBetween("clearance", options.clearance ?? (closesIn ? link.wavelength : 0), 0, Infinity);
  const within =
    (snr: (link: Link) => number): Objective =>
    (position) => {
      const moved = movedTo(link, position);
      return endsBehind(moved).length > 0 || gap(moved) < clearance ? 0 : snr(moved);
    };

  const smooth = within((moved) => approximateSnr(moved, guideStep(link)));
  const report = (share: number): void => options.onProgress?.(isCophased(link) ? share : share / 10);
  const found = findPeaks(smooth, box, link, report);
  if (found.length === 0) {
    throw new ArgumentError(
      `no centre in this region has both terminals in front of the surface${clearance > 0 ? " and clear of it" : ""}; ` +
        "move the region, or turn the surface with surface.normal",
    );
  }
  const actual = within((moved) => configuredSnr(moved, options).snr);
  const peaks = isCophased(link) ? found : distinct(smooth, polish(actual, smooth, box, link, found, options));
  const [best, second] = peaks.slice(0, 2).map(({ position }) => {
    const moved = movedTo(link, position);
    return { moved, position, ...configuredSnr(moved, options) };
  });
  const warnings = [...settingWarnings(best.moved, best), ...best.warnings];
  if (gap(best.moved) < 1.01 * clearance) {
    const message = `The best place is as near to a terminal as the clearance of ${clearance.toPrecision(3)} m allows. Narrow the region to where a surface can stand.`;
    warnings.push({ code: "at-clearance", message });
  }
  const runnerUp = second ? { position: second.position, snrDb: toDb(second.snr) } : null;
  return { position: best.position, snrDb: toDb(best.snr), runnerUp, normal, warnings };
}

function findPeaks(objective: Objective, box: Box, link: Link, report: (share: number) => void): Spot[] {
  const directions = searchDirections(box, link.surface.pose.normal);
  report(0);
  const seeds = [...terminalSeeds(objective, box, link, directions), ...gridSeeds(objective, box, 6)];
  const peaks = seeds
    .filter(({ value }) => value > 0)
    .map((seed, k, all) => {
      report(0.4 + (0.6 * k) / all.length);
      // A short first step, so that the climb stays on its own hill.
      const scale = Math.min(box.diagonal / 16, Math.max(link.wavelength, gap(movedTo(link, seed.position))) / 2);
      const least = Math.max(scale * 1e-6, box.diagonal * 1e-14, Number.MIN_VALUE);
      return climb(objective, box, directions, seed, { first: scale, least, evaluations: 3000 });
    });
  return distinct(objective, peaks);
}

// Two spots are on one hill unless the line between them dips below both.
function distinct(objective: Objective, spots: readonly Spot[]): Spot[] {
  const kept: Spot[] = [];
  const parted = (a: Vec3, b: Vec3): boolean => {
    const floor = Math.min(objective(a), objective(b)) * (1 - 1e-4);
    return [0.5, 0.25, 0.75, 0.1, 0.9].some((t) => objective(vector((k) => a[k] + t * (b[k] - a[k]))) < floor);
  };
  for (const spot of bestFirst(spots))
    if (kept.every(({ position }) => parted(position, spot.position))) kept.push(spot);
  return kept;
}

// States make the true objective ripple about the smooth one, and several antennas shift its peaks.
function polish(
  actual: Objective,
  smooth: Objective,
  box: Box,
  link: Link,
  found: Spot[],
  options: WorkOptions,
): Spot[] {
  const peaks = found.slice(0, 3);
  const directions = searchDirections(box, link.surface.pose.normal);
  const seconds = estimateSeconds(movedTo(link, peaks[0].position), "configured");
  const each = Math.round(Math.min(4000, Math.max(16, POLISH_SECONDS / seconds / peaks.length)));
  let done = 0;
  const counted: Objective = (position) => {
    options.onProgress?.(0.1 + 0.9 * Math.min(1, done++ / (each * peaks.length)));
    return actual(position);
  };
  return peaks.map((peak) => {
    const scattered = box.free.length > 0 ? scatterAbout(smooth, box, peak, link.surface.states ? each >> 1 : 4) : [];
    const spread = Math.max(0, ...scattered.map((position) => distanceBetween(position, peak.position)));
    const starts = bestFirst([peak.position, ...scattered].map((position) => ({ position, value: counted(position) })));
    const climbs = link.surface.states ? Math.ceil(each / 400) : 1;
    const first = spread / Math.max(1, scattered.length / 4) ** (1 / Math.max(1, box.free.length));
    const stride = {
      first,
      least: Math.max(first * 1e-3, Number.MIN_VALUE),
      evaluations: (each - scattered.length) / climbs,
    };
    return bestFirst(starts.slice(0, climbs).map((start) => climb(counted, box, directions, start, stride)))[0];
  });
}
