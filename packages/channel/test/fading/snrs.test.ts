import { describe, expect, test } from "vitest";
import { fadedSnrs, planFading, solveStream, toDb, uniformStates } from "../../src/index.js";
import { meanRiceAmplitude } from "../../src/fading/law.js";
import { sampleScene } from "../scene-samples.js";
import { terms } from "../scene-twin.js";
import { size } from "../twin.js";
import { deviation, expectAlike, expectMean, mean, meanAmplitude, slowSnrs } from "./twin.js";

function snrsOf(scene, options) {
  const plan = planFading(scene, options);
  return fadedSnrs(plan)(0, plan.draws);
}

const KINDS = ["statistical", "instant"];
const PANEL = { elements: [3, 2], aperture: "cell", efficiency: 0.7 };
const LOSSY_BIT = [
  { phase: 0.2, amplitude: 0.9 },
  { phase: 2.9, amplitude: 0.5 },
];
const SECOND = { elements: 2, position: [0.2, 0.8, 0], normal: [1, -0.3, 0], efficiency: 0.3 };
const [BS, USER] = [{ position: [3, -1, 0.5] }, { position: [1.5, 0.7, -0.4] }];
const DIRECT = { transmission: 2e-3 };
const ALL = { bs: 3, user: 0.5, direct: 1, phaseError: 0.5, deadCells: 0.15 };
const DENSE = { surfaces: [{ ...PANEL, spacing: 0.025 }] };

const SCENES = {
  "one Rician hop": { fading: { user: 2 } },
  "the other, with a steady direct path": { fading: { bs: 0.3 }, direct: DIRECT },
  "two Rayleigh hops": { fading: { bs: 0, user: 0 } },
  "faults alone": { fading: { phaseError: 0.8, deadCells: 0.3 }, direct: DIRECT },
  "every kind of fading": { fading: ALL, direct: DIRECT },
  "dense correlated cells": { ...DENSE, fading: { bs: 0, user: 0.5, correlation: "isotropic" } },
  "correlated cells, one hop": { ...DENSE, fading: { user: 0.1, correlation: "isotropic" } },
  "lossy states beside ideal cells": {
    surfaces: [{ ...PANEL, states: LOSSY_BIT }, SECOND],
    fading: ALL,
    direct: DIRECT,
  },
  "two ports, patterns and a wall": {
    bs: { ...BS, pattern: "tr38901", polarization: 0.7 },
    users: [{ ...USER, pattern: "dipole", polarization: "rhcp" }],
    walls: [{ from: [0.1, 0.05], to: [0.1, 2], transmission: "wood" }],
    fading: { ...ALL, correlation: "isotropic" },
    direct: DIRECT,
  },
  "a surface that faces away": { surfaces: [PANEL, { ...SECOND, normal: [-1, 0, 0] }], fading: ALL },
  "an array at the base station": { bs: { ...BS, antennas: [3, 1] }, fading: ALL, direct: DIRECT },
  "an array at the user": { users: [{ ...USER, antennas: [1, 2] }], fading: { user: 1, correlation: "isotropic" } },
  "arrays at both ends": {
    surfaces: [{ ...PANEL, elements: [2, 1] }, SECOND],
    bs: { ...BS, antennas: [2, 1] },
    users: [{ ...USER, antennas: [1, 2] }],
    fading: ALL,
    direct: DIRECT,
  },
};

describe.each(KINDS)("with %s knowledge, the draws are like those by definition", (knowledge) => {
  test.each(Object.keys(SCENES))("%s", (name) => {
    const scene = sampleScene({ surfaces: [PANEL], ...SCENES[name] });
    const setting = knowledge === "statistical" ? solveStream(scene).setting().cells : undefined;
    const draws = name.includes("array") ? 1000 : 3000;
    expectAlike(snrsOf(scene, { knowledge, draws: 3 * draws }), slowSnrs(scene, draws, setting));
  });
});

test("given cells stay as they are given", () => {
  const scene = sampleScene({ surfaces: [PANEL], fading: ALL, direct: DIRECT });
  const given = [{ phases: Float64Array.of(0, 1, 2, 3, 1, 0), amplitudes: Float64Array.of(1, 0.2, 0.5, 1, 0, 0.9) }];
  expectAlike(snrsOf(scene, { given }), slowSnrs(scene, 3000, given));
  expect(() => planFading(scene, { given, knowledge: "instant" })).toThrow(/none can be given/);
});

test.each([0, 0.1, 2, 30, 999, 1001, 1e8])("the mean Rice amplitude at K = %d", (factor) => {
  expect(meanRiceAmplitude(factor)).toBeCloseTo(meanAmplitude(factor), 4);
});

describe.each(KINDS)("with %s knowledge", (knowledge) => {
  test.each([
    [null, 2],
    [10, 1],
    [0, 0],
  ])("the mean for Rice factors %s and %s is P̄·(μ²·(Σc)² + (1 − μ²)·Σc²), by both methods", (bs, user) => {
    const scene = sampleScene({ surfaces: [{ ...PANEL, elements: [12, 10] }], fading: { bs, user } });
    const c = terms(scene, scene.surfaces[0]).map(size);
    const share = (K) => (knowledge === "instant" || K === null ? meanAmplitude(K) : Math.sqrt(K / (K + 1)));
    const mu = share(bs) * share(user);
    const wanted = 1e9 * ((mu * c.length * mean(c)) ** 2 + (1 - mu ** 2) * c.length * mean(c.map((each) => each ** 2)));
    for (const method of ["cells", "moments"]) expectMean(snrsOf(scene, { knowledge, method }), wanted);
  });

  test("a draw depends on its seed and its number alone", () => {
    const scene = sampleScene({ bs: { ...BS, antennas: 2 }, fading: { ...ALL, correlation: "isotropic" } });
    const all = snrsOf(scene, { knowledge, draws: 9, seed: 5 });
    const draw = fadedSnrs(planFading(scene, { knowledge, draws: 20, seed: 5 }));
    expect([draw(6, 3), draw(0, 6)]).toEqual([all.slice(6), all.slice(0, 6)]);
    expect(new Set([...all, ...snrsOf(scene, { knowledge, draws: 9, seed: 6 })]).size).toBe(18);
  });

  test("a hop that hardly scatters gives the SNR of the line of sight", () => {
    const scene = sampleScene({ ...SCENES["arrays at both ends"], fading: { bs: 1e16, user: 1e16 } });
    expect(toDb(snrsOf(scene, { knowledge, draws: 1 })[0])).toBeCloseTo(toDb(solveStream(scene).setting().snr), 2);
  });
});

