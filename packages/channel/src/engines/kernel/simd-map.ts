import { createWorkspace } from "./wasm.js";

/** The exports of assembly/map/, which documents them. Addresses are in bytes. */
export interface MapExports {
  setWave(wavelength: number, q: number): void;
  setPlacement(vectors: number, needsAxes: boolean, isAimed: boolean): void;
  setPattern(kind: number, hornExponent: number): void;
  setHornReference(squaredTangent: number): void;
  setSlant(cos: number, sin: number): void;
  setTable(zeniths: number, rows: number, azimuths: number, columns: number, logarithms: number): void;
  setTableAxes(x: number, y: number, z: number): void;
  setWalls(first: number, count: number): void;
  setPatch(rows: number, columns: number, y: number, z: number, dy: number, dz: number): void;
  layGrid(
    grid: number,
    xs: number,
    nx: number,
    ys: number,
    ny: number,
    zs: number,
    nz: number,
    y: number,
    z: number,
    softening: number,
  ): void;
  planeOf(grid: number, plane: number): number;
  addPatch(grid: number, weights: number, isPolarized: boolean, factors: number, field: number, gain: number): void;
  addField(grid: number, re: number, im: number, y: number, z: number, gain: number): void;
  takeField(grid: number, count: number, scale: number, field: number): void;
  lagrange(nodes: number, weights: number, count: number, targets: number, width: number, matrix: number): void;
  interpolate(
    input: number,
    before: number,
    from: number,
    to: number,
    after: number,
    matrix: number,
    output: number,
  ): void;
}

/** The planes of a grid, as in assembly/map/grid.ts. */
export const PLANES = { x: 0, distance: 3, softDistance: 4, re: 5, im: 6, axes: 7, all: 16 } as const;

/** The map kernel, with its memory as a stack. */
export class MapKernel {
  readonly wasm: MapExports;
  /** The whole memory. */
  readonly f32: Float32Array;
  readonly f64: Float64Array;
  /** The first free byte. Putting it back frees all that was taken since. */
  top: number;

  /** Pages that are never touched take no memory. */
  constructor(bytes: number) {
    const { wasm, f64 } = createWorkspace([], [Math.ceil(bytes / 8)]);
    this.wasm = wasm as unknown as MapExports;
    this.f32 = new Float32Array(f64[0].buffer);
    this.f64 = new Float64Array(f64[0].buffer);
    this.top = f64[0].byteOffset;
  }

  /** The address of some bytes, with room for lanes that run past their end. */
  take(bytes: number): number {
    const address = this.top;
    this.top += 64 * Math.ceil(bytes / 64 + 1);
    return address;
  }

  /** The address of a copy of `values` as f64. */
  put(values: ArrayLike<number>): number {
    const address = this.take(8 * values.length);
    this.f64.set(values, address / 8);
    return address;
  }

  /** The index in `f64` at which a plane of a grid starts. */
  planeOf(grid: number, plane: number): number {
    return this.wasm.planeOf(grid, plane) / 8;
  }
}
