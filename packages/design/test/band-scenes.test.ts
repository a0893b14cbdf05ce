import { createScene, SPEED_OF_LIGHT } from "@xlirs/channel";
import { expect, test } from "vitest";
import { bandResponse } from "../src/index.js";
import { linspace } from "./scenes.js";

const codes = ({ warnings }) => warnings.map(({ code }) => code);

function sceneOf(surfaces, more = {}) {
  return createScene({
    wavelength: SPEED_OF_LIGHT / 3e9,
    power: { transmitSnr: 1e9 },
    surfaces: surfaces.map((surface) => ({ elements: 1, aperture: "cell", ...surface })),
    bs: { position: [40, 0, 0] },
    users: [{ position: [40, 1, 0] }],
    ...more,
  });
}

// One cell has no delays to spread, so the response is its magnitude.
const cell = (gigahertz, amplitudes) => ({
  response: [{ frequencies: gigahertz.map((value) => value * 1e9), amplitudes, phases: amplitudes.map(() => 0) }],
});

test("the cell's own response sets the band, and the range stays inside its data", () => {
  const result = bandResponse(sceneOf([cell([2.8, 3, 3.1], [0, 1, 0])]), 4);
  expect(result.bandwidth.lower / 1e9).toBeCloseTo(3 - 0.2 * (1 - Math.SQRT1_2), 6);
  expect(result.bandwidth.upper / 1e9).toBeCloseTo(3 + 0.1 * (1 - Math.SQRT1_2), 6);
  expect([result.frequencies[3], result.frequencies[0] > 2.8e9]).toEqual([3.1e9, true]);
  expect(codes(result)).toEqual([]);
});

test("a band that reaches the end of the data has no edge there, and a frequency past it is refused", () => {
  const scene = sceneOf([cell([2.8, 3, 3.1], [0, 1, 0.9])]);
  expect(bandResponse(scene, 3).bandwidth).toMatchObject({ upper: null, width: null, dataRange: [2.8e9, 3.1e9] });
  expect(() => bandResponse(scene, [3e9, 3.2e9])).toThrow(/from 2.8 GHz to 3.1 GHz, and not at 3.2 GHz/);
});

test("a narrow resonance far from the carrier is not stepped over", () => {
  const gigahertz = linspace(2.5, 4.5, 201);
  const notched = gigahertz.map((_, k) => (k === 163 ? 0 : 1));
  expect(bandResponse(sceneOf([cell(gigahertz, notched)]), 2).bandwidth.upper / 1e9).toBeCloseTo(4.123, 3);
});

test("two equal surfaces whose routes differ by Δ have the band c/2Δ, and the fixed one is named", () => {
  const far = { bs: { position: [1e4, 0, 0] }, users: [{ position: [1e4, 0, 0] }] };
  const result = bandResponse(sceneOf([cell([1, 9], [1, 1]), { name: "back", position: [-3, 0, 0] }], far), 2);
  expect(result.bandwidth.width / (SPEED_OF_LIGHT / 12)).toBeCloseTo(1, 3);
  expect(result.warnings).toMatchObject([
    { code: "cells-fixed", message: expect.stringMatching(/cells of back keep/) },
  ]);
});

test("concrete takes 4 dB more for each GHz on each hop", () => {
  const walls = [{ from: [5, -9], to: [5, 9], transmission: "concrete" }];
  const { snrDb } = bandResponse(sceneOf([{}], { walls }), [3e9, 4e9]);
  expect(snrDb[1] - snrDb[0]).toBeCloseTo(-8, 4);
});

test("a gain above one is reported at the frequencies that have it", () => {
  const { warnings } = bandResponse(sceneOf([{ aperture: "pattern" }]), [3e9, 1e5]);
  expect(warnings).toContainEqual({ code: "gain-exceeds-one", message: expect.stringMatching(/1 of 2 points/) });
});
