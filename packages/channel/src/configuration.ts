import { setCells } from "./cells/set-cells.js";
import { incidentField, userChannel } from "./channels.js";
import { dot, multiplyInPlace, plus, squaredMagnitude, type ComplexVector } from "./complex.js";
import { directChannel } from "./direct-path.js";
import type { Link } from "./link.js";
import { reflections, type Setting } from "./setting.js";

/** A complete setting with the SNR that it gives. */
export interface Configuration extends Setting {
  readonly beam: ComplexVector;
  readonly snr: number;
  /** False where the search for the beam ran out of steps. The setting and its SNR still hold. */
  readonly converged: boolean;
}

/** The best cells for a fixed beam, in double precision. */
export function configureCells(link: Link, beam: ComplexVector): Configuration {
  const terms = multiplyInPlace(incidentField(link, beam), userChannel(link));
  const direct = dot(directChannel(link), beam);
  const cells = setCells(link.surface, terms, direct);
  const total = plus(dot(reflections(link, cells), terms), direct);
  return { ...cells, beam, snr: link.power.transmitSnr * squaredMagnitude(total), converged: true };
}

/** The link with cells that take any phase, and no direct path: what the paper's figures describe. */
export function idealized(link: Link): Link {
  return { ...link, surface: { ...link.surface, states: null, phases: null, stateNumbers: null }, direct: null };
}
