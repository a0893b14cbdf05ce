import { expect, test } from "vitest";
import {
  createLink,
  estimateSnr,
  forUser,
  whyNoLink,
  linkOfScene,
  optimizeBeam,
  patternGain,
  rankOneSnr,
  sceneOfLink,
  settingSnr,
  solveStream,
  SPEED_OF_LIGHT,
  statesAt,
  toDb,
} from "../../src/index.js";
import { expectRelative, sampleLink, scattered } from "../samples.js";
import { sampleScene } from "../scene-samples.js";
import { cophasedSnr } from "../scene-twin.js";
import { waves } from "../twin.js";

const at = { position: [2, 0, 0] };
const wall = { from: [0, 0], to: [1, 0], transmission: 0.5 };
const response = [{ frequencies: [1e9, 2e9], amplitudes: [1, 0.5], phases: [3, -3] }];
const table = {
  zeniths: [0, Math.PI / 2, Math.PI],
  azimuths: [0, Math.PI / 2, Math.PI],
  gains: Float64Array.of(1, 1, 1, 100, 10, 1, 1, 1, 1),
};

test.each([
  ["surfaces", { surfaces: [] }],
  ["surfaces.1.name", { surfaces: [0, 1].map(() => ({ elements: 1, name: "hall" })) }],
  ["surfaces.1.up", { surfaces: [{ elements: 1 }, { elements: 1, up: [2, 0, 0] }] }],
  ["surface.polarization", { surfaces: [{ elements: 1, polarization: "rhcp" }] }],
  ["surface.states", { surfaces: [{ elements: 1, response }] }],
  ["bs.up", { bs: { ...at, normal: [0, 0, 1], up: [0, 0, -2] } }],
  ["bs.up", { bs: { ...at, pattern: "tr38901", up: [1, 0, 0] } }],
  ["bs.facing", { bs: { ...at, facing: at.position } }],
  ["bs.pattern", { bs: { ...at, pattern: "yagi" } }],
  ["bs.pattern", { bs: { ...at, pattern: { ...table, zeniths: [0, 1, 2] } } }],
  ["users.1.weight", { users: [at, { ...at, weight: -1 }] }],
  ["user.position", { direct: {}, users: [{ position: [3, -1.5, 0.5], antennas: [2, 1], spacing: 1 }] }],
  ["direct.exponent", { direct: { exponent: 0 } }],
  ["walls.1.to", { walls: [wall, { ...wall, to: [0, 0] }] }],
  ["walls.0.top", { walls: [{ ...wall, bottom: 2, top: 1 }] }],
  ["walls.0.transmission", { walls: [{ ...wall, transmission: "brick" }] }],
  ["walls", { walls: Array(1001).fill(wall) }],
  ["surface.bits", { surfaces: [{ elements: 1, bits: 2 }] }],
  ["users.1.polarisation", { users: [at, { ...at, polarisation: "rhcp" }] }],
  ["users.1", { users: [at, [1, 2, 3]] }],
  ["direct.loss", { direct: { loss: 3 } }],
  ["walls.0.height", { walls: [{ ...wall, height: 3 }] }],
  ["walls", { walls: wall }],
  ["fading", { fading: "rayleigh" }],
  ["wall", { wall }],
  ["bs", { bs: undefined }],
  ["power", { power: undefined }],
  ["fading.deadCells", { fading: { deadCells: 1.5 } }],
])("a bad %s is the error's key", (key, changes) => {
  expect(() => sampleScene(changes as never)).toThrow(expect.objectContaining({ name: "ArgumentError", key }));
});

test("one polarisation fills in the others, and a pattern brings its own gain", () => {
  const scene = sampleScene({
    bs: { position: [2, 0, 0], pattern: "tr38901" },
    surfaces: [{ elements: 1 }, { elements: 1, polarization: "vertical" }],
  });
  expect([...scene.surfaces, scene.bs, ...scene.users].map(({ polarization }) => polarization)).toEqual([
    "both",
    "vertical",
    "vertical",
    "vertical",
  ]);
  expect(toDb(scene.bs.gain)).toBeCloseTo(8, 12);
  expect(structuredClone(scene)).toEqual(scene);
});

test("a null polarisation is none", () => {
  expect(sampleScene({ bs: { ...at, polarization: null } } as never)).toEqual(sampleScene({ bs: at }));
});

