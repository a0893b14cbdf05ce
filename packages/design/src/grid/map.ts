import {
  idealized,
  linkSketch,
  planFieldMap,
  settingOfLink,
  type ComplexVector,
  type KernelName,
  type Link,
  type Scene,
  type SceneSetting,
  type Setting,
} from "@xlirs/channel";
import { ArgumentError, requireFinite, requireOneOf } from "@xlirs/geometry/checks";
import { whyNotConfigured } from "../configured.js";
import { estimateBytes, estimateSeconds } from "../cost.js";
import { oneUser, requireFreeCells, subjectOf } from "../subject.js";
import type { Warning } from "../warning.js";
import { positionWarnings, sceneWarnings } from "../warnings/index.js";
import { beamFiller } from "./beam-map.js";
import { coverageFiller, coverageTiling } from "./coverage/coverage-map.js";
import { fixedSetting, type FixedOptions } from "./fixed-setting.js";
import { gridCount, type Extent, type Filler } from "./points.js";

/** `beam` holds the surfaces in one setting. `coverage` sets them anew for each point. */
export type MapKind = "beam" | "coverage";

/** The coordinates of a map in the world's frame, in metres. One value fixes an axis. */
export type Axes = Readonly<Record<"x" | "y" | "z", readonly number[]>>;

/** The options of a map. The receiver at each point has the antennas of `user`. */
export interface MapOptions extends FixedOptions {
  /** For a `beam` map, more beams that are sent with the setting's own. Their powers add. */
  readonly otherBeams?: readonly ComplexVector[];
}

/** What a map's numbers mean. */
export interface MapLayout {
  readonly kind: MapKind;
  readonly axes: Axes;
  /** The geometry of the first surface and the user, for drawing: it has no states, given phases or direct path. */
  readonly scene: Link;
  /** Every surface, user and wall, for drawing. A version 1 part has none. */
  readonly site?: Scene;
  /** How many beams' powers are added, where there are several. */
  readonly beams?: number;
  readonly warnings: readonly Warning[];
}

/** A map that is ready to run. */
export interface MapJob extends Extent {
  readonly layout: MapLayout;
  /** The link and its setting. For a map of a scene they are only a sketch and null, and `work` is what counts. */
  readonly link: Link;
  readonly setting: Setting | null;
  readonly kernel?: KernelName;
  /** The scene with its one user, and for a `beam` map the setting with each of its beams. */
  readonly work?: { readonly scene: Scene; readonly settings: readonly SceneSetting[] };
}

/** The `configured` SNR of a user at each point. */
export interface MapResult extends MapLayout {
  /** Flat, with z fastest. NaN marks a point on a base-station antenna, and `warnings` then says so. */
  readonly snrDb: Float64Array;
  /** The direct path alone, where the scene has one. */
  readonly directDb: Float64Array | null;
}

/** The share of a map's points that reach a target, from 0 to 1. */
export interface Coverage {
  readonly targetDb: number;
  readonly withSurface: number;
  readonly withoutSurface: number;
}

/** Checks a map, and for a `beam` map finds the setting. */
export function mapJob(input: Link | Scene, kind: MapKind, { x, y, z }: Axes, options: MapOptions = {}): MapJob {
  const [site, subject] = [subjectOf(input, options).scene, oneUser(input, options)];
  const [{ scene }, { kernel, otherBeams = [] }] = [subject, options];
  const [axes, sides] = [{ x, y, z }, [x.length, y.length, z.length]];
  const count = gridCount(sides, "axes");
  for (const [name, axis] of Object.entries(axes)) for (const value of axis) requireFinite(`axes.${name}`, value);
  const link = "surface" in input ? input : linkSketch(scene);
  const common = { link, kernel, count, width: scene.direct ? 2 : 1, batch: 1 };
  const frame = { kind, axes, scene: idealized(link), site };
  if (requireOneOf("kind", kind, ["beam", "coverage"]) === "beam") {
    const { setting, warnings } = fixedSetting(input, options);
    const settings = [setting, ...otherBeams.map((beam) => ({ cells: setting.cells, beam }))];
    const { tiles, seconds, bytes } = planFieldMap(scene, axes, { kernel });
    return {
      ...common,
      layout: { ...frame, ...(settings.length > 1 && { beams: settings.length }), warnings },
      setting: link === input ? { ...setting.cells[0], beam: setting.beam } : null,
      work: { scene, settings },
      tiling: { sides, tiles },
      secondsEach: (settings.length * seconds) / count,
      bytes: settings.length * bytes,
    };
  }
  const question = "a coverage map sets the cells anew for each point";
  requireFreeCells(subject, question);
  if (options.setting || otherBeams.length > 0)
    throw new ArgumentError(`${question}, so it takes no setting; a beam map holds one`);
  // The scene's own user plays no part, and may be behind the surface. A point costs what one at the base station does.
  const typical = {
    ...scene,
    direct: null,
    users: [{ ...scene.users[0], position: scene.bs.position, facing: null, up: null }],
  };
  const reason = whyNotConfigured({ scene: typical, given: [] });
  if (reason) throw new ArgumentError(reason);
  return {
    ...common,
    layout: { ...frame, warnings: [...sceneWarnings(scene), ...positionWarnings(scene, ["bs"])] },
    setting: null,
    work: { scene, settings: [] },
    ...coverageTiling(scene, sides, estimateSeconds(typical, "configured"), kernel),
    bytes: estimateBytes(typical, true),
  };
}

export function mapFiller({ layout: { kind, axes }, link, setting, kernel, work, tiling }: MapJob): Filler {
  const scene = work?.scene ?? subjectOf(link).scene;
  const sides = [axes.x, axes.y, axes.z];
  if (kind === "coverage") return coverageFiller(scene, sides, tiling, kernel);
  const settings = work?.settings ?? (setting ? [settingOfLink(link, setting)] : []);
  return beamFiller(
    scene,
    settings,
    sides,
    tiling ?? { sides: sides.map(({ length }) => length), tiles: [1, 1, 1] },
    kernel,
  );
}

/** The share of a map's points that reach `targetDb`, with the surface and by the direct path alone. */
export function coverageShare({ snrDb, directDb }: MapResult, targetDb: number): Coverage {
  requireFinite("targetDb", targetDb);
  const share = (figures: Float64Array): number =>
    figures.reduce((n, db) => n + (db >= targetDb ? 1 : 0), 0) / figures.length;
  return { targetDb, withSurface: share(snrDb), withoutSurface: directDb ? share(directDb) : 0 };
}
