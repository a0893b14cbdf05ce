import fc from "fast-check";
import { expect, test } from "vitest";
import { createScene, isShadedEvenly, wallsBetween } from "../src/index.js";

const [panel] = createScene({
  wavelength: 0.1,
  surfaces: [{ elements: 20, spacing: 0.05 }],
  bs: { position: [5, 0, 0] },
  users: [{ position: [3, 2, 0] }],
  power: { transmitSnr: 1 },
}).surfaces;
const wall = (from, to, top = null) => ({ from, to, bottom: null, top, transmission: 0 });
const SHARES = [0, 0.1, 0.3, 0.5, 0.7, 0.9, 1];
const square = (x, y, shares = [0, 1]) => shares.flatMap((i) => shares.map((j) => [x + i, y + j, 0.2]));

test.each([
  ["hides it all", wall([1, -9], [1, 9]), true],
  ["stands aside", wall([1, 4], [2, 5]), true],
  ["carries the surface", wall([0, -9], [0, 9]), true],
  ["is a post between them", wall([2, 0], [2, 0.01]), false],
])("a wall that %s", (_, one, isEven) => {
  expect(isShadedEvenly([one], panel, square(4, -1))).toBe(isEven);
});

test("where it is true, no two paths differ", () => {
  const length = fc.noBias(fc.integer({ min: -500, max: 500 })).map((k) => k / 100 + 0.003);
  let even = 0;
  fc.assert(
    fc.property(fc.array(length, { minLength: 7, maxLength: 7 }), ([a, b, c, d, top, x, y]) => {
      const walls = [wall([a, b], [c, d], top)];
      if (!isShadedEvenly(walls, panel, square(x, y))) return;
      even++;
      const cells = SHARES.flatMap((share) => [-0.5, 0.5].map((z) => [0, share - 0.5, z]));
      const crossed = square(x, y, SHARES).flatMap((point) =>
        cells.map((cell) => wallsBetween(walls, point, cell).length),
      );
      expect(new Set(crossed).size).toBe(1);
    }),
    { numRuns: 300 },
  );
  expect(even).toBeGreaterThan(150);
});
