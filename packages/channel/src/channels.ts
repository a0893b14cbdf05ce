import { elementCount, elementPosition, planarArray, toLocal } from "@xlirs/geometry";
import { requireOneOf } from "@xlirs/geometry/checks";
import { checkLink } from "./check-link.js";
import { addScaled, entry, zeros, type ComplexVector } from "./complex.js";
import { sourceField } from "./field.js";
import type { Link } from "./link.js";
import { amplitudeAt, antennaSources, distanceTo, isInFront, sourceOf } from "./source.js";
import { requireElementWork, requireOneAntenna } from "./work.js";

/** Which end of a link. */
export type End = "bs" | "user";

/** The same link with one antenna at the centre of the base station's array. */
export function withOneAntenna(link: Link): Link {
  return { ...link, bs: { ...link.bs, array: planarArray(1, link.bs.array.spacing) } };
}

/** The ends that are behind the surface or in its plane. With any, the reflected path is exactly zero. */
export function endsBehind(link: Link): End[] {
  return (["bs", "user"] as const).filter((end) => !isInFront(toLocal(link.surface.pose, link[end].position)));
}

/** The power ratio between one end and the element with this index: a of (8) and (10), or b of (11). */
export function elementPowerGain(link: Link, end: End, index: number): number {
  const source = sourceOf(checkLink(link), link[requireOneOf("end", end, ["bs", "user"])]);
  const [, y, z] = elementPosition(link.surface.array, index);
  return amplitudeAt(source, y, z, distanceTo(source, y, z)) ** 2;
}

/** h of (12), by element index, for a base station with one antenna. */
export function bsChannel(link: Link): ComplexVector {
  requireOneAntenna(checkLink(link), "bsChannel", "channelMatrix");
  requireElementWork(link);
  return sourceField(sourceOf(link, link.bs), link.surface.array);
}

/** g of (13), by element index. */
export function userChannel(link: Link): ComplexVector {
  requireElementWork(withOneAntenna(checkLink(link)));
  return sourceField(sourceOf(link, link.user), link.surface.array);
}

/** H·v: the wave at each element when the base station sends the beam v. H is never held. */
export function incidentField(link: Link, beam: ComplexVector): ComplexVector {
  const { array } = link.surface;
  const [field, column] = [zeros(elementCount(array)), zeros(elementCount(array))];
  antennaSources(link).forEach((source, n) => addScaled(field, entry(beam, n), sourceField(source, array, column)));
  return field;
}
