import { configure, exactSnr, toDb } from "@xlirs/channel";
import { MODELS } from "@xlirs/design";
import { expect, it } from "vitest";
import { planGrowth } from "../../src/report/growth-plan.js";
import { planReport } from "../../src/report/plan.js";
import { scenarioWith } from "./scenarios.js";

const planFor = (...overrides) => planReport(scenarioWith(...overrides).link);
const dropped = ({ models }) => MODELS.filter((model) => !models.includes(model));

it("computes everything for a small link", () => {
  expect(planFor("surface.bits=1")).toMatchObject({
    models: MODELS,
    hasSetting: true,
    frequencies: 201,
    coverage: { assumptions: [] },
  });
});

it("drops the work that visits every element where that is slow", () => {
  const states = planFor("surface.elements=5000", "surface.bits=8");
  const antennas = planFor("surface.elements=1000", "bs.antennas=8");
  expect(dropped(states)).toEqual(["configured"]);
  expect(dropped(antennas)).toEqual(["exact", "steered", "ceiling", "configured"]);
  for (const plan of [states, antennas])
    expect(plan).toMatchObject({ hasSetting: false, beamPoints: expect.stringContaining("too long") });
});

it("coarsens a beam map before it leaves it out", () => {
  const { beamPoints } = planFor("surface.elements=500");
  expect(beamPoints).toBeGreaterThanOrEqual(21);
  expect(beamPoints).toBeLessThan(61);
});

it("stands in for states and a distant array to within 0.1 dB", () => {
  const { link } = scenarioWith("surface.elements=60", "surface.bits=2", "bs.antennas=2", "bs.position=[80, 9, 0]");
  const { coverage } = planReport(link);
  expect(coverage.assumptions).toHaveLength(2);
  expect(Math.abs(toDb(exactSnr(coverage.link) / configure(link).snr))).toBeLessThan(0.1);
});

it("spares the size curve the slow sums of a wide horn, but not of a narrow one", () => {
  const growth = (gain) =>
    planGrowth(scenarioWith("bs.pattern=horn", `bs.gain=${gain}`, "bs.position=[1000, 800, 500]").link);
  expect(growth("4 dBi")).toEqual({ points: 0, hasMilestones: false });
  expect(growth("20 dBi")).toEqual({ points: 40, hasMilestones: true });
});
