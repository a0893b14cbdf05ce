import { ArgumentError, fieldError, requireBetween, requireInteger } from "@xlirs/geometry/checks";
import { CHANNEL_LIMITS } from "../limits.js";
import { cyclesToRadians, requireValues } from "../math/complex.js";
import { intervalOf, isAscending } from "../math/intervals.js";
import type { CellState, StateResponse } from "../scene/scene.js";

// A frequency that has been through c/λ and back may be off by a rounding error.
const SLACK = 1e-12;

// A sweep checks the same samples again for every row.
const checked = new WeakSet<readonly StateResponse[]>();

export function checkResponse(key: string, response: readonly StateResponse[]): readonly StateResponse[] {
  if (checked.has(response)) return response;
  requireInteger(`${key}.length`, response.length, 1, CHANNEL_LIMITS.states);
  response.forEach(({ frequencies, amplitudes, phases }, k) => {
    if (!isAscending(frequencies)) throw fieldError(`${key}.${k}.frequencies`, "must ascend");
    requireValues(`${key}.${k}.phases`, phases, frequencies.length);
    requireValues(`${key}.${k}.amplitudes`, amplitudes, frequencies.length);
    for (const value of amplitudes) requireBetween(`${key}.${k}.amplitudes`, value, 0, CHANNEL_LIMITS.stateAmplitude);
  });
  checked.add(response);
  return response;
}

/** The lowest and the highest frequency, in hertz, at which every state is known. */
export function responseRange(response: readonly StateResponse[]): [low: number, high: number] {
  return [
    Math.max(...response.map(({ frequencies }) => frequencies[0])),
    Math.min(...response.map(({ frequencies }) => frequencies[frequencies.length - 1])),
  ];
}

/** The states at a frequency in hertz. Outside the data it throws an `ArgumentError` that gives their range. */
export function statesAt(response: readonly StateResponse[], frequency: number): CellState[] {
  const [low, high] = responseRange(response);
  if (low * (1 - SLACK) > high * (1 + SLACK))
    throw new ArgumentError("the data of the cell's states share no frequency");
  if (!(frequency >= low * (1 - SLACK) && frequency <= high * (1 + SLACK))) {
    const [from, to, wanted] = [low, high, frequency].map((hertz) => `${Number((hertz / 1e9).toPrecision(9))} GHz`);
    throw new ArgumentError(`the cell's states are known from ${from} to ${to}, and not at ${wanted}`);
  }
  return response.map(({ frequencies, amplitudes, phases }) => {
    if (frequencies.length === 1) return { amplitude: amplitudes[0], phase: phases[0] };
    const i = intervalOf(frequencies, frequency);
    const share = Math.max(0, Math.min(1, (frequency - frequencies[i]) / (frequencies[i + 1] - frequencies[i])));
    return {
      amplitude: amplitudes[i] + share * (amplitudes[i + 1] - amplitudes[i]),
      phase: phases[i] + share * cyclesToRadians((phases[i + 1] - phases[i]) / (2 * Math.PI)),
    };
  });
}
