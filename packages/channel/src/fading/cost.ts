// What each method can do, and what it takes.
import { elementCount } from "@xlirs/geometry";
import { rowsPerCell } from "../cells/ports.js";
import { formatCount } from "../limits.js";
import { rowCount, totalRows } from "../propagation/field.js";
import type { Panel, Scene } from "../scene/scene.js";
import { litSurfaces } from "../stream/refusals.js";
import { isCorrelated, type FadingScene } from "./hops.js";
import { hasFaults } from "./law.js";
import { FADING_LIMITS } from "./limits.js";
import type { Knowledge } from "./options.js";

// Work is counted in independent entries, which take about 10 ns each. These are a draw itself; a correlated entry; a
// cell's choice among states, for each state; and the steps of a climb.
const [DRAW_WORK, CORRELATED_WORK, STATE_WORK, CLIMB_STEPS] = [200, 60, 12, 12];

export function litPanels(scene: Scene): Panel[] {
  return litSurfaces(scene).map((k) => scene.surfaces[k]);
}

export function antennaCounts({ bs, users }: Scene): [bs: number, users: number] {
  return [elementCount(bs.array), users.reduce((sum, { array }) => sum + elementCount(array), 0)];
}

/** The entries of G and H for some surfaces. */
export function entryCount(scene: Scene, panels: readonly Panel[]): number {
  const [senders, receivers] = antennaCounts(scene);
  return totalRows(panels) * (senders + receivers);
}

/** Why the entries of some surfaces cannot each be drawn, as a clause; null where they can. */
export function whyTooManyEntries(scene: FadingScene, panels: readonly Panel[]): string | null {
  const { entries, correlatedCells } = FADING_LIMITS;
  const largest = Math.max(0, ...panels.map(({ array }) => elementCount(array)));
  if (isCorrelated(scene.fading) && largest > correlatedCells)
    return `a surface has ${formatCount(largest)} cells, and fading.correlation: isotropic is limited to ${formatCount(correlatedCells)}`;
  const count = entryCount(scene, panels);
  if (count <= entries) return null;
  return `G and H have ${formatCount(count)} entries, and drawing each is limited to ${formatCount(entries)}`;
}

/** What the moments need that a scene of one user lacks; null where it lacks nothing. */
export function momentsNeed(scene: FadingScene, knowledge: Knowledge): string | null {
  if (isCorrelated(scene.fading)) return "independent cells";
  if (antennaCounts(scene).some((count) => count > 1)) return "one antenna at each end";
  if (knowledge === "statistical") return null;
  const panels = litPanels(scene);
  if (panels.some(({ states }) => states)) return "cells without states, for instant knowledge";
  return panels.some((panel) => rowsPerCell(panel) > 1) ? "cells with one port, for instant knowledge" : null;
}

/** The work of one draw of these surfaces, cell by cell. With none, that of a draw by the moments. */
export function drawWork(scene: FadingScene, knowledge: Knowledge, panels: readonly Panel[]): number {
  const { fading } = scene;
  const [senders, receivers] = antennaCounts(scene);
  const [pairs, fewer] = [senders * receivers, Math.min(senders, receivers)];
  const drawn = (fading.bs === null ? 0 : senders) + (fading.user === null ? 0 : receivers);
  const isLoneClear = (senders === 1 && fading.bs === null) || (receivers === 1 && fading.user === null);
  const isGaussian = knowledge === "statistical" && isLoneClear && !hasFaults(fading);
  const steps = knowledge === "statistical" ? 0 : pairs > 1 ? CLIMB_STEPS : 1;
  const ofPanel = (panel: Panel): number => {
    const step = (senders + receivers) / 2 + STATE_WORK * (panel.states?.length ?? 0);
    const row = drawn * (isCorrelated(fading) ? CORRELATED_WORK : 1) + (hasFaults(fading) ? 2 : 0) + pairs / 4;
    return (rowCount(panel) + DRAW_WORK / 4) * (row + steps * step);
  };
  // With an array at each end, the strongest stream takes an eigenvector.
  const ofBeams = DRAW_WORK + pairs + (fewer > 1 ? 10 * (receivers + 6) ** 3 : 0);
  return panels.reduce((sum, panel) => sum + (isGaussian ? 0 : ofPanel(panel)), ofBeams);
}
