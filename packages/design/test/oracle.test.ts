import fc from "fast-check";
import { expect, test } from "vitest";
import cases from "../../channel/test/cases/antennas.json" with { type: "json" };
import { direct, exhaustive, terms } from "../../channel/test/twin.js";
import { scene, slowDb, uniform } from "./scenes.js";

test("the oracle's states are the best of every assignment", () => {
  const state = fc.record({ amplitude: uniform(0.1, 1), phase: uniform(0, 6) });
  fc.assert(
    fc.property(fc.array(state, { minLength: 1, maxLength: 3 }), uniform(-9, -5), (states, loss) => {
      const link = scene({ surface: { elements: [3, 2], states }, direct: { transmission: 10 ** loss } });
      expect(slowDb(link)).toBeCloseTo(90 + 20 * Math.log10(exhaustive(terms(link), states, direct(link)[0])), 9);
    }),
    { numRuns: 30 },
  );
});

test("the oracle's beam is the best known of a reference case", () => {
  const { link, bestKnownDb } = cases.find(({ name }) => name === "general 2")!;
  expect(slowDb(scene({ ...link, surface: { ...link.surface, aperture: "pattern" } }))).toBeCloseTo(bestKnownDb, 5);
});
