import { expect, test } from "vitest";
import { fadedMatrices, sceneMatrices } from "../../src/index.js";
import { sampleScene } from "../scene-samples.js";
import { waves } from "../twin.js";
import { expectMean } from "./twin.js";

const FADING = { bs: 4, user: 0, direct: 1, phaseError: 0.6, deadCells: 0.2 };
const sceneWith = (fading) =>
  sampleScene({
    surfaces: [{ elements: [2, 1] }, { elements: 1, position: [0, 1, 0], polarization: "vertical" }],
    bs: { position: [3, -1, 0.5], antennas: [2, 1], polarization: 0.6 },
    users: [{ position: [1.5, 0.7, -0.4], antennas: [1, 2] }, { position: [2, 0, 1] }],
    direct: {},
    fading,
  });

function drawsOf(array, entry) {
  const step = array.re.length / array.shape[0];
  return waves(array).filter((_, at) => at % step === entry);
}

test.each([
  ["H", 4, [5, 2]],
  ["G", 0, [3, 5]],
  ["D", 1, [3, 2]],
])("each entry of %s has the first, second and fourth moments of a Rice factor of %d", (name, K, sides) => {
  const scene = sceneWith(FADING);
  const drawn = fadedMatrices(scene, { draws: 3000 })[name];
  expect(drawn.shape).toEqual([3000, ...sides]);
  waves(sceneMatrices(scene)[name]).forEach(([a, b], entry) => {
    const ratios = drawsOf(drawn, entry).map(([re, im]) =>
      [re * a + im * b, im * a - re * b].map((part) => part / (a * a + b * b)),
    );
    const expectOf = (value, wanted) => expectMean(ratios.map(value), wanted);
    expectOf(([re]) => re, Math.sqrt(K / (K + 1)));
    expectOf(([, im]) => im, 0);
    expectOf(([re, im]) => re * re + im * im, 1);
    expectOf(([re, im]) => (re * re + im * im) ** 2, (K * K + 4 * K + 2) / (K + 1) ** 2);
  });
});

test("a cell's ports share its fault", () => {
  const { faults } = fadedMatrices(sceneWith(FADING), { draws: 3000 });
  expect(drawsOf(faults, 2)).toEqual(drawsOf(faults, 0));
  for (const row of [0, 1, 4]) {
    const drawn = drawsOf(faults, row);
    expectMean(
      drawn.map(([re]) => re),
      0.8 * Math.exp(-(0.6 ** 2) / 2),
    );
    expectMean(
      drawn.map(([re, im]) => Number(re === 0 && im === 0)),
      0.2,
    );
  }
});

test("a hop without fading is the line of sight in every draw, and more draws keep the first", () => {
  const scene = sceneWith({ user: 1 });
  const [few, more] = [2, 3].map((draws) => fadedMatrices(scene, { draws, seed: 7 }));
  expect(waves(few.H)).toEqual([0, 1].flatMap(() => waves(sceneMatrices(scene).H)));
  expect(waves(few.faults)).toEqual(new Array(10).fill([1, 0]));
  expect(waves(more.G).slice(0, 30)).toEqual(waves(few.G));
});

test("draws that would not fit are refused with the most that would", () => {
  // A draw has 6 + 15 + 10 + 5 entries of 16 bytes.
  expect(() => fadedMatrices(sceneWith(FADING), { draws: 1e7 })).toThrow(/1.6 GB.*at most 2777777/);
});
