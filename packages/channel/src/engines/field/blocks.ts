import type { PlanarArray } from "@xlirs/geometry";
import type { ComplexVector } from "../../math/complex.js";

/** A rectangle of cells. Lengths are in metres, in the surface's frame. */
export interface Block {
  /** Its first cell's indices along y and z, and its cells along each. */
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
  /** Its centre, and from there to its outermost cells. */
  readonly y: number;
  readonly z: number;
  readonly reachY: number;
  readonly reachZ: number;
  readonly radius: number;
  /** Whether the kernel can sum it in one go. */
  readonly isPatch: boolean;
  /** Σ(|re| + |im|) of its weights, and the part of that which is on the second port. */
  mass: number;
  secondMass: number;
  /** The centre of that mass. */
  massY: number;
  massZ: number;
  /** Kept for the larger blocks only. */
  parts: Block[] | null;
}

// As in assembly/map/memory.ts.
const PATCH_SIDE = 8;

// In wavelengths. Across a patch no longer than this, f32 holds a phase to about 1e-6 radians.
const PATCH_LENGTH = 2.51;

/** A lighter block has no inverse mass, and its power is under the least double. */
export const LEAST_MASS = 1e-280;

/** The cells along each side of a full patch. */
export function patchSides({ counts, spacing }: PlanarArray, wavelength: number): number[] {
  return spacing.map((pitch, side) =>
    Math.min(counts[side], PATCH_SIDE, 1 + Math.floor((PATCH_LENGTH * wavelength) / pitch)),
  );
}

/** A surface's cells as a tree of blocks, without those that send nothing. */
export class BlockTree {
  readonly root: Block;
  readonly array: PlanarArray;
  /** The wave that leaves each port, by row of H. */
  readonly weights: ComplexVector;
  private readonly patch: number[];

  constructor(array: PlanarArray, wavelength: number, weights: ComplexVector) {
    [this.array, this.weights, this.patch] = [array, weights, patchSides(array, wavelength)];
    this.root = this.blockOf(0, 0, array.counts[0], array.counts[1]);
  }

  /** A block's quarters, or the halves of a long one. It must have several cells. */
  partsOf(block: Block): Block[] {
    if (block.parts) return block.parts;
    const { row, column, rows, columns, reachY, reachZ, isPatch } = block;
    const [unitY, unitZ] = isPatch ? [1, 1] : this.patch;
    const lengthY = rows > unitY ? reachY : 0;
    const lengthZ = columns > unitZ ? reachZ : 0;
    const top = lengthY > lengthZ / 2 ? unitY * Math.ceil(rows / unitY / 2) : rows;
    const left = lengthZ > lengthY / 2 ? unitZ * Math.ceil(columns / unitZ / 2) : columns;
    const parts = [this.blockOf(row, column, top, left)];
    if (left < columns) parts.push(this.blockOf(row, column + left, top, columns - left));
    if (top < rows) parts.push(this.blockOf(row + top, column, rows - top, left));
    if (top < rows && left < columns) parts.push(this.blockOf(row + top, column + left, rows - top, columns - left));
    return parts.filter(isLit);
  }

  private blockOf(row: number, column: number, rows: number, columns: number): Block {
    const { counts, spacing } = this.array;
    const reachY = ((rows - 1) * spacing[0]) / 2;
    const reachZ = ((columns - 1) * spacing[1]) / 2;
    const block: Block = {
      row,
      column,
      rows,
      columns,
      y: (row + (rows - counts[0]) / 2) * spacing[0],
      z: (column + (columns - counts[1]) / 2) * spacing[1],
      reachY,
      reachZ,
      radius: Math.sqrt(reachY * reachY + reachZ * reachZ),
      isPatch: rows <= this.patch[0] && columns <= this.patch[1],
      mass: 0,
      secondMass: 0,
      massY: 0,
      massZ: 0,
      parts: null,
    };
    if (rows * columns <= PATCH_SIDE ** 2) this.weigh(block);
    else
      for (const part of (block.parts = this.partsOf(block)))
        addMass(block, part.mass, part.secondMass, part.massY, part.massZ);
    block.massY /= block.mass;
    block.massZ /= block.mass;
    return block;
  }

  private weigh(block: Block): void {
    const { counts, spacing } = this.array;
    const { re, im } = this.weights;
    const cells = counts[0] * counts[1];
    for (let i = 0; i < block.rows; i++) {
      const y = block.y - block.reachY + i * spacing[0];
      for (let j = 0, m = (block.row + i) * counts[1] + block.column; j < block.columns; j++, m++) {
        const second = re.length > cells ? Math.abs(re[m + cells]) + Math.abs(im[m + cells]) : 0;
        addMass(block, Math.abs(re[m]) + Math.abs(im[m]) + second, second, y, block.z - block.reachZ + j * spacing[1]);
      }
    }
  }
}

export function isLit({ mass }: Block): boolean {
  return mass > LEAST_MASS;
}

function addMass(block: Block, mass: number, secondMass: number, y: number, z: number): void {
  block.mass += mass;
  block.secondMass += secondMass;
  block.massY += mass * y;
  block.massZ += mass * z;
}
