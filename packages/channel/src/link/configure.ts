import type { KernelOptions } from "../engines/kernel/kernel.js";
import type { ComplexVector } from "../math/complex.js";
import type { SceneConfiguration } from "../stream/setting.js";
import { solveStream } from "../stream/solve.js";
import { givenOfLink } from "./as-scene.js";
import { checkedScene } from "./check-link.js";
import type { Link } from "./link.js";
import type { Setting } from "./setting.js";

/** A complete setting with the SNR that it gives. */
export interface Configuration extends Setting {
  readonly beam: ComplexVector;
  readonly snr: number;
  /** False where the search for the beam ran out of steps. The setting and its SNR still hold. */
  readonly converged: boolean;
}

/** The configuration of a scene's only surface. */
export function linkConfiguration({ cells, ...rest }: SceneConfiguration): Configuration {
  return { ...cells[0], ...rest };
}

/**
 * What the user gets: the given phases, or else the best setting of the cells, with the direct path added coherently.
 * For one antenna that is the global optimum. For several, cells and beam are alternated to the best one found.
 *
 * @example
 * const { snr, phases, beam } = configure(link);
 */
export function configure(link: Link, { kernel }: KernelOptions = {}): Configuration {
  return linkConfiguration(solveStream(checkedScene(link), { given: givenOfLink(link), kernel }).setting());
}

/** The link with cells that take any phase, and no direct path: what the paper's figures describe. */
export function idealized(link: Link): Link {
  return { ...link, surface: { ...link.surface, states: null, phases: null, stateNumbers: null }, direct: null };
}
