import { sceneOfLink, toDb, uniformStates } from "@xlirs/channel";
import { describe, expect, test } from "vitest";
import { evaluateLink, evaluateUsers, MODELS, sceneWarnings, settingWarnings } from "../src/index.js";
import { codes, scene } from "./scenes.js";
import { bruteDb, opaque, site, TWO_SURFACES } from "./sites.js";

const across = { from: [1, -20], to: [1.1, 20], transmission: 0.1 };
const line = (evaluation, name) => evaluation.budget.find((item) => item.name === name)?.gainDb;

test("given cells that would go to no surface are refused, whatever is asked", () => {
  const cells = { phases: new Float64Array(96) };
  for (const given of [[null, cells], cells])
    expect(() => settingWarnings(site(), {}, { given })).toThrow(/given must be a list by surface/);
});

test("a link and its scene have one evaluation, with none of the keys of larger scenes", () => {
  const link = scene({ surface: { states: uniformStates(1) }, direct: { transmission: 1e-3 } });
  expect(evaluateLink(sceneOfLink(link))).toEqual(evaluateLink(link));
  expect(Object.keys(evaluateLink(link))).toHaveLength(18);
});

test.each([
  ["a dipole", { user: { pattern: "dipole", up: [0, 1, 1] } }],
  ["polarisation", { bs: { polarization: "rhcp" }, direct: { transmission: 0.01 } }],
  ["two surfaces", { surfaces: TWO_SURFACES }],
  ["a wall", { walls: [opaque([1, 0.7], [1, 9])], direct: {} }],
])("with %s, configured is the sum over every path, and each missing formula has its reason", (_, changes) => {
  const { snrDb, reasons, budget } = evaluateLink(site(changes));
  expect(snrDb.configured).toBeCloseTo(bruteDb(site(changes)), 6);
  expect(snrDb).toMatchObject({ integral: null, lowerBound: null, closedForm: null, limit: null });
  expect(Object.keys(reasons)).toEqual(MODELS.filter((model) => snrDb[model] === null));
  expect(budget.at(-1)!.totalDb).toBeCloseTo(snrDb.configured!, 9);
});

describe("the budget's lines, far from a small surface", () => {
  const far = (changes) =>
    evaluateLink(
      site({
        ...changes,
        bs: { position: [900, 0, 0], ...changes.bs },
        user: { position: [700, 0, 0], ...changes.user },
      }),
    );

  test.each([
    ["Antenna patterns and pointing", { user: { pattern: "dipole", up: [1, 0, 1] } }, toDb(0.5)],
    ["Polarisation", { user: { polarization: Math.PI / 3 } }, toDb(0.25)],
    ["The user's array", { user: { antennas: [2, 2] } }, toDb(4)],
    ["Further surfaces", { surfaces: [0, 2].map((y) => ({ elements: 5, position: [0, y, 0] })) }, toDb(4)],
    ["Walls", { walls: [across] }, toDb(0.1 ** 2)],
  ])("%s", (name, changes, expected) => {
    const evaluation = far(changes);
    expect(line(evaluation, name)).toBeCloseTo(expected, 3);
    expect(line(evaluation, "Near field")).toBeCloseTo(0, 3);
  });

  test("what walls take from the direct path is apart", () => {
    const walls = [{ from: [800, -5], to: [800, 5], transmission: 0.01 }];
    expect(far({ walls, direct: {} }).directWallLossDb).toBeCloseTo(20, 9);
  });
});

test("the budget starts from the surface that is chosen, or else from one that reflects", () => {
  const [hall, stairs] = TWO_SURFACES;
  const turned = evaluateLink(site({ surfaces: [{ ...hall, normal: [-1, 0, 0] }, stairs] }));
  const chosen = evaluateLink(site({ surfaces: TWO_SURFACES }), { surface: "stairs" });
  for (const evaluation of [turned, chosen]) {
    expect(evaluation).toMatchObject({ surface: "stairs", elements: [6, 9] });
    const nearField = evaluation.budget.find(({ name }) => name === "Near field")!;
    expect(nearField.totalDb).toBeCloseTo(bruteDb(site({ surfaces: [stairs] })), 3);
  }
  expect(turned.warnings).toMatchObject([
    { code: "behind-surface", message: expect.stringContaining("surfaces.hall.normal") },
  ]);
});

test("several users need a choice, or are served in turn", () => {
  const users = [
    { name: "desk", position: [3, 2, 0] },
    { name: "door", position: [8, 1, 1] },
  ];
  const office = site({ users, direct: { transmission: 1e-4 } });
  expect(() => evaluateLink(office)).toThrow(/--user.*desk.*door|desk.*door.*--user/);
  expect(evaluateLink(office, { user: "door" })).toMatchObject({
    user: "door",
    snrDb: { configured: expect.closeTo(bruteDb(office, 1), 9) },
  });
  expect(evaluateUsers(office).map(({ snrDb }) => snrDb)).toEqual(
    [0, 1].map((k) => expect.closeTo(bruteDb(office, k), 9)),
  );
});

describe("warnings", () => {
  const message = ({ warnings }, code) => warnings.find((warning) => warning.code === code)?.message;
  const close = (antennas) =>
    scene({
      wavelength: 299792458 / 28e9,
      surface: { elements: 60 },
      bs: { position: [0.3, 0.09, 0], antennas },
      user: { position: [0.15, -0.06, 0] },
    });

  test("the rank-one model's error is the true one, or is not given", () => {
    expect(message(evaluateLink(close(8)), "rank-one-invalid")).toMatch(/11\.6\d dB too high/);
    expect(message(evaluateLink(close(8), { only: ["rankOne"] }), "rank-one-invalid")).not.toMatch(/\d/);
  });

  test("power made by the rank-one model is not blamed on gains of 0 dBi", () => {
    const said = message(evaluateLink(close(17), { only: ["rankOne"] }), "gain-exceeds-one");
    expect(said).toMatch(/^The rank-one model delivers/);
    expect(said).not.toMatch(/gain/);
  });

  test("power made by the direct path is named, whatever is asked", () => {
    const ends = { bs: { position: [3, 0.05, 0], gain: 31.6 }, user: { position: [3, -0.05, 0], gain: 31.6 } };
    const link = scene({ ...ends, direct: { transmission: 1 } });
    // Friis: (31.6·0.1/(4π·0.1))²
    for (const answer of [evaluateLink(link, { only: ["direct"] }), { warnings: settingWarnings(link, {}) }])
      expect(message(answer, "gain-exceeds-one")).toMatch(/6\.32 times.*direct path/);
    expect(message(evaluateLink(link), "gain-exceeds-one")).toMatch(/direct path/);
  });

  test.each([
    [{}, []],
    [{ fading: { user: 2 } }, ["fading-ignored"]],
    [{ walls: [across] }, ["walls-without-direct", "simple-walls"]],
    [{ walls: [across], direct: {} }, ["simple-walls"]],
    [{ surface: { states: [{ amplitude: 1.05, phase: 0 }] } }, ["active-cell"]],
  ])("%j gives %j", (changes, expected) => {
    expect(codes({ warnings: sceneWarnings(site(changes)) })).toEqual(expected);
    expect(codes(evaluateLink(site(changes)))).toEqual(expect.arrayContaining(expected));
  });

  test("a surface that is wholly in shadow is explained", () => {
    const evaluation = evaluateLink(site({ walls: [{ ...across, transmission: 0 }] }));
    expect(evaluation).toMatchObject({ snrDb: { exact: -Infinity }, budget: [] });
    expect(message(evaluation, "no-reflection")).toMatch(/opaque wall/);
  });
});
