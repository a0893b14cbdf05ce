import { patternGain } from "@xlirs/channel";
import { expect, test } from "vitest";
import { parsePhaseTable, parseScenario } from "../src/index.js";
import { fixture, near } from "./samples.js";

const [A, B] = [Math.PI / 8, (-7 * Math.PI) / 8];
const PHASES = near(A, B, A, B, A, A, B, A, B, B, A, A);

test("wall.yaml", () => {
  const { wavelength, surface, bs, user, power, direct } = parseScenario(fixture("wall.yaml")).link;
  expect(wavelength).toBe(0.085654988);
  expect(surface).toEqual({
    array: { counts: [5, 3], spacing: [0.04, 0.04] },
    stateNumbers: null,
    pose: { position: [1, 2, 3.5], normal: [0, 1, 0], right: [-1, 0, 0], up: [0, 0, 1] },
    q: 1,
    aperture: "cell",
    efficiency: expect.closeTo(0.707945784384138, 14),
    states: [0, 0.5, 1, 1.5].map((turn) => ({ amplitude: 1, phase: turn * Math.PI })),
    phases: null,
  });
  expect(bs).toEqual({
    position: near(1 - 6.25 * Math.sqrt(3), 2, 9.75),
    gain: 100,
    pattern: "horn",
    array: { counts: [4, 2], spacing: [0.021413747, 0.021413747] },
  });
  expect(user).toEqual({ position: [5, 7.5, -1.5], gain: 10, pattern: "flat" });
  expect(power.noise! / 8.0077642e-13).toBeCloseTo(1, 12);
  expect(power.transmitSnr * 8.0077642e-13).toBeCloseTo(1, 12);
  expect(power.bandwidth).toBe(2e7);
  expect(direct!.transmission).toBeCloseTo(0.001, 15);
});

test("panel.json", () => {
  const { surface, bs, user, power } = parseScenario(fixture("panel.json"), { readFile: fixture }).link;
  expect(surface.array).toEqual({ counts: [4, 3], spacing: [0.0625, 0.0625] });
  expect([surface.q, surface.pose.normal, surface.pose.up]).toEqual([0.285, [0, 0, -1], [1, 0, 0]]);
  expect(surface.states!.flatMap(({ amplitude, phase }) => [amplitude, phase])).toEqual(near(0.6, A, 0.5, B));
  expect([...surface.phases!]).toEqual(PHASES);
  expect([bs.position, user.position]).toEqual([[1.5, 0, -3], near(0, 0, -2)]);
  expect([power.transmitSnr / 1e12, power.noise! / 1e-12]).toEqual(near(1, 1));
});

test("least.yaml gets the defaults", () => {
  const { wavelength, surface, bs, power, direct } = parseScenario(fixture("least.yaml")).link;
  expect(surface).toMatchObject({ q: 0.5, aperture: "pattern", efficiency: 1, states: null, phases: null });
  expect(surface.array).toEqual({ counts: [16, 16], spacing: [wavelength / 2, wavelength / 2] });
  expect(bs).toMatchObject({ gain: 1, pattern: "flat", array: { counts: [1, 1] } });
  expect([power, direct]).toEqual([{ transmitSnr: 1e9, noise: null, bandwidth: null }, null]);
});

test("phases.csv", () => {
  expect([...parsePhaseTable(fixture("phases.csv"), { counts: [4, 3], unit: "deg" })]).toEqual(PHASES);
});

test("floor.yaml", () => {
  const { surfaces, bs, users, power, direct, walls, fading } = parseScenario(fixture("floor.yaml")).scene;
  expect(surfaces).toMatchObject([
    { name: "hall", array: { counts: [10, 10] }, polarization: "both" },
    { name: "stairs", pose: { position: [3, 7, 0], normal: [0, -1, 0] }, polarization: "vertical" },
  ]);
  expect(surfaces[0].states!.flatMap(({ amplitude, phase }) => [amplitude, phase])).toEqual(
    near(1, 0, 0.1, Math.PI / 2),
  );
  expect(bs).toMatchObject({ facing: [0, 0, 0], pattern: "tr38901", array: { counts: [4, 2] } });
  expect([bs.gain, bs.polarization]).toEqual(near(10 ** 0.8, Math.PI / 4));
  expect(users).toMatchObject([
    { name: "desk", weight: 1, array: { counts: [2, 1], spacing: [0.1, 0.1] }, normal: [-1, 0, 0], up: [0, 1, 0] },
    { name: "user1", weight: 2, position: near(Math.sqrt(3), 0, 1), gain: 1.5, polarization: "vertical" },
  ]);
  expect([power.transmitSnr / 1e10, power.noise! / 1e-13]).toEqual(near(1, 1));
  expect(direct).toEqual({ transmission: 1, exponent: 3.67 });
  expect(walls).toEqual([
    { from: [1.5, 0], to: [9, 0], bottom: null, top: null, transmission: "concrete" },
    { from: [1, 2], to: [1, 6], bottom: 0, top: 1.2, transmission: 0 },
  ]);
  expect(fading).toEqual({
    bs: 10,
    user: 0,
    direct: 1,
    correlation: "isotropic",
    phaseError: Math.PI / 10,
    deadCells: 0.05,
  });
});

test("grid.yaml", () => {
  const { users } = parseScenario(fixture("grid.yaml")).scene;
  expect(users.map(({ position }) => position.join(" "))).toEqual([
    "2 0 1",
    "2 0.5 1",
    "4 0 1",
    "4 0.5 1",
    "6 0 1",
    "6 0.5 1",
  ]);
  expect(users[5]).toMatchObject({ name: "user5", gain: 10, weight: 3 });
});

test("lab.yaml", () => {
  const { scene, given } = parseScenario(fixture("lab.yaml"), { readFile: fixture });
  const states = scene.surfaces[0].states!.flatMap(({ amplitude, phase }) => [amplitude, phase]);
  expect(states).toEqual(near(0.9, 0, 0.5, Math.PI / 2));
  expect([...given[0]!.stateNumbers!]).toEqual([0, 1, 1, 0, 0, 1]);
  expect(scene.bs.gain).toBeCloseTo(10, 12);
  expect(scene.users).toMatchObject([
    { name: "left", position: [1, -0.5, 0], weight: 3 },
    { name: "right", position: [1, 0.5, 0], weight: 3 },
  ]);
});

test("solver.yaml", () => {
  const { scene, given, warnings } = parseScenario(fixture("solver.yaml"), { readFile: fixture });
  const states = scene.surfaces[0].states!.flatMap(({ amplitude, phase }) => [amplitude, phase]);
  expect(states).toEqual(near(0.9, 0, 0.5, Math.PI / 2));
  expect([[...given[0]!.stateNumbers!], warnings]).toEqual([[0, 1, 0, 1, 1, 0], []]);
});

test("turned.yaml", () => {
  const { bs } = parseScenario(fixture("turned.yaml"), { readFile: fixture }).scene;
  expect([0, Math.PI / 2].map((azimuth) => patternGain(bs, Math.PI / 2, azimuth))).toEqual(near(1, 10));
});
