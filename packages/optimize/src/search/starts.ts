import { reflectionsOf, stateEfficiency, type ComplexVector } from "@xlirs/channel";
import { scaledAmplitudes } from "../cells.js";
import { scaleRow } from "../math/matrix.js";
import { sum } from "../math/vector.js";
import { createRandom, type Random } from "../math/random.js";
import type { Candidate, Problem } from "./problem.js";

// A user that is left out keeps a little power, so that it can still come in.
const LEFT_OUT = 0.03;

// By what each user could gain alone. With `random` they are drawn in turn, with odds that fall as 1/(place + 2)².
function rankUsers({ channels, reach }: Problem, random: Random | null): number[] {
  const merits = channels.users.map(({ weight }, k) => weight * Math.log1p(reach.users[k] ** 2));
  const ranked = [...merits.keys()].sort((a, b) => merits[b] - merits[a]);
  if (!random) return ranked;
  const waits = ranked.map((user, place) => ({ user, wait: -Math.log(random.uniform()) * (place + 2) ** 2 }));
  return waits.sort((a, b) => a.wait - b.wait).map(({ user }) => user);
}

// A sum of rates has a peak for nearly every set of users that is served, so the starts try sets of every size.
// The first takes all, and the second the one user that would gain the most alone.
function userShares(problem: Problem, index: number, random: Random): Float64Array {
  const { channels, goal } = problem;
  const { users, antennas } = channels;
  if (goal.needsAll || index === 0) return new Float64Array(users.length).fill(1);
  const ranked = rankUsers(problem, index === 1 ? null : random);
  const count = index === 1 ? 1 : Math.ceil(Math.sqrt(random.uniform()) * Math.min(users.length, antennas));
  const shares = new Float64Array(users.length).fill(LEFT_OUT / Math.sqrt(users.length));
  for (const k of ranked.slice(0, count)) shares[k] = 1;
  return shares;
}

// A random mix of the patterns that focus on these users.
function focusOn(
  { channels, model, reach }: Problem,
  shares: Float64Array,
  variables: Float64Array,
  random: Random,
): ComplexVector {
  const aim = model.aim(variables, shares, random);
  channels.users.forEach(({ rows }, k) =>
    rows.forEach((row) => scaleRow(aim, row, reach.users[k] && 1 / reach.users[k])),
  );
  return channels.adjoint(aim);
}

function unclimbed({ cells }: Problem, phaseOf: (cell: number) => number, variables: Float64Array): Candidate {
  const phases = cells.fixedPhases.map((fixed, m) => (Number.isNaN(fixed) ? phaseOf(m) : fixed));
  // Until they are rounded, cells with states reflect what rounding will leave of them.
  const amplitudes = scaledAmplitudes(cells, (states) => Math.sqrt(stateEfficiency(states)) || states[0].amplitude);
  return { phases, amplitudes, stateNumbers: null, variables, value: -Infinity, converged: false, served: [] };
}

/** Start number `index`, which focuses on a random set of users unless phases are given. */
export function freshStart(problem: Problem, index: number, given?: ArrayLike<number>): Candidate {
  const random = createRandom(problem.seed, 0, index);
  const shares = userShares(problem, index, random);
  const variables = problem.model.start(shares, random);
  const { re, im } = focusOn(problem, shares, variables, random);
  return unclimbed(problem, (m) => given?.[m] ?? Math.atan2(im[m], re[m]), variables);
}

/** A start near `from`: one user is focused on anew, whether or not it was served, and another may be left out. */
export function nearbyStart(problem: Problem, from: Candidate, index: number): Candidate {
  const { channels, model, goal, reach } = problem;
  const random = createRandom(problem.seed, 2, index);
  const { served } = from;
  const pick = (among: readonly number[]): number => among[Math.floor(random.uniform() * among.length)];
  const all = [...channels.users.keys()];
  const unserved = all.filter((k) => !served.includes(k));
  // Three starts in four bring in a user that is not served: each in its turn, where there are few.
  const newcomer =
    unserved.length <= 8
      ? unserved.at((index - (index >> 2)) % unserved.length)
      : rankUsers(problem, random).find((k) => !served.includes(k));
  const user = index % 4 < 3 && newcomer !== undefined ? newcomer : pick(all);
  const dropped = goal.needsAll || unserved.length === 0 || random.uniform() < 0.5 ? -1 : pick(served);
  const shares = Float64Array.from(all, (k) =>
    served.includes(k) && k !== dropped ? 1 : LEFT_OUT / Math.sqrt(all.length),
  );
  shares[user] = 1;
  const alone = shares.map((_, k) => Number(k === user));
  const { re, im } = focusOn(problem, alone, model.start(alone, random), random);
  const length = sum(re.map((_, m) => Math.sqrt(re[m] ** 2 + im[m] ** 2))) || 1;
  const old = reflectionsOf({ phases: from.phases, amplitudes: reach.shares });
  const phaseOf = (m: number): number => Math.atan2(old.im[m] + im[m] / length, old.re[m] + re[m] / length);
  return unclimbed(problem, phaseOf, model.start(shares, random));
}
