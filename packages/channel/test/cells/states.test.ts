import { expect, test } from "vitest";
import { stateEfficiency, stateNumbers, uniformStates } from "../../src/index.js";

test("b bits keep [(2ᵇ/π)·sin(π/2ᵇ)]² of the power", () => {
  for (let bits = 1; bits <= 8; bits++) {
    const expected = ((2 ** bits / Math.PI) * Math.sin(Math.PI / 2 ** bits)) ** 2;
    expect(stateEfficiency(uniformStates(bits))).toBeCloseTo(expected, 13);
  }
});

test("an on–off cell keeps 1/π², a single state nothing, and an inner state adds nothing", () => {
  expect(stateEfficiency([0, 1].map((amplitude) => ({ amplitude, phase: 1 })))).toBeCloseTo(Math.PI ** -2, 14);
  expect(stateEfficiency([{ amplitude: 1, phase: 2 }])).toBe(0);
  expect(stateEfficiency([...uniformStates(2), { amplitude: 0.5, phase: 1 }])).toBeCloseTo(8 / Math.PI ** 2, 14);
});

test("phases find their states round the circle, and the strongest of equals", () => {
  expect([...stateNumbers(uniformStates(2), [0.008, -Math.PI / 2, 3 * Math.PI, 6.28])]).toEqual([0, 3, 2, 0]);
  const shared = [0.2, 0.9, 0.5].map((amplitude) => ({ amplitude, phase: 1 }));
  expect([...stateNumbers(shared, [1])]).toEqual([1]);
});

test("bad arguments are named", () => {
  expect(() => uniformStates(9)).toThrow(/^bits/);
  expect(() => stateEfficiency([])).toThrow(/^states/);
  expect(() => stateNumbers([], [0])).toThrow(/^states/);
  expect(() => stateNumbers(uniformStates(1), [0, NaN])).toThrow(/^phases\[1\]/);
  expect(() => stateNumbers(uniformStates(1), [0, 3])).toThrow(/element 1 the phase 171.89°.*nearest is 180°/);
});
