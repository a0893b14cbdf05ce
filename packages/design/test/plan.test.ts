import { uniformStates } from "@xlirs/channel";
import { expect, test } from "vitest";
import { evaluateLink, MODELS, planOptimum, planUsers, planViews, suggestAxes } from "../src/index.js";
import { linspace } from "./scenes.js";
import { opaque, site } from "./sites.js";

const planFor = (changes, seconds = 6) => planViews(site(changes), { seconds, user: 0 });
const dropped = ({ models }) => MODELS.filter((model) => !models.includes(model));
const grid = linspace(2, 6, 9).flatMap((x) => linspace(0, 4, 9).map((y) => ({ position: [x, y, 0] })));

test("a small link gets everything, and no topic", () => {
  const fine = { coarsened: false };
  expect(planFor({ surface: { states: uniformStates(1) } })).toMatchObject({
    topics: [],
    models: MODELS,
    beam: fine,
    band: { points: 401 },
    coverage: { ...fine, assumptions: [] },
  });
});

test.each([
  ["users", { users: grid }],
  ["walls", { walls: [opaque([1, 1], [1, 2])] }],
  ["pattern", { bs: { pattern: "dipole" } }],
  ["fading", { fading: { bs: 3 } }],
])("a scene with %s has that topic alone", (topic, changes) => expect(planFor(changes).topics).toEqual([topic]));

test("work that visits every element is dropped where it is slow, and kept where there is time", () => {
  const changes = { surface: { elements: 4000, states: uniformStates(6) } };
  const plan = planFor(changes);
  expect(dropped(plan)).toEqual(["configured"]);
  for (const part of [plan.setting, plan.beam, plan.band]) expect(part.omitted).toContain("too long");
  expect(planFor(changes, 4 * plan.setting.seconds)).toMatchObject({
    models: MODELS,
    beam: { scene: expect.anything() },
  });
});

test("no time would do for a setting past the limit", () => {
  expect(planFor({ surface: { elements: 1e5 } }).beam).toEqual({
    omitted: expect.stringContaining("limited"),
    seconds: Infinity,
  });
});

test("the finest maps are given on request", () => {
  const { beam, coverage } = planViews(site(), { seconds: 6, finest: true });
  expect([beam.points, coverage.points, planFor({}).beam.points]).toEqual([201, 201, 101]);
});

test("less time gives fewer points", () => {
  const points = [1.5, 30].map(
    (seconds) => planFor({ surface: { elements: 200 }, walls: [opaque([1, 1], [1, 2])] }, seconds).coverage.points,
  );
  expect(points[0]).toBeLessThan(points[1]);
});

test("a map of a wide surface counts on interpolation only where its sums are smooth", () => {
  const pointsWith = (user) => planFor({ surface: { elements: 1000 }, user }).coverage.points ?? 0;
  expect(pointsWith({})).toBe(101);
  expect(pointsWith({ polarization: "rhcp" })).toBeLessThan(41);
});

test("the estimate for states and a distant array is good to 0.1 dB", () => {
  const changes = { surface: { elements: 60, states: uniformStates(2) }, bs: { position: [80, 9, 0], antennas: 2 } };
  const { coverage } = planFor(changes);
  const [estimate, exact] = [coverage.scene, site(changes)].map((scene) => evaluateLink(scene).snrDb.configured!);
  expect(coverage.assumptions).toHaveLength(2);
  expect(Math.abs(estimate - exact)).toBeLessThan(0.1);
});

test("many users of real cells get an estimate", () => {
  const planned = (elements) =>
    planUsers(site({ users: grid, surface: { elements, states: uniformStates(2) } }), { seconds: 2 });
  expect([planned(10).estimate, planned(1000).estimate]).toEqual([false, true]);
});

test("users at once get the best sum rate from an array, and one signal from one antenna", () => {
  const planned = (bs, seconds = 1e3) => planOptimum(site({ users: grid.slice(0, 3), bs }), { seconds });
  expect([planned({ antennas: 2 }).objective, planned({}).objective]).toEqual(["sum-rate", "broadcast"]);
  expect(planned({}, 0).omitted).toContain("too long");
});

test("a floor's coverage map holds its users and walls, but not the far end of a very long wall", () => {
  const walls = [opaque([1, -9], [12, -9]), opaque([9, 0], [9, 5000])];
  const { x, y, z } = suggestAxes(site({ users: grid, walls }), "coverage", 3);
  expect([x[0] < 0, x[2] > 12, y[0] < -9, y[2] > 4, y[2] < 50, z]).toEqual([true, true, true, true, true, [0]]);
});
