import { elementCount, type Vec3 } from "@xlirs/geometry";
import { fieldError } from "@xlirs/geometry/checks";
import { amplitudeToward } from "../antennas/antenna.js";
import { CROSS_POLAR_FLOOR, fieldVector } from "../antennas/polarization.js";
import { antennaPositions } from "../antennas/pose.js";
import { CHANNEL_LIMITS } from "../limits.js";
import { delayed, squaredMagnitude, times, type Complex } from "../math/complex.js";
import { denseZeros, type DenseMatrix } from "../math/dense.js";
import type { DirectPath, Scene, Station } from "../scene/scene.js";
import { freeSpaceGain } from "./free-space.js";
import { referenceCycles } from "./hop.js";
import { sourcesOf, type Source } from "./source.js";
import { wallsBetween, wallTransmission } from "./walls.js";

/** What is wrong with a user on a base-station antenna, where a direct path has no length. */
export const ON_ANTENNA = "must differ from every base-station antenna's when there is a direct path";

/** D for any one user, by its antennas and the base station's. Zeros where the scene has no direct path. */
export function directPaths(scene: Scene): (user: Station, wavelength?: number) => DenseMatrix {
  const { bs, direct, walls, surfaces } = scene;
  const blank = (user: Station): DenseMatrix => denseZeros(elementCount(user.array), elementCount(bs.array));
  if (!direct) return blank;
  const open = { ...scene, walls: [] };
  const positionsOf = (station: Station): Vec3[] => (walls.length > 0 ? antennaPositions(scene, station) : []);
  const [senders, from] = [sourcesOf(open, surfaces[0], bs), positionsOf(bs)];
  return (user, wavelength = scene.wavelength) => {
    const [matrix, to] = [blank(user), positionsOf(user)];
    sourcesOf(open, surfaces[0], user).forEach((receiver, r) => {
      for (let n = 0, at = r * senders.length; n < senders.length; n++, at++) {
        const wave = directWave(senders[n], receiver, direct, wavelength);
        let through = 1;
        for (const wall of wallsBetween(walls, from[n], to[r])) through *= wallTransmission(wall, wavelength);
        matrix.re[at] = Math.sqrt(through) * wave.re;
        matrix.im[at] = Math.sqrt(through) * wave.im;
      }
    });
    return matrix;
  };
}

/** One call of {@link directPaths}. */
export function directMatrix(scene: Scene, user: Station, wavelength?: number): DenseMatrix {
  return directPaths(scene)(user, wavelength);
}

function directWave(from: Source, to: Source, { transmission, exponent }: DirectPath, wavelength: number): Complex {
  const [x, y, z] = [to.x - from.x, to.y - from.y, to.z - from.z];
  const distance = Math.sqrt(x * x + y * y + z * z);
  if (distance < CHANNEL_LIMITS.minLength) throw fieldError("user.position", ON_ANTENNA);
  const gains = transmission * from.antenna.pattern.gain * to.antenna.pattern.gain;
  const spreading = freeSpaceGain(wavelength, distance) * Math.max(1, distance) ** (2 - exponent);
  const patterns = amplitudeToward(from.antenna, x, y, z) * amplitudeToward(to.antenna, -x, -y, -z);
  // Relative to the sender's reference, like the reflected paths, so that their difference keeps its digits.
  const squares = to.x * (to.x - 2 * from.x) + to.y * (to.y - 2 * from.y) + to.z * (to.z - 2 * from.z);
  const cycles = referenceCycles(from, wavelength) + (from.lead + squares / (distance + from.distance)) / wavelength;
  const wave = delayed(patterns * Math.sqrt(gains * spreading), cycles);
  return times(wave, polarizationMatch(from, to, x / distance, y / distance, z / distance));
}

// e₁·e₂ along the unit direction (x, y, z), without conjugates.
function polarizationMatch(
  { antenna: from }: Source,
  { antenna: to }: Source,
  x: number,
  y: number,
  z: number,
): Complex {
  if (!from.polarization || !to.polarization) return { re: 1, im: 0 };
  const [a, b] = [new Float64Array(6), new Float64Array(6)];
  fieldVector(from.polarization, from.axes, x, y, z, a);
  fieldVector(to.polarization, to.axes, -x, -y, -z, b);
  const match = { re: 0, im: 0 };
  for (let k = 0; k < 3; k++) {
    match.re += a[k] * b[k] - a[3 + k] * b[3 + k];
    match.im += a[k] * b[3 + k] + a[3 + k] * b[k];
  }
  return squaredMagnitude(match) > CROSS_POLAR_FLOOR ** 2 ? match : { re: 0, im: 0 };
}
