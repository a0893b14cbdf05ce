import type { Channels } from "@xlirs/channel";
import { ArgumentError, fieldError, requireBetween, requireInteger, requireOptions } from "@xlirs/geometry/checks";
import { checkPhases, layOutCells, type CellGroup } from "./cells.js";
import { OPTIMIZE_LIMITS, whyNoSearch, sizeOf, type ChannelCounts } from "./limits.js";
import { goalOf, type Objective, type ObjectiveName } from "./objective.js";
import { MOST_STRONG_STREAMS } from "./precoder/uplink.js";
import { planSearch, type Plan } from "./search/plan.js";
import { createProblem, type Problem } from "./search/problem.js";

export interface OptimizeOptions {
  /** Default `sum-rate`. */
  readonly objective?: ObjectiveName | Objective;
  /** What the cells can do, run by run. By default it is a scene's `hardware`; or else each reflects all, with any phase. */
  readonly cells?: readonly CellGroup[];
  /** Phases by cell, in radians, for one more start. */
  readonly start?: ArrayLike<number>;
  /** A whole number below 2³². Default 0. */
  readonly seed?: number;
  /** Scales the starts and the steps; from 0.1 to 100. Default 1. */
  readonly effort?: number;
  /** Whether to find the value without any surface and with the users served in turn. Default true. */
  readonly baselines?: boolean;
  /** Called with an estimate of the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

function countsOf(channels: Channels): ChannelCounts {
  const { antennas, users } = channels;
  return { ports: channels.arrays().H.rows, antennas, userAntennas: users.map(({ rows }) => rows.length) };
}

export function planFor({ channels, goal }: Problem, effort: number): Plan {
  return planSearch(sizeOf(countsOf(channels), goal.signals), goal.signals, effort);
}

function requireResolvable({ channels, goal, reach }: Problem): void {
  const isCrowded = sizeOf(countsOf(channels), goal.signals).streams > MOST_STRONG_STREAMS;
  const [amplitude, limitDb] = isCrowded ? [Math.max(...reach.users), 150] : [reach.total, 300];
  if (amplitude < 10 ** (limitDb / 20)) return;
  const among = isCrowded ? ` among more than ${MOST_STRONG_STREAMS} streams` : "";
  throw new ArgumentError(
    `the channels and transmitSnr allow an SNR above ${limitDb} dB, which no double can resolve${among}; check their units`,
  );
}

/** Checks the options and the limits. */
export function problemOf(channels: Channels, options: OptimizeOptions): Problem {
  if (typeof channels?.arrays !== "function")
    throw fieldError("channels", "must come from sceneChannels or createChannels of @xlirs/channel");
  requireOptions("options", options, ["objective", "cells", "start", "seed", "effort", "baselines", "onProgress"]);
  const { objective = "sum-rate", start, seed = 0, effort = 1 } = options;
  const cells = options.cells ?? channels.hardware ?? [{ count: channels.cellCount }];
  requireInteger("seed", seed, 0, 2 ** 32 - 1);
  requireBetween("effort", effort, 0.1, OPTIMIZE_LIMITS.effort);
  if (start) checkPhases("start", start, channels.cellCount);
  const reason = whyNoSearch(countsOf(channels), objective);
  if (reason) throw new ArgumentError(`cannot optimise: ${reason}`);
  if (objective === "sum-rate" && channels.users.every(({ weight }) => weight === 0))
    throw new ArgumentError("sum-rate needs a user whose weight is above 0");
  const problem = createProblem(
    channels,
    layOutCells(cells, channels.cellCount),
    goalOf(objective, channels.users),
    seed,
  );
  requireResolvable(problem);
  return problem;
}
