/** The nodes along one axis. With these, a function that is smooth within its own length of an interval keeps 8 digits. */
export const NODES = 13;

const ANGLES = Array.from({ length: NODES }, (_, j) => (Math.PI * j) / (NODES - 1));

// The ends count half, both in the barycentric formula and in the cosine transform.
const WEIGHTS = ANGLES.map((_, j) => (j === 0 || j === NODES - 1 ? 0.5 : 1));

/** The rows that take values at the nodes to their three highest Chebyshev coefficients. */
export const HIGHEST_COEFFICIENTS = [NODES - 3, NODES - 2, NODES - 1].map((degree) =>
  ANGLES.map((angle, j) => (2 / (NODES - 1)) * WEIGHTS[j] * Math.cos(degree * angle)),
);

/** Chebyshev points of the second kind. They include both ends, so no kink can hide past the last one. */
export function chebyshevNodes(low: number, high: number): number[] {
  return ANGLES.map((angle) => low + (high - low) * Math.sin(angle / 2) ** 2);
}

/** The weight of each node in the polynomial's value at `at`, by the barycentric formula. */
export function interpolationRow(nodes: readonly number[], at: number): number[] {
  const hit = nodes.indexOf(at);
  const terms = nodes.map((node, j) =>
    hit >= 0 ? Number(j === hit) : (j % 2 ? -WEIGHTS[j] : WEIGHTS[j]) / (at - node),
  );
  const sum = terms.reduce((total, term) => total + term);
  return terms.map((term) => term / sum);
}

/** Applies a matrix along one axis of an array whose last axis runs fastest. `stride` is the step along that axis. */
export function applyAlong(rows: readonly (readonly number[])[], values: Float64Array, stride: number): Float64Array {
  const blocks = values.length / (NODES * stride);
  const result = new Float64Array(blocks * rows.length * stride);
  for (let block = 0, place = 0; block < blocks; block++) {
    for (const row of rows) {
      for (let i = 0; i < stride; i++, place++) {
        for (let j = 0; j < NODES; j++) result[place] += row[j] * values[(block * NODES + j) * stride + i];
      }
    }
  }
  return result;
}
