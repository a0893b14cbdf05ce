import { elementCount } from "@xlirs/geometry";
import { totalRows } from "../../propagation/field.js";
import { checkScene } from "../../scene/check-scene.js";
import type { Panel, Scene } from "../../scene/scene.js";
import { forUser } from "../../scene/select.js";
import type { KernelOptions } from "../kernel/kernel.js";
import { patchSides } from "./blocks.js";

/** The coordinates of a grid along the world's axes, in metres. They may be uneven, unsorted or repeated. */
export type GridAxes = Readonly<Record<"x" | "y" | "z", readonly number[]>>;

/** How best to cut up a map, and what it will cost. */
export interface FieldPlan {
  /** The even pieces of x, y and z. Points that are summed together share work, so there are few. */
  readonly tiles: readonly [x: number, y: number, z: number];
  /** A rough time for all the tiles on one core, without the set-up. */
  readonly seconds: number;
  /** The rough memory of one `createFieldMap`. */
  readonly bytes: number;
}

/** The most points that are summed together, and the most along one axis. They bound the engine's memory. */
export const [MAX_POINTS, MAX_SIDE] = [2 ** 17, 2048];

// The most fields held at once, over all the user's antennas.
const MAX_FIELDS = 2 ** 21;

// Past this exponent, an element's pattern leaves the range and the digits of the engine's f32.
const MAX_Q = 5;

// The engine gains nothing with fewer pairs of a point and a cell, or cells in a patch.
const [LEAST_PAIRS, LEAST_PATCH] = [1e6, 6];

// Nor does it save terms with fewer points, or where the nodes would be a larger share of them.
const [LEAST_POINTS, MOST_NODES] = [500, 0.45];

// The direct sum spends about as long on each point as on this many cells.
const CELLS_PER_POINT = 1e3;

// What a pattern multiplies the engine's time by. The others need two arctangents for each term.
const PATTERN_COSTS: Partial<Record<string, number>> = { flat: 1, dipole: 1.7, horn: 3 };
const OTHER_PATTERN_COST = 12;

export function maxPoints({ users }: Scene): number {
  return Math.min(MAX_POINTS, Math.floor(MAX_FIELDS / elementCount(users[0].array)));
}

// Whether the kernel of the direct sum has all the laws of the user's hop in SIMD.
function isPlain({ users: [{ pattern, polarization }], walls }: Scene): boolean {
  return (pattern === "flat" || pattern === "horn") && polarization === null && walls.length === 0;
}

const productOf = (sides: readonly number[]): number => sides.reduce((product, side) => product * side);

// About how many nodes a small block needs across a tile with these sides.
const nodesOf = (sides: readonly number[]): number => productOf(sides.map((side) => Math.min(side, 16)));

/** Whether the multilevel engine is the quicker way to a surface's field on a grid with these sides. */
export function isMultilevel(scene: Scene, { array, q }: Panel, sides: readonly number[]): boolean {
  const [cells, points] = [elementCount(array), productOf(sides)];
  if (q > MAX_Q || points * (cells + CELLS_PER_POINT) < LEAST_PAIRS) return false;
  if (!isPlain(scene) || cells < CELLS_PER_POINT / 20) return true;
  const savesTerms = points >= LEAST_POINTS && nodesOf(sides) <= MOST_NODES * points;
  return productOf(patchSides(array, scene.wavelength)) >= LEAST_PATCH && (savesTerms || cells < 10 * CELLS_PER_POINT);
}

// A rough time for a tile with these sides.
function secondsOf(scene: Scene, sides: readonly number[], { kernel }: KernelOptions): number {
  const {
    bs,
    users: [user],
    walls,
    direct,
    surfaces,
  } = scene;
  const points = productOf(sides);
  const law = typeof user.pattern === "object" ? undefined : PATTERN_COSTS[user.pattern];
  const laws = (law ?? OTHER_PATTERN_COST) + (user.polarization === null ? 0 : 1.5);
  // Each cell meets the nodes of a few tiles and a share of the points, and every point near the edge of its shadows.
  const smooth = Math.min(points, 1.5 * nodesOf(sides) + 0.001 * points);
  const shaded = Math.min(points, 3 * (walls.length * points) ** 0.65);
  const eachCell = typeof user.pattern === "object" ? points * 1.5e-8 : 3e-9 * laws * (smooth + shaded) + 7e-9 * shaded;
  const surface = (panel: Panel): number => {
    const cells = elementCount(panel.array);
    if (kernel !== "float64" && isMultilevel(scene, panel, sides)) return points * 2e-7 + cells * eachCell;
    return points * (5e-6 + cells * (kernel !== "float64" && isPlain(scene) ? 3e-9 * laws : 3e-8 + 1e-8 * laws));
  };
  const paths = direct ? points * (2e-6 + 3e-7 * elementCount(bs.array)) : 0;
  return elementCount(user.array) * surfaces.reduce((sum, panel) => sum + surface(panel), paths);
}

// Twice the tiles cost more than the one, so a job gets only as many as its threads and parts can use.
function wantedTiles(seconds: number): number {
  return Math.min(seconds, Math.max(16, seconds / 4), 1e4);
}

/** The tiles in which to ask {@link createFieldMap} for a map. They depend on nothing but the arguments. */
export function planFieldMap(scene: Scene, { x, y, z }: GridAxes, options: KernelOptions = {}): FieldPlan {
  const { surfaces } = forUser(checkScene(scene));
  const axes = [x, y, z];
  const spans = axes.map(
    (axis) => axis.reduce((a, b) => Math.max(a, b), -Infinity) - axis.reduce((a, b) => Math.min(a, b), Infinity),
  );
  const tiles: [number, number, number] = [1, 1, 1];
  const sidesOf = (): number[] => axes.map(({ length }, a) => Math.ceil(length / tiles[a]));
  const wanted = wantedTiles(secondsOf(scene, sidesOf(), options));
  for (;;) {
    const sides = sidesOf();
    const [count, points] = [productOf(tiles), productOf(sides)];
    if (points <= 1 || (points <= maxPoints(scene) && 2 * count > wanted)) {
      const rows = totalRows(surfaces);
      return { tiles, seconds: count * secondsOf(scene, sides, options), bytes: 64 * rows + 400 * points };
    }
    const lengths = sides.map((side, a) => (side > 1 ? spans[a] / tiles[a] : -1));
    const longest = lengths.indexOf(Math.max(...lengths));
    tiles[longest] = Math.min(2 * tiles[longest], axes[longest].length);
  }
}
