import { whyNoChannels } from "@xlirs/channel";
import { sum } from "./math/vector.js";
import { goalOf, type Objective, type ObjectiveName, type Signals } from "./objective.js";
import { stepWork, type ProblemSize } from "./search/plan.js";

/** The largest problems that the search takes, beside the limit on the channels' own size. */
export const OPTIMIZE_LIMITS = {
  /** Streams of the users' own. A signal for all has no such limit. */
  streams: 512,
  /** Complex multiply-adds for one step: about M·N·R, or 2·M·(N + R) for a signal for all. */
  stepWork: 1e9,
  effort: 100,
} as const;

/** The counts of some channels, which are known before they are made. */
export interface ChannelCounts {
  /** M, the rows of H. */
  readonly ports: number;
  /** N, at the base station. */
  readonly antennas: number;
  /** By user. */
  readonly userAntennas: readonly number[];
}

export function sizeOf({ ports, antennas, userAntennas }: ChannelCounts, signals: Signals): ProblemSize {
  const most = signals === "streams" ? antennas : 1;
  const streams = signals === "shared" ? 1 : sum(userAntennas.map((count) => Math.min(count, most)));
  return { ports, antennas, receivers: sum(userAntennas), streams };
}

/** About how many complex multiply-adds one step of the search takes. A search takes a thousand steps or more. */
export function optimizeStepWork(counts: ChannelCounts, objective: ObjectiveName | Objective = "sum-rate"): number {
  const { signals } = goalOf(objective, []);
  return stepWork(sizeOf(counts, signals), signals);
}

/** Why channels with these counts are past a limit, as a clause; or null. */
export function whyNoSearch(counts: ChannelCounts, objective: ObjectiveName | Objective = "sum-rate"): string | null {
  const { ports, antennas, receivers, streams } = sizeOf(counts, goalOf(objective, []).signals);
  const work = optimizeStepWork(counts, objective);
  if (streams > OPTIMIZE_LIMITS.streams)
    return `the users would take ${streams} streams, and the limit is ${OPTIMIZE_LIMITS.streams}; broadcast serves any number with one`;
  if (work <= OPTIMIZE_LIMITS.stepWork) return whyNoChannels(ports, antennas, receivers);
  return (
    `a step for ${ports} elements, ${antennas} sending and ${receivers} receiving antennas would take ` +
    `${work.toPrecision(3)} multiplications, and the limit is ${OPTIMIZE_LIMITS.stepWork.toPrecision(1)}`
  );
}
