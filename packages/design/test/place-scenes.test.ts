import { solveStream, toDb } from "@xlirs/channel";
import fc from "fast-check";
import { expect, test } from "vitest";
import { placeSurface } from "../src/index.js";
import { codes, linspace, uniform } from "./scenes.js";
import { bruteDb, changed, opaque, site, TWO_SURFACES } from "./sites.js";

const worstDb = (scene, position, surface = 0) =>
  Math.min(...scene.users.map((_, k) => bruteDb(changed(scene, surface, { position }), k)));

function denseBest(scene, region, points, surface = 0) {
  const [xs, ys, zs] = [region.x, region.y, region.z].map(([from, to]) =>
    from === to ? [from] : linspace(from, to, points),
  );
  const snrAt = (position, user) =>
    solveStream({ ...changed(scene, surface, { position }), users: [user] }).configured().snr;
  const spots = xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => [x, y, z])));
  return toDb(Math.max(...spots.map((spot) => Math.min(...scene.users.map((user) => snrAt(spot, user))))));
}

const line = { x: [0, 0], y: [-12, 12], z: [0, 0] };
const wall = { ...line, z: [-3, 3] };
const small = { elements: 3 };

test("round a corner, one element stands where the user's view grazes the wall's end", () => {
  const ends = { bs: { position: [3, -8, 0] }, user: { position: [6, 3, 0] } };
  const scene = site({ ...ends, surface: { elements: 1 }, walls: [opaque([2, 0], [30, 0])] });
  expect(placeSurface(scene, line).position[1]).toBeCloseTo(-1.5, 3);
});

test("the view through a door far narrower than the grid is found", () => {
  const walls = [opaque([2, -2000], [2, 41]), opaque([2, 41.2], [2, 2000])];
  const scene = site({
    surface: small,
    bs: { position: [1, -8, 0] },
    user: { position: [6, 3, 0] },
    walls,
    direct: {},
  });
  const { position, snrDb } = placeSurface(scene, { ...wall, y: [-900, 900] });
  // The door's image runs from 60 to 60.3.
  expect(position[1]).toBeCloseTo(60.05, 1);
  expect(snrDb).toBeCloseTo(worstDb(scene, position), 6);
});

const spot = fc.tuple(uniform(2.5, 9), uniform(-9, 9), uniform(-2, 2));
const partition = fc
  .tuple(uniform(0.5, 2.4), uniform(-10, 10), uniform(0.5, 6), fc.constantFrom(null, 0.5), fc.constantFrom(0.001, 0.1))
  .map(([x, y, length, top, transmission]) => ({ from: [x, y], to: [x + 0.3, y + length], top, transmission }));

test.each([
  ["a line", line, 601],
  ["a wall", wall, 31],
  ["a floor", { ...line, x: [-6, 0] }, 31],
])("on %s, among walls and users, it is no worse than a dense scan", (_, region, points) => {
  const [users, walls] = [fc.array(spot, { minLength: 1, maxLength: 4 }), fc.array(partition, { maxLength: 4 })];
  fc.assert(
    fc.property(spot, users, walls, (bs, users, walls) => {
      const scene = site({
        surface: small,
        bs: { position: bs },
        users: users.map((position) => ({ position })),
        walls,
      });
      const { position, snrDb } = placeSurface(scene, region);
      expect(snrDb).toBeGreaterThanOrEqual(denseBest(scene, region, points) - 0.01);
      expect(snrDb).toBeCloseTo(worstDb(scene, position), 6);
    }),
    { numRuns: 5 },
  );
});

test("a grid of users that is symmetric about the base station puts the surface on its axis", () => {
  const users = linspace(3, 6, 7).flatMap((x) => linspace(-2, 6, 9).map((y) => ({ position: [x, y, 0] })));
  const placement = placeSurface(site({ surface: small, bs: { position: [7, 2, 0] }, users }), wall);
  expect(placement.position).toEqual([0, expect.closeTo(2, 2), expect.closeTo(0, 1)]);
  expect(Math.min(...placement.users!.map(({ snrDb }) => snrDb))).toBe(placement.snrDb);
});

test("a user whom no place can reach is named, and does not decide for the others", () => {
  const users = [
    { name: "yard", position: [-5, 0, 0] },
    { name: "desk", position: [3, 2, 0] },
  ];
  const scene = site({ users, direct: { transmission: 1e-9 } });
  const [both, alone] = [placeSurface(scene, line), placeSurface(scene, line, { user: "desk" })];
  expect([both.position, both.snrDb]).toEqual([alone.position, alone.snrDb]);
  expect(both.users).toMatchObject([{ name: "yard", reached: false }, { reached: true }]);
  expect(codes(both)).toContain("user-unreached");
});

test("one of two surfaces moves, and must be named", () => {
  const [scene, region] = [site({ surfaces: TWO_SURFACES }), { x: [1, 9], y: [7, 7], z: [0, 0] }];
  expect(() => placeSurface(scene, region)).toThrow(/--surface/);
  const { position, snrDb, surface } = placeSurface(scene, region, { surface: "stairs" });
  expect([surface, snrDb]).toEqual(["stairs", expect.closeTo(worstDb(scene, position, 1), 9)]);
  expect(snrDb).toBeGreaterThanOrEqual(denseBest(scene, region, 201, 1) - 1e-9);
});

test("a region that walls hide is refused", () => {
  expect(() => placeSurface(site({ walls: [opaque([1, -99], [1, 99])], direct: {} }), line)).toThrow(/past the walls/);
});
