import { toDb, type Channels } from "@xlirs/channel";
import type { ObjectiveName, Optimum, Outcome } from "@xlirs/optimize";
import type { Warning } from "../warning.js";
import { nameList } from "../warnings/index.js";

/** What one user gets. */
export interface UserRate {
  readonly name: string;
  /** For several streams, or a share of the time, the SINR that one full-time stream would need for the same rate. */
  readonly sinrDb: number;
  /** In bit/s/Hz. */
  readonly spectralEfficiency: number;
}

/** The objective's value, and what each user gets. */
export interface UsersOutcome {
  readonly value: number;
  readonly users: readonly UserRate[];
}

/** The best configuration found for several users, in figures. */
export interface OptimumAnswer extends UsersOutcome {
  readonly objective: ObjectiveName;
  /** Of `value` and `upperBound`. */
  readonly unit: "bit/s/Hz" | "dB";
  /** No configuration gives more. */
  readonly upperBound: number;
  readonly users: readonly (UserRate & { readonly weight: number; readonly streams: number })[];
  readonly converged: boolean;
  readonly seed: number;
  readonly starts: number;
  /** The same objective over the direct paths alone. Null without `baselines`. */
  readonly withoutSurface: UsersOutcome | null;
  /** Each user has an equal share of the time, with the cells and all the power set for it. Null without `baselines`. */
  readonly inTurn: UsersOutcome | null;
  readonly warnings: readonly Warning[];
}

function searchWarnings({ users }: Channels, optimum: Optimum, objective: ObjectiveName, bound: number): Warning[] {
  const warnings: Warning[] = [];
  const { unreached, value, starts } = optimum;
  if (unreached.length > 0) {
    const names = nameList(unreached.map((k) => users[k].name));
    const message = `Nothing reaches ${names}, by a surface or directly, so the sum leaves them out.`;
    warnings.push({ code: "user-unreached", message });
  }
  if (objective !== "sum-rate" && users.some(({ weight }) => weight !== users[0].weight))
    warnings.push({
      code: "weights-ignored",
      message: `The users' weights count in sum-rate only, not in ${objective}.`,
    });
  if (!optimum.converged) {
    const message =
      "The search stopped before it converged. The figures hold for the setting found; a higher effort may find a better one.";
    warnings.push({ code: "unconverged", message });
  }
  if (bound - value > 1e-4 * (objective === "sum-rate" ? bound : 1)) {
    const message = `This is the best of ${starts} starts, not a proven optimum. Another seed or a higher effort may find more.`;
    warnings.push({ code: "local-optimum", message });
  }
  return warnings;
}

/** `warnings` are those of the channels' source. */
export function answerOf(
  channels: Channels,
  optimum: Optimum,
  { objective, seed }: Pick<OptimumAnswer, "objective" | "seed">,
  warnings: readonly Warning[],
): OptimumAnswer {
  const outcomeOf = ({ value, rates }: Outcome): UsersOutcome => ({
    value,
    users: channels.users.map(({ name }, k) => ({
      name,
      sinrDb: toDb(Math.expm1(rates[k] * Math.LN2)),
      spectralEfficiency: rates[k],
    })),
  });
  const { value, converged, starts, withoutSurface, inTurn } = optimum;
  const upperBound = optimum.upperBound ?? Infinity;
  return {
    objective,
    unit: objective === "sum-rate" ? "bit/s/Hz" : "dB",
    value,
    upperBound,
    users: outcomeOf(optimum).users.map((user, k) => ({
      ...user,
      weight: channels.users[k].weight,
      streams: optimum.streams.filter((owner) => owner === k || owner === -1).length,
    })),
    converged,
    seed,
    starts,
    withoutSurface: withoutSurface && outcomeOf(withoutSurface),
    inTurn: inTurn && outcomeOf(inTurn),
    warnings: [...warnings, ...searchWarnings(channels, optimum, objective, upperBound)],
  };
}
