import type { Pose, Vec3 } from "@xlirs/geometry";
import { dot } from "@xlirs/geometry/vector";
import { CLEARANCE, OVERLAP, wallTransmission, type HalfSpace } from "../../propagation/walls.js";
import type { Scene } from "../../scene/scene.js";
import type { Block } from "./blocks.js";
import type { Receiver } from "./receiver.js";
import { reachOf, type Tile } from "./tiles.js";

/** A wall as linear functions of a point from a surface's centre: its distance from the plane, and inside each border. */
export interface Screen {
  readonly amplitude: number;
  readonly plane: HalfSpace;
  readonly borders: readonly HalfSpace[];
}

/** What walls do to the paths between a block and a tile. */
export interface Shade {
  /** The amplitude left by those that cross every path. */
  readonly gain: number;
  /** Those that may cross some paths and not others. */
  readonly edges: readonly Screen[];
}

export const NO_SHADE: Shade = { gain: 1, edges: [] };

/** The shade of a whole surface, about which nothing is known yet. */
export function shadeOf({ walls, wavelength }: Scene, { position }: Pose): Shade {
  const edges = walls.map((wall): Screen => {
    const { from, to, bottom, top } = wall;
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const [x, y] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    const through = (point: Vec3, slope: Vec3, margin = OVERLAP): HalfSpace => ({
      constant: dot(slope, position) - dot(slope, point) + margin,
      slope,
    });
    const borders = [through([...from, 0], [x, y, 0]), through([...to, 0], [-x, -y, 0])];
    if (bottom !== null) borders.push(through([0, 0, bottom], [0, 0, 1]));
    if (top !== null) borders.push(through([0, 0, top], [0, 0, -1]));
    return {
      amplitude: Math.sqrt(wallTransmission(wall, wavelength)),
      plane: through([...from, 0], [-y, x, 0], 0),
      borders,
    };
  });
  return { gain: 1, edges };
}

/** A shade, narrowed down to a part of the block or tile that it was found for. */
export function shadeWithin(shade: Shade, tile: Tile, block: Block, receiver: Receiver): Shade {
  if (shade.edges.length === 0) return shade;
  let { gain } = shade;
  const edges = shade.edges.filter((screen) => {
    const crossed = Math.max(crossing(screen, 1, tile, block, receiver), crossing(screen, -1, tile, block, receiver));
    if (crossed === ALL) gain *= screen.amplitude;
    return crossed === SOME;
  });
  return { gain, edges };
}

const [NONE, SOME, ALL] = [0, 1, 2];

// How many paths cross the wall from its `side` to the other. With ends a and b from its plane, a path is inside a border
// g where b·g(point) + a·g(cell) > 0. That is linear in each end, so the corners decide.
function crossing(
  { plane, borders }: Screen,
  side: number,
  tile: Tile,
  block: Block,
  { panel, swing }: Receiver,
): number {
  const { right, up } = panel.pose;
  const atCell = ({ constant, slope }: HalfSpace, corner: number): number =>
    constant +
    dot(slope, right) * (block.y + (corner & 1 ? block.reachY : -block.reachY)) +
    dot(slope, up) * (block.z + (corner & 2 ? block.reachZ : -block.reachZ));
  const a = side * (plane.constant + dot(plane.slope, tile.centre));
  const reach = reachOf(tile, plane.slope) + swing;
  if (a + reach <= CLEARANCE) return NONE;
  const bs = [-side * atCell(plane, 0), -side * atCell(plane, 1), -side * atCell(plane, 2), -side * atCell(plane, 3)];
  if (Math.max(bs[0], bs[1], bs[2], bs[3]) <= CLEARANCE) return NONE;
  let isAll = Math.min(a - reach, bs[0], bs[1], bs[2], bs[3]) > CLEARANCE;
  for (const border of borders) {
    let isMet = false;
    for (let corner = 0; corner < 4; corner++) {
      const b = bs[corner];
      const g = atCell(border, corner);
      const middle = b * (border.constant + dot(border.slope, tile.centre)) + a * g;
      let spread = swing * (Math.abs(b) + Math.abs(g));
      for (let axis = 0; axis < 3; axis++)
        spread += tile.half[axis] * Math.abs(b * border.slope[axis] + side * g * plane.slope[axis]);
      isMet ||= middle + spread > 0;
      isAll &&= middle - spread > 0;
    }
    if (!isMet) return NONE;
  }
  return isAll ? ALL : SOME;
}
