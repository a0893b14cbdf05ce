import { KERNEL_BASE64 } from "../generated/kernel.js";

/** The exports of assembly/index.ts, which documents them. Addresses are in bytes. */
interface Exports {
  setSource(
    x: number,
    outer: number,
    inner: number,
    nearOuter: number,
    nearInner: number,
    distance: number,
    wavelength: number,
    q: number,
    horn: number,
  ): void;
  field(
    outer: number,
    outerCount: number,
    inner: number,
    chunks: number,
    length: number,
    weights: number,
    keep: boolean,
  ): void;
  delays(paths: number, weights: number, chunks: number, wavelength: number): void;
  multiply(matrix: number, chunks: number, columns: number, v: number, out: number): void;
  combine(matrix: number, chunks: number, columns: number, u: number, out: number): void;
  gram(matrix: number, chunks: number, columns: number, scales: number, out: number): void;
}

/** An instance with memory of its own, which is freed with it. */
export interface Workspace {
  readonly wasm: Exports;
  /** Where `field` and `delays` add up their real and imaginary part. */
  readonly result: Float64Array;
  readonly f32: readonly Float32Array[];
  readonly f64: readonly Float64Array[];
}

/** These two equal their namesakes in assembly/memory.ts. */
export const CHUNK = 256;
const RESERVED_BYTES = 2 ** 20;

/** A sum under this, with weights and amplitudes scaled to at most 1, may rest on terms that f32 has dropped. */
export const FAINT = 1e-5;

let compiled: WebAssembly.Module | null | undefined;

function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(KERNEL_BASE64), (character) => character.charCodeAt(0)));
  } catch {
    // No WebAssembly, no SIMD, or a page's security policy forbids them.
    return null;
  }
}

export function isSimdAvailable(): boolean {
  if (compiled === undefined) compiled = compile();
  return compiled !== null;
}

/** A workspace with zeroed arrays of these lengths. */
export function createWorkspace(f32Lengths: readonly number[], f64Lengths: readonly number[]): Workspace {
  if (!isSimdAvailable() || !compiled) throw new Error("WebAssembly SIMD is not available");
  let end = RESERVED_BYTES;
  const place = (bytes: number): number => {
    const start = end;
    end += 64 * Math.ceil(bytes / 64);
    return start;
  };
  const [f32Starts, f64Starts] = [f32Lengths.map((n) => place(4 * n)), f64Lengths.map((n) => place(8 * n))];
  const pages = Math.ceil(end / 65536);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  return {
    wasm: new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Exports,
    result: new Float64Array(memory.buffer, 0, 2),
    f32: f32Lengths.map((length, i) => new Float32Array(memory.buffer, f32Starts[i], length)),
    f64: f64Lengths.map((length, i) => new Float64Array(memory.buffer, f64Starts[i], length)),
  };
}

/** Where the first part of value `index` lies among pairs of four-lane vectors. Its second part is 4 further on. */
export function pairSlot(index: number): number {
  return 2 * index - (index & 3);
}
