import { ArgumentError } from "@xlirs/geometry/checks";
import { expect, test } from "vitest";
import { checkLink, configure, createLink, elementWorkObstacle, isOnAntenna, uniformStates } from "../src/index.js";
import { sampleLink } from "./samples.js";

test("defaults are the paper's", () => {
  const link = createLink({
    wavelength: 0.2,
    surface: { elements: 3 },
    bs: { position: [1, 0, 0] },
    user: { position: [2, 0, 0] },
    power: { transmitSnr: 10 },
  });
  expect(link).toMatchObject({
    surface: { array: { counts: [3, 3], spacing: [0.1, 0.1] }, q: 0.5, aperture: "pattern", efficiency: 1 },
    bs: { array: { counts: [1, 1], spacing: [0.1, 0.1] }, gain: 1, pattern: "flat" },
    direct: null,
  });
  expect(structuredClone(link)).toEqual(link);
});

const states = uniformStates(1);

test.each([
  ["wavelength", { wavelength: 0 }],
  ["surface.elements", { surface: { elements: 2.5 } }],
  ["surface.elements", { surface: { elements: 1e8 } }],
  ["surface.elements", { surface: { elements: [1, 2, 3] } }],
  ["surface.size", { surface: { size: [2, 1] } }],
  ["power.transmit", { power: { transmitSnr: 10, transmit: 1 } }],
  ["power.noiseFigure", { power: { transmitSnr: 10, noiseFigure: 5 } }],
  ["surface.spacing", { surface: { spacing: [1, -1] } }],
  ["surface.position", { surface: { position: [NaN, 0, 0] } }],
  ["surface.q", { surface: { q: 101 } }],
  ["surface.aperture", { surface: { aperture: "dish" } }],
  ["surface.efficiency", { surface: { efficiency: 1.1 } }],
  ["surface.states", { surface: { states: [] } }],
  ["surface.states[0].amplitude", { surface: { states: [{ amplitude: 2, phase: 0 }] } }],
  ["surface.states[0].phase", { surface: { states: [{ amplitude: 1, phase: NaN }] } }],
  ["surface.phases", { surface: { phases: [0] } }],
  ["surface.stateNumbers", { surface: { stateNumbers: [0] } }],
  ["surface.stateNumbers", { surface: { states, stateNumbers: [0] } }],
  ["surface.stateNumbers", { surface: { elements: 1, states, stateNumbers: [2] } }],
  ["bs.position", { bs: { position: [1, 2] } }],
  ["bs.position", { bs: { position: [0, 0, 0], pattern: "horn", gain: 10 } }],
  ["bs.antennas", { bs: { antennas: 0 } }],
  ["bs.antennas", { bs: { antennas: 1001 } }],
  ["bs.spacing", { bs: { spacing: NaN } }],
  ["bs.gain", { bs: { pattern: "horn" } }],
  ["user.position", { user: { position: [1e13, 0, 0] } }],
  ["user.position", { user: { position: [3, -1, 0.5] }, direct: {} }],
  ["user.pattern", { user: { pattern: "dipole" } }],
  ["power.transmitSnr", { power: { transmitSnr: Infinity } }],
  ["power.noise", { power: { noise: 0 } }],
  ["power.bandwidth", { power: { bandwidth: -1 } }],
  ["direct.transmission", { direct: { transmission: 2 } }],
])("a bad %s is named: %j", (name, changes) => {
  const create = () => sampleLink(changes as never);
  expect(create).toThrow(ArgumentError);
  expect(create).toThrow(name);
});

test("a frequency beside the wavelength is refused unless they agree", () => {
  const at = (frequency) => ({ ...sampleLink(), surface: { elements: 2 }, direct: undefined, frequency }) as never;
  expect(createLink(at(2.4e9)).wavelength).toBe(0.125);
  expect(() => createLink(at(28e9))).toThrow(/^frequency is no option/);
});

test("a link that is put together by hand is checked too", () => {
  const link = sampleLink({ surface: { states, stateNumbers: new Uint8Array(30) } });
  const changed = (surface: object) => ({ ...link, surface: { ...link.surface, ...surface } });
  expect(() => checkLink(changed({ stateNumbers: new Uint8Array(3) }))).toThrow(/^surface.stateNumbers must hold 30/);
  expect(() => checkLink(changed({ states: null }))).toThrow(/^surface.stateNumbers needs/);
  expect(() => configure(changed({ stateNumbers: new Uint8Array(30).fill(2) }))).toThrow(/^surface.stateNumbers\[0\]/);
  const phases = new Float64Array(30).fill(NaN);
  expect(() => configure(changed({ states: null, stateNumbers: null, phases }))).toThrow(/^surface.phases\[0\]/);
});

test("a point is on an antenna only where one is", () => {
  const link = sampleLink({ bs: { position: [3, 0, 0], antennas: [2, 3], spacing: 1 } });
  expect(isOnAntenna(link, [3, 0.5, -1])).toBe(true);
  expect(isOnAntenna(link, [3, 0, 0])).toBe(false);
  expect(isOnAntenna(link, [3, 1.5, 0])).toBe(false);
});

test("the limits on work are stated", () => {
  const obstacle = (elements: number, antennas: number) =>
    elementWorkObstacle(sampleLink({ surface: { elements }, bs: { antennas } }));
  expect([obstacle(5000, 1), obstacle(1000, 8), obstacle(500, 16)]).toEqual([null, null, null]);
  expect(obstacle(5001, 1)).toMatch(/25,010,001 elements/);
  expect(obstacle(10, 17)).toMatch(/289 antennas/);
  expect(obstacle(1001, 8)).toMatch(/1,002,001 × 64 entries/);
});
