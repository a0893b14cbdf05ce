import { createChannels, createScene, sceneChannels, toDb, uniformStates } from "@xlirs/channel";
import { describe, expect, test } from "vitest";
import { createOptimizeWorker, optimize, optimizeInParallel, whyNoSearch } from "../src/index.js";
import { planFor, problemOf } from "../src/options.js";
import { searchHere } from "../src/search/rounds.js";
import { matrix, polar, rayleigh, waterFilling, wholeChannel } from "./samples.js";

const QUICK = { effort: 0.1, baselines: false };
const run = (arrays, options = {}) => optimize(createChannels(arrays), { ...QUICK, ...options });
const power = ([re, im]) => re * re + im * im;

// Cell k joins antenna k to receiver k alone, so the users' power gains are known whatever the phases.
function parallel(gains, more = {}) {
  const diagonal = (size) => matrix(gains.length, gains.length, (i, j) => polar(i === j ? size(i) : 0, i));
  return { G: diagonal((k) => Math.sqrt(gains[k])), H: diagonal(() => 1), transmitSnr: 1, ...more };
}

describe("against exact optima", () => {
  test.each([1e-14, 1, 1e12])("one user has every path in phase, at a transmit SNR of %d", (transmitSnr) => {
    const { G, H, D } = rayleigh({ M: 40, N: 1, R: 1 });
    const size = ({ re, im }, i) => Math.hypot(re[i], im[i]);
    const snr = transmitSnr * G.re.reduce((sum, _, m) => sum + 0.8 * size(G, m) * size(H, m), size(D, 0)) ** 2;
    for (const objective of ["sum-rate", "max-min", "broadcast"]) {
      const found = run({ G, H, D, transmitSnr }, { objective, cells: [{ count: 40, amplitude: 0.8 }] });
      expect(found.sinrs[0] / snr).toBeCloseTo(1, 4);
      expect(found.upperBound / (objective === "sum-rate" ? Math.log1p(snr) / Math.LN2 : toDb(snr))).toBeCloseTo(1, 9);
      expect(found.upperBound).toBeGreaterThanOrEqual(found.value);
      expect(found.converged).toBe(true);
    }
  });

  test("one user's array reaches the capacity of water-filling", () => {
    const gains = [40, 9, 2.5, 0.1];
    // Unitary Fourier matrices on both sides keep the singular values.
    const G = matrix(4, 4, (r, m) => polar(Math.sqrt(gains[m]) / 2, (Math.PI * r * m) / 2));
    const H = matrix(4, 4, (m, n) => polar(1 / 2, (Math.PI * m * n) / 2));
    expect(run({ G, H, transmitSnr: 1, receivers: [0, 0, 0, 0] }).value).toBeCloseTo(waterFilling(gains), 5);
  });

  test("users that do not interfere share the power by water-filling, and a weak one gets no stream", () => {
    const found = run(parallel([40, 9, 0.1]), { baselines: true });
    expect(found.value).toBeCloseTo(waterFilling([40, 9, 0.1]), 6);
    expect(found.upperBound).toBeCloseTo(found.value, 6);
    expect([...found.streams]).toEqual([0, 1]);
    expect(found.inTurn.value).toBeCloseTo(Math.log2(41 * 10 * 1.1) / 3, 6);
    expect(found.withoutSurface.value).toBe(0);
  });

  test.each(["max-min", "broadcast"])("%s levels such users", (objective) => {
    const found = run(parallel([40, 9, 0.1]), { objective });
    for (const sinr of found.sinrs) expect(toDb(sinr)).toBeCloseTo(-toDb(1 / 40 + 1 / 9 + 10), 3);
  });

  test("a user 200 dB under another is served where the objective needs it", () => {
    expect(run(parallel([1e10, 1e-10]), { objective: "max-min" }).value).toBeCloseTo(-100, 2);
    const objective = { value: ([a, b]) => Math.log(a * b) };
    expect(run(parallel([1e10, 1e-10]), { objective }).rates[1]).toBeGreaterThan(1e-10);
  });

  test("an objective of one's own: the product of two SINRs wants equal powers", () => {
    const objective = { value: ([a, b]) => Math.log((2 ** a - 1) * (2 ** b - 1)) };
    const { sinrs, upperBound } = run(parallel([40, 4]), { objective });
    expect([sinrs[0] / 20, sinrs[1] / 2]).toEqual([expect.closeTo(1, 3), expect.closeTo(1, 3)]);
    expect(upperBound).toBeNull();
  });

  test("without a surface, the direct paths are used as well as they can be", () => {
    const { G: D } = parallel([30, 5]);
    const { withoutSurface } = run({ ...rayleigh({ N: 2, R: 2 }), D, transmitSnr: 1 }, { baselines: true });
    expect(withoutSurface.value).toBeCloseTo(waterFilling([30, 5]), 5);
  });
});

