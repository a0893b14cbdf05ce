import { elementCount } from "@xlirs/geometry";
import type { KernelOptions } from "../engines/kernel/kernel.js";
import type { ChannelOperator } from "../engines/products/operator.js";
import { FEW_ENTRIES } from "../engines/products/station.js";
import { lightingOf, sampleSurface } from "../engines/sum/arrays.js";
import { CHANNEL_LIMITS } from "../limits.js";
import { once } from "../math/once.js";
import { totalRows, wholePatch } from "../propagation/field.js";
import type { Panel, Scene } from "../scene/scene.js";
import { heldReflector, type Reflector } from "./cascade.js";

/** The options of a search for the beams. */
export interface SearchOptions extends KernelOptions {
  /** The relative error of the SNR that will do, for searches that need fewer digits. By default, all that it can reach. */
  readonly tolerance?: number;
}

/** Some surfaces, held at the points of one rule or at every element. They are built when first asked for. */
export type Level = () => readonly Reflector<ChannelOperator>[];

// The first rule's points on each surface. Each finer one has four times as many.
const FIRST_POINTS = 2048;

// The most entries that a rule may hold, at 8 bytes each.
const MAX_RULE_ENTRIES = 1.7e7;

/** The columns of the matrices that a search holds. */
export function columnCount({ bs, users }: Scene): number {
  return elementCount(bs.array) + elementCount(users[0].array) - 1;
}

/** Whether rules stand in for the elements of these surfaces to the end. */
export function isSampled(scene: Scene, panels: readonly Panel[], { kernel, tolerance }: SearchOptions): boolean {
  const rows = totalRows(panels);
  const entries = rows * columnCount(scene);
  if (kernel === "float64") return entries > CHANNEL_LIMITS.exactEntries || rows > CHANNEL_LIMITS.visitedElements;
  return rows > 4 * FIRST_POINTS && (entries > FEW_ENTRIES || tolerance !== undefined);
}

/** The levels of a search, from coarse to fine. Unless it {@link isSampled}, the last has every element. */
export function searchLevels(scene: Scene, panels: readonly Panel[], options: SearchOptions): Level[] {
  const lighting = panels.map((panel) =>
    [scene.bs, scene.users[0]].map((station) => lightingOf(scene, panel, station)),
  );
  const level = (points: number | null): Level =>
    once(() =>
      panels.map(({ array, efficiency }, k) => {
        const sampling = points
          ? sampleSurface(array, lighting[k], points)
          : { patches: [wholePatch(array)], weights: null };
        return heldReflector(efficiency, lighting[k], sampling, options);
      }),
    );
  if (!isSampled(scene, panels, options))
    return totalRows(panels) > 3 * FIRST_POINTS * panels.length ? [level(FIRST_POINTS), level(null)] : [level(null)];
  const room = MAX_RULE_ENTRIES / columnCount(scene) / panels.length / FIRST_POINTS;
  const count = Math.max(2, 1 + Math.floor(Math.log2(room) / 2));
  return Array.from({ length: count }, (_, k) => level(FIRST_POINTS * 4 ** k));
}
