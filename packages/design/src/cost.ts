import { forUser, whyNoStream, type Link, type Scene } from "@xlirs/channel";
import { arraySize, elementCount, toLocal } from "@xlirs/geometry";
import { requireOneOf } from "@xlirs/geometry/checks";
import { whyNotConfigured, hasRealCells, isCophased } from "./configured.js";
import { hasReflectedPath } from "./sight.js";
import { subjectOf, type Subject, type SubjectOptions } from "./subject.js";
import { antennaPairs, cellCount } from "./variants.js";

/**
 * - `sum`: one fast sum.
 * - `configured`: that figure alone, which is also one point of a coverage map.
 * - `evaluate`: every model.
 * - `setting`: finding the setting for a beam map or a band response, and loading it.
 * - `beam`, `band`: one more point or frequency, once it is loaded.
 */
export type Work = "sum" | "configured" | "evaluate" | "setting" | "beam" | "band";

/**
 * A rough time in seconds on one core, good to a factor of about three, for choosing how fine a grid to compute. It
 * counts operations rather than reading a clock, so the choice is the same on every run. Infinite past a limit.
 * It is for one user: by default the first.
 */
export function estimateSeconds(input: Link | Scene, work: Work, options: SubjectOptions = {}): number {
  const subject = firstUser(input, options);
  const { scene, given } = subject;
  const [cells, antennas] = [cellCount(scene), antennaCount(scene)];
  const blocked = whyNoStream(scene, "setting", given) ? Infinity : 0;
  switch (requireOneOf("work", work, ["sum", "configured", "evaluate", "setting", "beam", "band"])) {
    case "sum":
      return sumSeconds(scene);
    case "configured":
      return whyNotConfigured(subject) ? Infinity : configuredSeconds(subject);
    case "evaluate": {
      const isIdeal = !hasRealCells(subject) || whyNotConfigured(subject);
      return 3e-3 + 1.5 * idealSeconds(scene) + (isIdeal ? 0 : configuredSeconds(subject));
    }
    case "setting":
      return blocked + settingSeconds(subject) + cells * (1.5e-7 + antennas * termSeconds(scene));
    case "beam":
      return blocked + 5e-6 + (scene.direct ? antennas * 5e-7 : 0) + (cells * termSeconds(scene)) / 20;
    case "band":
      return blocked + frequencySeconds(scene);
  }
}

/** The rough peak memory of work that `searches` for its setting, or else holds one fixed. */
export function estimateBytes(input: Link | Scene, searches: boolean, options: SubjectOptions = {}): number {
  const subject = firstUser(input, options);
  const { scene, given } = subject;
  if (whyNoStream(scene, "setting", given) || (searches && isCophased(subject))) return 0;
  return cellCount(scene) * (100 + (searches ? 8 * antennaCount(scene) : 0));
}

function firstUser(input: Link | Scene, options: SubjectOptions): Subject {
  const { scene, given } = subjectOf(input, options);
  return { scene: forUser(scene, options.user ?? 0), given };
}

function antennaCount({ bs, users }: Scene): number {
  return elementCount(bs.array) + elementCount(users[0].array) - 1;
}

// One path between an antenna and a cell. Each pattern, polarisation and a q with no special case add to it.
function termSeconds({ surfaces, bs, users }: Scene): number {
  const patterns = [bs, users[0]].filter(({ pattern }) => pattern !== "flat").length;
  const generalQ = surfaces.some(({ q }) => ![0, 0.5, 1].includes(q));
  return 7e-8 * (1 + patterns + Number(generalQ) + (bs.polarization === null ? 0 : 2));
}

/** Whether patterns, polarisation or shadows put kinks and edges in the summand of the first user's fast sum. */
export function hasEdges({ walls, bs, users }: Scene): boolean {
  return (
    walls.length > 0 || [bs, users[0]].some(({ pattern, polarization }) => pattern !== "flat" || polarization !== null)
  );
}

// A fast sum's work goes as the square of the octaves from a terminal's height to the surface's size. It is a hundred
// times as much for each where the summand has edges.
function sumSeconds(scene: Scene): number {
  const [stations, perOctave] = [[scene.bs, scene.users[0]], hasEdges(scene) ? 4e-4 : 4e-6];
  const each = scene.surfaces.map(({ array, pose }) => {
    const height = Math.min(...stations.map(({ position }) => Math.abs(toLocal(pose, position)[0])));
    const octaves = Math.log2(1 + Math.max(...arraySize(array)) / Math.max(height, scene.wavelength));
    return (
      (hasEdges(scene) ? 1e-4 : 4e-5) + Math.min(elementCount(array) * termSeconds(scene), perOctave * octaves ** 2)
    );
  });
  return each.reduce((sum, seconds) => sum + seconds, 1e-6 * scene.walls.length);
}

// A frequency costs a grid of delays for each state that varies, and not the cells.
function frequencySeconds(scene: Scene): number {
  const grids = scene.surfaces.map(({ array, response }) => {
    const delays = Math.min(12 * elementCount(array), 16 + (8 * Math.hypot(...arraySize(array))) / scene.wavelength);
    return 4e-6 + 3e-9 * elementCount(scene.users[0].array) * (response?.length ?? 1) * delays;
  });
  return grids.reduce((sum, seconds) => sum + seconds, scene.direct ? 5e-7 * antennaPairs(scene) : 0);
}

// An array's beam is searched on a sample of the cells.
function idealSeconds(scene: Scene): number {
  if (antennaPairs(scene) === 1 || !hasReflectedPath(scene)) return sumSeconds(scene);
  const [cells, antennas] = [Math.min(cellCount(scene), 1e4), antennaCount(scene)];
  return whyNoStream(scene, "exact") ? 0 : cells * antennas * termSeconds(scene) + searchSeconds(scene, cells);
}

function configuredSeconds(subject: Subject): number {
  return hasRealCells(subject) && hasReflectedPath(subject.scene)
    ? settingSeconds(subject)
    : idealSeconds(subject.scene);
}

function settingSeconds({ scene, given }: Subject): number {
  const [cells, antennas] = [cellCount(scene), antennaCount(scene)];
  const channels = 1e-4 + cells * (2e-7 + antennas * termSeconds(scene));
  if (scene.surfaces.every((_, k) => given[k])) return channels;
  const states = Math.max(...scene.surfaces.map((panel) => panel.states?.length ?? 0));
  const choice = states > 0 ? cells * (2e-7 + 1e-7 * states) : 0;
  return antennas === 1 ? channels + choice : channels + 8 * choice + searchSeconds(scene, cells);
}

// Some hundred steps of the ascent, from more starts where H is small; then the Gram matrix and its eigenvalues. Loading
// a surface into the kernel takes a millisecond, however small it is.
function searchSeconds(scene: Scene, cells: number): number {
  const antennas = antennaCount(scene);
  const steps = cells * antennas <= 1e6 ? 100 : 60;
  const ascent = 1.2e-3 * scene.surfaces.length + steps * cells * (3e-8 + antennas * 2e-9);
  return ascent + cells * antennas ** 2 * 5e-10 + antennas ** 3 * 6e-8;
}
