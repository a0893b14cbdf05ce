import type { Signals } from "../objective.js";

/** The counts that set a search's cost. */
export interface ProblemSize {
  /** M: rows of H. */
  readonly ports: number;
  /** N. */
  readonly antennas: number;
  /** R. */
  readonly receivers: number;
  /** S. */
  readonly streams: number;
}

/** How much of each thing a search does. It follows from counts alone, so the answer does not depend on the machine. */
export interface Plan {
  readonly starts: number;
  readonly startSteps: number;
  /** The best starts, which climb further. */
  readonly survivors: number;
  readonly survivorSteps: number;
  /** How often starts near the best so far are tried, and how many each time. Past the least, only while they gain. */
  readonly leastPasses: number;
  readonly passes: number;
  readonly variations: number;
  /** The best of all, which climb to the end. The steps are for each stage. */
  readonly finalists: number;
  readonly finalSteps: number;
  readonly tolerance: number;
  /** For cells with states: the roundings that are refined, and the sweeps that anneal each. */
  readonly roundings: number;
  readonly sweeps: number;
}

/** The work of one gradient, in units of about one complex multiply-add in SIMD. */
export function stepWork({ ports, antennas, receivers, streams }: ProblemSize, signals: Signals): number {
  const products = signals === "shared" ? 2 * (antennas + receivers) : antennas * receivers;
  const precoder = antennas * (10 * receivers + 15 * streams * Math.min(streams, antennas)) + 300 * receivers;
  return ports * (products + 80) + precoder + 1e4;
}

/** `effort` scales the work. Below 0.1, it is for searches that are many, such as one for each user alone. */
export function planSearch(size: ProblemSize, signals: Signals, effort: number): Plan {
  const afforded = (budget: number, each: number, least: number, most: number): number =>
    Math.ceil(effort * Math.min(most, Math.max(least, budget / each)));
  const work = stepWork(size, signals);
  const sweepWork = size.ports * (10 * size.antennas * size.receivers + stepWork({ ...size, ports: 0 }, signals) / 10);
  // A round's results are held together, at 16 bytes a cell.
  const starts = Math.min(afforded(4e8, 32 * work, 12, 64), Math.ceil(Math.max(12, 6e7 / size.ports)));
  const leastPasses = 1 + Math.floor(starts / Math.max(1, effort) / 24);
  const isBrief = effort < 0.1;
  return {
    starts,
    startSteps: 32,
    survivors: Math.ceil(starts / 3),
    survivorSteps: 64,
    leastPasses,
    passes: isBrief ? 0 : leastPasses + 1,
    variations: Math.min(Math.ceil(starts / 1.5), 8 * Math.ceil(effort)),
    finalists: Math.ceil(starts / 24),
    finalSteps: Math.max(600, afforded(1e10, work, 600, 3000)),
    tolerance: Math.min(1e-4, Math.max(1e-6, work / 3e11)) * (isBrief ? 3 : 1 / Math.max(1, effort)),
    roundings: afforded(4e8, 20 * sweepWork, 2, 32),
    sweeps: Math.max(4, afforded(4e8, 2 * sweepWork, 4, 20)),
  };
}
