import fc from "fast-check";
import { expect, test } from "vitest";
import { bestStates } from "../../src/cells/best-states.js";
import { uniformStates, type CellState } from "../../src/index.js";
import { expectRelative, scattered, uniform } from "../samples.js";
import { exhaustive, polar, product, size, total, vector, type Wave } from "../twin.js";

function reach(terms: Wave[], states: CellState[], offset: Wave, maxSorted?: number): number {
  const [numbers] = bestStates([{ terms: vector(terms), states }], { re: offset[0], im: offset[1] }, maxSorted);
  const chosen = terms.map((term, m) => product(term, polar(states[numbers[m]].amplitude, states[numbers[m]].phase)));
  return size(total([offset, ...chosen]));
}

// Round values give ties, repeated states, and states in line but for rounding.
const angles = fc.oneof(
  uniform(-7, 7),
  fc.integer({ min: -4, max: 4 }).map((k) => (k * Math.PI) / 2),
);
const sizes = fc.oneof(uniform(0, 1), fc.constantFrom(0, 0.5, 1));
const wave = fc.tuple(sizes, angles).map(([r, angle]) => polar(r, angle));

test("the sweep finds the optimum of an exhaustive search, through ties", () => {
  const states = fc.array(fc.record({ amplitude: sizes, phase: angles }), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(fc.array(wave, { minLength: 1, maxLength: 4 }), states, wave, (terms, states, offset) => {
      expect(reach(terms, states, offset)).toBeCloseTo(exhaustive(terms, states, offset), 11);
    }),
    { numRuns: 3000 },
  );
});

test("states in line along the imaginary axis keep both ends", () => {
  const states = [0.5, 1, -1].map((value) => ({ amplitude: Math.abs(value), phase: (Math.sign(value) * Math.PI) / 2 }));
  expect(reach([[1, 0]], states, [0, -1])).toBeCloseTo(2, 14);
  expect(reach([[1, 0]], states, [0, 1])).toBeCloseTo(2, 14);
});

test("very weak states are still told apart", () => {
  const states = uniformStates(2).map(({ phase }) => ({ amplitude: 1e-9, phase }));
  const terms = Array.from(scattered(5), (angle) => polar(1, angle));
  expectRelative(reach(terms, states, [0, 0]), exhaustive(terms, states, [0, 0]), 1e-12);
});

test.each([
  ["one bit", uniformStates(1)],
  ["three bits", uniformStates(3)],
  ["measured states", [0.3, 1.4, 3, 4.4, 5].map((phase, k) => ({ amplitude: 0.9 - 0.15 * k, phase }))],
])("the binned sweep agrees with the sorted one for %s", (_, states) => {
  for (const count of [3, 20_000]) {
    const terms = Array.from(scattered(count), (angle, m) => polar(1 + (m % 7), angle));
    const offset = polar(count / 10, 2);
    expectRelative(reach(terms, states, offset, 0), reach(terms, states, offset, Infinity), 1e-10);
  }
});
