import { planFieldMap, uniformStates } from "@xlirs/channel";
import { describe, expect, test } from "vitest";
import {
  estimateSeconds,
  evaluateLink,
  mapJob,
  MODELS,
  planOptimum,
  planUsers,
  planViews,
  suggestAxes,
} from "../src/index.js";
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

test("finer maps are given on request", () => {
  const [usual, finest] = [planFor({}), planViews(site(), { seconds: 6, finest: true })];
  for (const kind of ["beam", "coverage"]) expect(finest[kind].points).toBeGreaterThan(usual[kind].points);
});

describe.each([
  ["a plain link", { surface: { elements: 300 } }],
  ["a wall", { surface: { elements: 200 }, walls: [opaque([1, 1], [1, 2])] }],
  ["states and an array", { surface: { elements: 200, states: uniformStates(2) }, bs: { antennas: 2 } }],
])("with %s", (_, changes) => {
  const budgets = linspace(-3, 5, 33).map((power) => 10 ** power);
  const plans = budgets.map((seconds) => planFor(changes, seconds));

  test("more time never gives less, from no map to a whole one", () => {
    // An exact map is worth more than an estimate with more points.
    const worth = ({ points, assumptions }) => (points ? points + (assumptions.length === 0 ? 1e6 : 0) : 0);
    for (const kind of ["beam", "coverage"]) {
      const maps = plans.map((plan) => plan[kind]);
      // A model or a setting that has come within reach may take some of a map's time.
      const parts = plans.map(({ models, setting }) => String([models, !setting.omitted]));
      for (let k = 1; k < maps.length; k++)
        if (parts[k] === parts[k - 1]) expect(worth(maps[k])).toBeGreaterThanOrEqual(worth(maps[k - 1]));
      expect([maps[0].omitted, maps.at(-1).coarsened]).toEqual([expect.stringContaining("too long"), false]);
    }
    expect(new Set(plans.map(({ coverage }) => coverage.points)).size).toBeGreaterThan(2);
    expect(plans.at(-1).models).toEqual(MODELS);
  });

  test("the jobs of its maps, by their own estimates, fit in the time", () => {
    plans.forEach(({ setting, beam, coverage }, k) => {
      const seconds = [
        setting.omitted ? 0 : setting.seconds,
        beam.omitted ? 0 : planFieldMap(beam.scene, beam.axes).seconds,
        coverage.omitted ? 0 : coverage.points ** 2 * mapJob(coverage.scene, "coverage", coverage.axes).secondsEach,
      ];
      expect(seconds[0] + seconds[1] + seconds[2]).toBeLessThanOrEqual(budgets[k]);
    });
  });

  test("each map is a square of the points that it says", () => {
    for (const { axes, points } of plans
      .flatMap(({ beam, coverage }) => [beam, coverage])
      .filter((map) => !map.omitted))
      expect(
        Object.values(axes)
          .map(({ length }) => length)
          .sort((a, b) => a - b),
      ).toEqual([1, points, points]);
  });
});

test("a band has enough points to draw, with the carrier in the middle", () => {
  const { points } = planFor({}).band;
  expect([points > 20, points % 2]).toEqual([true, 1]);
});

test("a map of a wide surface counts on interpolation only where its sums are smooth", () => {
  // The time at which a map first has the most points that it gets, over the time of computing each of them in full.
  const shareOfFull = (user) => {
    const changes = { surface: { elements: 1000 }, user };
    const { points } = planFor(changes, Infinity).coverage;
    const times = linspace(-2, 6, 81).map((power) => 10 ** power);
    const needed = times.find((seconds) => planFor(changes, seconds).coverage.points === points);
    return needed / (points ** 2 * estimateSeconds(site(changes), "configured"));
  };
  const [smooth, withNulls] = [{}, { polarization: "rhcp" }].map(shareOfFull);
  expect(withNulls).toBeGreaterThanOrEqual(1);
  expect(smooth).toBeLessThan(withNulls / 2);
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
