import { asymptoticSnr, formulaObstacle } from "@xlirs/analytic";
import { CHANNEL_LIMITS, type Scene } from "@xlirs/channel";
import { toLocal } from "@xlirs/geometry";
import { sumOverAntennas } from "../antenna-samples.js";
import { plusDirect, roughIdealSnr, withAverageCells } from "../estimate.js";
import { isWithinPitches } from "../sight.js";
import { NO_REFLECTION } from "../variants.js";
import { lastSides } from "./least-side.js";
import { resized } from "./shape.js";
import { tailAmplitude } from "./tail.js";

/** Antennas within a tenth of their height above a surface of each other see much the same surface. */
export function antennaStep({ surfaces, bs, users }: Scene, surface: number): number {
  const arrays = [bs, users[0]].filter(({ array: { counts } }) => counts[0] * counts[1] > 1);
  return Math.min(...arrays.map(({ position }) => Math.abs(toLocal(surfaces[surface].pose, position)[0]) / 10));
}

/** Whether a terminal is so near a surface that odd and even counts level off at different heights. */
export function latticesDiffer(scene: Scene, surface: number): boolean {
  const largest = resized(scene, surface, CHANNEL_LIMITS.elementsPerSide).surfaces[surface];
  return [scene.bs, scene.users[0]].some((station) => isWithinPitches(largest, station));
}

/**
 * The ideal SNR between single antennas once a surface is endless, which may be Infinity: by formula, or else by the
 * sum at the largest size and the integral over what lies beyond it.
 */
export function idealLimit(scene: Scene, surface: number): number {
  const most = CHANNEL_LIMITS.elementsPerSide;
  const [largest, isNear] = [resized(scene, surface, most), latticesDiffer(scene, surface)];
  if (!isNear && !formulaObstacle(largest, "limit")) return asymptoticSnr(largest);
  const tail = tailAmplitude(largest, surface);
  if (tail === Infinity) return tail;
  const sides = isNear ? lastSides(scene.surfaces[surface].array.counts, most) : [most];
  return (Math.sqrt(Math.max(...sides.map((n) => roughIdealSnr(resized(scene, surface, n))))) + tail) ** 2;
}

/** What `configured` tends to as a surface grows, if all antennas add up fully. */
export function configuredLimit(scene: Scene, surface: number): number {
  const limit = (pair: Scene): number => idealLimit(pair, surface);
  const averaged = withAverageCells(scene);
  const steers = averaged.surfaces.some(({ efficiency }) => efficiency > NO_REFLECTION);
  return plusDirect(scene, steers ? sumOverAntennas(averaged, antennaStep(scene, surface), limit) : 0);
}