describe("cells with states", () => {
  const uneven = [
    { amplitude: 1, phase: 0.2 },
    { amplitude: 0.6, phase: 2.5 },
    { amplitude: 0.8, phase: 4 },
  ];
  // With one antenna, broadcast has no precoder to choose; with one user, the best beam is known.
  test.each([
    ["one bit, three users", uniformStates(1), { M: 10, N: 1, R: 3 }, "broadcast"],
    ["uneven states, three users", uneven, { M: 7, N: 1, R: 3 }, "broadcast"],
    ["two bits, three antennas", uniformStates(2), { M: 5, N: 3, R: 1 }, "max-min"],
  ])("%s: the best of an exhaustive search", (_, states, shape, objective) => {
    for (const seed of [1, 2, 3]) {
      const arrays = rayleigh({ ...shape, seed });
      let best = 0;
      for (let code = 0; code < states.length ** shape.M; code++) {
        const chosen = Array.from(
          { length: shape.M },
          (_, m) => states[Math.floor(code / states.length ** m) % states.length],
        );
        const E = wholeChannel(
          arrays,
          chosen.map(({ phase }) => phase),
          chosen.map(({ amplitude }) => amplitude),
        );
        best = Math.max(best, Math.min(...E.map((row) => row.reduce((sum, entry) => sum + power(entry), 0))));
      }
      const found = run(arrays, { objective, cells: [{ count: shape.M, states }], effort: 1 });
      expect(found.value).toBeCloseTo(toDb(arrays.transmitSnr * best), 5);
    }
  });

  test("a scene's channels bring its surfaces' loss and states", () => {
    const at = { position: [1, 0.3, 0] };
    const surfaces = [{ elements: 2, efficiency: 0.25, states: uniformStates(1) }];
    const channels = sceneChannels(
      createScene({ wavelength: 0.1, surfaces, bs: at, users: [at], power: { transmitSnr: 1e6 } }),
    );
    for (const own of [channels, channels.forUser(0)]) {
      const { phases, amplitudes } = optimize(own, QUICK);
      expect([...amplitudes]).toEqual([0.5, 0.5, 0.5, 0.5]);
      for (const phase of phases) expect([0, Math.PI]).toContain(phase);
    }
  });

  test("free, switched and fixed cells together give the value of what is returned", () => {
    const arrays = rayleigh({ M: 30 });
    const phases = Array.from({ length: 10 }, (_, m) => m / 2);
    const cells = [{ count: 10 }, { count: 10, amplitude: 0.5, states: uneven }, { count: 10, phases }];
    const found = run(arrays, { cells });
    expect([...found.phases.slice(20)]).toEqual(phases);
    for (let m = 10; m < 20; m++) {
      const { amplitude, phase } = uneven[found.stateNumbers[m]];
      expect([found.amplitudes[m], found.phases[m]]).toEqual([0.5 * amplitude, phase]);
    }
    const { re, im, columns } = found.precoder;
    const rates = wholeChannel(arrays, found.phases, found.amplitudes).map((row, k) => {
      const heard = [...found.streams].map((_, s) => {
        const terms = row.map(([a, b], n) => [
          a * re[n * columns + s] - b * im[n * columns + s],
          a * im[n * columns + s] + b * re[n * columns + s],
        ]);
        return arrays.transmitSnr * power(terms.reduce((sum, term) => [sum[0] + term[0], sum[1] + term[1]]));
      });
      const others = heard.reduce((sum, each, s) => (found.streams[s] === k ? sum : sum + each), 1);
      return Math.log2(1 + (heard[found.streams.indexOf(k)] ?? 0) / others);
    });
    expect(found.value).toBeCloseTo(rates[0] + rates[1] + rates[2], 10);
    expect(Math.hypot(...re, ...im)).toBeCloseTo(1, 12);
    expect(found.value).toBeLessThan(found.upperBound);
  });
});

