import type { Complex } from "../math/complex.js";
import type { CellState } from "../scene/scene.js";
import { checkStates } from "./states.js";

/** A state on the convex hull of all states. Only those can reach farthest along some direction. */
export interface Corner extends Complex {
  /** The state's number. */
  readonly state: number;
  /** The direction in turns, in [0, 1), from which on this corner reaches farthest. */
  readonly from: number;
  /** This corner less the one before it. */
  readonly step: Complex;
}

/** An angle in radians as a fraction of a turn in [0, 1). */
export function toTurns(radians: number): number {
  const turns = radians / (2 * Math.PI);
  return (turns - Math.floor(turns)) % 1;
}

// The hull's shape is decided on a grid this fine beside the strongest state, where its cross products are exact.
// In floating point, states that are in line but for rounding have no definite order, and an end can be lost.
const GRID = 2 ** 24;

interface Point extends Complex {
  readonly state: number;
  readonly x: number;
  readonly y: number;
}

/** The hull's corners by ascending `from`, by Andrew's monotone chain. */
export function stateHull(states: readonly CellState[]): Corner[] {
  const strongest = Math.max(...states.map(({ amplitude }) => amplitude)) || 1;
  const snap = (value: number): number => Math.round((value / strongest) * GRID);
  const points = states
    .map(({ amplitude, phase }, state): Point => {
      const [re, im] = [amplitude * Math.cos(phase), amplitude * Math.sin(phase)];
      return { re, im, state, x: snap(re), y: snap(im) };
    })
    .sort((a, b) => a.x - b.x || a.y - b.y);
  const ring = points.length === 1 ? points : [...chain(points), ...chain(points.toReversed())];
  return ring
    .map(({ re, im, state, x, y }, k) => {
      const before = ring[(k + ring.length - 1) % ring.length];
      const step = { re: re - before.re, im: im - before.im };
      return { re, im, state, step, from: toTurns(Math.atan2(before.x - x, y - before.y)) };
    })
    .sort((a, b) => a.from - b.from);
}

// One side of the hull, without its last point.
function chain(sorted: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of sorted) {
    while (kept.length > 1 && !turnsLeft(kept[kept.length - 2], kept[kept.length - 1], point)) kept.pop();
    kept.push(point);
  }
  return kept.slice(0, -1);
}

function turnsLeft(a: Point, b: Point, c: Point): boolean {
  return (b.x - a.x) * (c.y - b.y) > (b.y - a.y) * (c.x - b.x);
}

/**
 * The share of the ideal power that these states keep on a surface whose ideal phases are spread evenly: the square of
 * their hull's perimeter over 2π. For b bits that is [(2ᵇ/π)·sin(π/2ᵇ)]².
 */
export function stateEfficiency(states: readonly CellState[]): number {
  checkStates("states", states);
  const perimeter = stateHull(states).reduce((sum, { step }) => sum + Math.hypot(step.re, step.im), 0);
  return (perimeter / (2 * Math.PI)) ** 2;
}
