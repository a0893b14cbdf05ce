import { checkKernel, type KernelOptions } from "../engines/kernel/kernel.js";
import { denseZeros } from "../math/dense.js";
import { once } from "../math/once.js";
import { configuredStream } from "../stream/configured.js";
import { idealStream, type FoundBeams } from "../stream/ideal.js";
import { channelRank, type ChannelRank } from "../stream/rank.js";
import { cellsForBeams } from "../stream/setting.js";
import { givenOfLink } from "./as-scene.js";
import { checkedScene } from "./check-link.js";
import { linkConfiguration, type Configuration } from "./configure.js";
import type { Link } from "./link.js";
import { requireElementWork } from "./work.js";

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

/**
 * Searches for the best beam on the exact H of (43). The SNRs returned are evaluated in double precision, at every
 * element. `solveStream` gives them without the phases, at any size.
 */
export function optimizeBeam(link: Link, options: KernelOptions = {}): BeamOptimum {
  const scene = checkedScene(link);
  requireElementWork(link);
  const { transmitSnr } = link.power;
  checkKernel(options);
  const ideal = idealStream(scene, options);
  const withIdealCells = ({ beams, converged }: FoundBeams): Configuration => {
    const [panel, none] = [{ ...scene.surfaces[0], states: null }, denseZeros(1, beams[0].re.length)];
    const { cells, amplitude } = cellsForBeams(scene, [panel], none, beams, options);
    return linkConfiguration({ cells, beam: beams[0], snr: transmitSnr * amplitude ** 2, converged });
  };
  const steered = once(() => withIdealCells(ideal.steering()));
  const exact = once(() => {
    const found = withIdealCells(ideal.best());
    return steered().snr > found.snr ? steered() : found;
  });
  const { setting } = configuredStream(scene, ideal, givenOfLink(link), options);
  return {
    steered,
    exact,
    ceiling: () => Math.max(ideal.ceiling(), exact().snr),
    configured: () => linkConfiguration(setting()),
    rank: () => channelRank(scene, options),
    history: ideal
      .search?.()
      .ascent()
      .history.map((gain) => transmitSnr * gain) ?? [ideal.exact().snr],
  };
}
