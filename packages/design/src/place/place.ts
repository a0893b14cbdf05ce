import { forUser, itemIndex, whyNoStream, toDb, type Link, type Scene, type User } from "@xlirs/channel";
import type { Vec3 } from "@xlirs/geometry";
import { ArgumentError, requireBetween } from "@xlirs/geometry/checks";
import { configuredSnr, isCophased, type Outcome } from "../configured.js";
import type { WorkOptions } from "../options.js";
import { requireFreeCells, subjectOf, surfaceKey, type SubjectOptions } from "../subject.js";
import type { Warning } from "../warning.js";
import { distinctWarnings, nameList, settingWarnings } from "../warnings/index.js";
import { polish } from "./polish.js";
import { boxOf, type Region } from "./region.js";
import { gapAt, sceneAt, worstServed, type Siting } from "./siting.js";
import { findFairPeaks } from "./worst-user.js";

/** The options of {@link placeSurface}. Without `user`, the place is for all users. */
export interface PlaceOptions extends WorkOptions, SubjectOptions {
  /**
   * The least distance in metres between the surface and a terminal, since the model grows without bound as they
   * touch. Default: one wavelength, or 0 where the region only slides the surface in its own plane.
   */
  readonly clearance?: number;
}

/** A centre for the surface, with the `configured` SNR there. */
export interface Site {
  readonly position: Vec3;
  /** With several users, the lowest of those that the place was chosen for. */
  readonly snrDb: number;
}

/** The answer of {@link placeSurface}. */
export interface Placement extends Site {
  /** The second-highest peak, where there is one. */
  readonly runnerUp: Site | null;
  /** The surface keeps this normal everywhere. */
  readonly normal: Vec3;
  readonly warnings: readonly Warning[];
  /** The name of the surface that was moved, where there are several. */
  readonly surface?: string;
  /** Where the scene has several: each user that was asked about, served in turn. One not `reached` was set aside. */
  readonly users?: readonly { readonly name: string; readonly snrDb: number; readonly reached: boolean }[];
}

/**
 * The best centre for a surface within a region; with several users, the best for the worst served, taking them in turn.
 * The terminals and other surfaces stay put, and the surface keeps its orientation.
 *
 * @example
 * placeSurface(scene, { x: [0, 0], y: [-10, 10], z: [1, 3] }).position;
 */
export function placeSurface(input: Link | Scene, region: Region, options: PlaceOptions = {}): Placement {
  const whole = subjectOf(input, options);
  requireFreeCells(whole, "placing sets the cells anew for each position");
  const siting = sitingOf(whole.scene, region, options);
  const { scene, surface } = siting;
  const isSmooth = scene.users.every((user) => isCophased({ scene: { ...scene, users: [user] }, given: [] }));
  const fair = findFairPeaks(siting, (share) => options.onProgress?.(isSmooth ? share : share / 10));
  if (fair.peaks.length === 0) throw new ArgumentError(noPlace(siting));

  const outcome = (user: User, position: Vec3): Outcome =>
    configuredSnr({ scene: sceneAt(siting, position, [user]), given: [] }, { kernel: options.kernel });
  const actual = worstServed(siting, fair.deciding, (user, position) => outcome(user, position).snr);
  const peaks = isSmooth
    ? fair.peaks
    : polish(siting, fair, actual, (share) => options.onProgress?.(0.1 + 0.9 * share));
  const reached = scene.users.map((user) => !fair.unreached.includes(user));
  const sites = peaks.slice(0, 2).map(({ position }) => {
    const outcomes = scene.users.map((user) => outcome(user, position));
    const lowest = outcomes.reduce((least, { snr }, k) => (reached[k] ? Math.min(least, snr) : least), Infinity);
    return { position, snrDb: toDb(lowest), outcomes };
  });
  const [{ position, snrDb, outcomes }, second] = sites.sort((a, b) => b.snrDb - a.snrDb);
  const users = scene.users.map(({ name }, k) => ({ name, snrDb: toDb(outcomes[k].snr), reached: reached[k] }));
  return {
    position,
    snrDb,
    runnerUp: second ? { position: second.position, snrDb: second.snrDb } : null,
    normal: scene.surfaces[surface].pose.normal,
    warnings: placementWarnings(siting, position, outcomes, fair.unreached),
    ...(scene.surfaces.length > 1 && { surface: scene.surfaces[surface].name }),
    ...(whole.scene.users.length > 1 && { users }),
  };
}

function sitingOf(whole: Scene, region: Region, options: PlaceOptions): Siting {
  const scene = options.user === undefined ? whole : forUser(whole, options.user);
  const surface = itemIndex(scene.surfaces, options.surface, "surface");
  for (const user of scene.users) {
    const reason = whyNoStream({ ...scene, users: [user] }, "configured");
    if (reason) throw new ArgumentError(reason);
  }
  const [box, { normal }] = [boxOf(region), scene.surfaces[surface].pose];
  const closesIn = box.free.some((k) => Math.abs(normal[k]) > 1e-12);
  const clearance = requireBetween("clearance", options.clearance ?? (closesIn ? scene.wavelength : 0), 0, Infinity);
  return { scene, surface, box, clearance };
}

function noPlace({ scene, surface, clearance }: Siting): string {
  const terminals = scene.users.length > 1 ? "the base station and any user" : "both terminals";
  const conditions = [clearance > 0 && " and clear of it", scene.walls.length > 0 && " and in view past the walls"];
  return (
    `no centre in this region has ${terminals} in front of the surface${conditions.filter(Boolean).join("")}; ` +
    `move the region, or turn the surface with ${surfaceKey(scene, surface, "normal")}`
  );
}

function placementWarnings(
  siting: Siting,
  position: Vec3,
  outcomes: readonly Outcome[],
  unreached: readonly User[],
): Warning[] {
  const snr = outcomes.reduce((most, each) => Math.max(most, each.snr), 0);
  const warnings = [
    ...settingWarnings(sceneAt(siting, position), { snr }),
    ...outcomes.flatMap((each) => each.warnings),
  ];
  if (unreached.length > 0) {
    const message =
      `No place was found from which the surface reaches ${nameList(unreached.map(({ name }) => name))} as well as ` +
      "the other users, so this one is for the others alone. Widen the region, add a surface, or ask for one user with --user.";
    warnings.push({ code: "user-unreached", message });
  }
  if (gapAt(siting, position) < 1.01 * siting.clearance) {
    const message = `The best place is as near to a terminal as the clearance of ${siting.clearance.toPrecision(3)} m allows. Narrow the region to where a surface can stand.`;
    warnings.push({ code: "at-clearance", message });
  }
  return distinctWarnings(warnings);
}
