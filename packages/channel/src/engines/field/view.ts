import type { Vec3 } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { stationPose } from "../../antennas/pose.js";
import { centreSource, type Source } from "../../propagation/source.js";
import type { Block } from "./blocks.js";
import { antennaAt, type Receiver } from "./receiver.js";
import { gapAcross, pointOf, type Tile } from "./tiles.js";

/** The antenna at a tile's corners, the middles of its sides and its centre. */
export interface Samples {
  /** By a grid with one or three values along each axis. */
  readonly sources: readonly Source[];
  readonly sides: readonly number[];
  /** From the tile to where the antenna's frame turns abruptly: the line through its aim along `up`. */
  readonly pivotGap: number;
}

/** The directions, in the antenna's frame, in which it sees a block from a tile. Angles are in radians. */
export interface View {
  /** The axis and the half-angle of a cone that holds them all. */
  readonly direction: Vec3;
  readonly spread: number;
  /** How far they turn from the tile's middle to its end, along each axis. */
  readonly turns: readonly number[];
  /** The most of those. */
  readonly turn: number;
}

/** Null where one of the samples is no valid place for the antenna. */
export function samplesOf(tile: Tile, receiver: Receiver): Samples | null {
  const { scene, panel, pattern, aim, isPolarized, swing } = receiver;
  const values = tile.half.map((half, axis) =>
    (half > 0 ? [-half, 0, half] : [0]).map((step) => tile.centre[axis] + step),
  );
  const sides = values.map(({ length }) => length);
  try {
    // The roll of a round beam changes nothing, so it is sampled with the `up` that rolls it least.
    const up =
      aim && pattern.endsAt90 && !isPolarized && swing === 0
        ? stationPose(scene, antennaAt(receiver, tile.centre)).up
        : null;
    const open = { ...scene, walls: [] };
    const sources = Array.from({ length: sides[0] * sides[1] * sides[2] }, (_, k) =>
      centreSource(open, panel, { ...antennaAt(receiver, pointOf(values, k)), ...(up && { up }) }),
    );
    return { sources, sides, pivotGap: aim ? gapAcross(tile, aim, up ?? receiver.up) : Infinity };
  } catch (error) {
    if (error instanceof ArgumentError) return null;
    throw error;
  }
}

// Samples say little of what lies between them in a tile that is wider than this, beside its distance.
const MAX_RADIUS = 2;

// For what does lie between them.
const MARGIN = 1.1;

const ways = new Float64Array(3 * 27);

function angleBetween(a: number, b: number): number {
  const chord = Math.sqrt(
    (ways[a] - ways[b]) ** 2 + (ways[a + 1] - ways[b + 1]) ** 2 + (ways[a + 2] - ways[b + 2]) ** 2,
  );
  // At least 2·asin(chord/2).
  return MARGIN * chord * (1 + (chord * chord) / 7);
}

/** Null where the two are too near for the samples to tell. */
export function viewOf(
  { sources, sides, pivotGap }: Samples,
  tile: Tile,
  block: Block,
  gap: number,
  swing: number,
): View | null {
  if (!(tile.radius <= MAX_RADIUS * Math.min(gap, pivotGap) && gap > 0)) return null;
  sources.forEach(({ antenna: { axes }, toCentre }, k) => {
    const x = toCentre[0] + axes[0][1] * block.y + axes[0][2] * block.z;
    const y = toCentre[1] + axes[1][1] * block.y + axes[1][2] * block.z;
    const z = toCentre[2] + axes[2][1] * block.y + axes[2][2] * block.z;
    const inverse = 1 / Math.sqrt(x * x + y * y + z * z);
    ways[3 * k] = x * inverse;
    ways[3 * k + 1] = y * inverse;
    ways[3 * k + 2] = z * inverse;
  });
  const middle = 3 * (sources.length >> 1);
  // The most that a line of the block's radius can subtend from the gap.
  const width = 2 * Math.atan((block.radius + swing) / gap / 2);
  let wander = 0;
  const turns = [0, 0, 0];
  for (let k = 0; k < sources.length; k++) {
    wander = Math.max(wander, angleBetween(3 * k, middle));
    for (let axis = 2, step = 1; axis >= 0; step *= sides[axis--]) {
      if (Math.floor(k / step) % sides[axis] === 0) continue;
      turns[axis] = Math.max(turns[axis], angleBetween(3 * k, 3 * (k - step)) + (width * tile.half[axis]) / gap / 2);
    }
  }
  return {
    direction: [ways[middle], ways[middle + 1], ways[middle + 2]],
    spread: wander + width,
    turns,
    turn: Math.max(turns[0], turns[1], turns[2]),
  };
}

/** At most the least angle from the boresight in a view. */
export function leastAngle(view: View | null): number {
  if (!view) return 0;
  const [x, y, z] = view.direction;
  return Math.max(0, Math.atan2(Math.sqrt(y * y + z * z), x) - view.spread);
}

// The square of an amplitude under this is under the least double, at any power.
const LEAST_AMPLITUDE = 1e-190;

/** The most of its peak amplitude that the pattern has in a view, widened by an angle. */
export function ceilingOf({ pattern }: Receiver, view: View | null, widening = 0): number {
  const angle = pattern.endsAt90 ? leastAngle(view) - widening : 0;
  const ceiling = angle > 0 ? pattern.amplitude(Math.cos(angle), Math.sin(angle), 0) : 1;
  return ceiling > LEAST_AMPLITUDE ? ceiling : 0;
}