test("the result is the same to the bit, wherever and in whatever order the tasks run", async () => {
  const arrays = rayleigh({ M: 30 });
  const options = { effort: 0.2, seed: 7, cells: [{ count: 30, states: uniformStates(2) }] };
  const workers = [0, 1, 2].map(() => createOptimizeWorker(createChannels(arrays), options));
  let count = 0;
  const shares = [];
  const found = await optimizeInParallel(
    createChannels(arrays),
    { ...options, onProgress: (share) => shares.push(share) },
    async (task) => {
      const turn = count++;
      await new Promise((resolve) => setTimeout(resolve, (7 * turn) % 3));
      return structuredClone(workers[turn % 3](structuredClone(task)));
    },
  );
  expect(found).toEqual(optimize(createChannels(arrays), options));
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
  expect(run(arrays, { seed: 8 }).phases).not.toEqual(run(arrays, { seed: 7 }).phases);
});

test("nulls hold at an SNR past single precision: 40 dB more gives each stream 13.29 bit/s/Hz more", () => {
  const [low, high] = [1e10, 1e14].map((transmitSnr) => run(rayleigh({ N: 2, R: 2, seed: 1, transmitSnr })));
  expect(high.value - low.value).toBeCloseTo(2 * Math.log2(1e4), 1);
  expect(high.converged).toBe(true);
});

describe("more streams than antennas", () => {
  // With interference alone, K users of N antennas each get N/(K − N).
  test.each([
    [1, 3, 1e16],
    [3, 5, 1e20],
    [2, 16, 1e24],
  ])("%i antennas level %i users at a transmit SNR of %d, and the bound knows it", (N, R, transmitSnr) => {
    const found = run(rayleigh({ N, R, transmitSnr }), { objective: "max-min" });
    expect(found.value).toBeCloseTo(toDb(N / (R - N)), 2);
    expect(found.upperBound).toBeCloseTo(toDb(N / (R - N)), 9);
  });

  test("two users with one channel share it, or leave it to one", () => {
    const G = matrix(2, 2, (_, m) => polar(1, m));
    const arrays = { G, H: matrix(2, 2, (m, n) => polar(m === n ? 1 : 0, 1)), transmitSnr: 1e20 };
    expect(run(arrays, { objective: "max-min" }).value).toBeCloseTo(0, 2);
    expect(run(arrays).value).toBeCloseTo(Math.log2(2e20), 3);
  });

  test.each([1e4, 1e10])("more users never lower the sum, at a transmit SNR of %d", (transmitSnr) => {
    const { G, H } = rayleigh({ N: 3, R: 8, seed: 1 });
    const first = matrix(3, G.columns, (r, m) => [G.re[r * G.columns + m], G.im[r * G.columns + m]]);
    const [few, all] = [first, G].map((G) => run({ G, H, transmitSnr }, { effort: 0.3 }));
    expect(all.value).toBeGreaterThan(few.value - 0.01);
    expect(all.streams).toHaveLength(3);
  });
});

test("an objective may be undefined where a user gets nothing, as it does without the surface", () => {
  const fairness = ([a, b]) => (a + b) ** 2 / (2 * (a * a + b * b));
  const found = run(parallel([40, 4]), { objective: { value: fairness }, baselines: true });
  expect(found.value).toBeCloseTo(1, 6);
  expect(found.withoutSurface.value).toBe(-Infinity);
});

