import { expect, test } from "vitest";
import { applyOverrides, displacedValues, parseOverride, parseScenario, writtenValue } from "../src/index.js";
import { SAMPLE } from "./samples.js";

const sample = parseScenario(SAMPLE);
const changed = (...overrides: string[]) => applyOverrides(sample, overrides.map(parseOverride));

test("gives a value as it is written, and nothing for a default", () => {
  expect(writtenValue(sample, "surface.size")).toEqual({ text: "[2.4 m, 1.2 m]" });
  expect(writtenValue(sample, "surface.spacing")).toEqual({ text: "λ/2", unit: "λ" });
  expect(writtenValue(changed("surface.size.height=22 mm"), "surface.size.1")).toEqual({ text: "22 mm", unit: "m" });
  expect(writtenValue(changed("users=[{position: [1, 2, 3]}]"), "user.position")).toEqual({ text: "[1, 2, 3]" });
  for (const key of ["surface.elements", "surface.spacing.0", "frequency", "walls.0.loss"])
    expect(writtenValue(sample, key)).toBeUndefined();
});

test.each([
  ["surface.elements=8", ["surface.size: [2.4 m, 1.2 m]"]],
  ["surface.spacing=5 cm", ["surface.spacing: λ/2"]],
  ["bs.position.x=1", ["bs.position: {distance: 12.5 m, zenith: 90 deg, azimuth: 0 deg}"]],
  ["surface.spacing=λ/3", []],
  ["surface.spacing.width=λ/3", []],
  ["user.position.x=1", []],
  ["surfaces.+={size: 1}", []],
])("%s displaces %j", (override, values) => {
  expect(displacedValues(sample, changed(override))).toEqual(values);
});

test("what an override gave is not displaced from the text", () => {
  const before = changed("surface.bits=2");
  expect(displacedValues(before, applyOverrides(before, [parseOverride("surface.bits=null")]))).toEqual([]);
});
