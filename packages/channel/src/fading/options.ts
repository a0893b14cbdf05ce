import { ArgumentError, requireInteger, requireOneOf } from "@xlirs/geometry/checks";
import type { GivenCells } from "../cells/setting.js";
import type { KernelOptions } from "../engines/kernel/kernel.js";
import { checkScene } from "../scene/check-scene.js";
import type { Scene } from "../scene/scene.js";
import type { FadingScene } from "./hops.js";
import { FADING_LIMITS } from "./limits.js";

/** What the controller knows: the line of sight alone, or each draw of the channels. It never knows the cells' faults. */
export const KNOWLEDGE = ["statistical", "instant"] as const;
export type Knowledge = (typeof KNOWLEDGE)[number];

/** How a draw is made: cell by cell, which is exact, or as a Gaussian with the moments of the cells' sum. */
export const FADING_METHODS = ["cells", "moments"] as const;
export type FadingMethod = (typeof FADING_METHODS)[number];

/** Which draws to make. */
export interface DrawOptions {
  /** Default 10,000. */
  readonly draws?: number;
  /** A whole number below 2³². Default 0. */
  readonly seed?: number;
}

/** How to draw one user's SNR. */
export interface FadingOptions extends DrawOptions, KernelOptions {
  readonly given?: GivenCells;
  /** Default `statistical`. */
  readonly knowledge?: Knowledge;
  /** By default `moments` for more than 100,000 cells where its conditions hold, and otherwise `cells`. */
  readonly method?: FadingMethod;
}

/** The options, checked and with their defaults. */
export function checkOptions(options: FadingOptions): Required<DrawOptions> & { knowledge: Knowledge } {
  const { draws = 10_000, seed = 0, knowledge = "statistical", method } = options;
  if (method !== undefined) requireOneOf("method", method, FADING_METHODS);
  return {
    draws: requireInteger("draws", draws, 1, FADING_LIMITS.draws),
    seed: requireInteger("seed", seed, 0, 2 ** 32 - 1),
    knowledge: requireOneOf("knowledge", knowledge, KNOWLEDGE),
  };
}

/** The scene, checked. Throws where it has no fading. */
export function requireFading(scene: Scene): FadingScene {
  const { fading } = checkScene(scene);
  if (fading) return { ...scene, fading };
  throw new ArgumentError("the scenario has no fading to draw; add some, such as fading: {bs: 10 dB, user: rayleigh}");
}
