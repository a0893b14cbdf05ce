import { checkLink, stateEfficiency, toDb, withOneAntenna, type Link } from "@xlirs/channel";
import { elementCount } from "@xlirs/geometry";

/** A link that is quick to compute, and what it takes on trust of the link that it stands in for. */
export interface StandIn {
  readonly link: Link;
  /** Clauses for a reader. */
  readonly assumptions: readonly string[];
}

/** The share of the ideal power that the cells keep, where the ideal phases are spread evenly. */
export function keptShare({ surface }: Link): number {
  return surface.states ? Math.min(1, stateEfficiency(surface.states)) : 1;
}

/** One antenna at the array's centre, with the power that all N would give if they added up in full. */
export function withAntennasInPhase(link: Link): Link {
  const transmitSnr = link.power.transmitSnr * elementCount(link.bs.array);
  return { ...withOneAntenna(link), power: { ...link.power, transmitSnr } };
}

/**
 * One antenna and cells that take any phase, scaled so that one fast sum estimates the link's best `configured` SNR.
 * Null where the link is that simple already, or its states cannot steer at all.
 */
export function standInFor(link: Link): StandIn | null {
  const { surface, bs } = checkLink(link);
  const [antennas, kept] = [elementCount(bs.array), keptShare(link)];
  const assumptions = [
    ...(surface.states ? [`the cells' states lose their average of ${Math.abs(toDb(kept)).toFixed(2)} dB`] : []),
    ...(antennas > 1 ? [`all ${antennas} antennas sit at the array's centre and add up in full`] : []),
  ];
  if (kept === 0 || assumptions.length === 0) return null;
  const cells = { states: null, phases: null, stateNumbers: null, efficiency: surface.efficiency * kept };
  return { link: { ...withAntennasInPhase(link), surface: { ...surface, ...cells } }, assumptions };
}
