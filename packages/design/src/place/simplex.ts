import { distanceBetween, type Vec3 } from "@xlirs/geometry";
import type { Stride } from "./climb.js";
import { bestFirst, nearestIn, vector, type Box, type Objective, type Spot } from "./region.js";

/**
 * Nelder and Mead's simplex search. Its simplex stretches along a slanting ridge, such as a shadow's edge or the line on
 * which two users are equally served, where a search along fixed directions stalls.
 */
export function followRidge(objective: Objective, box: Box, start: Spot, { first, least, evaluations }: Stride): Spot {
  let left = evaluations;
  const spotAt = (point: Vec3): Spot => {
    left--;
    const position = nearestIn(box, point);
    return { position, value: objective(position) };
  };
  const corner = (axis: number): Spot => {
    const inward = start.position[axis] < (box.low[axis] + box.high[axis]) / 2 ? first : -first;
    return spotAt(vector((k) => start.position[k] + (k === axis ? inward : 0)));
  };
  let simplex = bestFirst([start, ...box.free.map(corner)]);
  while (left > 0 && simplex.some(({ position }) => distanceBetween(position, simplex[0].position) > least)) {
    const [[best], kept, worst] = [simplex, simplex.slice(0, -1), simplex[simplex.length - 1]];
    const centre = vector((k) => kept.reduce((sum, { position }) => sum + position[k], 0) / kept.length);
    const beyond = (factor: number): Spot =>
      spotAt(vector((k) => centre[k] + factor * (centre[k] - worst.position[k])));
    let next = beyond(1);
    if (next.value > best.value) [next] = bestFirst([next, beyond(2)]);
    else if (next.value <= kept[kept.length - 1].value) next = beyond(next.value > worst.value ? 0.5 : -0.5);
    const halfway = ({ position }: Spot): Spot => spotAt(vector((k) => (position[k] + best.position[k]) / 2));
    simplex = bestFirst(next.value > worst.value ? [...kept, next] : [best, ...simplex.slice(1).map(halfway)]);
  }
  return simplex[0];
}
