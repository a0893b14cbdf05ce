import { toDb, type ChannelUser } from "@xlirs/channel";
import { ArgumentError, fieldError, requireOneOf } from "@xlirs/geometry/checks";
import { dot, least, sum } from "./math/vector.js";

/** The objectives that are built in. */
export const OBJECTIVES = ["sum-rate", "max-min", "broadcast"] as const;

/** Σ weight × rate in bit/s/Hz; the lowest SINR in dB, with a signal for each user; the lowest SNR in dB of one signal. */
export type ObjectiveName = (typeof OBJECTIVES)[number];

/** `streams`: as many for each user as its array can take. `single`: one for each user. `shared`: one signal for all. */
export type Signals = "streams" | "single" | "shared";

/** An objective of your own: a smooth function of the users' rates in bit/s/Hz, to be made as large as possible. */
export interface Objective {
  /** Default `streams`. */
  readonly signals?: Signals;
  value(rates: Float64Array): number;
  /** ∂value/∂rate, by user. By default it is found by differences. */
  gradient?(rates: Float64Array): ArrayLike<number>;
}

/** What the search climbs, with its slope in each user's rate. */
export type Utility = (rates: Float64Array) => { readonly value: number; readonly slopes: Float64Array };

/** An objective as the search takes it. */
export interface Goal {
  readonly signals: Signals;
  /** Whether it is worth nothing unless every user is served. */
  readonly needsAll: boolean;
  readonly value: (rates: Float64Array) => number;
  /** Smooth stand-ins, each closer to the objective than the last, for setting the cells and the precoder together. */
  readonly stages: readonly Utility[];
  /** Closer ones still, for the precoder alone. */
  readonly finish: readonly Utility[];
}

const sinrOf = (rate: number): number => Math.expm1(rate * Math.LN2);

// −ln(Σ SINR^−β)/β, which is at most ln(users)/β below the logarithm of the lowest SINR.
function softMinimum(sharpness: number): Utility {
  return (rates) => {
    const sinrs = rates.map((rate) => Math.max(sinrOf(rate), 1e-300));
    const lowest = least(sinrs);
    const shares = sinrs.map((sinr) => (lowest / sinr) ** sharpness);
    const total = sum(shares);
    return {
      value: Math.log(lowest) - Math.log(total) / sharpness,
      slopes: shares.map((share, k) => (share / total) * Math.LN2 * (1 + 1 / sinrs[k])),
    };
  };
}

function worstUser(signals: Signals, sharpnesses: readonly number[]): Goal {
  return {
    signals,
    needsAll: true,
    value: (rates) => toDb(sinrOf(least(rates))),
    stages: sharpnesses.map(softMinimum),
    finish: [300, 3e3, 3e4, 3e5].map(softMinimum),
  };
}

function differences(objective: Objective, rates: Float64Array): Float64Array {
  return rates.map((rate, k) => {
    const step = 1e-5 * rate || 1e-12;
    const [low, high] = [Math.max(0, rate - step), rate + step];
    return (objective.value(rates.with(k, high)) - objective.value(rates.with(k, low))) / (high - low);
  });
}

/** A smooth objective needs one stage only. */
export function smoothGoal(objective: Objective): Goal {
  const value = (rates: Float64Array): number => {
    const result = objective.value(rates);
    if (typeof result === "number" && result < Infinity) return result;
    // Such as 0/0 or 0·ln 0. The search then keeps away from there.
    if (Number.isNaN(result) && rates.includes(0)) return -Infinity;
    throw new ArgumentError(
      `the objective must give a number below Infinity, but gives ${result} for the rates ${rates.join(", ")}`,
    );
  };
  const utility: Utility = (rates) => {
    const height = value(rates);
    if (height === -Infinity) return { value: height, slopes: new Float64Array(rates.length) };
    const given = objective.gradient
      ? Float64Array.from(objective.gradient(rates) ?? [])
      : differences(objective, rates);
    // A rate of 0 has no gradient itself, so its slope plays no part.
    const slopes = given.map((slope, k) => (rates[k] === 0 ? 0 : slope));
    if (slopes.length !== rates.length || !slopes.every(Number.isFinite))
      throw new ArgumentError(
        `the objective's gradient must hold ${rates.length} numbers, all finite, but is ${given.join(", ")} for the rates ${rates.join(", ")}`,
      );
    return { value: height, slopes };
  };
  const signals = requireOneOf("objective.signals", objective.signals ?? "streams", ["streams", "single", "shared"]);
  return { signals, needsAll: false, value, stages: [utility], finish: [utility] };
}

export function goalOf(objective: ObjectiveName | Objective, users: readonly ChannelUser[]): Goal {
  if (typeof objective !== "string") {
    if (typeof objective?.value === "function") return smoothGoal(objective);
    throw fieldError("objective", `must be one of ${OBJECTIVES.join(", ")}, or { value: (rates) => number }`);
  }
  const weights = Float64Array.from(users, ({ weight }) => weight);
  switch (requireOneOf("objective", objective, OBJECTIVES)) {
    case "sum-rate":
      return smoothGoal({ value: (rates) => dot(weights, rates), gradient: () => weights });
    case "max-min":
      // The powers level the SINRs, so the cells need no sharp minimum.
      return worstUser("single", [4, 30]);
    case "broadcast":
      return worstUser("shared", [4, 16, 64, 256, 1024]);
  }
}
