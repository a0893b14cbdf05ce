import { elementCount } from "@xlirs/geometry";
import { requireBetween } from "@xlirs/geometry/checks";
import { checkGiven, type GivenCells } from "../cells/setting.js";
import { checkKernel } from "../engines/kernel/kernel.js";
import { SUM_TOLERANCE } from "../engines/sum/surface-sum.js";
import { once } from "../math/once.js";
import { checkScene } from "../scene/check-scene.js";
import type { Scene } from "../scene/scene.js";
import { forUser } from "../scene/select.js";
import { configuredStream } from "./configured.js";
import type { StreamFigure } from "./figure.js";
import { idealStream } from "./ideal.js";
import { requireStream } from "./refusals.js";
import { channelRank, type ChannelRank } from "./rank.js";
import type { SearchOptions } from "./levels.js";
import type { SceneConfiguration } from "./setting.js";

/** The options of {@link solveStream}. */
export interface StreamOptions extends SearchOptions {
  /** Cells that stay as they are given. Only `configured` and `setting` heed them. */
  readonly given?: GivenCells;
}

/** The figures of one stream. Each is computed when it is first asked for, and throws where `whyNoStream` gives a reason. */
export interface StreamSolution {
  /** The reflected paths with ideal phases on every surface, and the best beams found. It works at any size. */
  readonly exact: () => StreamFigure;
  /** The same with the paper's beam (49), aimed from each end at the first surface that reflects. */
  readonly steered: () => StreamFigure;
  /** An SNR of the reflected paths that no beams and phases can exceed. */
  readonly ceiling: () => number;
  /** Null for a base station with one antenna. */
  readonly rank: () => ChannelRank | null;
  /** What the user gets from the real cells and the direct path. With one antenna at each end, the global optimum. */
  readonly configured: () => StreamFigure;
  /** The setting behind `configured`. It visits every element. */
  readonly setting: () => SceneConfiguration;
}

/**
 * The best single stream from the base station to a scene's one user; `forUser` picks one of several.
 *
 * @example
 * const stream = solveStream(forUser(scene, "desk"));
 * console.log(toDb(stream.exact().snr), toDb(stream.configured().snr));
 */
export function solveStream(scene: Scene, options: StreamOptions = {}): StreamSolution {
  forUser(checkScene(scene));
  requireBetween("tolerance", options.tolerance ?? 1, SUM_TOLERANCE, 1);
  // Without arrays no kernel is used, but a wrong name is still an error.
  checkKernel(options);
  const ideal = idealStream(scene, options);
  const rank = once(() => {
    if (!ideal.search || elementCount(scene.bs.array) === 1) return null;
    requireStream(scene, "exact");
    return channelRank(scene, options);
  });
  const { exact, steered, ceiling } = ideal;
  return {
    exact,
    steered,
    ceiling,
    rank,
    ...configuredStream(scene, ideal, checkGiven(scene, options.given ?? []), options),
  };
}
