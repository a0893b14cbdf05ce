// The low 1 MiB of memory belongs to the kernels. The caller lays out its arrays above it.

/** The most elements in one pass. Each f32 lane then adds 64 terms before they go to f64. */
export const CHUNK: usize = 256;

/** The most columns of H. */
const COLUMNS: usize = 256;

/** Two f64: the real and imaginary part of a sum. */
export const RESULT: usize = 0;

/** Splatted constants. V8 rebuilds a literal vector on each use inside a loop, but keeps a loaded one. */
const CONSTANTS: usize = 64;

/** The index of the constant 1.5·2²³. Adding it rounds to the nearest whole number, and leaves that in the low bits. */
export const WHOLE_ROUNDER: usize = 21;

// One value for each element of a chunk; f32 unless marked.
export const CYCLES: usize = 1024;
export const AMPLITUDES: usize = CYCLES + 4 * CHUNK;
export const BASES: usize = AMPLITUDES + 4 * CHUNK;
export const INNER_SQUARES: usize = BASES + 4 * CHUNK;
export const INNER_FRACTIONS: usize = INNER_SQUARES + 4 * CHUNK;
export const INNER_WHOLES: usize = INNER_FRACTIONS + 4 * CHUNK; // i32
export const INNER_SQUARES_F64: usize = INNER_WHOLES + 4 * CHUNK;

/** A real and an imaginary vector for each column. */
export const PER_COLUMN: usize = 16384;

/** A chunk of H by columns. */
export const PANEL: usize = PER_COLUMN + 32 * COLUMNS;

export function addTo(address: usize, lanes: v128): void {
  const pairs = f64x2.add(f64x2.promote_low_f32x4(lanes), promoteHigh(lanes));
  store<f64>(address, load<f64>(address) + f64x2.extract_lane(pairs, 0) + f64x2.extract_lane(pairs, 1));
}

export function promoteHigh(lanes: v128): v128 {
  return f64x2.promote_low_f32x4(v128.shuffle<f64>(lanes, lanes, 1, 1));
}

export function demote(low: v128, high: v128): v128 {
  return v128.shuffle<f64>(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}

export function constant(index: usize): v128 {
  return v128.load(CONSTANTS + 16 * index);
}

export function setConstant(index: usize, value: f64): void {
  v128.store(CONSTANTS + 16 * index, f32x4.splat(<f32>value));
}

/** a·b + c. Node 20 has no fused form. */
export function multiplyAdd(a: v128, b: v128, c: v128): v128 {
  return f32x4.add(f32x4.mul(a, b), c);
}
