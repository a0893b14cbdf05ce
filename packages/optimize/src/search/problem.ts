import type { Channels } from "@xlirs/channel";
import { scaledAmplitudes, type Cells } from "../cells.js";
import type { Goal } from "../objective.js";
import type { PrecoderModel } from "../precoder/model.js";
import { separateStreams } from "../precoder/separate-streams.js";
import { sharedBeam } from "../precoder/shared-beam.js";
import { reachOf, type Reach } from "../reach.js";

/** What every part of one search works on. */
export interface Problem {
  readonly channels: Channels;
  readonly cells: Cells;
  readonly goal: Goal;
  readonly model: PrecoderModel;
  readonly reach: Reach;
  readonly seed: number;
}

/** A point of the search. It is plain data, so it can pass between threads. */
export interface Candidate {
  /** By cell. */
  readonly phases: Float64Array;
  readonly amplitudes: Float64Array;
  /** By cell, once the cells with states have been given theirs. Until then they take any phase. */
  readonly stateNumbers: Uint8Array | null;
  /** Those of the precoder's model. */
  readonly variables: Float64Array;
  /** Of the stage that it was last climbed on. */
  readonly value: number;
  readonly converged: boolean;
  /** The users with a rate worth the name. */
  readonly served: readonly number[];
}

export function createProblem(channels: Channels, cells: Cells, goal: Goal, seed: number): Problem {
  const strongest = scaledAmplitudes(cells, (states) => Math.max(...states.map(({ amplitude }) => amplitude)));
  const rows = channels.users.map((user) => user.rows);
  const model =
    goal.signals === "shared"
      ? sharedBeam(channels)
      : separateStreams(channels, goal.signals === "single" ? 1 : Infinity);
  return { channels, cells, goal, model, reach: reachOf(channels.arrays(), rows, strongest), seed };
}