test.each([
  ["sum-rate", null],
  ["sum-rate", uniformStates(1)],
  ["max-min", uniformStates(1)],
  ["broadcast", uniformStates(1)],
])("a search that starts from an earlier result does no worse: %s, %#", (objective, states) => {
  const [arrays, cells] = [rayleigh({ M: 60, N: 4, R: 4, seed: 5 }), [{ count: 60, states }]];
  const earlier = run(arrays, { objective, cells, effort: 0.5 });
  expect(run(arrays, { objective, cells, start: earlier.phases }).value).toBeGreaterThan(earlier.value - 1e-3);
});

test("it says so when the value is still rising", () => {
  const problem = problemOf(createChannels(rayleigh({ M: 60, seed: 1 })), {});
  const plan = planFor(problem, 0.05);
  expect(searchHere(problem, plan).converged).toBe(true);
  expect(searchHere(problem, { ...plan, startSteps: 4, survivorSteps: 2, finalSteps: 2 }).converged).toBe(false);
});

describe("refusals", () => {
  test("a user that nothing reaches is named, or left out of a sum", () => {
    const arrays = parallel([4, 0], { names: ["desk", "cellar"] });
    expect(() => run(arrays, { objective: "max-min" })).toThrow(/nothing reaches cellar/);
    expect(run(arrays)).toMatchObject({ unreached: [1], value: expect.closeTo(Math.log2(5), 6) });
    expect(() => run(parallel([0, 0]))).toThrow(/nothing reaches user0, user1/);
  });

  test.each([
    [{ objective: "fastest" }, /objective must be one of sum-rate/],
    [{ objective: { value: () => NaN } }, /objective must give a number/],
    [{ objective: { value: () => 1, gradient: () => [1] } }, /gradient must hold 3 numbers/],
    [{ objective: { value: () => -Infinity } }, /-Infinity wherever it was tried/],
    [{ objective: (rates) => rates[0] }, /or \{ value/],
    [{ objective: null }, /or \{ value/],
    [{ cells: [{ count: 5 }] }, /12 cells, but counts 5/],
    [{ cells: [{ count: 12, amplitude: NaN }] }, /cells\[0\].amplitude/],
    [{ cells: [{ count: 12, states: [] }] }, /states/],
    [{ start: [1, 2] }, /start must hold 12 values/],
    [{ bits: 1 }, /bits is no option/],
    [{ cells: [{ count: 12, bits: 1 }] }, /cells\[0\].bits is no option/],
    [{ cells: { count: 12 } }, /cells must be a list/],
    [{ seed: -1 }, /seed/],
  ])("%j", (options, message) => expect(() => run(rayleigh(), options)).toThrow(message));

  test("arrays are no channels, and a name is no options", () => {
    expect(() => optimize(rayleigh())).toThrow(/channels must come from sceneChannels or createChannels/);
    expect(() => optimize(createChannels(rayleigh()), "max-min")).toThrow(/options must be an object/);
  });

  test("an SNR that rounding would spoil", () => {
    expect(() => run(rayleigh({ transmitSnr: 1e30 }))).toThrow(/above 300 dB/);
    expect(() => run(rayleigh({ R: 65, transmitSnr: 1e15 }))).toThrow(/above 150 dB.* 64 streams/);
  });

  test("limits are known from the counts alone", () => {
    const counts = (ports, antennas, users) => ({ ports, antennas, userAntennas: Array(users).fill(1) });
    expect(whyNoSearch(counts(1e6, 16, 8))).toBeNull();
    expect(whyNoSearch(counts(1e6, 64, 32))).toMatch(/multiplications/);
    expect(whyNoSearch(counts(5e6, 8, 8))).toMatch(/entries/);
    expect(whyNoSearch(counts(100, 4, 600))).toMatch(/600 streams/);
    expect(whyNoSearch(counts(100, 4, 600), "broadcast")).toBeNull();
  });
});
