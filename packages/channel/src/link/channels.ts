import { elementPosition, planarArray } from "@xlirs/geometry";
import { requireBetween, requireFinite, requireOneOf } from "@xlirs/geometry/checks";
import { patternGain } from "../antennas/patterns.js";
import { CHANNEL_LIMITS } from "../limits.js";
import type { ComplexVector } from "../math/complex.js";
import { directMatrix } from "../propagation/direct-path.js";
import { sourceField } from "../propagation/field.js";
import { amplitudeAt, distanceTo } from "../propagation/hop.js";
import { centreSource, isInFrontOf, type Source } from "../propagation/source.js";
import { beamToward } from "../stream/beams.js";
import { sceneDirectSnr } from "../stream/setting.js";
import { checkedScene } from "./check-link.js";
import type { Link } from "./link.js";
import { requireElementWork, requireOneAntenna } from "./work.js";

/** Which end of a link. */
export type End = "bs" | "user";

/** One antenna at the centre of a checked link's end. */
export function endSource(link: Link, end: End): Source {
  const scene = checkedScene(link);
  return centreSource(scene, scene.surfaces[0], end === "bs" ? scene.bs : scene.users[0]);
}

/** The same link with one antenna at the centre of the base station's array. */
export function withOneAntenna(link: Link): Link {
  return { ...link, bs: { ...link.bs, array: planarArray(1, link.bs.array.spacing) } };
}

/** The ends that are behind the surface or in its plane. With any, the reflected path is exactly zero. */
export function endsBehind(link: Link): End[] {
  return (["bs", "user"] as const).filter((end) => !isInFrontOf(link.surface, link[end].position));
}

/** A horn's gain at `angle` radians from its axis: G·cos^(G/2−1) ψ, and 0 from 90° on. G is a ratio of at least 2. */
export function hornGain(peakGain: number, angle: number): number {
  const gain = requireBetween("peakGain", peakGain, 2, CHANNEL_LIMITS.gain);
  return patternGain({ pattern: "horn", gain }, Math.PI / 2, requireFinite("angle", angle));
}

/** The power ratio between one end and the element with this index: a of (8) and (10), or b of (11). */
export function elementPowerGain(link: Link, end: End, index: number): number {
  const source = endSource(link, requireOneOf("end", end, ["bs", "user"]));
  const [, y, z] = elementPosition(link.surface.array, index);
  return amplitudeAt(source, y, z, distanceTo(source, y, z)) ** 2;
}

/** h of (12), by element index, for a base station with one antenna. The surface's loss is in `reflectionAmplitudes`. */
export function bsChannel(link: Link): ComplexVector {
  const source = endSource(link, "bs");
  requireOneAntenna(link, "bsChannel", "channelMatrix");
  requireElementWork(link);
  return sourceField(source, link.surface.array);
}

/** g of (13), by element index. The surface's loss is in `reflectionAmplitudes`. */
export function userChannel(link: Link): ComplexVector {
  const source = endSource(link, "user");
  requireElementWork(withOneAntenna(link));
  return sourceField(source, link.surface.array);
}

/** The direct channel from each antenna to the user; zeros where the link has none. Horns stay aimed at the surface. */
export function directChannel(link: Link): ComplexVector {
  const scene = checkedScene(link);
  const { re, im } = directMatrix(scene, scene.users[0]);
  return { re, im };
}

/** The SNR of the direct path alone, with the beam aimed along it. */
export function directSnr(link: Link): number {
  return sceneDirectSnr(checkedScene(link));
}

/** The beam a_T/√N of (49): a plane wave toward the surface's centre. */
export function steeringBeam(link: Link): ComplexVector {
  const scene = checkedScene(link);
  return beamToward(scene, scene.bs, link.surface.pose.position);
}
