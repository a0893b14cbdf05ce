import { gradedPoints, integrate, integrate2d } from "@xlirs/quadrature";

// The slow twins: each integral as the paper states it, in the surface's own frame.

const TIGHT = { relativeTolerance: 1e-11, absoluteTolerance: 1e-200 };

/** √a of (8) at a squared distance. */
function amplitude({ wavelength, surface }, { position, gain }, squared) {
  const { q, aperture, array } = surface;
  const cell = (4 * Math.PI * array.spacing[0] * array.spacing[1]) / wavelength ** 2;
  const peak = gain * (aperture === "cell" ? cell : 2 * (2 * q + 1));
  return (wavelength / (4 * Math.PI)) * Math.sqrt(peak / squared) * (position[0] ** 2 / squared) ** (q / 2);
}

/** √(N·a·b), given each terminal's squared distance. Several antennas are seen as from the centre. */
function product(link, squaredDistance) {
  const { bs, user } = link;
  const antennas = bs.array.counts[0] * bs.array.counts[1];
  const toBs = antennas > 1 ? Math.hypot(...bs.position) ** 2 : squaredDistance(bs.position);
  return Math.sqrt(antennas) * amplitude(link, bs, toBs) * amplitude(link, user, squaredDistance(user.position));
}

const snr = ({ power, surface }, sum) => power.transmitSnr * surface.efficiency * sum ** 2;
const feet = ({ bs, user }) => [bs.position, user.position];
const productAt = (link, y, z) => product(link, (p) => p[0] ** 2 + (y - p[1]) ** 2 + (z - p[2]) ** 2);

function side(link, axis, half) {
  const reach = Math.min(half, 1e6) + 1e4;
  const breakPoints = feet(link).flatMap((p) => gradedPoints(p[1 + axis], p[0] / 4, reach));
  return { from: -half, to: half, breakPoints };
}

/** (19) and (52). */
export function rectangleSnr(link) {
  const { counts, spacing } = link.surface.array;
  const [y, z] = [0, 1].map((axis) => side(link, axis, (counts[axis] * spacing[axis]) / 2));
  return snr(link, integrate2d((y, z) => productAt(link, y, z), y, z, TIGHT).value / (spacing[0] * spacing[1]));
}

/** (38), for a row along z. `half` may be Infinity. */
export function rowSnr(link, half) {
  const { from, to, breakPoints } = side(link, 1, half);
  const { value } = integrate((z) => productAt(link, 0, z), from, to, { ...TIGHT, breakPoints });
  return snr(link, value / link.surface.array.spacing[1]);
}

/** (24) and (54). `radius` may be Infinity. */
export function polarSnr(link, radius) {
  const polar = new Map(feet(link).map((p) => [p, [Math.hypot(p[1], p[2]), Math.atan2(p[2], p[1])]]));
  const f = (r, angle) =>
    r *
    product(link, (p) => {
      const [offset, bearing] = polar.get(p);
      return p[0] ** 2 + (r - offset) ** 2 + 4 * r * offset * Math.sin((angle - bearing) / 2) ** 2;
    });
  const radii = [...polar].flatMap(([p, [offset]]) => gradedPoints(offset, p[0], Math.min(radius, 1e6) + offset));
  const angles = (r) =>
    [...polar].flatMap(([p, [offset, bearing]]) => {
      const width = Math.min(1, Math.hypot(p[0], r - offset) / Math.sqrt(r * offset));
      return gradedPoints(bearing, width, Math.PI).map((angle) => (angle + 2 * Math.PI) % (2 * Math.PI));
    });
  const ring = (r) => ({ from: 0, to: 2 * Math.PI, breakPoints: angles(r) });
  const { value } = integrate2d(f, { from: 0, to: radius, breakPoints: radii }, ring, TIGHT);
  const { spacing } = link.surface.array;
  return snr(link, value / (spacing[0] * spacing[1]));
}

/** G(R, q) of (27), as the radial integral (56) that it comes from. */
export function radialFactor(radius, a, b, q) {
  const f = (r) => r * ((1 + (r / a) ** 2) * (1 + (r / b) ** 2)) ** (-(q + 1) / 2);
  const breakPoints = gradedPoints(0, Math.min(a, b) / 4, Math.min(radius, 1e20));
  return (integrate(f, 0, radius, { relativeTolerance: 1e-13, breakPoints }).value / (a * b)) ** 2;
}
