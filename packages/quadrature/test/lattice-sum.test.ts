import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ConvergenceError, latticeRule, latticeSum, planeFunction } from "../src/index.js";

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

test("a loose tolerance takes fewer points, and its stated error holds", () => {
  let [coarse, fine] = [0, 0];
  fc.assert(
    fc.property(side, side, peak, between(0.25, 2), (y, z, p, power) => {
      const f = (a, b) => (p.width ** 2 + (a - p.y) ** 2 + (b - p.z) ** 2) ** -power;
      const plane = { ...planeFunction(f, [p]), gentle: true };
      const { value, error, evaluations } = latticeSum(plane, y, z, { relativeTolerance: 3e-8 });
      expect(Math.abs(value - direct(f, y, z))).toBeLessThan(error + 1e-13 * value);
      expect(error).toBeLessThanOrEqual(3e-8 * value);
      coarse += evaluations;
      fine += latticeSum(plane, y, z).evaluations;
    }),
  );
  expect(coarse).toBeLessThan(0.7 * fine);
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

describe("a function with a step", () => {
  const [y, z] = [301, 200].map((count) => ({ count, spacing: 0.01 }));
  const smooth = (a: number, b: number) => 1 / (1 + a * a + b * b);
  const points = (side) => Array.from({ length: side.count }, (_, i) => (i - (side.count - 1) / 2) * side.spacing);
  const bruteForce = (f) => points(y).reduce((sum, a) => sum + points(z).reduce((row, b) => row + f(a, b), 0), 0);
  const peaks = [{ y: 0, z: 0, width: 1 }];

  test("costs nothing more where it lies on a cut", () => {
    const f = (a: number, b: number) => (a > 0.333 && b < -0.1234 ? smooth(a, b) : 0);
    const { value, evaluations } = latticeSum(
      { ...planeFunction(f, peaks), cuts: { y: [0.333, 9], z: [-0.1234] } },
      y,
      z,
    );
    expect(value / bruteForce(f)).toBeCloseTo(1, 12);
    expect(evaluations).toBeLessThan(6000);
  });

  const slanted = (a: number, b: number) => (a > 0.3 * b + 0.001 ? smooth(a, b) : 0);
  const isCrossed = (box) => box.yMax > 0.3 * box.zMin + 0.001 && box.yMin <= 0.3 * box.zMax + 0.001;

  test("is followed point by point where that is asked for", () => {
    const { value } = latticeSum({ ...planeFunction(slanted, peaks), gentle: true, needsEveryPoint: isCrossed }, y, z);
    expect(value / bruteForce(slanted)).toBeCloseTo(1, 12);
  });

  test.each([0.5, 0.05, 0.01])("may settle for %d, with an error that holds", (relativeTolerance) => {
    const f = { ...planeFunction(slanted, peaks), roughness: (box) => Number(isCrossed(box)) };
    const { value, error } = latticeSum(f, y, z, {}, { after: 1, relativeTolerance });
    expect(error).toBeLessThanOrEqual(relativeTolerance * value);
    expect(error).toBeGreaterThan(1e-3 * value);
    expect(Math.abs(value - bruteForce(slanted))).toBeLessThan(error);
  });

  test("a rule for its envelope sums another function under it", () => {
    const f = (a: number, b: number) => smooth(a, b) * Math.cos(2 * a + b) ** 2;
    const blocks = latticeRule(planeFunction(smooth, peaks), y, z, {
      points: 1000,
      variation: (box) => (box.yMax - box.yMin) ** 2,
    });
    const sum = blocks.reduce((all, block) => all + planeFunction(f).weightedSum(block.y, block.z), 0);
    expect(sum / bruteForce(f)).toBeCloseTo(1, 6);
    expect(blocks.reduce((all, block) => all + block.y.length * block.z.length, 0)).toBeLessThan(1200);
  });
});
