import { gaussRule } from "@xlirs/quadrature";
import { expect, test } from "vitest";
import { STEP_SHARE } from "../../src/engines/sum/features.js";

const cellsOf = (count) => Array.from({ length: count }, (_, i) => [i - (count - 1) / 2, 1 / count]);

function ruleOf(count) {
  if (count <= 12) return cellsOf(count);
  const { nodes, weights } = gaussRule(12, count);
  return Array.from(nodes, (node, i) => [(node * count) / 2, weights[i]]);
}

// The most by which the rule's weight below y + slope·z = c differs from the cells', over every c.
function worstMiss(counts, slope) {
  const along = ([ys, zs], sign) => ys.flatMap(([y, wy]) => zs.map(([z, wz]) => [y + slope * z, sign * wy * wz]));
  const points = [...along(counts.map(ruleOf), 1), ...along(counts.map(cellsOf), -1)].sort(([a], [b]) => a - b);
  let [miss, worst] = [0, 0];
  for (const [, weight] of points) worst = Math.max(worst, Math.abs((miss += weight)));
  return worst;
}

test("no straight step makes a block's rule miss by more than its stated share, which is nearly sharp", () => {
  const counts = [...Array.from({ length: 28 }, (_, k) => 13 + k), 64, 101, 300];
  const misses = counts.flatMap((y) =>
    [1, 13, 17].flatMap((z) => [1e-3, 0.03, 0.2, 0.5, 1, 3].map((slope) => worstMiss([y, z], slope))),
  );
  expect(Math.max(...misses)).toBeLessThan(STEP_SHARE);
  expect(Math.max(...misses)).toBeGreaterThan(0.75 * STEP_SHARE);
});
