import { CHANNEL_LIMITS, effectiveAperture, sceneContribution, type Panel, type Scene } from "@xlirs/channel";
import { arraySize, distanceBetween, rowAxis, type Pair } from "@xlirs/geometry";
import { withPanel } from "../variants.js";

// From this many times the terminals' distances on, what a cell adds falls as a power of its distance.
const FAR = 1e6;

// The tail is integrated over the logarithm of the outline's scale, in steps of at most this, and in these directions.
const [LOG_STEP, DIRECTIONS] = [0.25, 360];

// A power that differs from the elements' own by less than this is theirs.
const SAME_POWER = 1e-3;

/** A point of a surface's outline, and the cells that it stands for per unit of ln(scale). */
interface OutlinePoint {
  readonly at: Pair;
  readonly cells: number;
}

function outlineOf({ array }: Panel): OutlinePoint[] {
  const [[width, height], axis] = [arraySize(array), rowAxis(array)];
  if (axis !== null) {
    const end = (sign: number): Pair => (axis === 0 ? [(sign * width) / 2, 0] : [0, (sign * height) / 2]);
    return [-1, 1].map((sign) => ({ at: end(sign), cells: array.counts[axis] / 2 }));
  }
  const step = (2 * Math.PI) / DIRECTIONS;
  return Array.from({ length: DIRECTIONS }, (_, k) => {
    const [cos, sin] = [Math.cos((k + 0.5) * step), Math.sin((k + 0.5) * step)];
    const radius = Math.min(width / Math.abs(cos), height / Math.abs(sin)) / 2;
    return { at: [radius * cos, radius * sin], cells: (step * radius ** 2) / (array.spacing[0] * array.spacing[1]) };
  });
}

/**
 * What the cells beyond a large surface's outline would add to the root of the ideal SNR, if it went on without end.
 * On a plane they add as scale^(−2q), so it is Infinity for q = 0, unless patterns or walls make them fall faster.
 */
export function tailAmplitude(scene: Scene, surface: number): number {
  const panel = scene.surfaces[surface];
  const { array, pose, q, efficiency } = panel;
  const [outline, dimensions] = [outlineOf(panel), rowAxis(array) === null ? 2 : 1];
  const nearest = Math.min(...outline.map(({ at }) => Math.hypot(...at)));
  const farther = Math.max(
    ...[scene.bs, scene.users[0]].map(({ position }) => distanceBetween(position, pose.position)),
  );
  const most = CHANNEL_LIMITS.maxLength / 2 / Math.max(...array.spacing);
  const stretch = Math.min(most, Math.max(2, (FAR * farther) / nearest));

  // Shadows are cast on a surface only, so it is stretched over all the outlines. That may change a cell's aperture.
  const spacing: Pair = [stretch * array.spacing[0], stretch * array.spacing[1]];
  const stretched = withPanel(scene, surface, { array: { ...array, spacing } });
  const aperture = ({ wavelength, surfaces }: Scene): number =>
    effectiveAperture({ wavelength, surface: surfaces[surface] });
  const contribution = sceneContribution(stretched, surface);
  const ring = (scale: number): number =>
    scale ** dimensions *
    outline.reduce((sum, { at, cells }) => sum + cells * contribution(scale * at[0], scale * at[1]), 0);

  // Simpson's rule out to the last outline, and the power law past it.
  const steps = 2 * Math.ceil(Math.log(stretch) / LOG_STEP / 2);
  const step = Math.log(stretch) / steps;
  const rings = Array.from({ length: steps + 1 }, (_, k) => ring(Math.exp(k * step)));
  const within = rings.reduce((sum, value, k) => sum + (k % steps === 0 ? 1 : 2 + 2 * (k % 2)) * value, 0) * (step / 3);
  const [ownPower, measured] = [2 * q + 2 - dimensions, Math.log(rings[steps - 1] / rings[steps]) / step];
  const beyond = rings[steps] > 0 ? rings[steps] / (measured > ownPower + SAME_POWER ? measured : ownPower) : 0;
  return (Math.sqrt(scene.power.transmitSnr * efficiency) * (within + beyond) * aperture(scene)) / aperture(stretched);
}