describe("the method of moments", () => {
  const WIDE = { ...PANEL, elements: [24, 16] };

  test.each([
    ["statistical", { fading: ALL, direct: { transmission: 0.3 } }],
    ["instant", { fading: ALL, direct: { transmission: 0.3 } }],
    ["statistical", { fading: { phaseError: 0.7 }, surfaces: [WIDE, { ...SECOND, elements: 9 }] }],
    ["statistical", { fading: ALL, surfaces: [{ ...WIDE, states: LOSSY_BIT }], direct: { transmission: 0.3 } }],
    ["statistical", { ...SCENES["two ports, patterns and a wall"], fading: ALL }],
  ])("is like drawing each cell, with %s knowledge (%#)", (knowledge, changes) => {
    const scene = sampleScene({ surfaces: [WIDE], ...changes });
    const [cells, moments] = ["cells", "moments"].map((method) => snrsOf(scene, { knowledge, method, draws: 5000 }));
    expectAlike(cells, moments);
    expect(deviation(moments) / deviation(cells)).toBeCloseTo(1, 1);
  });

  test("puts the lowest percentile no further off than it says", () => {
    const scene = sampleScene({ surfaces: [{ ...PANEL, elements: 8 }], fading: { bs: 0, user: 0 } });
    const options = { knowledge: "instant", draws: 100_000 };
    const [cells, moments] = ["cells", "moments"].map((method) =>
      toDb(snrsOf(scene, { ...options, method }).sort()[1000]),
    );
    const { errorDb } = planFading(scene, { ...options, method: "moments" }).moments;
    expect(Math.abs(cells - moments)).toBeLessThan(errorDb);
    expect(Math.abs(cells - moments)).toBeGreaterThan(errorDb / 4);
  });

  test("takes 1e8 cells, where the scattered power is the integral of c²", () => {
    // With both ends at a height x over a plane, Σc² = ∫ (d²·x/(4π·r³))² dA/d² = d²/(32π·x²).
    const scene = sampleScene({
      surfaces: [{ elements: 1e4, aperture: "cell" }],
      bs: { position: [2, 0, 0] },
      users: [{ position: [2, 0, 0] }],
      fading: { bs: 0, user: 0 },
    });
    expect(planFading(scene).method).toBe("moments");
    expect(planFading(scene).moments.variance / (0.0625 ** 2 / (32 * Math.PI * 4))).toBeCloseTo(1, 4);
  });

  test("sums the power of a partly shaded surface under a horn as a visit to each cell does", () => {
    const scene = sampleScene({
      surfaces: [{ elements: [260, 200] }],
      bs: { ...BS, pattern: "horn", gain: 10 },
      walls: [{ from: [0.5, -0.4], to: [0.7, 0.9], top: 0.1, transmission: 0.05 }],
      fading: { bs: 0, user: 0 },
    });
    const power = terms(scene, scene.surfaces[0]).reduce((sum, term) => sum + size(term) ** 2, 0);
    expect(planFading(scene, { method: "moments" }).moments.variance / power).toBeCloseTo(1, 3);
  });

  test("gives way to the cells where a few of them bring the signal", () => {
    const close = { bs: { position: [0.1, 0.1, 0] }, users: [{ position: [0.1, 0, 0] }], fading: { bs: 0, user: 0 } };
    expect(planFading(sampleScene({ ...close, surfaces: [{ elements: 320 }] })).method).toBe("cells");
  });
});

const HUGE = { surfaces: [{ elements: 1e4 }], fading: { bs: 0, user: 0 } };

test.each([
  [{}, {}, /no fading/],
  [{ fading: ALL, users: [USER, BS] }, {}, /2 users/],
  [{ fading: ALL }, { draws: 0.5 }, /draws/],
  [{ fading: ALL }, { seed: -1 }, /seed/],
  [{ fading: ALL }, { knowledge: "perfect" }, /knowledge/],
  [{ fading: ALL }, { method: "moments" }, /comes from about \d+/],
  [{ ...HUGE, bs: { ...BS, antennas: 2 } }, {}, /entries.*one antenna at each end/],
  [{ ...HUGE, fading: { user: 0, correlation: "isotropic" } }, {}, /isotropic is limited.*independent cells/],
  [{ ...HUGE, surfaces: [{ elements: 1e4, states: uniformStates(1) }] }, {}, /visits each one/],
  [{ ...HUGE, users: [{ position: [0.02, 0, 0] }] }, {}, /entries.*many cells of like strength/],
  [{ ...HUGE, surfaces: [{ elements: 300 }] }, { draws: 1e7 }, /too much work/],
])("what cannot be drawn is refused by name (%#)", (changes, options, message) => {
  expect(() => planFading(sampleScene(changes), options)).toThrow(message);
});
