import { createScene, toDb } from "@xlirs/channel";
import { expect, test } from "vitest";
import { evaluateFading, planFade } from "../src/index.js";
import { codes } from "./scenes.js";

// The surface faces away, so a Rayleigh direct path makes the SNR exponential, with a mean of 10 by Friis's formula.
const sceneWith = (changes = {}) =>
  createScene({
    wavelength: 0.1,
    surfaces: [{ elements: 2, normal: [-1, 0, 0], aperture: "cell" }],
    bs: { position: [1, 0, 0] },
    users: [{ position: [1, 5, 0] }],
    power: { transmitSnr: 10 * ((4 * Math.PI * 5) / 0.1) ** 2 },
    direct: {},
    fading: { direct: 0 },
    ...changes,
  });

const figuresOf = ({ meanSnrDb, percentilesDb, outage, spectralEfficiency }) => [
  meanSnrDb,
  ...Object.values(percentilesDb),
  outage,
  spectralEfficiency,
];

test("the figures miss those of an exponential SNR by what their standard errors say", () => {
  const percentiles = [0.01, 0.05, 0.1, 0.5, 0.9].map((share) => toDb(-10 * Math.log(1 - share)));
  // The mean rate is exp(0.1)·E₁(0.1)/ln 2.
  const wanted = [10, ...percentiles, 1 - Math.exp(-0.1), (Math.exp(0.1) * 1.8229239584) / Math.LN2];
  const misses = Array.from({ length: 100 }, (_, seed) => {
    const { answer } = evaluateFading(sceneWith(), { draws: 2000, seed, targetDb: 0 });
    return figuresOf(answer).map((value, k) => (value - wanted[k]) / figuresOf(answer.standardErrors)[k]);
  });
  wanted.forEach((_, k) => {
    const [bias, square] = [1, 2].map((power) => misses.reduce((sum, miss) => sum + miss[k] ** power, 0) / 100);
    expect(Math.abs(bias), `figure ${k}`).toBeLessThan(0.4);
    expect(Math.abs(Math.sqrt(square) - 1), `figure ${k}`).toBeLessThan(0.28);
  });
});

test.each([
  [2, []],
  [20, [50]],
  [199, [10, 50, 90]],
  [999, [5, 10, 50, 90]],
  [1000, [1, 5, 10, 50, 90]],
])("%d draws support the percentiles %j, and the others say why not", (draws, supported) => {
  const { answer } = evaluateFading(sceneWith(), { draws });
  for (const percent of [1, 5, 10, 50, 90]) {
    const parts = [answer.percentilesDb[percent], answer.standardErrors.percentilesDb[percent]];
    const isSupported = supported.includes(percent);
    expect(parts.map((part) => (isSupported ? Number.isFinite(part) : part === null))).toEqual([true, true]);
    expect(`percentilesDb.${percent}` in answer.reasons).toBe(!isSupported);
  }
  expect(codes(answer).includes("few-draws")).toBe(draws < 1000);
});

test("an outage that no draw met is not passed off as impossible", () => {
  const { answer } = evaluateFading(sceneWith(), { draws: 1000, targetDb: -80 });
  expect(answer.outage).toBe(0);
  expect(answer.standardErrors.outage).toBeGreaterThan(0);
  expect(answer.outageInterval).toEqual([0, expect.closeTo(1.96 ** 2 / (1000 + 1.96 ** 2), 9)]);
  expect(answer.warnings.at(-1).message).toMatch(/outage is under 0.38%/);
});

test("no signal is −∞, never NaN", () => {
  const { answer } = evaluateFading(sceneWith({ direct: undefined }), { draws: 1000, targetDb: 0 });
  expect(figuresOf(answer)).toEqual([...new Array(6).fill(-Infinity), 1, 0]);
  expect(figuresOf(answer.standardErrors).every(Number.isFinite)).toBe(true);
});

test.each([
  [{ direct: undefined }, /fading.direct has no effect/],
  [{ fading: { direct: 0, correlation: "isotropic" } }, /fading.correlation has no effect/],
  [{ fading: {} }, /Every draw is the same/],
  [{ surfaces: [{ elements: 1000 }], fading: { bs: 0, user: 0 } }, /not drawn one by one/],
  [{}, /nothing fills a shadow/],
])("the answer says what does not count (%#)", (changes, words) => {
  const messages = evaluateFading(sceneWith(changes), { draws: 2 }).answer.warnings.map(({ message }) => message);
  expect(messages.join()).toMatch(words);
  expect(messages.join()).not.toMatch(/leaves out the scenario's fading/);
});

test("a page gets fewer draws of a larger surface, and then none", () => {
  const planOf = (elements) =>
    planFade(sceneWith({ surfaces: [{ elements }], fading: { bs: 1, user: 1, correlation: "isotropic" } }), {
      seconds: 2,
    });
  expect(planOf(4).draws).toBe(10_000);
  expect(planOf(40).draws).toBeLessThan(10_000);
  expect(planOf(500).omitted).toMatch(/too long/);
  expect(planOf(5000).omitted).toMatch(/isotropic is limited/);
});
