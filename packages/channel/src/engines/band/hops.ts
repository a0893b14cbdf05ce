import { amplitudeAt, distanceTo, excessPath, portCouplings } from "../../propagation/hop.js";
import { isShaded, type Shadow } from "../../propagation/shadows.js";
import type { Source } from "../../propagation/source.js";
import type { Crossings } from "./crossings.js";
import { RUN } from "./terms.js";

/** Some cells of a surface, by their positions. */
export interface CellRun {
  readonly length: number;
  readonly ys: Float64Array;
  readonly zs: Float64Array;
}

/** The hops between one antenna and a run of cells, less all that varies with frequency. */
export interface Hops {
  readonly source: Source;
  /** The shadows of walls of a material, which `source` leaves out, each with its code. */
  readonly shadows: readonly (Shadow & { readonly code: number })[];
  readonly amplitudes: Float64Array;
  readonly excess: Float64Array;
  /** e·p for each cell's ports in turn, as real and imaginary parts. Empty for scalar fields. */
  readonly couplings: Float64Array;
  /** The sum of the codes of the walls that each hop crosses. */
  readonly crossings: Float64Array;
}

/** Room for the hops of a source. */
export function createHops(source: Source, { codeOf }: Crossings): Hops {
  const shadows = source.shadows.map((shadow) => ({ ...shadow, code: codeOf(shadow.wall) }));
  return {
    source: { ...source, shadows: source.shadows.filter(({ wall }) => codeOf(wall) === 0) },
    shadows: shadows.filter(({ code }) => code > 0),
    amplitudes: new Float64Array(RUN),
    excess: new Float64Array(RUN),
    couplings: new Float64Array(2 * source.ports.length * RUN),
    crossings: new Float64Array(RUN),
  };
}

/** Fills `hops` for a run of cells. */
export function traceHops({ source, shadows, amplitudes, excess, couplings, crossings }: Hops, cells: CellRun): void {
  const { length, ys, zs } = cells;
  const ports = new Float64Array(2 * source.ports.length);
  for (let m = 0; m < length; m++) {
    const distance = distanceTo(source, ys[m], zs[m]);
    amplitudes[m] = amplitudeAt(source, ys[m], zs[m], distance);
    excess[m] = excessPath(source, ys[m], zs[m], distance);
    if (ports.length === 0 || amplitudes[m] === 0) continue;
    portCouplings(source, ys[m], zs[m], distance, ports);
    for (let k = 0; k < ports.length; k++) couplings[m * ports.length + k] = ports[k];
  }
  if (shadows.length > 0) crossings.fill(0);
  for (const shadow of shadows) {
    for (let m = 0; m < length; m++) if (isShaded(shadow, ys[m], zs[m])) crossings[m] += shadow.code;
  }
}
