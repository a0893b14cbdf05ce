// The Kaiser–Bessel window of a non-uniform Fourier transform (Jackson et al., IEEE Trans. Med. Imaging 10, 1991).

/** The grid points that one term is spread over. */
export const WIDTH = 8;

/** The highest frequency of a grid that is read, in cycles a point. The aliases are then under about 2e-7. */
export const PASSBAND = 1 / 4;

/** Rows of the table between two grid points. Reading it linearly adds an error of about 2e-7. */
export const STEPS = 1024;

const BETA = Math.PI * WIDTH * (1 - PASSBAND);

// I₀(2√x), by its series.
function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = x; term > 1e-12 * sum; k++, term *= x / (k * k)) sum += term;
  return sum;
}

let table: Float64Array | undefined;

/** Row s holds the window at the WIDTH grid points round a term that lies s/STEPS past the last of the first half. */
export function windowTable(): Float64Array {
  return (table ??= new Float64Array((STEPS + 1) * WIDTH).map((_, k) => {
    const offset = (k % WIDTH) - (WIDTH / 2 - 1) - Math.floor(k / WIDTH) / STEPS;
    return besselI0(BETA ** 2 * (1 / 4 - (offset / WIDTH) ** 2));
  }));
}

/** The window's Fourier transform, at a frequency of the passband. */
export function windowTransform(cyclesPerPoint: number): number {
  const root = Math.sqrt(BETA ** 2 - (Math.PI * WIDTH * cyclesPerPoint) ** 2);
  return (WIDTH * Math.sinh(root)) / root;
}
