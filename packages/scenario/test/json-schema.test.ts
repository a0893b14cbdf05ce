import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { parseScenario, scenarioJsonSchema, scenarioTemplate } from "../src/index.js";
import { fixture, SAMPLE } from "./samples.js";

const fixtures = [
  "wall.yaml",
  "panel.json",
  "least.yaml",
  "floor.yaml",
  "grid.yaml",
  "lab.yaml",
  "solver.yaml",
  "turned.yaml",
].map((name) => parse(new TextDecoder().decode(fixture(name))));

// Every key of every object in a tree, with its value.
function entries(tree: unknown): [string, unknown][] {
  if (typeof tree !== "object" || tree === null) return [];
  return Object.entries(tree).flatMap((entry) => [entry, ...entries(entry[1])]);
}

test("the package ships the schema", () => {
  const shipped = JSON.parse(readFileSync(new URL("../scenario.schema.json", import.meta.url), "utf8"));
  expect(scenarioJsonSchema()).toEqual(shipped);
});

test("every key has a description, and a version 1 fixture uses it", () => {
  const keys = entries(scenarioJsonSchema()).flatMap(([name, value]) =>
    name === "properties" ? Object.entries(value as object) : [],
  );
  expect(keys.length).toBeGreaterThan(40);
  for (const [name, schema] of keys) {
    expect(schema.description, name).toMatch(/\.$/);
    expect(entries(fixtures).map(([used]) => used)).toContain(name);
  }
});

const isValid = new Ajv().compile(scenarioJsonSchema());

test("the schema takes good scenarios and refuses an unknown key", () => {
  for (const scenario of [...fixtures, parse(scenarioTemplate())]) expect(isValid(scenario)).toBe(true);
  expect(isValid({ ...fixtures[0], colour: "red" })).toBe(false);
});

function subsets(all: object): object[] {
  return Object.entries(all).reduce<object[]>(
    (some, [key, value]) => some.flatMap((keys) => [keys, { ...keys, [key]: value }]),
    [{}],
  );
}

const { user: USER, surface: SURFACE, ...REST } = parse(SAMPLE);
const AROUND = { ...REST, user: USER, surface: SURFACE };
const FILES = { "u.csv": "1,2,3", "a.s1p": "# GHz S MA R 50\n2 1 0\n4 1 0" };

test.each([
  [
    "the scenario",
    { user: USER, users: [USER], surface: SURFACE, surfaces: [SURFACE] },
    (keys) => ({ ...REST, ...keys }),
  ],
  [
    "users",
    { file: "u.csv", lengthUnit: "m", x: 1, y: "1..2:2", z: [0], normal: [1, 0, 0], facing: [0, 0, 0] },
    (users) => ({ ...REST, surface: SURFACE, users }),
  ],
  [
    "a surface",
    { size: 1, elements: 2, bits: 1, states: ["0 deg"], normal: [1, 0, 0], facing: [1, 1, 0] },
    (surface) => ({ ...AROUND, surface }),
  ],
  [
    "a state",
    { amplitude: 0.5, phase: "9 deg", file: "a.s1p" },
    (state) => ({ ...AROUND, surface: { size: 1, states: [state] } }),
  ],
  [
    "a position",
    { distance: 1, zenith: "80 deg", elevation: "1 deg", azimuth: 0 },
    (position) => ({ ...AROUND, bs: { position } }),
  ],
  ["a wall", { from: [0, 1], to: [1, 1], loss: "opaque", material: "wood" }, (wall) => ({ ...AROUND, walls: [wall] })],
  ["direct", { loss: "0 dB", exponent: 3 }, (direct) => ({ ...AROUND, direct })],
])("the schema and the parser take the same sets of keys for %s", (_, all, scenarioWith) => {
  const verdicts = subsets(all).map((keys) => {
    const scenario = scenarioWith(keys);
    const read = () => parseScenario(JSON.stringify(scenario), { readFile: (path) => FILES[path] });
    const isTaken = isValid(scenario);
    if (isTaken) read();
    else expect(read, JSON.stringify(keys)).toThrow(/is missing|cannot stand beside/);
    return isTaken;
  });
  expect(new Set(verdicts)).toEqual(new Set([true, false]));
});
