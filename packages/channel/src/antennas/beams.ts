import { axisOffsets, elementCount, toLocal, type PlanarArray, type Vec3 } from "@xlirs/geometry";
import { ArgumentError, requireInteger, requirePoint } from "@xlirs/geometry/checks";
import { checkLink, requireLength } from "../check-link.js";
import { cyclesToRadians, norm, zeros, type ComplexVector } from "../complex.js";
import { CHANNEL_LIMITS } from "../limits.js";
import type { Link } from "../link.js";

/** The array response exp(jk(yΦ + zΘ)) of (47) and (48), by index, toward `direction` of the surface's frame. */
export function arrayResponse(array: PlanarArray, wavelength: number, direction: Vec3): ComplexVector {
  const length = Math.hypot(...requirePoint("direction", direction));
  if (length === 0) throw new ArgumentError("direction must not be [0, 0, 0]");
  const perMetre = 1 / (length * requireLength("wavelength", wavelength));
  const response = zeros(
    requireInteger("the array's element count", elementCount(array), 1, CHANNEL_LIMITS.visitedElements),
  );
  const zs = axisOffsets(array, 1);
  let m = 0;
  for (const y of axisOffsets(array, 0)) {
    for (const z of zs) {
      const angle = cyclesToRadians((y * direction[1] + z * direction[2]) * perMetre);
      response.re[m] = Math.cos(angle);
      response.im[m++] = Math.sin(angle);
    }
  }
  return response;
}

/** `vector` scaled to unit length; null for zero. */
export function toUnit(vector: ComplexVector): ComplexVector | null {
  const length = norm(vector);
  return length > 0 ? { re: vector.re.map((re) => re / length), im: vector.im.map((im) => im / length) } : null;
}

/** From the surface's centre to the base station, in the surface's frame; the normal where the two coincide. */
export function bsDirection({ surface, bs }: Link): Vec3 {
  const local = toLocal(surface.pose, bs.position);
  return Math.hypot(...local) > 0 ? local : [1, 0, 0];
}

/** The beam a_T/√N of (49): a plane wave toward the surface's centre. */
export function steeringBeam(link: Link): ComplexVector {
  const { re, im } = arrayResponse(checkLink(link).bs.array, link.wavelength, bsDirection(link));
  const root = Math.sqrt(re.length);
  return { re: re.map((value) => value / root), im: im.map((value) => value / root) };
}

/** Maximum-ratio transmission: the unit v that maximises |row·v|; null for a zero row. */
export function matchedBeam(row: ComplexVector): ComplexVector | null {
  return toUnit({ re: row.re, im: row.im.map((im) => -im) });
}
