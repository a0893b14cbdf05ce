import { elementCount, toLocal, type Vec3 } from "@xlirs/geometry";
import { arrayResponse } from "../antennas/array-response.js";
import { arrayPose } from "../antennas/pose.js";
import { ComplexMatrix } from "../math/complex-matrix.js";
import { norm, type ComplexVector } from "../math/complex.js";
import { matrixTimes, timesMatrix, type DenseMatrix } from "../math/dense.js";
import { hermitianEigensystem } from "../math/hermitian.js";
import type { Scene, Station } from "../scene/scene.js";

/** The unit weights of one stream, which meets the channel as uᵀ·(D + G·Θ·H)·v. */
export type Beams = readonly [v: ComplexVector, u: ComplexVector];

/** The weight of a lone antenna. */
export function unitBeam(): ComplexVector {
  return { re: Float64Array.of(1), im: Float64Array.of(0) };
}

/** `vector` scaled to unit length; null for zero. */
export function toUnit(vector: ComplexVector): ComplexVector | null {
  const length = norm(vector);
  return length > 0 ? { re: vector.re.map((re) => re / length), im: vector.im.map((im) => im / length) } : null;
}

/** Maximum ratio: the unit v that maximises |row·v|; null for a zero row. */
export function matchedBeam(row: ComplexVector): ComplexVector | null {
  return toUnit({ re: row.re, im: row.im.map((im) => -im) });
}

/** The beam a_T/√N of (49): a plane wave from a station toward a point of the world's frame. */
export function beamToward(scene: Scene, station: Station, point: Vec3): ComplexVector {
  if (elementCount(station.array) === 1) return unitBeam();
  const away = toLocal({ ...arrayPose(scene, station), position: point }, station.position);
  const response = arrayResponse(station.array, scene.wavelength, Math.hypot(...away) > 0 ? away : [1, 0, 0]);
  return toUnit(response) ?? response;
}

/** The beams of a matrix's strongest stream, and its singular value. Null for a zero matrix. */
export function strongestStream(matrix: DenseMatrix): { beams: Beams; gain: number } | null {
  const { rows, columns } = matrix;
  const v =
    columns === 1 ? unitBeam() : matchedBeam(timesMatrix(rows === 1 ? unitBeam() : bestCombiner(matrix), matrix));
  if (!v) return null;
  const received = matrixTimes(matrix, v);
  const gain = norm(received);
  return gain > 0 ? { beams: [v, (rows > 1 && matchedBeam(received)) || unitBeam()], gain } : null;
}

/** The path gain of a channel's strongest stream: both ends' beams follow it. */
export function streamGain(channel: DenseMatrix): number {
  return (channel.rows === 1 || channel.columns === 1 ? norm(channel) : (strongestStream(channel)?.gain ?? 0)) ** 2;
}

// ‖uᵀ·A‖² is uᴴ·conj(A·Aᴴ)·u, so the best u is that matrix's top eigenvector.
function bestCombiner(matrix: DenseMatrix): ComplexVector {
  const { rows, columns, re, im } = matrix;
  const gram = ComplexMatrix.zeros(rows, rows);
  for (let i = 0; i < rows; i++) {
    const [from, to] = [i * columns, (i + 1) * columns];
    const products = matrixTimes(matrix, {
      re: re.subarray(from, to),
      im: im.subarray(from, to).map((value) => -value),
    });
    for (let j = 0; j < rows; j++) {
      gram.re.set(i, j, products.re[j]);
      gram.im.set(i, j, products.im[j]);
    }
  }
  return hermitianEigensystem([gram]).vector(0);
}
