import { expect, test } from "vitest";
import { gaussRule } from "../src/index.js";

test("three Legendre nodes are 0 and ±√(3/5)", () => {
  const { nodes, weights } = gaussRule(3);
  [-Math.sqrt(0.6), 0, Math.sqrt(0.6)].forEach((x, i) => expect(nodes[i]).toBeCloseTo(x, 15));
  [5 / 18, 8 / 18, 5 / 18].forEach((w, i) => expect(weights[i]).toBeCloseTo(w, 15));
});

test.each([1, 2, 5, 9, 12, 21, 32])("order %d has the lattice's moments below twice its order", (order) => {
  for (const count of [1, order, order + 1, order + 2, 2 * order + 1, 1000]) {
    const { nodes, weights } = gaussRule(order, count);
    for (let power = 0; power < 2 * order; power++) {
      let direct = 0;
      for (let i = 0; i < count; i++) direct += ((2 * i + 1 - count) / count) ** power / count;
      expect(nodes.reduce((sum, x, i) => sum + weights[i] * x ** power, 0)).toBeCloseTo(direct, 13);
    }
  }
});

test("bad arguments are named", () => {
  expect(() => gaussRule(2.5)).toThrow(/order/);
  expect(() => gaussRule(2, NaN)).toThrow(/count/);
});
