import { configure, directSnr, settingSnr, toDb, uniformStates } from "@xlirs/channel";
import { describe, expect, test } from "vitest";
import { contributionImage, coverageShare, mapSnr, phaseImage, standInFor, suggestAxes } from "../src/index.js";
import { codes, linspace, scene, slowDb, withUser } from "./scenes.js";

const axes = { x: [-1, 2, 5], y: [-1, 3], z: [0, 0.7] };
const points = axes.x.flatMap((x) => axes.y.flatMap((y) => axes.z.map((z) => [x, y, z])));
const near = (db) => (db === -Infinity ? db : expect.closeTo(db, 8));

describe.each([
  ["ideal cells", {}],
  [
    "a turned surface with states",
    { surface: { states: uniformStates(2), position: [0.2, 0, 0], normal: [1, 0.2, 0.1] } },
  ],
  [
    "horns and a direct path",
    { bs: { pattern: "horn", gain: 9 }, user: { pattern: "horn", gain: 4 }, direct: { transmission: 0.01 } },
  ],
  ["several antennas and a direct path", { bs: { antennas: [2, 2] }, direct: { transmission: 0.01 } }],
])("with %s, each point equals the single-point answer", (_, changes) => {
  const link = scene(changes);

  test("in a coverage map", () => {
    const { snrDb } = mapSnr(link, "coverage", axes, { kernel: "float64" });
    expect([...snrDb]).toEqual(points.map((point) => near(slowDb(withUser(link, point)))));
  });

  test("in a beam map", () => {
    const setting = configure(link, { kernel: "float64" });
    const { snrDb } = mapSnr(link, "beam", axes, { kernel: "float64" });
    expect([...snrDb]).toEqual(points.map((point) => near(toDb(settingSnr(withUser(link, point), setting)))));
  });
});

test("a beam is 0.886·λ·F/L wide at its focus", () => {
  const [focus, side] = [40, 80 * 0.05];
  const link = scene({ surface: { elements: 80 }, bs: { position: [500, 0, 0] }, user: { position: [focus, 0, 0] } });
  const y = linspace(-1, 1, 1001);
  const { snrDb } = mapSnr(link, "beam", { x: [focus], y, z: [0] });
  const width = snrDb.filter((db) => db >= snrDb[500] + toDb(0.5)).length * 0.002;
  expect(width / ((0.886 * 0.1 * focus) / side)).toBeCloseTo(1, 2);
});

test("the share covered counts points with and without the surface", () => {
  const link = scene({ direct: { transmission: 1e-3 } });
  const share = (snrDb) => points.filter((point) => snrDb(withUser(link, point)) >= 2).length / points.length;
  const coverage = coverageShare(mapSnr(link, "coverage", axes), 2);
  expect(coverage).toEqual({
    targetDb: 2,
    withSurface: share(slowDb),
    withoutSurface: share((moved) => toDb(directSnr(moved))),
  });
  expect(coverage.withSurface).toBeGreaterThan(coverage.withoutSurface);
  expect(coverage.withoutSurface).toBeGreaterThan(0);
});

test.each(["beam", "coverage"])("a %s map's point on the base station has no figure, and says so", (kind) => {
  const result = mapSnr(scene({ direct: { transmission: 1 } }), kind, { x: [5, 6], y: [-4], z: [1] });
  expect([...result.snrDb].map(Number.isNaN)).toEqual([false, true]);
  expect(codes(result)).toEqual(["invalid-point"]);
});

test("what cannot be mapped is refused before any work", () => {
  const side = linspace(1, 2, 300);
  expect(() => mapSnr(scene(), "coverage", { x: side, y: side, z: side })).toThrow(/27,000,000 points.*10,000,000/);
  expect(() => mapSnr(scene(), "beam", { ...axes, y: [] })).toThrow(/axes/);
  expect(() => mapSnr(scene(), "beam", { ...axes, z: [NaN] })).toThrow(/axes\.z/);
  expect(() => mapSnr(scene({ surface: { elements: 1e4 } }), "beam", axes)).toThrow(/limited to/);
  expect(() => mapSnr(scene({ surface: { phases: new Float64Array(96) } }), "coverage", axes)).toThrow(
    /surface\.phases/,
  );
});

test("a stand-in comes near the link that it stands in for", () => {
  const link = scene({
    surface: { elements: 60, states: uniformStates(1) },
    bs: { position: [300, -200, 0], antennas: 2 },
  });
  const { link: quick, assumptions } = standInFor(link)!;
  expect(slowDb(quick)).toBeCloseTo(slowDb(link), 0);
  expect(assumptions.join()).toMatch(/3\.92 dB.*all 4 antennas/);
  expect(standInFor(quick)).toBeNull();
});

describe("views", () => {
  test("a suggested beam map is centred on the user, and resolves the focal spot", () => {
    const link = scene({ surface: { elements: 200 } });
    const { x, y, z } = suggestAxes(link, "beam", 21);
    expect([x[10], y[10], ...z]).toEqual([3, 2, -0.5]);
    expect(y[11] - y[10]).toBeLessThan(0.05);
  });

  test("a ceiling is seen from the side", () => {
    const link = scene({ surface: { position: [3, 0, 3], normal: [0, 0, -1] } });
    expect(suggestAxes(link, "coverage", 5).x).toEqual([3]);
  });

  test("an element's contribution is (cos ε_q·cos ε_p)^(q+1) in amplitude", () => {
    const link = scene({
      surface: { elements: [3, 1], spacing: 1 },
      bs: { position: [1, 0, 0] },
      user: { position: [1, 0, 0] },
    });
    expect([...contributionImage(link).values]).toEqual([near(3 * toDb(0.5)), 0, near(3 * toDb(0.5))]);
  });

  test("the phase image is the centre of the whole pattern", () => {
    const link = scene();
    const { phases } = configure(link);
    const centre = [4, 5, 6, 7].flatMap((i) =>
      [2, 3, 4, 5].map((j) => near((phases[i * 8 + j] + 2 * Math.PI) % (2 * Math.PI))),
    );
    expect([...phaseImage(link, { phases }, 4).values]).toEqual(centre);
    const ideal = [4, 5, 6, 7].flatMap((i) =>
      [2, 3, 4, 5].map((j) => {
        const [y, z] = [(i - 5.5) * 0.05, (j - 3.5) * 0.05];
        return near(2 * Math.PI * (((Math.hypot(6, y + 4, z - 1) + Math.hypot(3, y - 2, z + 0.5)) / 0.1) % 1));
      }),
    );
    expect([...phaseImage(link, null, 4).values]).toEqual(ideal);
  });
});
