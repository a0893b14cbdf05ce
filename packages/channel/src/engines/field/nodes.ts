// How many Chebyshev nodes a block's field needs across a tile, once its carrier is taken out. With n nodes the error is
// about M·exp(−n·t), where M bounds the field on the Bernstein ellipse with semi-minor axis sinh t (Trefethen,
// Approximation Theory and Approximation Practice, chapter 8). The ellipse must keep clear of every singularity.
import type { Pose } from "@xlirs/geometry";
import type { Block } from "./blocks.js";
import { kinkEllipse, poleGap, smoothnessOf } from "./kinks.js";
import type { Receiver } from "./receiver.js";
import { slopesOf } from "./slopes.js";
import { gapAlong, heightsOf, type Tile } from "./tiles.js";
import { ceilingOf, type View } from "./view.js";

/** A block and a tile, and what is known of the paths between them. */
export interface Pairing {
  readonly block: Block;
  readonly tile: Tile;
  /** At most the least distance between them, and from the tile to the antenna's pivot. */
  readonly gap: number;
  readonly pivotGap: number;
  /** Null for an antenna that is the same in all directions. */
  readonly view: View | null;
  /** The `level` of the tile's survey. */
  readonly level: number;
}

// −ln of the error that one interpolation along one axis may add to a term.
const DIGITS = 12;

// With a singularity at a smaller sinh t than this, half the tile costs less than half as much.
const LEAST_ELLIPSE = 0.75;

// The phase's quadratic part, as a share of k·radius·half²/gap², where it counts alone.
const BEND = 0.3;

const ELLIPSES = Float64Array.from({ length: 34 }, (_, k) => 8 * 0.9 ** k);
const [MINOR_AXES, MAJOR_AXES] = [ELLIPSES.map(Math.sinh), ELLIPSES.map(Math.cosh)];

/** How a block's field varies from a tile's middle to its end, along one axis. */
interface Variation {
  /** The most radians of phase that are linear in the way along, and that are quadratic. */
  readonly slope: number;
  readonly bend: number;
  /** The nepers by which the antenna's beam can fall from its peak. */
  readonly taper: number;
  /** The sinh t of the nearest branch point of a distance, and of the nearest singularity of any kind. */
  readonly branch: number;
  readonly limit: number;
}

// The least n with ln M − n·t ≤ −digits for some t.
function fewestNodes({ slope, bend, taper, branch, limit }: Variation, digits: number): number {
  let fewest = Infinity;
  for (let k = 0; k < ELLIPSES.length; k++) {
    const minor = MINOR_AXES[k];
    if (minor >= limit) continue;
    // Direction cosines grow like this toward the branch point.
    const steepening = 1 / Math.sqrt(1 - (minor / branch) ** 2);
    const growth = Math.max(slope, bend * MAJOR_AXES[k]) * minor * steepening + taper * minor * minor;
    const nodes = (growth + digits) / ELLIPSES[k];
    if (nodes > fewest) break;
    fewest = nodes;
  }
  return Math.ceil(fewest);
}

// The sinh t at which the distance to some cell has its branch point.
function branchEllipse(axis: number, { tile, block, gap }: Pairing, pose: Pose): number {
  const half = tile.half[axis];
  const along = Math.max(0, half + gapAlong(axis, tile, block, pose));
  const across =
    Math.max(0, gapAlong((axis + 1) % 3, tile, block, pose)) ** 2 +
    Math.max(0, gapAlong((axis + 2) % 3, tile, block, pose)) ** 2;
  const major = (Math.sqrt((along - half) ** 2 + across) + Math.sqrt((along + half) ** 2 + across)) / (2 * half);
  return Math.max(Math.sqrt(Math.max(0, major * major - 1)), gap / half);
}

/** The nodes along each axis, or null where the field is not smooth enough across the tile. */
export function nodeCounts(pairing: Pairing, receiver: Receiver): number[] | null {
  const { tile, block, gap, pivotGap, view, level } = pairing;
  const { panel, scene, pattern, swing, pole, isPolarized } = receiver;
  // The cells' amplitudes must stay near that of the carrier.
  if (!(gap > block.radius * Math.max(1, (panel.q + 1) / 1.5))) return null;
  // A fixed pole is a line through each cell, and the gap to those lines says more than the view's cone.
  let lineGap = view && pole ? poleGap(tile, block, pole, receiver) : pivotGap;
  // The ports' vectors have a pole of their own, straight behind each cell.
  if (isPolarized && heightsOf(tile, panel.pose)[0] < 0)
    lineGap = Math.min(lineGap, poleGap(tile, block, panel.pose.normal, receiver));
  const smoothness = view && !pole ? smoothnessOf(receiver, view, view.turn / 3, DIGITS - Math.log(level)) : undefined;
  if (smoothness === null) return null;
  const digits = Math.max(3, DIGITS + Math.log(ceilingOf(receiver, view, smoothness?.clearance) / level));
  const slopes = slopesOf(tile, block, panel.pose, gap);
  const counts = [1, 1, 1];
  for (let axis = 0; axis < 3; axis++) {
    const half = tile.half[axis];
    if (half === 0) continue;
    const turn = view ? view.turns[axis] : 0;
    const branch = branchEllipse(axis, pairing, panel.pose);
    const limit = Math.min(branch, lineGap / half, smoothness ? kinkEllipse(smoothness, turn, branch) : Infinity);
    if (!(limit >= LEAST_ELLIPSE)) return null;
    const radians = ((2 * Math.PI) / scene.wavelength) * half;
    const size = block.radius / gap;
    // An antenna of a turning array moves by its swing as well.
    const slope = radians * (slopes[axis] + size * (swing / pivotGap + swing / gap));
    const bend = (radians * size * BEND) / branch;
    const smooth = fewestNodes({ slope, bend, taper: (turn / pattern.beamWidth) ** 2 / 2, branch, limit }, digits);
    counts[axis] = smoothness?.rimNodes ? Math.max(smooth, Math.ceil(slope + 4 + smoothness.rimNodes * turn)) : smooth;
  }
  return counts;
}
