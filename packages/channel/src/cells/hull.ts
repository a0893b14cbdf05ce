import { checkStates } from "../check-link.js";
import type { Complex } from "../complex.js";
import type { CellState } from "../link.js";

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

/** The hull's corners by ascending `from`, by Andrew's monotone chain. */
export function stateHull(states: readonly CellState[]): Corner[] {
  const points = states
    .map(({ amplitude, phase }, state) => ({ re: amplitude * Math.cos(phase), im: amplitude * Math.sin(phase), state }))
    .sort((a, b) => a.re - b.re || a.im - b.im);
  const chain = (sorted: typeof points): typeof points => {
    const kept: typeof points = [];
    for (const point of sorted) {
      while (kept.length > 1 && !turnsLeft(kept[kept.length - 2], kept[kept.length - 1], point)) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  const ring = points.length === 1 ? points : [...chain(points), ...chain(points.toReversed())];
  return ring
    .map((point, k) => {
      const before = ring[(k + ring.length - 1) % ring.length];
      const step = { re: point.re - before.re, im: point.im - before.im };
      return { ...point, step, from: toTurns(Math.atan2(-step.re, step.im)) };
    })
    .sort((a, b) => a.from - b.from);
}

// The margin drops corners that are in line but for rounding, whose edges would have no definite order.
function turnsLeft(a: Complex, b: Complex, c: Complex): boolean {
  return (b.re - a.re) * (c.im - b.im) - (b.im - a.im) * (c.re - b.re) > 1e-14;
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
