import { toDb } from "@xlirs/channel";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { patternFormatOf, readPatternFile } from "../../../src/files/pattern-file.js";
import { applyOverrides, ScenarioError } from "../../../src/index.js";
import { fuzz } from "../samples.js";
import {
  cut,
  ffd,
  ffs,
  HEADER,
  hfssTable,
  matching,
  msi,
  NEC_BANNER,
  necRun,
  rad,
  read,
  refused,
  steps,
  table,
  wide,
} from "./samples.js";

const FORMATS = [
  ["a table", table(HEADER), undefined],
  ["HFSS's table", hfssTable(), undefined],
  ["a matrix", wide("Theta\\Phi (deg) dBi", String), undefined],
  ["MSI", msi([0, 9, 20, 9], [0, 20, 20, 20]), "an MSI (Planet) file"],
  [".ffd", ffd(), "an HFSS far-field file (.ffd)"],
  [".ffs", ffs(), "a CST far-field source (.ffs)"],
  [".cut", cut(), "a GRASP cut file (.cut)"],
  ["NEC", NEC_BANNER + necRun(), "NEC's output"],
];

describe.each(FORMATS)("%s", (_, text, name) => {
  const parse = (damaged) => readPatternFile(damaged, { key: "bs.pattern", file: "a", warn: () => {} }).patterns;
  const isSound = (patterns) =>
    patterns.length > 0 &&
    patterns.every(
      ({ table: { zeniths, azimuths, gains }, band = [1, 1] }) =>
        [zeniths[0] === 0, zeniths.at(-1) === Math.PI, band[0] >= 0, band[1] < Infinity].every(Boolean) &&
        gains.filter((gain) => gain >= 0 && gain < Infinity).length === zeniths.length * azimuths.length,
    );

  test("is recognised", () => expect(patternFormatOf(text)).toBe(name));

  test("survives any damage", () => fuzz(text, parse, isSound));

  test("survives being cut short, and lines that are lost or repeated", () => {
    const lines = text.split("\n");
    const damaged = fc.oneof(
      fc.nat(text.length).map((end) => text.slice(0, end)),
      fc
        .tuple(fc.nat(lines.length), fc.nat(lines.length))
        .map(([a, b]) => [...lines.slice(0, a), ...lines.slice(b)].join("\n")),
    );
    const holds = (changed) => {
      try {
        return isSound(parse(changed));
      } catch (error) {
        return error instanceof ScenarioError && !error.message.includes("NaN");
      }
    };
    fc.assert(fc.property(damaged, holds), { numRuns: 60 });
  });
});

test.each(["", "1 2 3\n4 5 6\n7 8 9", "0 1 0 1 0 1 0\n1 0 1 0 1 0 1", "# GHz S MA R 50\n1 0.5 90", "frequency: 3 GHz"])(
  "%j is not taken for a pattern",
  (text) => expect(patternFormatOf(text)).toBeUndefined(),
);

test.each([
  ["CM dipole\nCE\nGW 1 5 0 0 -1 0 0 1 0.001\nGE 0\nEN", "NEC's input"],
  ["##File Type: Far field\n##File Format: 4", "a Feko far-field file (.ffe)"],
  ["Field data in grid\n++++\n1\n1 3 2 7", "a GRASP grid file (.grd)"],
  ["begin_<parameters>\nformat free", "a Remcom antenna file (.uan)"],
  ["REVNUM:,NSMA WG16.99.050\nANTMAN:,Maker", "an NSMA antenna file (.adf)"],
])("a format that cannot be read is named: %#", (text, name) =>
  expect(refused(text)).toContain(`this is ${name}, which`),
);

test("an override of the carrier takes the nearest pattern without reading the file again, and warns where it is far", () => {
  const { scenario } = read(
    ffd([
      [1e10, 0],
      [2e10, 1],
    ]),
  );
  const at = (value) => applyOverrides(scenario, [{ key: "frequency", value }]);
  expect([10.9e9, 13e9, 19e9].map((hertz) => toDb(at(hertz).scene.bs.gain))).toEqual(
    [4, 4, 5].map((db) => expect.closeTo(db, 5)),
  );
  expect(at(13e9).scene.bs.pattern).toBe(scenario.scene.bs.pattern);
  expect([10.9e9, 13e9, 19e9].map((hertz) => at(hertz).warnings.map(({ message }) => message))).toEqual([
    [],
    matching(/^a: The nearest of its 2 patterns is for 10 GHz, but the carrier is 13 GHz/),
    [],
  ]);
});

describe("a beam", () => {
  const cosine = (t, p, [t0, p0]) =>
    Math.cos(rad(t)) * Math.cos(rad(t0)) + Math.sin(rad(t)) * Math.sin(rad(t0)) * Math.cos(rad(p - p0));
  const beams =
    (power, ...aims) =>
    (t, p) =>
      Math.max(0.001, ...aims.map((aim) => Math.max(0, cosine(t, p, aim)) ** power));
  const fileOf = (gain) => table(HEADER, (t, p) => [t, p, toDb(gain(t, p))], steps(0, 180, 10), steps(0, 350, 10));

  test.each([
    ["z", 1, [0, 0]],
    ["z", 200, [20, 0]],
    ["-z", 8, [180, 0]],
    ["y", 8, [90, 90]],
    ["-y", 8, [100, 270]],
    ["-x", 8, [90, 180]],
  ])("toward %s is warned of until boresight turns it", (boresight, power, aim) => {
    const text = fileOf(beams(power, aim));
    expect(read(text).warnings).toEqual(matching(`^beam-off-boresight .*Give bs.pattern.boresight: ${boresight} to`));
    expect([read(text, { boresight }).warnings, read(text, { boresight: "x" }).warnings]).toEqual([[], []]);
  });

  test("that leans from z toward the file's x leans up once it is turned, and a wrong axis is warned of", () => {
    const text = fileOf(beams(200, [20, 0]));
    expect(read(text, { boresight: "z" }).gainDb(70, 0)).toBeCloseTo(0, 9);
    expect(read(text, { boresight: "-z" }).warnings).toEqual(matching(/boresight, its -z, is 30.0 dB under the peak/));
  });

  test.each([
    ["an isotropic antenna", () => 1],
    ["a dipole", (t) => Math.sin(rad(t)) ** 2],
    ["a tilted collinear with ripple", (t, p) => beams(300, [110, p])(t, p) * (2 - Math.cos(rad(p)))],
    ["a ceiling antenna's cone", (t, p) => beams(10, [140, p])(t, p)],
    ["a steep tilt", beams(30, [130, 0])],
    ["twin beams", beams(30, [100, 50], [100, -50])],
    ["two beams back to back", beams(8, [90, 0], [90, 180])],
  ])("is not missed in %s", (_, gain) => expect(read(fileOf(gain)).warnings).toEqual([]));
});
