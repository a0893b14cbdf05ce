import { directSumSnr, toDb, uniformStates } from "@xlirs/channel";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { evaluateLink, sizeCurve, sizeMilestones, sizeSurface } from "../src/index.js";
import { leastSide } from "../src/size/least-side.js";
import { countsOfShape } from "../src/size/shape.js";
import { scene, slowDb, uniform, withCounts } from "./scenes.js";

const snrOf = (link, counts, model = "configured") =>
  evaluateLink(withCounts(link, counts), { only: [model] }).snrDb[model];
const point = fc.tuple(uniform(0.5, 20), uniform(-10, 10), uniform(-10, 10));

describe("sizeSurface", () => {
  test("the size found reaches the target, and the next smaller does not", () => {
    fc.assert(
      fc.property(point, point, uniform(0, 2), uniform(0.5, 4.5), (bs, user, q, decades) => {
        const link = scene({ surface: { elements: 5, q }, bs: { position: bs }, user: { position: user } });
        const n = Math.round(10 ** decades);
        const target = (snrOf(link, [n, n]) + snrOf(link, [n - 1, n - 1])) / 2;
        expect(sizeSurface(link, target)).toMatchObject({
          reachable: true,
          elements: [n, n],
          snrDb: snrOf(link, [n, n]),
        });
      }),
      { numRuns: 20 },
    );
  });

  test.each([
    ["one bit", { surface: { elements: 4, states: uniformStates(1) } }],
    [
      "two bits and a direct path",
      { surface: { elements: 4, states: uniformStates(2) }, direct: { transmission: 1e-4 } },
    ],
    ["several antennas close by", { surface: { elements: 4 }, bs: { position: [1, -0.5, 0], antennas: [6, 1] } }],
    ["horns", { surface: { elements: 4 }, user: { pattern: "horn", gain: 40 } }],
  ])("with %s it is the first size of a scan that reaches the target", (_, changes) => {
    const link = scene(changes);
    const scan = Array.from({ length: 24 }, (_, k) => slowDb(withCounts(link, [k + 1, k + 1])));
    for (const target of [scan[0] - 1, scan[1] - 0.01, scan[6] - 0.01, scan[14] + 0.01, scan[22] - 0.01]) {
      const n = scan.findIndex((snrDb) => snrDb >= target) + 1;
      expect(sizeSurface(link, target).elements).toEqual([n, n]);
    }
  });

  test.each([[[5, 5]], [[1, 9]], [[8, 4]], [[7, 10]], [[20, 3]], [[19, 20]]])(
    "next to a terminal, where odd and even counts of %j part, it is the first size of a scan",
    (counts) => {
      const link = scene({ surface: { elements: counts }, user: { position: [0.004, 0.02, 0.005] } });
      const sizes = Array.from({ length: 90 }, (_, k) => countsOfShape(counts, k + 1));
      const scan = sizes.map((size) => toDb(directSumSnr(withCounts(link, size))));
      for (const target of scan.map((snrDb) => snrDb - 1e-6))
        expect(sizeSurface(link, target).elements).toEqual(sizes[scan.findIndex((snrDb) => snrDb >= target)]);
    },
  );

  test("a target that only odd counts reach is reachable", () => {
    const link = scene({ surface: { elements: 4, q: 2 }, user: { position: [0.004, 0, 0] } });
    const target = toDb(directSumSnr(withCounts(link, [3, 3]))) - 1e-6;
    expect(snrOf(link, [9e7, 9e7])).toBeLessThan(target - 10);
    expect(sizeSurface(link, target)).toMatchObject({ reachable: true, elements: [3, 3] });
  });

  test.each([[[1, 1]], [[2, 1e7]], [[1e7, 1e7 - 1]], [[3, 2]]])(
    "the search over %j takes few steps though one lattice is far ahead",
    (counts) => {
      const reaches = vi.fn((n) => n >= 8e7 || (n % 2 === 1 && n >= 1234567));
      expect(leastSide(counts, reaches)).toBe(1234567);
      expect(reaches.mock.calls.length).toBeLessThan(300);
    },
  );

  test("cells with one state are a mirror, which a small size can serve though the limit is nothing", () => {
    const link = scene({
      surface: { elements: 2, states: [{ amplitude: 1, phase: 0 }] },
      user: { position: [6, 4, -1] },
    });
    expect(sizeSurface(link, slowDb(withCounts(link, [7, 7])) - 0.01)).toMatchObject({
      reachable: true,
      elements: [7, 7],
    });
    expect(sizeSurface(link, 80).reachable).toBe(false);
  });

  test.each([
    [[2, 1], 6],
    [[3, 2], 3],
    [[40, 1], 0.3],
  ])("no size passes the limit of %j antennas %d m apart, one of them beside the user", (antennas, spacing) => {
    const beside = [0.3, ((antennas[0] - 1) * spacing) / 2, ((antennas[1] - 1) * spacing) / 2];
    const link = scene({
      surface: { elements: 4, spacing: 0.25, q: 2 },
      bs: { position: [0.8, 0, 0], antennas, spacing },
      user: { position: beside },
    });
    const reached = slowDb(withCounts(link, [60, 60]));
    const { reachable, limitDb, elements } = sizeSurface(link, reached - 0.5);
    expect(reachable).toBe(true);
    expect(elements![0]).toBeLessThanOrEqual(60);
    expect(limitDb).toBeGreaterThan(reached);
  });

  test("shapes are kept", () => {
    const elements = (counts) => sizeSurface(scene({ surface: { elements: counts } }), 20).elements!;
    expect(elements([1, 3])[0]).toBe(1);
    expect(elements([2, 1])[1]).toBe(1);
    const [width, height] = elements([30, 10]);
    expect(height).toBe(Math.round(width / 3));
  });

  test("the far-field size follows from SNR ∝ M²", () => {
    const link = scene({ surface: { elements: 1 } });
    const n = Math.ceil(10 ** ((70 - snrOf(link, [1, 1])) / 40));
    const { farFieldElements, elements } = sizeSurface(link, 70);
    expect(farFieldElements).toEqual([n, n]);
    expect(elements![0]).toBeGreaterThan(n);
  });

  test("no size passes a quarter of what was sent, and one bit keeps 4/π² of that", () => {
    const mirror = (surface) => scene({ surface, bs: { position: [10, 0, 0] }, user: { position: [10, 0, 0] } });
    const limitDb = toDb(1e9 / 4);
    expect(sizeSurface(mirror({}), 85)).toMatchObject({
      reachable: false,
      elements: null,
      limitDb: expect.closeTo(limitDb, 9),
      shortfallDb: expect.closeTo(85 - limitDb, 9),
    });
    expect(sizeSurface(mirror({ states: uniformStates(1) }), 85).limitDb).toBeCloseTo(
      limitDb + toDb(4 / Math.PI ** 2),
      9,
    );
  });

  test("a size past what can be computed is neither promised nor denied", () => {
    const link = scene({ surface: { states: uniformStates(2), q: 0 } });
    expect(sizeSurface(link, 110)).toMatchObject({
      reachable: null,
      limitDb: Infinity,
      reason: expect.stringMatching(/25,000,000/),
    });
  });

  test("bad input is refused by name", () => {
    expect(() => sizeSurface(scene(), NaN)).toThrow(/targetDb/);
    expect(() => sizeSurface(scene({ surface: { phases: new Float64Array(96) } }), 10)).toThrow(/surface\.phases/);
  });
});

