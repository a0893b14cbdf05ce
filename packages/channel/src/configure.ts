import { elementCount } from "@xlirs/geometry";
import { matchedBeam, steeringBeam } from "./antennas/beams.js";
import { searchBeam } from "./antennas/search.js";
import { checkStateNumbers, stateNumbers } from "./cells/states.js";
import { userChannel } from "./channels.js";
import { checkLink } from "./check-link.js";
import { dot, multiplyInPlace, norm, requireValues, zeros } from "./complex.js";
import { configureCells, type Configuration } from "./configuration.js";
import { directChannel } from "./direct-path.js";
import { sourceField } from "./field.js";
import type { KernelOptions } from "./kernel/kernel.js";
import type { Link } from "./link.js";
import { reflections, type CellSetting } from "./setting.js";
import { antennaSources } from "./source.js";
import { requireElementWork } from "./work.js";

/**
 * What the user gets: the given phases, or else the best setting of the cells, with the direct path added coherently.
 * For one antenna that is the global optimum. For several, cells and beam are alternated to the best one found.
 */
export function configure(link: Link, options: KernelOptions = {}): Configuration {
  requireElementWork(checkLink(link));
  const given = givenCells(link);
  if (given) return configureBeam(link, given);
  if (elementCount(link.bs.array) > 1) return searchBeam(link, options).configured();
  return configureCells(link, { re: Float64Array.of(1), im: Float64Array.of(0) });
}

function givenCells({ surface: { phases, states, stateNumbers: given } }: Link): CellSetting | null {
  if (!phases) return null;
  requireValues("surface.phases", phases, phases.length);
  if (!states) return { phases };
  const numbers = given ? checkStateNumbers("surface", states, given, phases) : stateNumbers(states, phases);
  return { phases: phases.map((_, m) => states[numbers[m]].phase), stateNumbers: numbers };
}

// With the cells fixed, maximum-ratio transmission is the best beam.
function configureBeam(link: Link, cells: CellSetting): Configuration {
  const weights = multiplyInPlace(reflections(link, cells), userChannel(link));
  const row = directChannel(link);
  const column = zeros(weights.re.length);
  antennaSources(link).forEach((source, n) => {
    const { re, im } = dot(weights, sourceField(source, link.surface.array, column));
    row.re[n] += re;
    row.im[n] += im;
  });
  const beam = (row.re.length > 1 ? matchedBeam(row) : null) ?? steeringBeam(link);
  return { ...cells, beam, snr: link.power.transmitSnr * norm(row) ** 2, converged: true };
}
