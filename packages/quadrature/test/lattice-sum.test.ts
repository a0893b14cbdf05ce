import fc from "fast-check";
import { expect, test } from "vitest";
import { ConvergenceError, latticeSum, planeFunction } from "../src/index.js";

function direct(f, y, z) {
  let sum = 0;
  for (let i = 0; i < y.count; i++) {
    let row = 0;
    for (let j = 0; j < z.count; j++)
      row += f((i - (y.count - 1) / 2) * y.spacing, (j - (z.count - 1) / 2) * z.spacing);
    sum += row;
  }
  return sum;
}

const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);
const side = fc.record({ count: fc.integer({ min: 1, max: 250 }), spacing: between(0.2, 2) });
const peak = fc.record({ y: between(-150, 150), z: between(-150, 150), width: between(-2, 2).map((e) => 10 ** e) });

test.each([
  [true, 2, 1e-13],
  [false, 9, 1e-12],
])("gentle = %s equals the direct sum", (gentle, maxPower, tolerance) => {
  fc.assert(
    fc.property(side, side, peak, between(0.25, maxPower), (y, z, p, power) => {
      const f = (a, b) => (p.width ** 2 + (a - p.y) ** 2 + (b - p.z) ** 2) ** -power;
      const { value } = latticeSum({ ...planeFunction(f, [p]), gentle }, y, z);
      expect(Math.abs(value / direct(f, y, z) - 1)).toBeLessThan(tolerance);
    }),
  );
});

test("work grows with the logarithm of the size", () => {
  const f = { ...planeFunction((y, z) => 1 / (100 + y * y + z * z), [{ y: 0, z: 0, width: 10 }]), gentle: true };
  const work = (count) => latticeSum(f, { count, spacing: 1 }, { count, spacing: 1 }).evaluations;
  expect(work(1e8)).toBeLessThan(3 * work(1e4));
});

test("continuous sides give the integral: the solid angle of a cube's face", () => {
  const f = planeFunction((y, z) => (1 + y * y + z * z) ** -1.5, [{ y: 0, z: 0, width: 1 }]);
  const edge = { count: 2, spacing: 1, continuous: true };
  expect(latticeSum(f, edge, edge).value).toBeCloseTo((2 * Math.PI) / 3, 13);
});

test("a declared step is summed exactly, or the shortfall is reported", () => {
  const step = (y, z) => (y + 0.7 * z < 31.1 ? 1 : 0);
  const roughness = (box) => (step(box.yMin, box.zMin) === step(box.yMax, box.zMax) ? 0 : 1);
  const edge = { count: 400, spacing: 1 };
  const f = { ...planeFunction(step), roughness };
  expect(latticeSum(f, edge, edge).value).toBeCloseTo(direct(step, edge, edge), 7);
  expect(() => latticeSum(f, edge, edge, { maxEvaluations: 2000 })).toThrow(ConvergenceError);
});
