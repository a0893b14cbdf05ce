import { PLANES, type MapKernel } from "../kernel/simd-map.js";
import { isLit, type Block, type BlockTree } from "./blocks.js";
import { pointGrid, type Grid } from "./grids.js";
import { addBlock, FEW_POINTS, type Task } from "./multilevel.js";
import { createPatchSum } from "./patches.js";
import type { Receiver } from "./receiver.js";
import { shadeOf } from "./shade.js";
import { FLAT_SURVEY, surveyOf, type Survey } from "./survey.js";
import { forEachPoint, halvesOf, heightsOf, type Tile } from "./tiles.js";
import { samplesOf, type Samples } from "./view.js";

/** The sums at a tile's points; and by point, the blocks that f32 could not resolve, which the sums leave out. */
export interface TileSums {
  readonly grid: Grid;
  readonly unresolved: Map<number, readonly Block[]>;
}

// The direct sum of this many blocks takes no longer than to survey each point.
const FEW_BLOCKS = 16;

/** Sums a surface's field over a tile, and halves the tile wherever a block needs that. NaN marks an invalid point. */
export function sumOverTile(kernel: MapKernel, tree: BlockTree, receiver: Receiver, whole: Tile): TileSums {
  const { scene, panel, isDirectional, isSmooth, swing } = receiver;
  const { f64 } = kernel;
  // With this, the carrier's amplitude is finite at the centre, and nowhere far above a cell's.
  const softening = tree.root.radius + scene.wavelength;
  const total = pointGrid(kernel, whole.coordinates, softening);
  const [re, im] = [kernel.planeOf(total.address, PLANES.re), kernel.planeOf(total.address, PLANES.im)];
  const [addPatch, walls] = [createPatchSum(kernel, tree, receiver), shadeOf(scene, panel.pose)];
  const unresolved: TileSums["unresolved"] = new Map();

  // Adds what suits the tile as it is, and returns the rest.
  const addTasks = (tile: Tile, tasks: readonly Task[], samples: Samples | null, level: number): Task[] => {
    const { top } = kernel;
    let grid = tile === whole ? total : null;
    const points = (): Grid => (grid ??= pointGrid(kernel, tile.coordinates, softening));
    const mayInterpolate = isSmooth && tile.count > FEW_POINTS;
    const work = { kernel, tree, receiver, addPatch, tile, samples, level, mayInterpolate, points, leftOver: [] };
    for (const { block, shade } of tasks) addBlock(work, block, shade, null);
    if (grid && grid !== total) {
      const [ownRe, ownIm] = [kernel.planeOf(grid.address, PLANES.re), kernel.planeOf(grid.address, PLANES.im)];
      forEachPoint(tile, total.sides, (point, index) => {
        f64[re + index] += f64[ownRe + point];
        f64[im + index] += f64[ownIm + point];
      });
    }
    kernel.top = top;
    return work.leftOver;
  };

  const visit = (tile: Tile, tasks: readonly Task[], known: Survey | null): void => {
    if (tasks.length === 0 || heightsOf(tile, panel.pose)[1] + swing <= 0) return;
    const split = (rest: readonly Task[], survey: Survey | null): void =>
      halvesOf(tile).forEach((half) => visit(half, rest, survey));
    const isSampled = isSmooth && (isDirectional || swing > 0);
    const samples = isSampled ? samplesOf(tile, receiver) : null;
    if (isSampled && !samples) {
      if (tile.radius > 0) split(tasks, known);
      else forEachPoint(tile, total.sides, (_, index) => (f64[re + index] = NaN));
      return;
    }
    const survey = known ?? (samples && isDirectional ? surveyOf(tree, walls, tile, samples, receiver) : FLAT_SURVEY);
    if (survey !== FLAT_SURVEY && survey.blocks.length === 0) return;
    if (survey.isResolved && (survey.isEven || tile.count <= FEW_POINTS || tile.radius === 0)) {
      const rest = addTasks(tile, tasks, samples, survey.level);
      if (rest.length > 0) split(rest, survey);
    } else if (tile.radius > 0 && (tile.count > FEW_POINTS || survey.blocks.length > FEW_BLOCKS)) split(tasks, null);
    else forEachPoint(tile, total.sides, (_, index) => unresolved.set(index, survey.blocks));
  };
  visit(whole, isLit(tree.root) ? [{ block: tree.root, shade: walls }] : [], null);
  return { grid: total, unresolved };
}
