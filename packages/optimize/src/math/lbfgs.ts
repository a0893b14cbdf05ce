import { addScaled, combine, dot } from "./vector.js";

/** A function's value, with the size of a change in it that counts as 100%. */
export interface Height {
  readonly value: number;
  readonly scale: number;
}

/** Writes the gradient at x into `gradient`. */
export type Landscape = (x: Float64Array, gradient: Float64Array) => Height;

export interface Stop {
  /** The most evaluations. */
  readonly steps: number;
  /** It has converged once ten steps together gain less than this share of the scale. */
  readonly tolerance: number;
}

export interface Ascent {
  readonly value: number;
  readonly converged: boolean;
}

const MEMORY = 6;
const WINDOW = 10;
const TRIALS = 12;

interface Pair {
  readonly move: Float64Array;
  /** The fall of the gradient over that move. */
  readonly change: Float64Array;
  readonly curvature: number;
  /** The step that it suggests for each unit of gradient. */
  readonly size: number;
}

// The two-loop recursion, which returns the slope along the direction. With no history yet, that has length 0.1.
function findDirection(direction: Float64Array, gradient: Float64Array, history: readonly Pair[]): number {
  if (history.length === 0)
    return combine(direction, 0, gradient, 0.1 / Math.sqrt(dot(gradient, gradient)), gradient, gradient);
  const last = history.length - 1;
  let along = dot(history[0].move, gradient);
  const shares = history.map(({ change, curvature }, k) => {
    const [share, size] = [along / curvature, k === last ? history[0].size : 1];
    along = combine(
      direction,
      size,
      k === 0 ? gradient : direction,
      -size * share,
      change,
      history[k + 1]?.move ?? change,
    );
    return share;
  });
  for (let k = last; k >= 0; k--) {
    const { move, curvature } = history[k];
    along = combine(
      direction,
      1,
      direction,
      shares[k] - along / curvature,
      move,
      k > 0 ? history[k - 1].change : gradient,
    );
  }
  return along;
}

/**
 * Climbs from x, in place, by limited-memory BFGS (Liu and Nocedal, 1989) with a weak Wolfe line search. The variables
 * should be scaled so that a move of length 1 is a large one.
 */
export function ascend(landscape: Landscape, x: Float64Array, stop: Stop): Ascent {
  const vector = (): Float64Array => new Float64Array(x.length);
  const [direction, trial] = [vector(), vector()];
  let [gradient, next] = [vector(), vector()];
  let here = landscape(x, gradient);
  let steps = 1;
  const history: Pair[] = [];
  const values = [here.value];

  // Leaves the point that it accepts in `trial`, and its gradient in `next`.
  function searchLine(slope: number): Height | null {
    let [low, high, length] = [0, Infinity, 1];
    for (let k = 1; k <= TRIALS; k++) {
      addScaled(trial, x, length, direction);
      const there = landscape(trial, next);
      steps++;
      const gain = there.value - here.value;
      if (gain > 1e-4 * length * slope) {
        if (high < Infinity || k > 4 || dot(next, direction) < 0.9 * slope) return there;
        [low, length] = [length, 3 * length];
      } else {
        high = length;
        // The top of the parabola through what is known, but not too near the start.
        const top = (0.5 * slope * length ** 2) / (slope * length - gain);
        length = low > 0 ? low : top > 0.1 * length ? top : 0.1 * length;
      }
    }
    return null;
  }

  while (steps < stop.steps) {
    const slope = findDirection(direction, gradient, history);
    const there = slope > 1e-3 * stop.tolerance * here.scale ? searchLine(slope) : null;
    if (!there) {
      // If even the gradient leads nowhere, what is left to gain is below the rounding of the value.
      if (history.length === 0) return { value: here.value, converged: true };
      history.length = 0;
      continue;
    }
    const { move, change } = (history.length === MEMORY && history.pop()) || { move: vector(), change: vector() };
    const square = combine(change, 1, gradient, -1, next, change);
    const curvature = combine(move, 1, trial, -1, x, change);
    if (curvature > 0) history.unshift({ move, change, curvature, size: curvature / square });
    x.set(trial);
    [here, gradient, next] = [there, next, gradient];
    values.push(here.value);
    if (here.value - (values.at(-1 - WINDOW) ?? -Infinity) <= stop.tolerance * here.scale)
      return { value: here.value, converged: true };
  }
  return { value: here.value, converged: false };
}
