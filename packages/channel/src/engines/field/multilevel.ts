// The field of a block of cells, with the block's own carrier taken out, varies slowly across a tile of points. So it is
// summed on a few Chebyshev nodes, from its quarters' fields, and interpolated: the multilevel scheme of Boag,
// Michielssen and Brandt (IEEE Antennas and Wireless Propagation Letters 1, 2002).
import type { MapKernel } from "../kernel/simd-map.js";
import { LEAST_MASS, type Block, type BlockTree } from "./blocks.js";
import { addInterpolated, nodeGrid, type Grid } from "./grids.js";
import { nodeCounts, type Pairing } from "./nodes.js";
import type { PatchSum } from "./patches.js";
import type { Receiver } from "./receiver.js";
import { NO_SHADE, shadeWithin, type Shade } from "./shade.js";
import { gapBetween, type Tile } from "./tiles.js";
import { ceilingOf, viewOf, type Samples } from "./view.js";

/** A block whose field is still to be added, and what is known of the walls in its way. */
export interface Task {
  readonly block: Block;
  readonly shade: Shade;
}

/** The work on one tile. */
export interface TileWork {
  readonly kernel: MapKernel;
  readonly tree: BlockTree;
  readonly receiver: Receiver;
  readonly addPatch: PatchSum;
  readonly tile: Tile;
  /** Null where the antenna neither turns nor has a pattern or polarisation, or where it cannot be sampled. */
  readonly samples: Samples | null;
  /** The `level` of the tile's survey. */
  readonly level: number;
  readonly mayInterpolate: boolean;
  /** The grid of the tile's own points, which is laid when it is first asked for. */
  readonly points: () => Grid;
  /** Takes the blocks that are better left to the tile's halves. */
  readonly leftOver: Task[];
}

/** A tile with no more points than this is summed directly. */
export const FEW_POINTS = 32;

// Interpolation repays its own cost where the nodes are no more than this share of the points.
const PATCH_SAVING = 0.8;
const BLOCK_SAVING = 0.6;

// Along one axis. Interpolating costs this much for each point.
const MAX_NODES = 160;

// Terms under this share of the level are dropped.
const NEGLIGIBLE = 2e-7;

/** Adds a block's field to `nodes`, or to the tile's own points where that is null. */
export function addBlock(work: TileWork, block: Block, outer: Shade, nodes: Grid | null): void {
  const { tile, receiver, samples, level } = work;
  const shade = shadeWithin(outer, tile, block, receiver);
  if (shade.gain === 0) return;
  const gap = gapBetween(tile, block, receiver.panel.pose) - receiver.swing;
  const view = samples && receiver.isDirectional ? viewOf(samples, tile, block, gap, receiver.swing) : null;
  const ceiling = ceilingOf(receiver, view);
  if (ceiling <= NEGLIGIBLE * level) return;

  const pairing = { block, tile, gap, pivotGap: samples?.pivotGap ?? Infinity, view, level };
  const isSmooth = work.mayInterpolate && shade.edges.length === 0 && (view !== null || !receiver.isDirectional);
  const counts = isSmooth ? nodeCounts(pairing, receiver) : null;
  const isTileAtFault = tile.count > FEW_POINTS && tile.radius > block.radius;
  if (!counts && !nodes && isTileAtFault && (work.mayInterpolate || isTooNear(pairing))) {
    work.leftOver.push({ block, shade });
    return;
  }

  const sides = counts && savingSides(counts, (nodes ?? tile).sides, block);
  if (!sides) return addParts(work, pairing, shade, nodes);
  const { kernel } = work;
  const target = nodes ?? work.points();
  const { top } = kernel;
  const own = nodeGrid(kernel, target, sides, tile.centre, tile.half, block);
  addParts(work, pairing, NO_SHADE, own);
  addInterpolated(kernel, own, target, block, shade.gain, Math.max(block.mass * ceiling, LEAST_MASS));
  kernel.top = top;
}

// The kernel takes each cell's path relative to that of the patch's centre, which must be much the same.
function isTooNear({ block, gap }: Pairing): boolean {
  return block.radius > Math.max(0, gap);
}

function addParts(work: TileWork, pairing: Pairing, shade: Shade, nodes: Grid | null): void {
  const { block, view } = pairing;
  if (block.isPatch && !isTooNear(pairing)) work.addPatch(block, nodes ?? work.points(), shade, view);
  else for (const part of work.tree.partsOf(block)) addBlock(work, part, shade, nodes);
}

// The sides of the block's own grid, or null where that would save too little.
function savingSides(counts: readonly number[], target: readonly number[], { isPatch }: Block): number[] | null {
  const sides = counts.map((count, axis) => (count < 0.95 * target[axis] && count <= MAX_NODES ? count : target[axis]));
  const share = (sides[0] * sides[1] * sides[2]) / (target[0] * target[1] * target[2]);
  return share <= (isPatch ? PATCH_SAVING : BLOCK_SAVING) ? sides : null;
}
