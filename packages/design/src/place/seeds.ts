import type { Scene } from "@xlirs/channel";
import { arraySize, distanceBetween, type Vec3 } from "@xlirs/geometry";
import { antennaSamples } from "../antenna-samples.js";
import { bestFirst, nearestIn, stepWithin, vector, type Box, type Objective, type Spot } from "./region.js";

// Grid points along each free axis, by how many axes are free.
const GRID_POINTS = [1, 201, 29, 11];

/** Antennas within this distance count as one in the search for peaks. It is fixed, so that the objective stays smooth. */
export function guideStep({ wavelength }: Scene): number {
  return 8 * wavelength;
}

/** The highest local maxima of an even grid over the box. */
export function gridSeeds(objective: Objective, box: Box, most: number): Spot[] {
  const n = GRID_POINTS[box.free.length];
  const strides = box.free.map((_, place) => n ** place);
  const digit = (index: number, stride: number): number => Math.floor(index / stride) % n;
  const spots = Array.from({ length: n ** box.free.length }, (_, index): Spot => {
    const position = vector((k) => {
      const place = box.free.indexOf(k);
      return place < 0
        ? box.low[k]
        : box.low[k] + ((box.high[k] - box.low[k]) * digit(index, strides[place])) / (n - 1);
    });
    return { position, value: objective(position) };
  });
  const isPeak = ({ value }: Spot, index: number): boolean =>
    strides.every(
      (stride) =>
        (digit(index, stride) === 0 || spots[index - stride].value < value) &&
        (digit(index, stride) === n - 1 || spots[index + stride].value <= value),
    );
  return bestFirst(spots.filter(isPeak)).slice(0, most);
}

/** The best point near each terminal, at every scale. Its peak is as narrow as its height, which a grid can miss. */
export function terminalSeeds(
  objective: Objective,
  box: Box,
  scene: Scene,
  surface: number,
  directions: readonly Vec3[],
): Spot[] {
  const { array, pose } = scene.surfaces[surface];
  const finest = Math.max(scene.wavelength, Math.min(...arraySize(array)) / 16, box.diagonal * 1e-9);
  const users = scene.users.map(({ position }) => position);
  // Antennas far apart have a peak each, and that of the one nearest a user is likely the highest.
  const away = (position: Vec3): number => Math.min(...users.map((user) => distanceBetween(position, user)));
  const antennas = antennaSamples(scene, scene.bs, guideStep(scene)).map(({ position }) => position);
  const antenna = antennas.length > 1 ? [antennas.reduce((a, b) => (away(b) < away(a) ? b : a))] : [];
  return [scene.bs.position, ...antenna, ...users].map((terminal) => {
    const cloud = [nearestIn(box, terminal)];
    for (let scale = finest; scale < box.diagonal; scale *= 2) {
      const below = stepWithin(box, terminal, pose.normal, -scale);
      cloud.push(below, ...directions.map((direction) => stepWithin(box, below, direction, scale)));
    }
    return bestFirst(cloud.map((position) => ({ position, value: objective(position) })))[0];
  });
}

/** `count` evenly scattered points about a peak, as far as the objective stays within 1 dB along each axis. */
export function scatterAbout(objective: Objective, box: Box, peak: Spot, count: number): Vec3[] {
  const reach = (axis: number, sign: number): number => {
    const direction = vector((k) => (k === axis ? sign : 0));
    let step = box.diagonal * 1e-6;
    while (step < box.diagonal && objective(stepWithin(box, peak.position, direction, step)) > 0.8 * peak.value)
      step *= 1.5;
    return stepWithin(box, peak.position, direction, step)[axis];
  };
  const [low, high] = [vector((k) => reach(k, -1)), vector((k) => reach(k, 1))];
  // Multiples of these irrationals fill a line, a square or a cube evenly.
  const increments = [(Math.sqrt(5) - 1) / 2, Math.SQRT2, Math.sqrt(3)];
  return Array.from({ length: count }, (_, i) =>
    vector((k) => low[k] + (high[k] - low[k]) * (((i + 1) * increments[k]) % 1)),
  );
}
