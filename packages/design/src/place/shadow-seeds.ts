// A shadow makes the objective jump, and the view through a door can be narrower than any grid. So these seeds come
// from where the shadows' edges cross the region.
import { wallsBetween, wallTransmission, type Scene, type Wall } from "@xlirs/channel";
import { arraySize, distanceBetween, type Vec3 } from "@xlirs/geometry";
import { bestFirst, vector, type Box, type Objective, type Spot } from "./region.js";

// Lines along each free axis, for each of the other free axes.
const LINES = [0, 1, 15, 7];

// So many of the candidates are given to the objective, and so many of those are kept.
const [TRIED, KEPT] = [40, 6];

/** Where on the line through `start` along `axis` the view from `terminal` passes an edge of a wall. */
function edgeCrossings({ from, to, bottom, top }: Wall, terminal: Vec3, start: Vec3, axis: number): number[] {
  const offset = vector((k) => start[k] - terminal[k]);
  // The plane through the terminal with this normal holds an edge.
  const meet = (normal: Vec3): number =>
    start[axis] - (normal[0] * offset[0] + normal[1] * offset[1] + normal[2] * offset[2]) / normal[axis];
  const ends = [from, to].map(([x, y]) => meet([terminal[1] - y, x - terminal[0], 0]));
  const [alongX, alongY] = [to[0] - from[0], to[1] - from[1]];
  const across = (from[0] - terminal[0]) * alongY - (from[1] - terminal[1]) * alongX;
  const rims = [bottom, top].flatMap((z) =>
    z === null ? [] : [meet([(terminal[2] - z) * alongY, (z - terminal[2]) * alongX, across])],
  );
  return [...ends, ...rims];
}

function lineStarts({ low, high, free }: Box, axis: number): Vec3[] {
  const count = LINES[free.length];
  let starts = [low];
  for (const other of free.filter((k) => k !== axis)) {
    const level = (i: number): number => low[other] + ((high[other] - low[other]) * i) / (count - 1);
    starts = starts.flatMap((start) =>
      Array.from({ length: count }, (_, i) => vector((k) => (k === other ? level(i) : start[k]))),
    );
  }
  return starts;
}

// Both ends of each stretch between two edges, far enough inside for the whole surface to fit.
function candidatesOn(scene: Scene, box: Box, start: Vec3, axis: number, halfWidth: number): Vec3[] {
  const [low, high] = [box.low[axis], box.high[axis]];
  const terminals = [scene.bs, ...scene.users].map(({ position }) => position);
  const at = (coordinate: number): Vec3 => vector((k) => (k === axis ? coordinate : start[k]));
  const nudge = 1e-7 * (high - low);
  const crossings = scene.walls.flatMap((wall) =>
    terminals.flatMap((terminal) => {
      const isHidden = (t: number): boolean => wallsBetween([wall], terminal, at(t)).length > 0;
      const inside = edgeCrossings(wall, terminal, start, axis).filter((t) => t > low && t < high);
      return inside.filter((t) => isHidden(t - nudge) !== isHidden(t + nudge));
    }),
  );
  const cuts = [low, ...crossings.sort((a, b) => a - b), high];
  return cuts.slice(1).flatMap((end, k) => {
    const begin = cuts[k];
    return end - begin > 2 * halfWidth ? [at(begin + halfWidth), at(end - halfWidth)] : [at((begin + end) / 2)];
  });
}

// For ranking only: what the walls and the distances leave of the weakest path by a point.
function promise({ walls, wavelength, bs, users }: Scene, point: Vec3): number {
  const hop = ({ position }: Scene["bs"]): number =>
    wallsBetween(walls, position, point).reduce((share, wall) => share * wallTransmission(wall, wavelength), 1) /
    (distanceBetween(position, point) + wavelength) ** 2;
  return hop(bs) * Math.min(...users.map(hop));
}

/** The best points just inside the edges of what the base station and the scene's users can see. */
export function shadowSeeds(objective: Objective, box: Box, scene: Scene, surface: number): Spot[] {
  if (scene.walls.length === 0) return [];
  const [width, height] = arraySize(scene.surfaces[surface].array);
  const candidates = box.free.flatMap((axis) =>
    lineStarts(box, axis).flatMap((start) => candidatesOn(scene, box, start, axis, (axis === 2 ? height : width) / 2)),
  );
  const tried: Spot[] = [];
  // A point that has a terminal behind it is found out at once, and does not count.
  for (const { position } of bestFirst(candidates.map((position) => ({ position, value: promise(scene, position) })))) {
    const value = objective(position);
    if (value > 0 && tried.push({ position, value }) === TRIED) break;
  }
  return bestFirst(tried).slice(0, KEPT);
}
