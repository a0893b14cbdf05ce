import { fieldError, requireFinite } from "@xlirs/geometry/checks";

/** A complex number. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** A complex vector as two arrays of one length. */
export interface ComplexVector {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

export function zeros(length: number): ComplexVector {
  return { re: new Float64Array(length), im: new Float64Array(length) };
}

export function entry(a: ComplexVector, index: number): Complex {
  return { re: a.re[index], im: a.im[index] };
}

export function fromEntries(entries: readonly Complex[]): ComplexVector {
  return { re: Float64Array.from(entries, ({ re }) => re), im: Float64Array.from(entries, ({ im }) => im) };
}

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function plus(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function squaredMagnitude(a: Complex): number {
  return a.re * a.re + a.im * a.im;
}

/** The nearest-to-zero angle in radians of a phase in cycles. Reducing first keeps the digits of a long path. */
export function cyclesToRadians(cycles: number): number {
  return 2 * Math.PI * (cycles - Math.round(cycles));
}

/** magnitude·exp(−j·2π·cycles): a wave after a path of `cycles` wavelengths. */
export function delayed(magnitude: number, cycles: number): Complex {
  const angle = cyclesToRadians(cycles);
  return { re: magnitude * Math.cos(angle), im: -magnitude * Math.sin(angle) };
}

/** Σ aᵢ·bᵢ, without conjugation. */
export function dot(a: ComplexVector, b: ComplexVector): Complex {
  let re = 0;
  let im = 0;
  for (let i = 0; i < a.re.length; i++) {
    re += a.re[i] * b.re[i] - a.im[i] * b.im[i];
    im += a.re[i] * b.im[i] + a.im[i] * b.re[i];
  }
  return { re, im };
}

/** a ← a ∘ b, entry by entry. Returns a. */
export function multiplyInPlace(a: ComplexVector, b: ComplexVector): ComplexVector {
  for (let i = 0; i < a.re.length; i++) {
    const re = a.re[i] * b.re[i] - a.im[i] * b.im[i];
    a.im[i] = a.re[i] * b.im[i] + a.im[i] * b.re[i];
    a.re[i] = re;
  }
  return a;
}

/** a ← factor·a. Returns a. */
export function scaleBy(a: ComplexVector, factor: number): ComplexVector {
  for (let i = 0; factor !== 1 && i < a.re.length; i++) {
    a.re[i] *= factor;
    a.im[i] *= factor;
  }
  return a;
}

/** a ← a + factor·b. Returns a. */
export function addScaled(a: ComplexVector, factor: Complex, b: ComplexVector): ComplexVector {
  for (let i = 0; i < a.re.length; i++) {
    a.re[i] += factor.re * b.re[i] - factor.im * b.im[i];
    a.im[i] += factor.re * b.im[i] + factor.im * b.re[i];
  }
  return a;
}

export function magnitudes(a: ComplexVector): Float64Array {
  const result = new Float64Array(a.re.length);
  for (let i = 0; i < result.length; i++) result[i] = Math.sqrt(a.re[i] * a.re[i] + a.im[i] * a.im[i]);
  return result;
}

export function norm(a: ComplexVector): number {
  let sum = 0;
  for (let i = 0; i < a.re.length; i++) sum += a.re[i] * a.re[i] + a.im[i] * a.im[i];
  return Math.sqrt(sum);
}

/** The largest magnitude among real values; 0 for none. */
export function largest(values: ArrayLike<number>): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]));
  return most;
}

/** Throws an `ArgumentError` naming `values` unless it holds `length` of them. */
export function requireCount(name: string, values: ArrayLike<number>, length: number): void {
  if (values?.length === length) return;
  const found = values?.length === undefined ? "is no list" : `holds ${values.length}`;
  throw fieldError(name, `must hold ${length} values, but ${found}`);
}

/** Throws an `ArgumentError` naming `values` unless it holds `length` finite numbers. */
export function requireValues(name: string, values: ArrayLike<number>, length: number): void {
  requireCount(name, values, length);
  for (let i = 0; i < length; i++) if (!Number.isFinite(values[i])) requireFinite(`${name}[${i}]`, values[i]);
}
