export function dot(a: Float64Array, b: Float64Array): number {
  // Two sums, so that each addition need not wait for the last.
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 1 < a.length; i += 2) {
    even += a[i] * b[i];
    odd += a[i + 1] * b[i + 1];
  }
  return even + odd + (i < a.length ? a[i] * b[i] : 0);
}

/** out = a + factor·b. */
export function addScaled(out: Float64Array, a: Float64Array, factor: number, b: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = a[i] + factor * b[i];
}

/** out = p·a + q·b. Returns out·c, found in the same pass, since these loops are bound by memory. */
export function combine(
  out: Float64Array,
  p: number,
  a: Float64Array,
  q: number,
  b: Float64Array,
  c: Float64Array,
): number {
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 1 < out.length; i += 2) {
    even += (out[i] = p * a[i] + q * b[i]) * c[i];
    odd += (out[i + 1] = p * a[i + 1] + q * b[i + 1]) * c[i + 1];
  }
  return even + odd + (i < out.length ? (out[i] = p * a[i] + q * b[i]) * c[i] : 0);
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function least(values: Float64Array): number {
  return values.reduce((low, value) => Math.min(low, value), Infinity);
}

/** x/‖x‖. */
export function unit(x: Float64Array): Float64Array {
  const length = Math.sqrt(dot(x, x));
  return x.map((value) => value / length);
}

/** Turns a gradient in x/‖x‖ into the one in x, in place. */
export function throughUnit(gradient: Float64Array, x: Float64Array): Float64Array {
  const square = dot(x, x);
  addScaled(gradient, gradient, -dot(gradient, x) / square, x);
  for (let i = 0; i < x.length; i++) gradient[i] /= Math.sqrt(square);
  return gradient;
}
