import { addScaled, delayed, scaleBy, zeros, type ComplexVector } from "../math/complex.js";
import type { Eigensystem } from "../math/hermitian.js";
import { setPhasor } from "../math/phasor.js";
import type { Panel, Scene } from "../scene/scene.js";
import { beamToward, toUnit, type Beams } from "./beams.js";
import type { Ceiling } from "./ceiling.js";

/** Plane waves from both ends toward a surface's centre: the beam of (49). */
export function steeredBeams(scene: Scene, { pose }: Panel): Beams {
  return [beamToward(scene, scene.bs, pose.position), beamToward(scene, scene.users[0], pose.position)];
}

// The k-th fixed mixture of the leading eigenvectors.
function mixture({ values, vector }: Eigensystem, k: number): ComplexVector {
  const sum = zeros(values.length);
  for (let place = 0; place < Math.min(values.length, 2 + 2 * k); place++) {
    const weight = delayed(Math.sqrt(Math.abs(values[place] / values[0])), Math.SQRT2 * (k + 1) * place ** 2);
    addScaled(sum, weight, vector(place));
  }
  return toUnit(sum) ?? vector(0);
}

/** The ceiling's top eigenvectors, and `mixtures` of the leading ones, which break any symmetry that holds those on a saddle. */
export function eigenStarts({ eigensystems: [bs, user] }: Ceiling, mixtures: number): Beams[] {
  const mixed = Array.from({ length: mixtures }, (_, k): Beams => [mixture(bs, k), mixture(user, k)]);
  return [[bs.vector(0), user.vector(0)], ...mixed];
}

/** The k-th fixed disturbance of some beams. It is as large as they are, since a smaller one climbs back to the same peak. */
export function disturbed([v, u]: Beams, k: number): Beams {
  const shake = (beam: ComplexVector): ComplexVector => {
    const noise = zeros(beam.re.length);
    // A cubic with an irrational factor scatters the phases evenly.
    for (let n = 0; n < noise.re.length; n++) setPhasor(noise, n, 1, Math.SQRT2 * (k + 1) * (n + k + 1) ** 3);
    return toUnit(addScaled(scaleBy(noise, 1 / Math.sqrt(noise.re.length)), { re: 1, im: 0 }, beam)) ?? beam;
  };
  return [shake(v), shake(u)];
}
