import { exactSnr, toDb, uniformStates } from "@xlirs/channel";
import fc from "fast-check";
import { expect, test } from "vitest";
import { placeSurface } from "../src/index.js";
import { codes, linspace, scene, slowDb, uniform, withCentre } from "./scenes.js";

function denseBest(link, region, points, snrDb = (moved) => toDb(exactSnr(moved))) {
  const [xs, ys, zs] = [region.x, region.y, region.z].map(([from, to]) =>
    from === to ? [from] : linspace(from, to, points),
  );
  let best = -Infinity;
  for (const x of xs) for (const y of ys) for (const z of zs) best = Math.max(best, snrDb(withCentre(link, [x, y, z])));
  return best;
}

const terminal = fc.tuple(uniform(0.4, 12), uniform(-40, 40), uniform(-10, 10));

test.each([
  ["a line", { x: [0, 0], y: [-50, 50], z: [1, 1] }, 2001],
  ["a wall", { x: [0, 0], y: [-30, 30], z: [-8, 8] }, 61],
  ["a floor plan", { x: [-15, 0], y: [-30, 30], z: [0, 0] }, 61],
  ["a box", { x: [-6, 0], y: [-45, 45], z: [-5, 5] }, 15],
])("on %s it is no worse than a dense scan", (_, region, points) => {
  fc.assert(
    fc.property(terminal, terminal, uniform(0, 3), fc.constantFrom(0, 0, 0.3), (bs, user, q, tilt) => {
      const link = scene({
        surface: { elements: [7, 4], q, normal: [1, tilt, 0] },
        bs: { position: bs },
        user: { position: user },
      });
      const scan = denseBest(link, region, points);
      fc.pre(scan > -Infinity);
      const { position, snrDb } = placeSurface(link, region, { clearance: 0 });
      expect(snrDb).toBeGreaterThanOrEqual(scan - 1e-9);
      expect(snrDb).toBeCloseTo(toDb(exactSnr(withCentre(link, position))), 9);
    }),
    { numRuns: 6 },
  );
});

const line = { x: [0, 0], y: [-30, 30], z: [0, 0] };

test("one isotropic element has its two peaks at ±√(D² − h²)", () => {
  const link = scene({ surface: { elements: 1, q: 0 }, bs: { position: [5, -13, 0] }, user: { position: [5, 13, 0] } });
  const { position, runnerUp } = placeSurface(link, line);
  expect([position[1], runnerUp!.position[1]].sort((a, b) => a - b)).toEqual([
    expect.closeTo(-12, 4),
    expect.closeTo(12, 4),
  ]);
});

test("terminals higher than they are apart give one peak, midway", () => {
  const link = scene({ bs: { position: [9, -2, 0] }, user: { position: [9, 4, 0] } });
  expect(placeSurface(link, line)).toMatchObject({ position: [0, expect.closeTo(1, 4), 0], runnerUp: null });
});

test("a peak far narrower than the region is found", () => {
  const link = scene({ bs: { position: [40, -3e4, 0] }, user: { position: [0.5, 1234.5, 0] } });
  expect(placeSurface(link, { ...line, y: [-1e5, 1e5] }).position[1]).toBeCloseTo(1234.5, 1);
});

test.each([
  [
    "one bit and a direct path",
    { surface: { elements: [6, 4], states: uniformStates(1) }, direct: { transmission: 1e-4 } },
    1201,
  ],
  ["several antennas", { surface: { elements: [8, 3] }, bs: { position: [0.6, -4, 0], antennas: [4, 1] } }, 121],
])("with %s it is no worse than a dense scan", (_, changes, points) => {
  const [link, region] = [scene(changes), { ...line, y: [-6, 6] }];
  expect(placeSurface(link, region).snrDb).toBeGreaterThanOrEqual(denseBest(link, region, points, slowDb) - 1e-4);
});

test("a surface that could touch a terminal stops at the clearance, and says so", () => {
  const placement = placeSurface(scene(), { x: [0, 5], y: [0, 4], z: [-1, 1] }, { clearance: 0.5 });
  expect(placement.position[0]).toBeCloseTo(2.5, 3);
  expect(codes(placement)).toContain("at-clearance");
});

test("a region of one point gives that point", () => {
  const link = scene({ surface: { states: uniformStates(1) } });
  expect(placeSurface(link, { x: [0, 0], y: [0, 0], z: [0, 0] })).toMatchObject({
    snrDb: expect.closeTo(slowDb(link), 9),
    runnerUp: null,
  });
});

test("what cannot be placed is refused with the reason", () => {
  expect(() => placeSurface(scene(), { ...line, x: [7, 9] })).toThrow(/no centre in this region/);
  expect(() => placeSurface(scene(), { ...line, y: [0, NaN] })).toThrow(/region\.y/);
  expect(() => placeSurface(scene({ surface: { elements: 1e4, states: uniformStates(1) } }), line)).toThrow(
    /limited to/,
  );
});

test.each([
  [20, [6, 1, 0], 30],
  [20, [6, 1, 0], 1e5],
  // From the array's centre, the only peak in sight is the user's, which is 13 dB lower.
  [60, [1, 2, 0], 300],
  [60, [1, 2, 0], 1e5],
])("antennas %d m apart have a peak each, found for a user at %j within ±%d m", (spacing, user, reach) => {
  const link = scene({
    surface: { elements: 3 },
    bs: { position: [0.3, 0, 0], antennas: [2, 1], spacing },
    user: { position: user },
  });
  const scan = denseBest(link, { ...line, y: [-0.6 * spacing, 0.6 * spacing] }, 241, slowDb);
  const { position, snrDb } = placeSurface(link, { ...line, y: [-reach, reach] });
  expect(position[1]).toBeCloseTo(spacing / 2, 1);
  expect(snrDb).toBeGreaterThanOrEqual(scan - 1e-4);
});
