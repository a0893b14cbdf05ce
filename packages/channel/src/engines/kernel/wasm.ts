import { KERNEL_BASE64 } from "../../generated/kernel.js";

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
  field(outer: number, outerCount: number, inner: number, chunks: number, length: number, weights: number): void;
  multiply(matrix: number, chunks: number, columns: number, v: number, out: number): void;
  combine(matrix: number, chunks: number, columns: number, u: number, out: number): void;
  gram(matrix: number, chunks: number, columns: number, scales: number, out: number): void;
}

/** An instance with memory of its own, which is freed with it. */
export interface Workspace {
  readonly wasm: Exports;
  /** Where `field` adds up its real and imaginary part. */
  readonly result: Float64Array;
  readonly f32: readonly Float32Array[];
  readonly f64: readonly Float64Array[];
}

/** These two equal their namesakes in assembly/memory.ts. */
export const CHUNK = 256;
const RESERVED_BYTES = 2 ** 20;

/** A sum under this, with weights and amplitudes scaled to at most 1, may rest on terms that f32 has dropped. */
export const UNDERFLOW_LEVEL = 1e-5;

class NoMemoryError extends Error {}

let compiled: WebAssembly.Module | null | undefined;
let fallback: string | null = null;

/** Why the `simd` kernel has given way to `float64` in this thread, as a clause; null if it has not. */
export function simdFallback(): string | null {
  return fallback;
}

function allocate(pages: number): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch (cause) {
    // However small it is, each memory reserves about 10 GB of address space.
    fallback = "WebAssembly could not reserve its memory, as happens under a limit on address space (ulimit -v)";
    throw new NoMemoryError(fallback, { cause });
  }
}

function compile(): WebAssembly.Module | null {
  try {
    const bytes = Uint8Array.from(atob(KERNEL_BASE64), (character) => character.charCodeAt(0));
    const module = new WebAssembly.Module(bytes);
    allocate(1);
    return module;
  } catch {
    fallback ??= "WebAssembly SIMD is absent or forbidden here";
    return null;
  }
}

export function isSimdAvailable(): boolean {
  if (compiled === undefined) compiled = compile();
  return compiled !== null;
}

/** What `simd` makes, or what `plain` makes where there is no memory for a workspace. */
export function simdOr<T>(simd: () => T, plain: () => T): T {
  try {
    return simd();
  } catch (error) {
    if (error instanceof NoMemoryError) return plain();
    throw error;
  }
}

/** A workspace with zeroed arrays of these lengths. Call it within {@link simdOr}. */
export function createWorkspace(f32Lengths: readonly number[], f64Lengths: readonly number[]): Workspace {
  if (!isSimdAvailable() || !compiled) throw new Error("WebAssembly SIMD is not available");
  let end = RESERVED_BYTES;
  const place = (bytes: number): number => {
    const start = end;
    end += 64 * Math.ceil(bytes / 64);
    return start;
  };
  const [f32Starts, f64Starts] = [f32Lengths.map((n) => place(4 * n)), f64Lengths.map((n) => place(8 * n))];
  const memory = allocate(Math.ceil(end / 65536));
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
