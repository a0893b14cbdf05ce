import { refuse } from "./domain.js";

// B_2k/(2k(2k − 1)) of Stirling's series, highest order first; the next term is below 1e-16 from x = 10 on.
const STIRLING = [1 / 156, -691 / 360360, 1 / 1188, -1 / 1680, 1 / 1260, -1 / 360, 1 / 12];

/** ln Γ(x) for x > 0, with an error below 1e-14·max(1, |ln Γ(x)|). */
export function logGamma(x: number): number {
  if (!(typeof x === "number" && x > 0)) refuse("logGamma", "x", x, "it must be above 0");
  if (x === Infinity) return x;
  let product = 1;
  for (; x < 10; x++) product *= x;
  const series = STIRLING.reduce((sum, coefficient) => sum / (x * x) + coefficient, 0) / x;
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series - Math.log(product);
}
