import { asymptoticSnr } from "@xlirs/analytic";
import { toDb } from "@xlirs/channel";
import { expect, test } from "vitest";
import { sizeMilestones, sizeSurface } from "../src/index.js";
import { opaque, site } from "./sites.js";

// It takes nothing, but no formula covers a scene that has it.
const CLEAR_WALL = [{ from: [1, 1], to: [1, 2], transmission: 1 }];
const limitDb = (scene) => sizeSurface(scene, 300).limitDb;

test.each([
  ["a wall", { walls: [{ from: [100, 100], to: [100, 101], transmission: 0.8 }] }],
  ["a dipole", { user: { pattern: "dipole" } }],
  ["polarisation", { user: { polarization: "vertical" } }],
  ["an array and a wall", { bs: { antennas: [2, 1] }, walls: CLEAR_WALL }],
])("semi-isotropic cells have no limit with %s", (_, changes) => {
  const scene = site({ surface: { q: 0 }, ...changes });
  expect(sizeSurface(scene, 200)).toMatchObject({ reachable: null, limitDb: Infinity, shortfallDb: null });
  expect(sizeMilestones(scene)).toMatchObject({ halfOfLimit: null, mostOfLimit: null });
});

test.each([
  ["q = 0.01", { surface: { q: 0.01, efficiency: 0.5 } }],
  ["q = 0.1 and the pattern's aperture", { surface: { q: 0.1, aperture: "pattern", spacing: [0.03, 0.05] } }],
  ["a slender shape", { surface: { q: 0.05, elements: [1000, 2] } }],
  ["a row", { surface: { q: 0, elements: [1, 8] }, bs: { position: [3e6, 0, 1e6] } }],
  ["ends beyond the largest size", { bs: { position: [3e7, 0, 1e7] }, user: { position: [2e7, 1e7, 0] } }],
])("with %s, the limit among walls is the integral over the whole plane", (_, changes) => {
  expect(limitDb(site({ ...changes, walls: CLEAR_WALL }))).toBeCloseTo(toDb(asymptoticSnr(site(changes))), 2);
});

test("a wall that hides half of the plane takes 6 dB off the limit, however slowly that is reached", () => {
  const ends = { surface: { q: 0.02 }, bs: { position: [6, 0, 1] }, user: { position: [3, 0, 0] } };
  const halved = site({ ...ends, walls: [opaque([1, 0], [4, 1])] });
  expect(limitDb(halved)).toBeCloseTo(toDb(asymptoticSnr(site(ends)) / 4), 2);
});

test("a horn that faces the surface gives semi-isotropic cells a limit", () => {
  // With both ends 5 m out on the axis, Σ → ∫ cos^(n+2) ψ dA/(25·d²) = 2π/(n·d²), and n = (G/2 − 1)/2 = 0.1.
  const [gain, position] = [2.4, [5, 0, 0]];
  const scene = site({ surface: { q: 0 }, bs: { position, pattern: "horn", gain }, user: { position } });
  expect(limitDb(scene)).toBeCloseTo(toDb(1e9 * gain * ((2 * Math.PI) / 0.1 / (4 * Math.PI)) ** 2), 2);
});

test("a target between the largest size and the limit is neither promised nor denied", () => {
  const changes = { surface: { q: 0.05 } };
  const [scene, trueDb] = [site({ ...changes, walls: CLEAR_WALL }), toDb(asymptoticSnr(site(changes)))];
  expect(sizeSurface(scene, trueDb - 0.5).reachable).toBeNull();
  expect(sizeSurface(scene, trueDb + 0.5)).toMatchObject({ reachable: false, shortfallDb: expect.closeTo(0.5, 2) });
});
