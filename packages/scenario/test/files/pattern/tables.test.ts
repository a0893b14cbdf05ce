import { describe, expect, test } from "vitest";
import { readPatternFile } from "../../src/files/pattern-file.js";
import { refusal } from "../samples.js";
import { fuzz } from "./samples.js";

const read = (text, options = {}) => readPatternFile(text, { key: "bs.pattern", file: "a", ...options });
const steps = (from, to, step) => Array.from({ length: (to - from) / step + 1 }, (_, k) => from + k * step);
const rad = (degrees) => (degrees * Math.PI) / 180;

function gainDb({ zeniths, azimuths, gains }, zenith, azimuth) {
  const find = (angles, wanted) => angles.findIndex((angle) => Math.cos(angle - rad(wanted)) > 1 - 1e-12);
  return 10 * Math.log10(gains[find(zeniths, zenith) * azimuths.length + find(azimuths, azimuth)]);
}

const isSound = ({ zeniths, azimuths, gains }) =>
  zeniths[0] === 0 &&
  zeniths.at(-1) === Math.PI &&
  gains.filter(Number.isFinite).length === zeniths.length * azimuths.length;

describe("a table", () => {
  // In dBi, and different along each of the antenna's axes.
  const law = (zenith, azimuth) =>
    Math.sin(rad(zenith)) * (5 * Math.cos(rad(azimuth)) + Math.sin(rad(azimuth))) + 2 * Math.cos(rad(zenith));
  const table = (
    header,
    row = (t, p) => [t, p, law(t, p)],
    zeniths = steps(0, 180, 45),
    azimuths = steps(-180, 180, 45),
  ) => [header, ...zeniths.flatMap((t) => azimuths.map((p) => row(t, p)).filter(Boolean))].join("\n");
  const HEADER = "zenith (deg),azimuth (deg),gain (dBi)";
  const without = (isGone) => table(HEADER, (t, p) => !isGone(t, p) && [t, p, law(t, p)]);

  test.each([
    ["degrees and dBi", table(HEADER), {}],
    ["elevations and dBd", table("gain_dBd,elevation (°),az (°)", (t, p) => [law(t, p) - 2.15, 90 - t, p]), {}],
    [
      "a solver's whole circles of θ",
      table('"Theta [deg]","Phi [deg]","dB(GainTotal) []"', undefined, steps(-180, 180, 45), steps(0, 180, 45)),
      {},
    ],
    [
      "units from keys",
      table("theta,phi,gain", (t, p) => [rad(t).toFixed(6), rad(p).toFixed(6), 10 ** (law(t, p) / 10)]),
      { angleUnit: "rad", gainUnit: "linear" },
    ],
    ["one row for each pole", without((t, p) => t % 180 === 0 && p !== 0), {}],
  ])("is read with %s", (_, text, options) => {
    const pattern = read(text, options);
    for (const t of steps(0, 180, 45))
      for (const p of steps(0, 315, 45)) expect(gainDb(pattern, t, p)).toBeCloseTo(law(t, p), 9);
  });

  test.each([
    [without((t, p) => t === 45 && p === 90), /hole: the row for zenith 45° and azimuth 90° is missing/],
    [without((t) => t > 90), /hole: it has zeniths from 0° to 90°/],
    [without((_, p) => Math.abs(p) > 90), /hole: its azimuths have nothing between 90° and 270°/],
    [`${table(HEADER)}\n90,0,7`, /another gain on line 24/],
    [table("zenith,azimuth (deg),gain (dBi)"), /"zenith" has no unit.*bs\.pattern\.angleUnit/],
    [table("zenith (deg),azimuth (deg),gain"), /gainUnit/],
    [table("zenith (deg),azimuth (deg),level"), /no column for gain/],
  ])("is refused with its cause: %#", (text, message) => expect(refusal(() => read(text)).message).toMatch(message));

  test("survives any damage", () =>
    fuzz(
      table(HEADER, (t, p) => [t, p, 3], steps(0, 180, 90), steps(0, 270, 90)),
      read,
      isSound,
    ));
});

describe("an MSI file", () => {
  const cut = (name, losses) =>
    `${name} ${losses.length}\r\n${losses.map((loss, k) => `${45 * k}\t${loss}\r\n`).join("")}`;
  const [ROUND, DOWN] = [
    [0, 3, 10, 20, 25, 22, 12, 4],
    [0, 6, 30, 28, 25, 27, 35, 9],
  ];
  const CLEAN = `NAME Sample\r\nFREQUENCY 3500\r\nGAIN 10\r\nTILT ELECTRICAL\r\n${cut("HORIZONTAL", ROUND)}${cut("VERTICAL", DOWN)}`;

  test("has its gain in dBd unless it says otherwise", () => {
    const peak = (line, options) => gainDb(read(CLEAN.replace("GAIN 10", line), options), 90, 0);
    expect([
      peak("GAIN 10"),
      peak("GAIN 10 dBd"),
      peak("Gain 10,5dBi"),
      peak("GAIN (dBi) 10"),
      peak("GAIN 10", { gainUnit: "dBi" }),
    ]).toEqual([12.15, 12.15, 10.5, 10, 10].map((level) => expect.closeTo(level, 9)));
  });

  test("runs clockwise from above, and downward from the horizon", () => {
    const loss = (zenith, azimuth) => Math.round(12.15 - gainDb(read(CLEAN), zenith, azimuth));
    expect(steps(0, 315, 45).map((angle) => loss(90, -angle))).toEqual(ROUND);
    expect([loss(135, 0), loss(180, 0), loss(135, 180), loss(45, 180), loss(0, 0), loss(45, 0)]).toEqual([
      6, 30, 28, 27, 35, 9,
    ]);
    expect(loss(135, -45)).toBe(6 + 3);
  });

  test.each([
    [CLEAN.replace("90\t10\r\n", ""), /^a:5: .*hole: the horizontal cut has 7 of its 8 rows/],
    [CLEAN.slice(0, CLEAN.indexOf("VERTICAL")), /no vertical cut/],
    [CLEAN.replace("GAIN 10\r\n", ""), /no line such as GAIN/],
    [CLEAN.replace("GAIN 10", "GAIN 10 W"), /^a:3: the gain must be/],
    [CLEAN.replace("90\t10", "90\tx"), /^a:8: a row must be/],
    [CLEAN.replace("90\t10", "90\t-10"), /both signs/],
  ])("is refused with its cause: %#", (text, message) => expect(refusal(() => read(text)).message).toMatch(message));

  test("survives any damage", () => fuzz(CLEAN, read, isSound));
});
