import { fadingCost, type Link, type Scene } from "@xlirs/channel";
import { ArgumentError } from "@xlirs/geometry/checks";
import { estimateSeconds } from "../cost.js";
import { tooLong, type Omission } from "../plan/omission.js";
import { oneUser, type SubjectOptions } from "../subject.js";

// The last supports all the percentiles but the lowest.
const DRAWS = [10_000, 5000, 2000, 1000, 500, 200];

/** How many draws with statistical knowledge fit in about `seconds`. It reads no clock. */
export function planFade(
  input: Link | Scene,
  options: SubjectOptions & { readonly seconds: number },
): { readonly draws: number; readonly seconds: number } | Omission {
  const { scene, given } = oneUser(input, options);
  const fewest = DRAWS[DRAWS.length - 1];
  try {
    const { method, secondsPerDraw } = fadingCost(scene, { given, draws: fewest });
    const start = 3 * estimateSeconds(scene, method === "cells" ? "setting" : "configured", { given });
    const secondsOf = (draws: number): number => start + draws * secondsPerDraw;
    const draws = DRAWS.find((count) => secondsOf(count) <= options.seconds);
    return draws ? { draws, seconds: secondsOf(draws) } : tooLong(secondsOf(fewest));
  } catch (error) {
    if (error instanceof ArgumentError) return { omitted: error.message, seconds: Infinity };
    throw error;
  }
}
