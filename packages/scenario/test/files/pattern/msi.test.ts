import fc from "fast-check";
import { expect, test } from "vitest";
import { near } from "../samples.js";
import { matching, msi, read, refused, steps } from "./samples.js";

const [ROUND, DOWN] = [
  [0, 3, 10, 20, 25, 22, 12, 4],
  [0, 6, 30, 28, 25, 27, 35, 9],
];
const CLEAN = msi(ROUND, DOWN);
const ANGLES = steps(0, 315, 45);

function lossesOf(text) {
  const { gainDb, warnings } = read(text);
  const loss = (zenith, azimuth) => 10 - gainDb(zenith, azimuth);
  const all = steps(0, 180, 15).flatMap((zenith) => steps(0, 345, 15).map((azimuth) => loss(zenith, azimuth)));
  const [round, down] = [ANGLES.map((angle) => loss(90, -angle)), ANGLES.map((angle) => loss(90 + angle, 0))];
  return { loss, round, down, least: Math.min(...all), warnings };
}

test("the gain is in dBd unless it says otherwise", () => {
  const peak = (line, options) => read(CLEAN.replace("GAIN 10 dBi", line), options).gainDb(90, 0);
  expect([
    peak("GAIN 10"),
    peak("GAIN 10 dBd"),
    peak("Gain 10,5dBi"),
    peak("GAIN (dBi) 10"),
    peak("GAIN 10", { gainUnit: "dBi" }),
  ]).toEqual(near([12.15, 12.15, 10.5, 10, 10]));
});

test("the cuts run clockwise from above and downward from the horizon, and add in front", () => {
  const { loss, round, down, warnings } = lossesOf(CLEAN);
  expect([round, down, [loss(135, -45)], warnings]).toEqual([near(ROUND), near(DOWN), near([6 + 3]), []]);
});

test("cuts that agree where they cross are met, a pole has one gain, and nothing exceeds both cuts", () => {
  const losses = fc.array(fc.nat(60), { minLength: 8, maxLength: 8 });
  const holds = (h, v, peak) => {
    v[peak] = 0;
    [h[0], h[4]] = [v[0], v[4]];
    const { loss, round, down } = lossesOf(msi(h, v));
    expect([round, down]).toEqual([near(h), near(v)]);
    ANGLES.forEach((angle, k) => {
      const [below, above] = k > 2 && k < 6 ? [3, 5] : [1, 7];
      expect([loss(180, angle), loss(0, angle)]).toEqual(near([v[2], v[6]]));
      expect(loss(135, -angle)).toBeGreaterThan(Math.min(h[k], v[below]) - 1e-9);
      expect(loss(45, -angle)).toBeGreaterThan(Math.min(h[k], v[above]) - 1e-9);
    });
  };
  fc.assert(fc.property(losses, losses, fc.nat(7), holds), { numRuns: 25 });
});

const TILTED = [6, 0, 15, 25, 25, 25, 20, 15];
const TWIN = [7, 0, 10, 20, 25, 20, 10, 0];
const lowered = (losses, by) => losses.map((loss) => loss + by);

test.each([
  ["a tilt, with the horizon's own cut", lowered(ROUND, 6), TILTED, [135, 0], 6],
  ["a tilt, with a cut through the beam", ROUND, TILTED, [135, 0], 6],
  ["twin beams, with a cut between them", TWIN, lowered(DOWN, 7), [90, 45], 7],
  ["twin beams, with a cut through one", TWIN, DOWN, [90, 45], 7],
  ["tilted twin beams, with cuts through one", TWIN, TILTED, [135, 45], 13],
  ["tilted twin beams, with cuts through the boresight", lowered(TWIN, 6), lowered(TILTED, 7), [135, 45], 13],
  ["a tilted omnidirectional antenna", ROUND.map(() => 0), [12, 0, 30, 0, 12, 20, 30, 20], [135, 135], 12],
])("the peak is GAIN, with no warning, for %s", (_, horizontal, vertical, beam, atBoresight) => {
  const { loss, least, warnings } = lossesOf(msi(horizontal, vertical));
  expect([least, loss(...beam), loss(90, 0), warnings]).toEqual([...near([0, 0, atBoresight]), []]);
});

test.each([
  ["GAIN 10 dBi", "GAIN 7.85 dBd\nGAIN 10 dBi", []],
  ["GAIN 10 dBi", "GAIN 12 dBi\nGAIN 10 dBi", [/^row-skipped a:3: .*"GAIN 12 dBi".*last GAIN line/]],
  ["TILT ELECTRICAL", "GAIN_UNIT dBd", [/^row-skipped a:4: /]],
  ["TILT ELECTRICAL", "VENDOR_CODE 7\nELECTRICAL_TILT 2", []],
  ["TILT ELECTRICAL", "TILT MECHANICAL 45", [/^data-unused a:4: "TILT MECHANICAL 45" is not applied/]],
  ["TILT ELECTRICAL", "0 3", [/^row-skipped a:4: /]],
  ["VERTICAL", "n/a 3\nl80 2\nVERTICAL", [/^row-skipped a:14: .*"n\/a 3".*1 more/]],
  ["VERTICAL", ";10 30\n# remark\nVERTICAL", []],
  ["VERTICAL", "360 5\nVERTICAL", [/^row-skipped a:14: .*another loss/]],
  ["10000", "3500", [/^file-frequency a: The pattern is for 3.5 GHz, but the carrier is 10 GHz/]],
  ["10000", "698 - 960 MHz", [/is for 698 MHz to 960 MHz/]],
  ["10000", "6-18 GHz", []],
  ["10000", "900/1800", [/^row-skipped a:2: /]],
])("with %j written as %j, it warns of what it must", (old, text, expected) => {
  const { round, warnings } = lossesOf(CLEAN.replace(old, text));
  expect([round, warnings]).toEqual([near(ROUND), matching(...expected)]);
});

test("cuts that agree and never reach GAIN are met, with a warning", () => {
  const { least, warnings } = lossesOf(msi(lowered(ROUND, 2), lowered(DOWN, 2)));
  expect([least, warnings]).toEqual([...near([2]), matching(/^table-suspect .*under GAIN/)]);
});

test.each([
  [CLEAN.replace("90\t10\r\n", ""), /^a:5: .*hole: the horizontal cut has 7 of its 8 rows.*MSI/],
  [CLEAN.slice(0, CLEAN.indexOf("VERTICAL")), /no vertical cut/],
  [CLEAN.replace("GAIN 10 dBi\r\n", ""), /no line such as GAIN/],
  [CLEAN.replace("GAIN 10 dBi", "GAIN 10 W"), /^a:3: the gain must be/],
  [CLEAN.replace("90\t10", "90\tx"), /^a:8: a row must be/],
  [CLEAN.replace("90\t10", "90\t-10"), /both signs/],
])("it is refused with its cause: %#", (text, message) => expect(refused(text)).toMatch(message));
