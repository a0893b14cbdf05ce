import { elementCount } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { CHANNEL_LIMITS } from "../limits.js";
import { whyTooManyAntennas, whyTooManyElements, tooManyEntriesText } from "../stream/refusals.js";
import type { Link } from "./link.js";

/** Why work that visits every element, for every antenna, is past its limit for this link; null where it is not. */
export function elementWorkObstacle({ surface, bs }: Link): string | null {
  const [elements, antennas] = [elementCount(surface.array), elementCount(bs.array)];
  const isTooLarge = elements * antennas > CHANNEL_LIMITS.exactEntries;
  return (
    whyTooManyElements(elements) ??
    whyTooManyAntennas(bs, "base station") ??
    (isTooLarge ? tooManyEntriesText(elements, antennas) : null)
  );
}

/** Throws an `ArgumentError` where {@link elementWorkObstacle} finds one. */
export function requireElementWork(link: Link): void {
  const reason = elementWorkObstacle(link);
  if (reason) throw new ArgumentError(reason);
}

/** Throws an `ArgumentError` for a link with several antennas, naming the function to call instead. */
export function requireOneAntenna(link: Link, fn: string, instead: string): void {
  const antennas = elementCount(link.bs.array);
  if (antennas > 1)
    throw new ArgumentError(`${fn} is for one antenna, but bs.antennas makes ${antennas}; use ${instead}`);
}
