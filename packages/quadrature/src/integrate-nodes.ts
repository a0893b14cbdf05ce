import { sharedGaussRule } from "./gauss-rule.js";

// An even and an odd rule, so that a step near the middle cannot look the same to both.
const FINE = sharedGaussRule(14, Infinity);
const COARSE = sharedGaussRule(9, Infinity);

/** Where a panel is sampled, on −1..1: the nodes of the fine rule, then those of the coarse one. */
export const NODES = [...FINE.nodes, ...COARSE.nodes];

/** The index of the node at 0. */
export const CENTRE = FINE.nodes.length + (COARSE.nodes.length - 1) / 2;

/** The share of a panel that lies between an end and the nearest node. */
export const MARGIN = (1 - Math.max(...NODES)) / 2;

/** Weights of the samples that give each rule's mean. */
export const FINE_MEAN = [...FINE.weights, ...COARSE.weights.map(() => 0)];
export const COARSE_MEAN = [...FINE.weights.map(() => 0), ...COARSE.weights];

const BARYCENTRIC = NODES.map(
  (node, i) => 1 / NODES.reduce((all, other, j) => (i === j ? all : all * (node - other)), 1),
);

/** Weights of the samples that give the polynomial through all of them at u, which must not be a node. */
export function lagrangeWeights(u: number): number[] {
  const terms = BARYCENTRIC.map((weight, i) => weight / (u - NODES[i]));
  const sum = terms.reduce((a, b) => a + b);
  return terms.map((term) => term / sum);
}

export function weighted(weights: readonly number[], samples: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i] * samples[i];
  return sum;
}
