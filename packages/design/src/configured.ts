import {
  configure,
  directSnr,
  elementWorkObstacle,
  endsBehind,
  estimateSnr,
  type Configuration,
  type KernelOptions,
  type Link,
  type SnrEstimate,
} from "@xlirs/channel";
import { elementCount } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { antennaMean } from "./antenna-samples.js";
import { sumWarnings, UNCONVERGED } from "./evaluate/warnings.js";
import { keptShare } from "./stand-in.js";
import type { Warning } from "./warning.js";

/** An SNR with any doubt about its accuracy. */
export interface Outcome {
  readonly snr: number;
  readonly warnings: readonly Warning[];
  /** Where it took setting every cell. */
  readonly setting?: Configuration;
}

export function outcomeOf(setting: Configuration): Outcome {
  return { snr: setting.snr, warnings: setting.converged ? [] : [UNCONVERGED], setting };
}

/** Whether the best setting puts every path in phase, so that the fast sum gives its SNR. */
export function isCophased({ surface, bs }: Link): boolean {
  return !surface.states && !surface.phases && elementCount(bs.array) === 1;
}

/** The SNR of two paths that arrive in phase. */
function inPhase(a: number, b: number): number {
  return a === 0 || b === 0 ? a + b : (Math.sqrt(a) + Math.sqrt(b)) ** 2;
}

/** Why `configured` is past its limit for this link; null where it is not. */
export function configuredObstacle(link: Link): string | null {
  return isCophased(link) || endsBehind(link).length > 0 ? null : elementWorkObstacle(link);
}

/** What the user gets, by the cheapest exact route. `sum` is the link's `estimateSnr`, where that is known. */
export function configuredSnr(link: Link, options: KernelOptions, sum?: SnrEstimate): Outcome {
  if (endsBehind(link).length > 0) return { snr: directSnr(link), warnings: [] };
  if (isCophased(link)) {
    const estimate = sum ?? estimateSnr(link);
    return { snr: inPhase(estimate.snr, directSnr(link)), warnings: sumWarnings(estimate) };
  }
  return outcomeOf(configure(link, { kernel: options.kernel }));
}

/** `configured` from the mean ideal SNR of an antenna, if the antennas add up fully and the ideal phases are spread evenly. */
export function scaleToConfigured(link: Link, single: number): number {
  const kept = keptShare(link);
  return inPhase(kept === 0 ? 0 : kept * elementCount(link.bs.array) * single, directSnr(link));
}

/** The relative error that a search asks of the fast sum. The edge of a horn makes each further digit costly. */
export function searchTolerance({ bs, user }: Link): number {
  return bs.pattern === "horn" || user.pattern === "horn" ? 1e-4 : 1e-6;
}

/** A smooth stand-in for `configured` to guide a search. It takes one fast sum for each `step` metres of antennas. */
export function approximateSnr(link: Link, step: number): number {
  const mean = antennaMean(link, step, (single) => estimateSnr(single, searchTolerance(link)).snr);
  return scaleToConfigured(link, mean);
}

/** Throws where a question sets the cells itself but the scenario gives them. */
export function requireFreeCells(link: Link, question: string): void {
  if (!link.surface.phases) return;
  throw new ArgumentError(`${question}, but surface.phases fixes one setting; remove it (--set surface.phases=null)`);
}
