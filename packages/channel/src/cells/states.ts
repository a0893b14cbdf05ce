import { ArgumentError, fieldError, requireBetween, requireFinite, requireInteger } from "@xlirs/geometry/checks";
import { requireCount } from "../math/complex.js";
import { CHANNEL_LIMITS } from "../limits.js";
import type { CellState } from "../scene/scene.js";

// Phases are typed or saved to about a tenth of a degree.
const SAME_PHASE = (0.51 * Math.PI) / 180;

export function checkStates(key: string, states: readonly CellState[]): void {
  const most = CHANNEL_LIMITS.states;
  if (!(states.length >= 1 && states.length <= most))
    throw fieldError(key, `must hold from 1 to ${most} states, but holds ${states.length}`);
  states.forEach(({ amplitude, phase }, k) => {
    requireBetween(`${key}[${k}].amplitude`, amplitude, 0, CHANNEL_LIMITS.stateAmplitude);
    requireFinite(`${key}[${k}].phase`, phase);
  });
}

/** The 2^bits states exp(j2πk/2^bits) of an ideal few-bit cell, for 1 to 8 bits. */
export function uniformStates(bits: number): CellState[] {
  const count = 2 ** requireInteger("bits", bits, 1, Math.log2(CHANNEL_LIMITS.states));
  return Array.from({ length: count }, (_, k) => ({ amplitude: 1, phase: (2 * Math.PI * k) / count }));
}

/**
 * The state number for each phase in radians: the state with that phase to within half a degree, and the strongest
 * where several share it. Throws an `ArgumentError` for a phase that no state has, whose `cause` is one
 * with the element's index as its `key`.
 */
export function stateNumbers(states: readonly CellState[], phases: ArrayLike<number>): Uint8Array {
  checkStates("states", states);
  const known = new Map<number, number>();
  const numbers = new Uint8Array(phases.length);
  for (let m = 0; m < phases.length; m++) {
    const phase = phases[m];
    let number = known.get(phase);
    if (number === undefined) {
      number = nearestState(states, requireFinite(`phases[${m}]`, phase), m);
      if (known.size < 4096) known.set(phase, number);
    }
    numbers[m] = number;
  }
  return numbers;
}

/** Throws an `ArgumentError` unless each of `owner`'s state numbers is that of a state with the element's phase. */
export function checkStateNumbers(
  owner: string,
  states: readonly CellState[],
  numbers: Uint8Array,
  phases: Float64Array,
): Uint8Array {
  requireCount(`${owner}.stateNumbers`, numbers, phases.length);
  for (let m = 0; m < numbers.length; m++) {
    const state = states[numbers[m]];
    if (state && (state.phase === phases[m] || phaseGap(state.phase, phases[m]) <= SAME_PHASE)) continue;
    requireInteger(`${owner}.stateNumbers[${m}]`, numbers[m], 0, states.length - 1);
    throw new ArgumentError(`${owner}.phases[${m}] must be the phase of state ${numbers[m]}, but is ${phases[m]}`);
  }
  return numbers;
}

function phaseGap(a: number, b: number): number {
  return 2 * Math.asin(Math.abs(Math.sin((a - b) / 2)));
}

function nearestState(states: readonly CellState[], phase: number, element: number): number {
  const gaps = states.map((state) => phaseGap(state.phase, phase));
  const least = Math.min(...gaps);
  if (least > SAME_PHASE) {
    const degrees = (radians: number): number => Number(((radians * 180) / Math.PI).toFixed(2));
    const nearest = degrees(states[gaps.indexOf(least)].phase);
    const problem = `the phase ${degrees(phase)}°, which no state has; the nearest is ${nearest}°`;
    throw new ArgumentError(`surface.phases gives element ${element} ${problem}`, {
      cause: fieldError(String(element), `has ${problem}`),
    });
  }
  let best = gaps.indexOf(least);
  states.forEach(({ amplitude }, k) => {
    if (gaps[k] <= least + 1e-12 && amplitude > states[best].amplitude) best = k;
  });
  return best;
}
