import { PLANES, type MapKernel } from "../kernel/simd-map.js";
import type { Block, BlockTree } from "./blocks.js";
import type { Grid } from "./grids.js";
import { isKernelPattern, loadWalls, portFactors } from "./laws.js";
import type { Receiver } from "./receiver.js";
import type { Shade } from "./shade.js";
import { ceilingOf, leastAngle, type View } from "./view.js";

/** Adds the field of one patch to a grid, term by term. */
export type PatchSum = (block: Block, grid: Grid, shade: Shade, view: View | null) => void;

export function createPatchSum(
  kernel: MapKernel,
  { array, weights: { re, im } }: BlockTree,
  receiver: Receiver,
): PatchSum {
  const { wasm, f32 } = kernel;
  const [cellCount, width] = [array.counts[0] * array.counts[1], array.counts[1]];
  const [dy, dz] = array.spacing;
  const ports = portFactors(receiver);
  const isRestated = isKernelPattern(receiver.pattern);

  const putWeights = ({ row, column, rows, columns, mass }: Block): number => {
    const second = 2 * rows * columns;
    const address = kernel.take(8 * second);
    const scale = 1 / mass;
    for (let i = 0, at = address / 4; i < rows; i++) {
      for (let m = (row + i) * width + column, end = m + columns; m < end; m++, at += 2) {
        if (ports.length > 0) putMixed(at, at + second, m, scale);
        else {
          f32[at] = scale * re[m];
          f32[at + 1] = scale * im[m];
        }
      }
    }
    return address;
  };

  const putMixed = (first: number, second: number, cell: number, scale: number): void => {
    for (let k = 0; k < 4; k += 2) {
      let sumRe = 0;
      let sumIm = 0;
      for (let port = 0, m = cell; port < ports.length; port++, m += cellCount) {
        sumRe += ports[port][k] * re[m] - ports[port][k + 1] * im[m];
        sumIm += ports[port][k] * im[m] + ports[port][k + 1] * re[m];
      }
      f32[k ? second : first] = scale * sumRe;
      f32[(k ? second : first) + 1] = scale * sumIm;
    }
  };

  // The pattern's amplitude for each term: by group of four points, then by cell.
  const putFactors = (block: Block, grid: Grid): number => {
    const cells = block.rows * block.columns;
    const address = kernel.take(4 * cells * (grid.count + 3));
    const planes = Array.from({ length: PLANES.all }, (_, plane) => kernel.planeOf(grid.address, plane));
    for (let point = 0; point < grid.count; point++) {
      const [x, y, z, , , , , ...axes] = planes.map((plane) => kernel.f64[plane + point]);
      const along = (k: number, wayY: number, wayZ: number): number =>
        axes[k + 1] * wayY + axes[k + 2] * wayZ - axes[k] * x;
      let at = address / 4 + (point & ~3) * cells + (point & 3);
      for (let i = 0; i < block.rows; i++) {
        const wayY = block.y - block.reachY + i * dy - y;
        for (let j = 0; j < block.columns; j++, at += 4) {
          const wayZ = block.z - block.reachZ + j * dz - z;
          f32[at] = receiver.pattern.amplitude(along(0, wayY, wayZ), along(3, wayY, wayZ), along(6, wayY, wayZ));
        }
      }
    }
    return address;
  };

  return (block, grid, { gain, edges }, view) => {
    const { top } = kernel;
    wasm.setPatch(block.rows, block.columns, block.y, block.z, dy, dz);
    const isHorn = receiver.pattern.name === "horn";
    if (isHorn) wasm.setHornReference(Math.tan(leastAngle(view)) ** 2);
    loadWalls(kernel, edges, receiver.panel.pose);
    const factors = isRestated ? 0 : putFactors(block, grid);
    wasm.addPatch(
      grid.address,
      putWeights(block),
      ports.length > 0,
      factors,
      kernel.take(8 * (grid.count + 3)),
      gain * block.mass * (isHorn ? ceilingOf(receiver, view) : 1),
    );
    kernel.top = top;
  };
}