test.each([
  [/^scene must come from createScene/, () => solveStream(sampleLink() as never)],
  [/^link must come from createLink/, () => optimizeBeam(sampleScene() as never)],
  [/^power is missing/, () => createLink({ wavelength: 1, surface: { elements: 1 }, bs: at, user: at } as never)],
  [/^given must be a list/, () => solveStream(sampleScene(), { given: { phases: scattered(30) } } as never)],
  [/^given .* the scene has 1/, () => solveStream(sampleScene(), { given: [null, { phases: scattered(30) }] })],
  [/^gain must be/, () => patternGain({ pattern: "dipole" } as never, 1, 0)],
  [/share no frequency/, () => statesAt([...response, { ...response[0], frequencies: [3e9, 4e9] }], 2e9)],
  [/first surface's centre/, () => sampleScene({ bs: { ...at, pattern: "tr38901", up: [1, 0, 0] } })],
])("an argument of the wrong kind is named: %s", (message, call) => expect(call).toThrow(message));

test("a user is chosen by name or by number", () => {
  const scene = sampleScene({ users: [{ position: [1, 0, 0] }, { position: [2, 0, 0], name: "desk" }] });
  for (const wanted of ["desk", 1, "1"]) expect(forUser(scene, wanted).users).toEqual([scene.users[1]]);
  expect(() => forUser(scene, 2)).toThrow(/no user 2.*user0, desk/);
});

test("a table is read linearly in decibels, and its last azimuth joins the first", () => {
  const { bs } = sampleScene({ bs: { position: [2, 0, 0], pattern: table } });
  const gainDb = (zenith: number, azimuth: number) => toDb(patternGain(bs, zenith * Math.PI, azimuth * Math.PI));
  const found = [gainDb(0.5, 0), gainDb(0.5, 0.25), gainDb(0.25, 0.25), gainDb(0.5, -0.5)];
  expect(found).toEqual([20, 15, 7.5, 10].map((value) => expect.closeTo(value, 10)));
});

test("between frequencies a state's phase takes the short way round", () => {
  expect(statesAt(response, 1.5e9)).toEqual([{ amplitude: 0.75, phase: expect.closeTo(Math.PI, 12) }]);
  expect(() => statesAt(response, 2.5e9)).toThrow(/from 1 GHz to 2 GHz, and not at 2.5 GHz/);
  expect(
    sampleScene({ wavelength: SPEED_OF_LIGHT / 2e9, surfaces: [{ elements: 1, response }] }).surfaces[0].states![0]
      .amplitude,
  ).toBeCloseTo(0.5, 12);
});

test("a link is a scene, and a scene that is more says why it is no link", () => {
  const link = sampleLink({ bs: { antennas: 2, pattern: "horn", gain: 9 }, direct: {} });
  expect(linkOfScene(sceneOfLink(link))).toEqual(link);
  expect(whyNoLink(sampleScene({ walls: [wall] } as never))).toMatch(/has walls/);
  expect(() => linkOfScene(sampleScene({ bs: { position: [2, 0, 0], pattern: "dipole" } }))).toThrow(/dipole antennas/);
});

test.each([
  [/^surface.bits .* uniformStates/, { surface: { bits: 2 } }],
  [/^user.antennas .* createScene/, { user: { antennas: [2, 1] } }],
  [/^bs.facing .* createScene/, { bs: { facing: [0, 0, 0] } }],
  [/^direct.exponent .* createScene/, { direct: { exponent: 3 } }],
])("createLink refuses a key that it would have to ignore: %s", (message, changes) => {
  expect(() => sampleLink(changes as never)).toThrow(message);
});

test("createLink allows keys that mean nothing", () => {
  expect(
    sampleLink({
      surface: { label: "east", name: 1, polarization: null },
      bs: { spacing: null },
      user: { antennas: 1 },
    } as never),
  ).toEqual(sampleLink());
});

test("a setting's amplitudes count, and a bare array is no setting", () => {
  const [link, phases] = [sampleLink(), scattered(30)];
  expectRelative(
    settingSnr(link, { phases, amplitudes: new Float64Array(30).fill(0.5) }),
    settingSnr(link, { phases }) / 4,
    1e-12,
  );
  expect(() => settingSnr(link, phases as never)).toThrow(/^setting must be an object such as \{ phases \}/);
});

test("estimateSnr gives the true figure for a near array, where the rank-one model is far off", () => {
  const link = createLink({
    wavelength: 0.125,
    surface: { elements: 60 },
    bs: { position: [1, 0, 0], antennas: 4 },
    user: { position: [2, 1, 0] },
    power: { transmitSnr: 1e9 },
  });
  const { snr, relativeError } = estimateSnr(link);
  // Close in, the beam has many peaks of nearly one height. The error must cover whichever another search finds.
  const { beam } = optimizeBeam(link, { kernel: "float64" }).exact();
  expectRelative(cophasedSnr(sceneOfLink(link), waves(beam)), snr, relativeError);
  expect(relativeError).toBeLessThan(0.1);
  expect(rankOneSnr(link)).toBeGreaterThan(5 * snr);
  expect(estimateSnr(sampleLink({ bs: { antennas: 20 } })).relativeError).toBe(Infinity);
});
