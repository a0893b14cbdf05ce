import { planarArray } from "@xlirs/geometry";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  CHANNEL_LIMITS,
  directSumSnr,
  estimateSnr,
  exactSnr,
  rankOneSnr,
  SUM_TOLERANCE,
  toDb,
  type Link,
} from "../src/index.js";
import { expectRelative, links, sampleLink, uniform } from "./samples.js";
import * as twin from "./twin.js";

test("the direct sum is (17)", () => {
  fc.assert(
    fc.property(links({ side: 20 }), (link) => expectRelative(directSumSnr(link), twin.cophasedSnr(link), 1e-11)),
  );
});

test.each([
  ["gentle patterns", { side: 300, near: 0.1, far: 1e4, q: 1, gain: 10 }],
  ["narrow patterns", { side: 300, near: 0.1, far: 300, q: 100, gain: 1e4 }],
  ["terminals within a pitch", { side: 300, near: 1e-4, far: 0.1, q: 10, gain: 30 }],
])("the fast sum is within 1e-12 of the direct sum for %s", (_, ranges) => {
  fc.assert(fc.property(links(ranges), (link) => expectRelative(exactSnr(link), directSumSnr(link), SUM_TOLERANCE)));
});

test("the fast sum holds with one terminal just above any point of the surface", () => {
  const position = fc.tuple(uniform(1e-4, 0.02), uniform(-3, 3), uniform(-3, 3));
  fc.assert(
    fc.property(links({ side: 200, q: 10 }), position, (far, position) => {
      const link = { ...far, user: { ...far.user, position } };
      expectRelative(exactSnr(link), directSumSnr(link), SUM_TOLERANCE);
    }),
  );
});

test("swapping the terminals changes nothing", () => {
  fc.assert(
    fc.property(links({ side: 2000 }), (link) => {
      const swapped = { ...link, bs: { ...link.user, array: link.bs.array }, user: link.bs };
      expectRelative(exactSnr(swapped), exactSnr(link), 2 * SUM_TOLERANCE);
    }),
    { numRuns: 40 },
  );
});

test("a border of elements never lowers the SNR", () => {
  fc.assert(
    fc.property(links({ side: 500 }), fc.integer({ min: 1, max: 200 }), (link, border) => {
      const { counts, spacing } = link.surface.array;
      const array = planarArray([counts[0] + 2 * border, counts[1] + 2 * border], spacing);
      const grown = exactSnr({ ...link, surface: { ...link.surface, array } });
      expect(grown).toBeGreaterThanOrEqual(exactSnr(link) * (1 - 2 * SUM_TOLERANCE));
    }),
    { numRuns: 40 },
  );
});

test("far away, a surface of cells is a flat plate", () => {
  const link = sampleLink({
    surface: { elements: [40, 30], aperture: "cell" },
    bs: { position: [6e5, 8e5, 0] },
    user: { position: [1.6e6, 0, -1.2e6] },
  });
  const area = 40 * 0.05 * 30 * 0.0375;
  expectRelative(exactSnr(link), (1e9 * area ** 2 * 0.6 * 0.8) / (16 * Math.PI ** 2 * 1e12 * 4e12), 1e-10);
});

test("the largest surface returns a quarter of the power to a terminal's twin, from few evaluations", () => {
  const position = [10, 0, 0] as const;
  const surface = { elements: CHANNEL_LIMITS.elementsPerSide, aperture: "cell" } as const;
  const { snr, relativeError, evaluations } = estimateSnr(
    sampleLink({ surface, bs: { position }, user: { position } }),
  );
  expectRelative(snr, 1e9 / 4, 2e-5);
  expect(relativeError).toBeLessThan(SUM_TOLERANCE);
  expect(evaluations).toBeLessThan(2e5);
});

test("where a wide horn's edge defeats the sum, exactSnr throws and estimateSnr says how far it got", () => {
  const link = sampleLink({ surface: { elements: 1e6 }, bs: { pattern: "horn", gain: 2 } });
  expect(() => exactSnr(link)).toThrow(expect.objectContaining({ name: "ConvergenceError" }));
  const [tight, loose] = [estimateSnr(link), estimateSnr(link, 1e-2)];
  expect(tight.relativeError).toBeGreaterThan(SUM_TOLERANCE);
  expectRelative(loose.snr, tight.snr, loose.relativeError + tight.relativeError);
});

test("the rank-one SNR is (50)", () => {
  fc.assert(
    fc.property(links({ side: 30, antennas: 5 }), (link: Link) => {
      const centre = twin.powerGain(link, link.bs, link.bs.position, [0, 0, 0]);
      const sum = twin.channel(link, link.user).reduce((total, g) => total + twin.size(g), 0);
      const expected = 1e9 * link.surface.efficiency * twin.antennas(link).length * centre * sum ** 2;
      expectRelative(rankOneSnr(link), expected, 1e-11);
    }),
  );
});

test("a point of the paper's Fig. 7", () => {
  const surface = { elements: 241, spacing: 0.125 / 3, q: 0 };
  const link = sampleLink({ surface, bs: { position: [10, 0, 0] }, user: { position: [100, 0, 0] } });
  expect(toDb(exactSnr(link))).toBeCloseTo(50.55395911396402, 10);
});

test("bad arguments are named", () => {
  expect(() => exactSnr(sampleLink({ bs: { antennas: 2 } }))).toThrow(/exactSnr is for one antenna/);
  expect(() => directSumSnr(sampleLink({ bs: { antennas: 2 } }))).toThrow(/directSumSnr is for one antenna/);
  expect(() => estimateSnr(sampleLink(), 0)).toThrow(/^tolerance/);
});
