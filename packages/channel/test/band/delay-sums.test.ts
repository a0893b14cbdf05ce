import fc from "fast-check";
import { expect, test } from "vitest";
import { spreadOnGrids } from "../../src/engines/band/delay-grid.js";
import { griddedSums } from "../../src/engines/band/delay-sums.js";
import { RUN } from "../../src/engines/band/terms.js";
import { uniform } from "../samples.js";

// Terms of magnitude one, with evenly scattered delays and phases, dealt to the groups in turn.
function scatteredTerms(count: number, reach: number, groups = 1, shift = 0.5) {
  const values = (value) => Float64Array.from({ length: count }, (_, m) => value(m));
  const run = {
    length: count,
    re: values(() => 0.6),
    im: values(() => -0.8),
    cycles: values((m) => (m * Math.SQRT2) % 1),
    excess: values((m) => reach * (2 * ((shift + m * Math.LOG2E) % 1) - 1)),
    groups: Int32Array.from({ length: count }, (_, m) => m % groups),
  };
  const runs = Array.from({ length: Math.ceil(count / RUN) }, (_, k) => ({
    ...Object.fromEntries(Object.entries(run).map(([name, all]) => [name, all.subarray?.(k * RUN)])),
    length: Math.min(RUN, count - k * RUN),
  }));
  const terms = { count, groups, reach, run, visits: 0, visit: (take) => (terms.visits++, runs.every(take)) };
  return terms;
}

function errorOf({ run }, group: number, wavelength: number, { re, im }) {
  let count = 0;
  for (let m = 0; m < run.length; m++) {
    if (run.groups[m] !== group) continue;
    const angle = 2 * Math.PI * (run.cycles[m] - run.excess[m] / wavelength) + Math.atan2(-0.8, 0.6);
    [re, im, count] = [re - Math.cos(angle), im - Math.sin(angle), count + 1];
  }
  return Math.hypot(re, im) / count;
}

test("one term, which nothing averages, is within 1e-6 anywhere on the grid and in the passband", () => {
  const ends = (low, high) => fc.oneof(uniform(low, high), fc.constantFrom(low, high));
  fc.assert(
    fc.property(ends(0, 1 - 1e-16), ends(-1, 1), (shift, offset) => {
      const [terms, wavelength] = [scatteredTerms(1, 3, 1, shift), 1 / (10 + 4 * offset)];
      const [sum] = spreadOnGrids(terms, { centre: 10, halfWidth: 4 })(wavelength);
      expect(errorOf(terms, 0, wavelength, sum)).toBeLessThan(1e-6);
    }),
    { numRuns: 2000 },
  );
});

test("any spread of delays and any wavelength keep the bound, with the same bits alone as among others", () => {
  const powers = (low, high) => uniform(low, high).map((power) => 10 ** power);
  const wavelengths = fc.array(
    fc.oneof(
      powers(-3, 3),
      powers(-9, -1).map((offset) => 0.1 + offset),
    ),
    { minLength: 1, maxLength: 6 },
  );
  fc.assert(
    fc.property(fc.integer({ min: 3, max: 2000 }), powers(-4, 5), wavelengths, (count, reach, list) => {
      const terms = scatteredTerms(count, reach, 3);
      const sums = griddedSums(terms, 0.1)(list);
      list.forEach((wavelength, i) => {
        for (const group of [0, 1, 2]) expect(errorOf(terms, group, wavelength, sums[i][group])).toBeLessThan(1e-6);
      });
      expect(griddedSums(terms, 0.1)(list.slice(-1))).toEqual(sums.slice(-1));
    }),
    { numRuns: 60 },
  );
});

test("a surface's terms are visited once, for any number of wavelengths up to twice the carrier", () => {
  const terms = scatteredTerms(1e4, 7);
  const sums = griddedSums(terms, 0.1);
  for (const wavelength of [0.05, 0.1, 0.13, 100]) sums([wavelength]);
  expect(terms.visits).toBe(1);
});

test("grids that would outgrow their memory are given up", () => {
  expect(spreadOnGrids(scatteredTerms(5, 1e9), { centre: 10, halfWidth: 10 })).toBeNull();
  expect(spreadOnGrids(scatteredTerms(500, 1e3, 500), { centre: 10, halfWidth: 10 })).toBeNull();
});
