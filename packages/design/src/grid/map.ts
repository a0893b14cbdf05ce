import {
  checkLink,
  createProbe,
  directSnr,
  elementWorkObstacle,
  endsBehind,
  idealized,
  toDb,
  type KernelName,
  type Link,
  type Setting,
} from "@xlirs/channel";
import type { Vec3 } from "@xlirs/geometry";
import { ArgumentError, requireFinite, requireOneOf } from "@xlirs/geometry/checks";
import { configuredSnr, isCophased, requireFreeCells } from "../configured.js";
import { estimateBytes, estimateSeconds } from "../cost.js";
import { apertureWarnings, gainWarnings, positionWarnings } from "../evaluate/warnings.js";
import type { Warning } from "../warning.js";
import { fixedSetting, type FixedOptions } from "./fixed-setting.js";
import { gridCount, gridValues, pointByPoint, type Extent, type Filler } from "./points.js";

/** `beam` holds the surface in one setting. `coverage` sets it anew for each point. */
export type MapKind = "beam" | "coverage";

/** The coordinates of a map in the world's frame, in metres. One value fixes an axis. */
export type Axes = Readonly<Record<"x" | "y" | "z", readonly number[]>>;

/** What a map's numbers mean. */
export interface MapLayout {
  readonly kind: MapKind;
  readonly axes: Axes;
  /** The link's geometry, for drawing: it has no states, given phases or direct path. */
  readonly scene: Link;
  readonly warnings: readonly Warning[];
}

/** A map that is ready to run. */
export interface MapJob extends Extent {
  readonly layout: MapLayout;
  readonly link: Link;
  readonly setting: Setting | null;
  readonly kernel?: KernelName;
}

/** The `configured` SNR of a user at each point. */
export interface MapResult extends MapLayout {
  /** Flat, with z fastest. NaN marks a point on a base-station antenna, and `warnings` then says so. */
  readonly snrDb: Float64Array;
  /** The direct path alone, where the link has one. */
  readonly directDb: Float64Array | null;
}

/** The share of a map's points that reach a target, from 0 to 1. */
export interface Coverage {
  readonly targetDb: number;
  readonly withSurface: number;
  readonly withoutSurface: number;
}

function userAt(link: Link, position: Vec3): Link {
  return { ...link, user: { ...link.user, position } };
}

/** Checks a map, and for a `beam` map finds the setting. */
export function mapJob(link: Link, kind: MapKind, { x, y, z }: Axes, options: FixedOptions = {}): MapJob {
  checkLink(link);
  const count = gridCount([x.length, y.length, z.length], "axes");
  for (const [name, axis] of Object.entries({ x, y, z }))
    for (const value of axis) requireFinite(`axes.${name}`, value);
  const common = {
    link,
    kernel: options.kernel,
    count,
    width: link.direct ? 2 : 1,
    batch: 1,
    bytes: estimateBytes(link, kind === "coverage"),
  };
  const frame = { kind, axes: { x, y, z }, scene: idealized(link) };
  if (requireOneOf("kind", kind, ["beam", "coverage"]) === "beam") {
    const { setting, warnings } = fixedSetting(link, options);
    return { ...common, layout: { ...frame, warnings }, setting, secondsEach: estimateSeconds(link, "beam") };
  }
  requireFreeCells(link, "a coverage map sets the cells anew for each point");
  const obstacle = isCophased(link) ? null : elementWorkObstacle(link);
  if (obstacle) throw new ArgumentError(obstacle);
  // The scenario's own user plays no part. Where it is behind the surface, the cost is that of a user in front.
  const warnings = [...apertureWarnings(link), ...positionWarnings(link, ["bs"])];
  const typical = endsBehind(link).includes("user") ? { ...link, user: link.bs, direct: null } : link;
  const secondsEach = estimateSeconds(typical, "configured");
  return { ...common, layout: { ...frame, warnings }, setting: null, secondsEach };
}

export function mapFiller({ layout: { axes }, link, setting, kernel }: MapJob): Filler {
  const probe = setting && createProbe(link, setting, { kernel });
  const sides = [axes.x, axes.y, axes.z];
  return pointByPoint((index, notify) => {
    const [x, y, z] = gridValues(sides, index);
    const moved = userAt(link, [x, y, z]);
    if (!link.direct && endsBehind(moved).length > 0) return [-Infinity];
    const { snr, warnings } = probe ? { snr: probe([x, y, z]), warnings: [] } : configuredSnr(moved, { kernel });
    const gain = probe ? [] : gainWarnings(link, snr);
    for (const { code, message } of [...warnings, ...gain]) notify(code, message, index);
    return link.direct ? [toDb(snr), toDb(directSnr(moved))] : [toDb(snr)];
  });
}

/** The share of a map's points that reach `targetDb`, with the surface and by the direct path alone. */
export function coverageShare({ snrDb, directDb }: MapResult, targetDb: number): Coverage {
  requireFinite("targetDb", targetDb);
  const share = (figures: Float64Array): number =>
    figures.reduce((n, db) => n + (db >= targetDb ? 1 : 0), 0) / figures.length;
  return { targetDb, withSurface: share(snrDb), withoutSurface: directDb ? share(directDb) : 0 };
}
