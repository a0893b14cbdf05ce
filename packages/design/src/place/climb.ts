import type { Vec3 } from "@xlirs/geometry";
import { stepWithin, vector, type Box, type Objective, type Spot } from "./region.js";

/**
 * Unit directions within the box, both ways: its axes, the normal, and those that keep the terminals' heights. The
 * objective drops to zero where a terminal passes behind the surface, and the last kind slide along that edge.
 */
export function searchDirections({ free }: Box, normal: Vec3): Vec3[] {
  const axes = [0, 1, 2].map((axis) => vector((k) => (k === axis ? 1 : 0)));
  const level = axes.map((axis) =>
    vector((k) => normal[(k + 1) % 3] * axis[(k + 2) % 3] - normal[(k + 2) % 3] * axis[(k + 1) % 3]),
  );
  const kept: Vec3[] = [];
  for (const direction of [...axes, normal, ...level]) {
    const length = Math.hypot(...free.map((k) => direction[k]));
    const unit = vector((k) => (free.includes(k) ? direction[k] / length : 0));
    const isNew = kept.every(
      (other) => Math.abs(other[0] * unit[0] + other[1] * unit[1] + other[2] * unit[2]) < 1 - 1e-12,
    );
    if (length > 1e-9 && isNew) kept.push(unit);
  }
  return kept.flatMap((unit) => [unit, vector((k) => -unit[k])]);
}

/** The steps of a {@link climb}, in metres, and how many evaluations it may spend. */
export interface Stride {
  readonly first: number;
  readonly least: number;
  readonly evaluations: number;
}

/** Hooke and Jeeves's pattern search. It needs no gradient, so edges and the box's faces do not upset it. */
export function climb(objective: Objective, box: Box, directions: readonly Vec3[], start: Spot, stride: Stride): Spot {
  let best = start;
  let left = stride.evaluations;
  const attempt = (direction: Vec3, step: number): boolean => {
    const position = stepWithin(box, best.position, direction, step);
    if (position.every((coordinate, k) => coordinate === best.position[k]) || left-- <= 0) return false;
    const value = objective(position, best.value);
    if (!(value > best.value * (1 + 1e-13))) return false;
    best = { position, value };
    return true;
  };
  for (let step = stride.first; step >= stride.least && left > 0;) {
    const before = best;
    for (const direction of directions) attempt(direction, step);
    if (best === before) step /= 2;
    else {
      const progress = vector((k) => best.position[k] - before.position[k]);
      for (let leap = 1; attempt(progress, leap); leap *= 2);
    }
  }
  return best;
}
