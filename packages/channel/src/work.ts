import { elementCount } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { CHANNEL_LIMITS } from "./limits.js";
import type { Link } from "./link.js";

function count(value: number): string {
  return value.toLocaleString("en-US");
}

/** Why work that visits every element, for every antenna, is past its limit for this link; null where it is not. */
export function elementWorkObstacle({ surface, bs }: Link): string | null {
  const { visitedElements, exactAntennas, exactEntries } = CHANNEL_LIMITS;
  const [elements, antennas] = [elementCount(surface.array), elementCount(bs.array)];
  if (elements > visitedElements) {
    return `the surface has ${count(elements)} elements, and work that visits each one is limited to ${count(visitedElements)}`;
  }
  if (antennas > exactAntennas) {
    return `the base station has ${count(antennas)} antennas, and work on the exact H is limited to ${exactAntennas}`;
  }
  if (elements * antennas > exactEntries) {
    return `the exact H has ${count(elements)} × ${antennas} entries, and work on it is limited to ${count(exactEntries)}`;
  }
  return null;
}

/** Throws an `ArgumentError` where {@link elementWorkObstacle} finds one. */
export function requireElementWork(link: Link): void {
  const obstacle = elementWorkObstacle(link);
  if (obstacle) throw new ArgumentError(obstacle);
}

/** Throws an `ArgumentError` for a link with several antennas, naming the function to call instead. */
export function requireOneAntenna(link: Link, fn: string, instead: string): void {
  const antennas = elementCount(link.bs.array);
  if (antennas > 1)
    throw new ArgumentError(`${fn} is for one antenna, but bs.antennas makes ${antennas}; use ${instead}`);
}
