import { elementCount } from "@xlirs/geometry";
import { checkLink } from "../check-link.js";
import type { Configuration } from "../configuration.js";
import { configure } from "../configure.js";
import type { KernelOptions } from "../kernel/kernel.js";
import type { ChannelOperator } from "../kernel/types.js";
import type { Link } from "../link.js";
import { requireElementWork } from "../work.js";
import { tightCeiling } from "./ceiling.js";
import { hermitianEigensystem } from "./hermitian.js";
import { searchBeam } from "./search.js";

/** The singular values of H, and how many of them matter. */
export interface ChannelRank {
  /** In descending order. Those too small for the kernel to resolve are 0: under 1e-3 of the largest, or 1e-7 in float64. */
  readonly singularValues: readonly number[];
  /** exp(−Σ p·ln p) with p = σ²/Σσ²: 1 for a rank-one H, and k for k equal values. */
  readonly effectiveRank: number;
}

/** The results on one exact H. Each is computed when it is asked for, so keep this only as long as you need it. */
export interface BeamOptimum {
  /** The paper's beam (49) on the exact H, with the best ideal phases for it. */
  readonly steered: () => Configuration;
  /** The best beam and ideal phases found together. */
  readonly exact: () => Configuration;
  /** An SNR that no beam and phases can exceed. */
  readonly ceiling: () => number;
  /** The result of `configure`, without building H again. */
  readonly configured: () => Configuration;
  readonly rank: () => ChannelRank;
  /** The SNR after each step of the climb that ended highest. It never falls. */
  readonly history: readonly number[];
}

/** Builds the exact H of (43) and searches for the best beam. The SNRs returned are evaluated in double precision. */
export function optimizeBeam(link: Link, options: KernelOptions = {}): BeamOptimum {
  requireElementWork(checkLink(link));
  const { cascade, ascent, firstCeiling, steered, exact, configured } = searchBeam(link, options);
  const needsNoSearch = link.surface.phases !== null || elementCount(link.bs.array) === 1;
  return {
    steered,
    exact,
    ceiling: () => Math.min(firstCeiling, tightCeiling(cascade, ascent.beam)),
    configured: needsNoSearch ? (): Configuration => configure(link) : configured,
    rank: () => rankOf(cascade.operator),
    history: ascent.history,
  };
}

function rankOf(operator: ChannelOperator): ChannelRank {
  const { values } = hermitianEigensystem(operator.gram(new Float64Array(operator.rowNorms.length).fill(1)));
  const powers = Array.from(values, (value) => (value > operator.gramFloor * values[0] ? value : 0));
  const total = powers.reduce((sum, power) => sum + power);
  const entropy = powers.reduce((sum, power) => (power > 0 ? sum - (power / total) * Math.log(power / total) : sum), 0);
  return { singularValues: powers.map(Math.sqrt), effectiveRank: total > 0 ? Math.exp(entropy) : 0 };
}
