import { describe, expect, test } from "vitest";
import { evaluateLink, sizeCurve, sizeSurface } from "../src/index.js";
import { bruteDb, changed, opaque, site, TWO_SURFACES } from "./sites.js";

const square = { elements: 4 };

test.each([
  ["patterns and polarisation", { surface: square, bs: { pattern: "tr38901" }, user: { polarization: 0.5 } }, 0],
  ["a shadow over its centre", { surface: square, walls: [opaque([1, 0.4], [1, 9])] }, 0],
  ["another surface", { surfaces: TWO_SURFACES.map((panel) => ({ ...panel, ...square })) }, 1],
])("with %s it is the first size of a scan that reaches the target", (_, changes, surface) => {
  const scene = site(changes);
  const scan = Array.from({ length: 30 }, (_, k) => bruteDb(changed(scene, surface, { counts: [k + 1, k + 1] })));
  for (const target of [scan[19] - 0.01, scan[28] + 0.01]) {
    const n = scan.findIndex((snrDb) => snrDb >= target) + 1;
    expect(sizeSurface(scene, target, { surface })).toMatchObject({
      elements: [n, n],
      snrDb: expect.closeTo(scan[n - 1], 6),
    });
  }
  for (const { elements, snrDb } of sizeCurve(scene, 12, { surface }).filter(({ elements }) => elements[0] <= 30))
    expect(10 ** (snrDb.exact! / 10) / 10 ** (scan[29] / 10)).toBeCloseTo(
      10 ** ((scan[elements[0] - 1] - scan[29]) / 10),
      3,
    );
});

describe("among many walls", () => {
  const walls = (extent) =>
    Array.from({ length: 40 }, (_, k) => {
      const [x, y] = [0.5 + ((k * 0.37) % 2.4), 9 * Math.sin(k * k)];
      return { from: [x, y], to: [x + 0.3 * Math.cos(k), y + 0.5], transmission: k % 9 ? 0.7 : 0, ...extent };
    });
  const figures = (scene, n) => evaluateLink(changed(scene, 0, { counts: [n, n] }), { only: ["exact"] });

  test.each([
    ["of any height", {}],
    ["with tops", { top: 0.8 }],
  ])("%s, the sum is that of every cell, and a large size is still the least", (_, extent) => {
    const scene = site({ surface: square, walls: walls(extent) });
    expect(figures(scene, 200).snrDb.exact).toBeCloseTo(bruteDb(changed(scene, 0, { counts: [200, 200] })), 9);
    const target = figures(scene, 777).snrDb.exact! - 1e-6;
    const [n] = sizeSurface(scene, target).elements!;
    expect([n - 2, n - 1, n].map((side) => figures(scene, side).snrDb.exact! >= target)).toEqual([false, false, true]);
  });

  test("where their edges are too long to follow, the size passes the target by under 0.01 dB", () => {
    const scene = site({ surface: square, walls: walls({ top: 0.8 }).slice(0, 4) });
    const { snrDb, targetDb } = sizeSurface(scene, figures(scene, 8000).snrDb.exact!);
    expect(snrDb! - targetDb).toBeGreaterThanOrEqual(0);
    expect(snrDb! - targetDb).toBeLessThan(0.01);
  });
});

test("behind an endless opaque wall no size helps", () => {
  const scene = site({ walls: [opaque([1, -1e9], [1, 1e9])] });
  expect(sizeSurface(scene, 0)).toMatchObject({ reachable: false, limitDb: -Infinity, farFieldElements: null });
});

describe("with an array, past the sizes at which each element can be visited", () => {
  const scene = site({
    surface: square,
    bs: { position: [300, -200, 50], antennas: [4, 1] },
    user: { position: [200, 100, 0] },
  });
  const snrAt = (n) => evaluateLink(changed(scene, 0, { counts: [n, n] }), { only: ["exact"] }).snrDb.exact!;

  test("the size is found", () => {
    const { elements, snrDb, targetDb } = sizeSurface(scene, snrAt(9000));
    expect(elements![0] / 9000).toBeCloseTo(1, 2);
    expect(snrDb! - targetDb).toBeGreaterThanOrEqual(0);
    expect(snrDb! - targetDb).toBeLessThan(0.01);
  });

  test("a target that only antennas in perfect step could reach is refused", () => {
    const { limitDb } = sizeSurface(scene, 200);
    expect(sizeSurface(scene, limitDb - 0.5)).toMatchObject({
      reachable: false,
      limitDb: expect.closeTo(snrAt(9e7), 2),
    });
  });
});
