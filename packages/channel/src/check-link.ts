import { distanceBetween, elementCount, elementPosition, toLocal, type Vec3 } from "@xlirs/geometry";
import {
  ArgumentError,
  requireBetween,
  requireFinite,
  requireInteger,
  requireOneOf,
  requirePoint,
  requirePositive,
} from "@xlirs/geometry/checks";
import { requireCount } from "./complex.js";
import { CHANNEL_LIMITS } from "./limits.js";
import type { CellState, Link, Surface, Terminal } from "./link.js";

const { minLength, maxLength } = CHANNEL_LIMITS;

// ±400 dB: far past any real link, and far inside a double's range.
const MAX_RATIO = 1e40;

export function requireLength(name: string, value: number): number {
  return requireBetween(name, value, minLength, maxLength);
}

function requirePosition(name: string, position: Vec3): Vec3 {
  for (const coordinate of requirePoint(name, position)) requireBetween(name, coordinate, -maxLength, maxLength);
  return position;
}

/**
 * Returns `link`, or throws an `ArgumentError` whose message starts with the field that is wrong. Its cost does not
 * grow with the surface: the values of given phases are checked where they are used.
 */
export function checkLink(link: Link): Link {
  const { surface, bs, user, power, direct } = link;
  requireLength("wavelength", link.wavelength);
  checkSurface(surface);
  checkTerminal("bs", bs, surface);
  checkTerminal("user", user, surface);
  for (const count of bs.array.counts) requireInteger("bs.antennas", count, 1);
  requireInteger("bs.antennas (in all)", elementCount(bs.array), 1, CHANNEL_LIMITS.antennas);
  for (const pitch of bs.array.spacing) requireLength("bs.spacing", pitch);
  requireBetween("power.transmitSnr", power.transmitSnr, 1 / MAX_RATIO, MAX_RATIO);
  if (power.noise !== null) requirePositive("power.noise", power.noise);
  if (power.bandwidth !== null) requirePositive("power.bandwidth", power.bandwidth);
  if (direct) {
    requireBetween("direct.transmission", direct.transmission, 1 / MAX_RATIO, 1);
    if (isOnAntenna(link, user.position)) {
      throw new ArgumentError(
        "user.position must differ from every base-station antenna's when there is a direct path",
      );
    }
  }
  return link;
}

/** Whether a world point coincides with a base-station antenna, where a free-space path has no length. */
export function isOnAntenna({ surface, bs }: Link, position: Vec3): boolean {
  const [from, to] = [toLocal(surface.pose, bs.position), toLocal(surface.pose, position)];
  const offset: Vec3 = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
  const { counts, spacing } = bs.array;
  const nearest = (side: number): number =>
    Math.max(0, Math.min(counts[side] - 1, Math.round(offset[1 + side] / spacing[side] + (counts[side] - 1) / 2)));
  return distanceBetween(offset, elementPosition(bs.array, nearest(0) * counts[1] + nearest(1))) < minLength;
}

function checkSurface({ array, pose, q, aperture, efficiency, states, phases, stateNumbers }: Surface): void {
  for (const count of array.counts) requireInteger("surface.elements", count, 1, CHANNEL_LIMITS.elementsPerSide);
  for (const pitch of array.spacing) requireLength("surface.spacing", pitch);
  requirePosition("surface.position", pose.position);
  requireBetween("surface.q", q, 0, CHANNEL_LIMITS.q);
  requireOneOf("surface.aperture", aperture, ["pattern", "cell"]);
  requireBetween("surface.efficiency", efficiency, 1 / MAX_RATIO, 1);
  if (states) checkStates("surface.states", states);
  if (stateNumbers) {
    if (!states || !phases) throw new ArgumentError("surface.stateNumbers needs surface.states and surface.phases");
    requireCount("surface.stateNumbers", stateNumbers, elementCount(array));
  }
  if (phases) requireCount("surface.phases", phases, elementCount(array));
}

export function checkStates(name: string, states: readonly CellState[]): void {
  requireInteger(`${name} (how many)`, states.length, 1, CHANNEL_LIMITS.states);
  states.forEach(({ amplitude, phase }, k) => {
    requireBetween(`${name}[${k}].amplitude`, amplitude, 0, 1);
    requireFinite(`${name}[${k}].phase`, phase);
  });
}

function checkTerminal(name: string, { position, gain, pattern }: Terminal, { pose }: Surface): void {
  requirePosition(`${name}.position`, position);
  requireOneOf(`${name}.pattern`, pattern, ["flat", "horn"]);
  requireBetween(`${name}.gain`, gain, 1 / CHANNEL_LIMITS.gain, CHANNEL_LIMITS.gain);
  if (pattern !== "horn") return;
  if (gain < 2) throw new ArgumentError(`${name}.gain must be at least 2 (3.02 dBi) for a horn, but is ${gain}`);
  if (distanceBetween(position, pose.position) < minLength) {
    throw new ArgumentError(`${name}.position must differ from the surface's centre, which a horn aims at`);
  }
}
