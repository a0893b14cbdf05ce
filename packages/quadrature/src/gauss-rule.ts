import { requireArgument } from "./contract.js";

/** Ascending nodes in (−1, 1), and weights that add up to 1: Σ w·f(x) is the mean of f. */
export interface GaussRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

// Above this the recurrence loses its digits where `count` is close to the order.
const MAX_ORDER = 32;

/**
 * The Gauss rule for the mean over `count` equal cells of [−1, 1], taken at their centres. It is exact for polynomials
 * below degree 2·order. Its nodes are the zeros of the Gram (discrete Chebyshev) polynomial. A `count` of Infinity
 * gives the Gauss–Legendre rule, and one of at most `order` gives the centres themselves.
 */
export function gaussRule(order: number, count = Infinity): GaussRule {
  requireArgument(
    Number.isInteger(order) && order >= 1 && order <= MAX_ORDER,
    "order",
    order,
    `a whole number from 1 to ${MAX_ORDER}`,
  );
  requireArgument(count >= 1 && count === Math.floor(count), "count", count, "a whole number of at least 1");
  if (count <= order) {
    return {
      nodes: Float64Array.from({ length: count }, (_, i) => (2 * i + 1 - count) / count),
      weights: new Float64Array(count).fill(1 / count),
    };
  }
  // The orthonormal polynomials obey b_{k+1}·p_{k+1} = x·p_k − b_k·p_{k−1}.
  const b = new Float64Array(order + 1);
  for (let k = 1; k <= order; k++) b[k] = k * Math.sqrt((1 - (k / count) ** 2) / (4 * k * k - 1));
  const nodes = new Float64Array(order);
  const weights = new Float64Array(order);
  let start = 1;
  for (let i = order - 1; 2 * i >= order - 1; i--) {
    const [node, weight] = nextNode(b, nodes, i, start);
    nodes[order - 1 - i] = -node;
    nodes[i] = node;
    weights[i] = weights[order - 1 - i] = weight;
    // Neighbouring zeros lie further apart than this, so the next search starts above the next zero.
    start = node - 1 / order ** 2;
  }
  return { nodes, weights };
}

// Newton's method with the zeros above index `i` divided out. From above the largest zero left, it cannot overshoot.
function nextNode(b: Float64Array, found: Float64Array, i: number, start: number): [node: number, weight: number] {
  const order = found.length;
  let x = start;
  for (let last = Infinity; ;) {
    let previous = 0;
    let value = 1;
    let previousSlope = 0;
    let slope = 0;
    let squares = 0;
    for (let k = 0; k < order; k++) {
      squares += value * value;
      const next = (x * value - b[k] * previous) / b[k + 1];
      const nextSlope = (value + x * slope - b[k] * previousSlope) / b[k + 1];
      previous = value;
      value = next;
      previousSlope = slope;
      slope = nextSlope;
    }
    if (last < 1e-12) return [2 * i === order - 1 ? 0 : x, 1 / squares];
    let deflation = 0;
    for (let j = i + 1; j < order; j++) deflation += 1 / (x - found[j]);
    const step = value / (slope - value * deflation);
    x -= step;
    last = Math.abs(step);
  }
}

const cache = new Map<number, GaussRule>();

/** {@link gaussRule}, remembered: a halved lattice asks for the same few counts again and again. Do not modify it. */
export function sharedGaussRule(order: number, count: number): GaussRule {
  // Past 1e9 points the discrete and the continuous rule agree to rounding.
  const key = Math.min(count, 1e9) * (MAX_ORDER + 1) + order;
  let rule = cache.get(key);
  if (!rule) {
    if (cache.size >= 4096) cache.clear();
    rule = gaussRule(order, Math.min(count, 1e9));
    cache.set(key, rule);
  }
  return rule;
}
