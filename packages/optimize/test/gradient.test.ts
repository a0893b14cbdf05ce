import { reflectionsOf, createChannels } from "@xlirs/channel";
import { describe, expect, test } from "vitest";
import { problemOf } from "../src/options.js";
import { jointLandscape } from "../src/search/climb.js";
import { freshStart } from "../src/search/starts.js";
import { rayleigh } from "./samples.js";

const fair = { value: (rates) => rates.reduce((sum, rate) => sum + Math.log(rate), 0) };
const arrays = { R: 5, receivers: [0, 1, 0, 2, 1], weights: [1, 2, 0.5], cells: [0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5] };

describe.each([
  ["sum-rate", "sum-rate", {}],
  ["sum-rate with arrays and two ports", "sum-rate", arrays],
  ["sum-rate with more users than antennas", "sum-rate", { R: 16, N: 2 }],
  ["sum-rate at an SNR past 120 dB", "sum-rate", { ...arrays, transmitSnr: 1e12 }],
  ["max-min", "max-min", arrays],
  ["broadcast", "broadcast", arrays],
  ["an objective with no gradient of its own", fair, arrays],
])("%s", (_, objective, shape) => {
  const channels = createChannels(rayleigh(shape), { kernel: "float64" });
  const problem = problemOf(channels, { objective });
  const start = freshStart(problem, 0);

  test("has the gradient of finite differences", () => {
    const { landscape } = jointLandscape(problem, start, problem.goal.stages[0]);
    const x = Float64Array.of(...start.phases.map(() => 0), ...start.variables.map((value) => 1.3 * value));
    const gradient = new Float64Array(x.length);
    landscape(x, gradient);
    const at = (i, step) => landscape(x.with(i, x[i] + step), new Float64Array(x.length)).value;
    const size = Math.hypot(...gradient);
    expect(size).toBeGreaterThan(1e-3);
    gradient.forEach((slope, i) => expect((slope - (at(i, 1e-6) - at(i, -1e-6)) / 2e-6) / size).toBeCloseTo(0, 6));
  });

  test("has a precoder that gives the rates that the search counts on", () => {
    const reflections = reflectionsOf(start);
    const E = channels.apply(reflections);
    const { rates } = channels.score({ reflections, ...problem.model.precoder(E, start.variables, 0) });
    problem.model.onChannel(E, start.variables).rates.forEach((rate, k) => {
      // An array may do better than the filter that the uplink has it use.
      if (channels.users[k].rows.length > 1) expect(rates[k]).toBeGreaterThan(rate - 1e-9);
      else expect(rates[k]).toBeCloseTo(rate, 9);
    });
  });
});
