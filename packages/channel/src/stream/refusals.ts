import { elementCount, elementPosition, toWorld } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { arrayPose } from "../antennas/pose.js";
import type { GivenCells } from "../cells/setting.js";
import { hasStationProducts } from "../engines/products/station.js";
import { CHANNEL_LIMITS, formatCount } from "../limits.js";
import { isInFrontOf } from "../propagation/source.js";
import type { Panel, Scene, Station } from "../scene/scene.js";
import { forUser } from "../scene/select.js";

/** What is wanted of a stream: the direct path's figure, the ideal one, the real cells', or the cells' setting. */
export type StreamNeed = "direct" | "exact" | "configured" | "setting";

/** Whether any antenna of a station is in front of a surface. */
export function isPartlyInFront(scene: Scene, panel: Panel, station: Station): boolean {
  const { array, position } = station;
  const count = elementCount(array);
  if (count === 1) return isInFrontOf(panel, position);
  const corners = [0, array.counts[1] - 1, count - array.counts[1], count - 1];
  return corners.some((n) => isInFrontOf(panel, toWorld(arrayPose(scene, station), elementPosition(array, n))));
}

/** The indices of the surfaces that have the base station and a user in front. The others reflect nothing to anyone. */
export function litSurfaces(scene: Scene): number[] {
  const isLit = (panel: Panel): boolean =>
    isPartlyInFront(scene, panel, scene.bs) && scene.users.some((user) => isPartlyInFront(scene, panel, user));
  return scene.surfaces.flatMap((panel, k) => (isLit(panel) ? [k] : []));
}

/** Why work that visits each of this many elements is past its limit; null where it is not. */
export function whyTooManyElements(elements: number, surfaces = 1): string | null {
  const { visitedElements } = CHANNEL_LIMITS;
  if (elements <= visitedElements) return null;
  const subject = surfaces === 1 ? "the surface has" : "the surfaces have";
  return `${subject} ${formatCount(elements)} elements, and work that visits each one is limited to ${formatCount(visitedElements)}`;
}

/** Why a station has too many antennas for work on its exact channel; null where it has not. */
export function whyTooManyAntennas({ array }: Pick<Station, "array">, who: string): string | null {
  const [antennas, { exactAntennas }] = [elementCount(array), CHANNEL_LIMITS];
  if (antennas <= exactAntennas) return null;
  return `the ${who} has ${formatCount(antennas)} antennas, and work on the exact H is limited to ${exactAntennas}`;
}

/** What is said of an exact H with too many entries. */
export function tooManyEntriesText(elements: number, antennas: number): string {
  return `the exact H has ${formatCount(elements)} × ${antennas} entries, and work on it is limited to ${formatCount(CHANNEL_LIMITS.exactEntries)}`;
}

/** Why a figure of one user's stream is past a limit, as a clause for a reader; null where it is not. */
export function whyNoStream(scene: Scene, need: StreamNeed, given: GivenCells = []): string | null {
  const { surfaces, bs, users } = forUser(scene);
  const stations = [bs, users[0]];
  const lit = need === "direct" ? [] : litSurfaces(scene);
  const visited = surfaces.filter(
    ({ states }, k) => need === "setting" || (need === "configured" && lit.includes(k) && (states ?? given[k])),
  );
  const elements = visited.reduce((sum, { array }) => sum + elementCount(array), 0);
  // The direct path alone needs no search, unless both ends have a beam to find.
  const searches =
    lit.length + visited.length > 0 || (scene.direct && stations.every(({ array }) => elementCount(array) > 1));
  const reason =
    whyTooManyElements(elements, visited.length) ??
    (searches ? (whyTooManyAntennas(bs, "base station") ?? whyTooManyAntennas(users[0], "user")) : null);
  if (reason) return reason;
  for (const panel of visited) {
    const large = stations.find((station) => !hasStationProducts(scene, panel, station));
    if (large)
      return `${tooManyEntriesText(elementCount(panel.array), elementCount(large.array))} where it varies too quickly to interpolate`;
  }
  return null;
}

/** Throws an `ArgumentError` where {@link whyNoStream} gives a reason. */
export function requireStream(scene: Scene, need: StreamNeed, given?: GivenCells): void {
  const reason = whyNoStream(scene, need, given);
  if (reason) throw new ArgumentError(reason);
}
