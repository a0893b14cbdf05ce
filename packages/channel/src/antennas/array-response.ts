import { axisOffsets, elementCount, type PlanarArray, type Vec3 } from "@xlirs/geometry";
import { ArgumentError, requireInteger, requirePoint } from "@xlirs/geometry/checks";
import { CHANNEL_LIMITS } from "../limits.js";
import { zeros, type ComplexVector } from "../math/complex.js";
import { setPhasor } from "../math/phasor.js";
import { requireLength } from "../scene/check-scene.js";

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
    for (const z of zs) setPhasor(response, m++, 1, (y * direction[1] + z * direction[2]) * perMetre);
  }
  return response;
}
