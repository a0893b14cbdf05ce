import { isPartlyInFront, type End, type Panel, type Scene, type Station } from "@xlirs/channel";
import { isWithinPitches } from "../sight.js";
import { surfaceKey } from "../subject.js";
import type { Warning } from "../warning.js";

/** Some names in a sentence: `a, b, c and 4 more`. */
export function nameList(names: readonly string[]): string {
  const shown = names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown[0];
}

// The start of a sentence about the stations for which `holds`, or null where there are none.
function stationsWhere(scene: Scene, ends: readonly End[], holds: (station: Station) => boolean): string | null {
  const names = ends.includes("user") ? scene.users.filter(holds).map(({ name }) => name) : [];
  const users = scene.users.length === 1 ? "user" : `user${names.length > 1 ? "s" : ""} ${nameList(names)}`;
  const bs = ends.includes("bs") && holds(scene.bs) ? ["base station"] : [];
  const count = bs.length + names.length;
  if (count === 0) return null;
  return `The ${[...bs, ...(names.length > 0 ? [users] : [])].join(" and the ")} ${count > 1 ? "are" : "is"}`;
}

function surfaceWarnings(scene: Scene, panel: Panel, surface: number, ends: readonly End[]): Warning[] {
  const name = scene.surfaces.length === 1 ? "the surface" : `the surface ${panel.name}`;
  const behind = stationsWhere(scene, ends, (station) => !isPartlyInFront(scene, panel, station));
  if (behind) {
    const [normal, facing] = ["normal", "facing"].map((key) => surfaceKey(scene, surface, key));
    const message =
      `${behind} behind ${name} or in its plane, and it reflects only to its front. ` +
      `Turn it with ${normal} or ${facing}, or move it.`;
    return [{ code: "behind-surface", message }];
  }
  const near = stationsWhere(scene, ends, (station) => isWithinPitches(panel, station));
  if (!near) return [];
  const message =
    `${near} within three cells' widths of ${name}. So close, the antenna and the cells disturb each other, which is ` +
    `not modelled, and the integral, its bounds and the limit fail. Move farther away, or take the figure named exact as a rough guide.`;
  return [{ code: "terminal-within-pitches", message }];
}

/** The warnings about where the terminals stand, for each surface. */
export function positionWarnings(scene: Scene, ends: readonly End[] = ["bs", "user"]): Warning[] {
  return scene.surfaces.flatMap((panel, surface) => surfaceWarnings(scene, panel, surface, ends));
}