describe("growth", () => {
  const link = scene({ surface: { elements: 30 } });

  test("the curve holds the link's own size, and matches the direct sum", () => {
    const curve = sizeCurve(link);
    expect(curve.map(({ elements }) => elements[0])).toContain(30);
    for (const { elements, snrDb } of curve.filter(({ elements }) => elements[0] < 300)) {
      expect(snrDb.exact).toBeCloseTo(toDb(directSumSnr(withCounts(link, elements))), 3);
    }
    expect(curve.at(-1)!.snrDb.limit! - curve.at(-1)!.snrDb.exact!).toBeLessThan(0.2);
  });

  test("each milestone is the first size to get there", () => {
    const { farFieldOff, halfOfLimit, mostOfLimit } = sizeMilestones(link);
    const gaps = ({ elements: [n] }, model) =>
      [n - 1, n].map((k) => Math.abs(snrOf(link, [k, k], model) - snrOf(link, [k, k])));
    expect(gaps(farFieldOff!, "farField").map((gap) => gap >= 1)).toEqual([false, true]);
    expect(gaps(halfOfLimit!, "limit").map((gap) => gap <= -toDb(0.5))).toEqual([false, true]);
    expect(gaps(mostOfLimit!, "limit").map((gap) => gap <= -toDb(0.9))).toEqual([false, true]);
  });

  test("several antennas in phase are N times one, and level off where the rank-one model does not", () => {
    const array = scene({ surface: { elements: 30 }, bs: { antennas: [2, 4] } });
    const [curve, single] = [sizeCurve(array), sizeCurve(link)];
    for (const { elements, inPhaseDb } of curve.filter(({ elements }) => elements[0] < 300))
      expect(inPhaseDb).toBeCloseTo(toDb(8 * directSumSnr(withCounts(link, elements))), 3);
    const last = curve.at(-1)!;
    expect(last.snrDb.limit).toBeCloseTo(single.at(-1)!.snrDb.limit! + toDb(8), 9);
    expect(last.snrDb.rankOne).toBeGreaterThan(last.snrDb.limit! + 3);
    expect(sizeMilestones(array)).toEqual(sizeMilestones(link));
  });

  test("without a limit there is no share of it", () => {
    expect(sizeMilestones(scene({ surface: { q: 0 } }))).toMatchObject({ halfOfLimit: null, mostOfLimit: null });
  });
});
