import { readFileSync } from "node:fs";
import fc from "fast-check";
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { describe, expect, test } from "vitest";
import {
  configure,
  exactSnr,
  optimizeBeam,
  rankOneSnr,
  steeringBeam,
  toDb,
  uniformStates,
  type Link,
} from "../../src/index.js";
import { expectRelative, links, sampleLink, scattered } from "../samples.js";
import * as twin from "../twin.js";

const cophased = (link: Link, beam: twin.Wave[]) =>
  1e9 * twin.terms(link, beam).reduce((sum, term) => sum + twin.size(term), 0) ** 2;

describe.each(["simd", "float64"] as const)("with the %s kernel", (kernel) => {
  test("one antenna gives the single-antenna result", () => {
    fc.assert(
      fc.property(links(), (link) => {
        const optimum = optimizeBeam(link, { kernel });
        for (const { snr } of [optimum.steered(), optimum.exact()]) expectRelative(snr, exactSnr(link), 1e-11);
        expectRelative(optimum.ceiling(), exactSnr(link), 1e-4);
      }),
      { numRuns: 40 },
    );
  });

  test.each([
    ["ordinary links", { side: 10, antennas: 3 }],
    ["narrow patterns", { side: 10, antennas: 2, near: 0.03, far: 3, q: 100, gain: 1000 }],
  ])("steered ≤ exact ≤ ceiling, each true to (45), and no step lowers the SNR, on %s", (_, ranges) => {
    fc.assert(
      fc.property(links(ranges), (link) => {
        const optimum = optimizeBeam(link, { kernel });
        const [steered, exact] = [optimum.steered(), optimum.exact()];
        expect(steered.snr).toBeLessThanOrEqual(exact.snr);
        expect(exact.snr).toBeLessThanOrEqual(optimum.ceiling() + 1e-250);
        expect(exact.converged).toBe(true);
        expect(Math.hypot(...exact.beam.re, ...exact.beam.im)).toBeCloseTo(1, 12);
        expectRelative(steered.snr, cophased(link, twin.waves(steeringBeam(link))), 1e-8);
        expectRelative(twin.snr(link, exact), exact.snr, 1e-8);
        expect(optimum.history).toEqual(optimum.history.toSorted((a, b) => a - b));
        expectRelative(optimum.history.at(-1)!, exact.snr, 1e-4);
      }),
      { numRuns: 50 },
    );
  });

  test("no beam of two antennas on a fine grid does better", () => {
    const link = sampleLink({ surface: { elements: [9, 2] }, bs: { position: [0.2, 0.1, 0], antennas: [2, 1] } });
    let best = 0;
    for (let i = 0; i <= 40; i++) {
      for (let j = 0; j < 80; j++) {
        const [a, b] = twin.polar(1, (i * Math.PI) / 80);
        best = Math.max(best, cophased(link, [[a, 0], twin.polar(b, (j * Math.PI) / 40)]));
      }
    }
    const { snr } = optimizeBeam(link, { kernel }).exact();
    expect(snr).toBeGreaterThanOrEqual(best * (1 - 1e-6));
    expect(snr).toBeLessThan(best * 1.005);
  });

  test("singular values are those of an SVD", () => {
    const link = sampleLink({ surface: { elements: [30, 20] }, bs: { position: [0.8, 0.2, 0.1], antennas: [3, 2] } });
    // The real form of a complex matrix has each singular value twice.
    const rows = twin.columns(link).flatMap((h) => [h.flat(), h.flatMap(([re, im]) => [-im, re])]);
    const { diagonal } = new SingularValueDecomposition(new Matrix(rows).transpose());
    const expected = diagonal.filter((_, i) => i % 2 === 0);
    const { singularValues, effectiveRank } = optimizeBeam(link, { kernel }).rank();
    expect(singularValues).toHaveLength(6);
    expected.forEach((value, i) => expectRelative(singularValues[i], value, kernel === "simd" ? 1e-5 : 1e-11));
    const shares = expected.map((value) => (value / Math.hypot(...expected)) ** 2);
    expectRelative(effectiveRank, 1 / shares.reduce((product, p) => product * p ** p, 1), 1e-5);
  });

  test("a distant base station has rank one, and the paper's SNR", () => {
    const link = sampleLink({ bs: { position: [6e7, -7e7, 3e7], antennas: [4, 3] } });
    const optimum = optimizeBeam(link, { kernel });
    expectRelative(optimum.exact().snr, rankOneSnr(link), 1e-8);
    expect(optimum.rank().effectiveRank).toBe(1);
    expect(optimum.rank().singularValues.slice(1)).toEqual(Array(11).fill(0));
  });
});

test.each(JSON.parse(readFileSync(new URL("../cases/antennas.json", import.meta.url), "utf8")))(
  "the reference case $name",
  ({ link: options, rankOneDb, steeredDb, bestKnownDb }) => {
    const link = sampleLink(options);
    const optimum = optimizeBeam(link);
    expect(toDb(rankOneSnr(link))).toBeCloseTo(rankOneDb, 8);
    expect(toDb(optimum.steered().snr)).toBeCloseTo(steeredDb, 8);
    expect(toDb(optimum.exact().snr)).toBeGreaterThan(bestKnownDb - 1e-3);
    expect(toDb(optimum.ceiling())).toBeLessThan(bestKnownDb + 0.25);
  },
);

test("configured is what configure returns", () => {
  for (const surface of [{}, { states: uniformStates(1) }, { phases: scattered(30) }]) {
    for (const antennas of [1, 2]) {
      const link = sampleLink({ surface, bs: { antennas }, direct: { transmission: 1e-4 } });
      expect(optimizeBeam(link).configured()).toEqual(configure(link));
    }
  }
});

test("bad arguments are named", () => {
  expect(() => optimizeBeam(sampleLink({ bs: { antennas: 17 } }))).toThrow(/289 antennas/);
  expect(() => optimizeBeam(sampleLink(), { kernel: "gpu" as never })).toThrow(/^kernel/);
});
