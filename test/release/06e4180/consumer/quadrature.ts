import * as quadrature from "@xlirs/quadrature";
import { throws } from "./links.js";

const tolerance: quadrature.Tolerance = { relativeTolerance: 1e-11, absoluteTolerance: 0, maxEvaluations: 1e6 };
const options: quadrature.IntegrateOptions = { ...tolerance, breakPoints: [0.5] };
const interval: quadrature.Interval = { from: 0, to: 1, breakPoints: [0.25] };
const peak: quadrature.Peak = { y: 0, z: 0, width: 1 };
const side: quadrature.Side = { count: 200, spacing: 0.1, continuous: false };
const bump = (y: number, z: number): number => 1 / (1 + y * y + z * z);
const written: quadrature.PlaneFunction = {
  weightedSum: (y: quadrature.Samples, z: quadrature.Samples) => {
    let sum = 0;
    for (let i = 0; i < y.length; i++)
      for (let j = 0; j < z.length; j++) sum += y.weights[i] * z.weights[j] * bump(y.points[i], z.points[j]);
    return sum;
  },
  peaks: [peak],
  gentle: false,
  roughness: ({ yMin, yMax, zMin, zMax }: quadrature.Box) => (yMin > yMax || zMin > zMax ? 1 : 0),
};
const estimate: quadrature.Estimate = { value: 1, error: 0.5, evaluations: 15 };
const rule: quadrature.GaussRule = quadrature.gaussRule(3, 10);

export const figures = {
  integrate: quadrature.integrate((x) => Math.abs(x - 0.5) * Math.exp(x), 0, 1, options).value,
  integrate2d: quadrature.integrate2d(bump, interval, (x) => ({ from: 0, to: x }), tolerance).value,
  sums: [written, quadrature.planeFunction(bump, [peak])].map(
    (f) => quadrature.latticeSum(f, side, side, tolerance).value,
  ),
  rule: [rule.nodes, rule.weights] satisfies Float64Array[],
  gradedPoints: quadrature.gradedPoints(0, 1, 20) satisfies number[],
  estimate: new quadrature.ConvergenceError(estimate).estimate,
  refusal: throws(quadrature.ConvergenceError, () =>
    quadrature.integrate((x) => Math.sin(1 / x), 0, 1, { maxEvaluations: 500 }),
  ),
};
