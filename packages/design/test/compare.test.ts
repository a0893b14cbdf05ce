import { FormatError } from "@xlirs/formats";
import { parseScenario } from "@xlirs/scenario";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compareMeasurements, readMeasurements } from "../src/index.js";

// With the user behind the surface, only Friis's equation is left: 100 dB + 20·log10(λ/4πd).
const DIRECT = `
wavelength: 0.1
surface: {elements: 2, aperture: cell}
bs: {position: [-1, 0, 0]}
user: {position: [-2, 0, 0]}
direct: {loss: 0 dB}
power: {transmit: 10 dBm, noise: -90 dBm}
`;
const friis = (metres) => 20 * Math.log10(0.1 / (4 * Math.PI * metres));

// A row of 16 cells at λ/2 between distant terminals.
const ROW = `
wavelength: 0.1
surface: {elements: [16, 1], spacing: 0.05, aperture: cell, pattern: {q: 0}}
bs: {position: [1e5, 0, 0]}
user: {position: {distance: 1e5, zenith: 90 deg, azimuth: 0 deg}}
power: {transmitSnr: 90 dB}
`;

function compare(text, table, options = {}) {
  const scenario = parseScenario(text, options);
  return compareMeasurements(scenario, readMeasurements(scenario, table, { file: "m.csv" }), options);
}
const levels = ({ rows }) => rows.map(({ modelDb }) => modelDb - rows[0].modelDb);

test.each([
  ["S21 (dB)", (gain) => gain],
  ["SNR_dB", (gain) => gain + 100],
  ["Received power [dBm]", (gain) => gain + 10],
  ["receivedPower (mW)", (gain) => 10 ** (gain / 10 + 1)],
])("%s is compared as model minus measurement, with the sample deviation", (heading, level) => {
  const rows = [1, 2, 6].map((error, k) => `${-200 - 100 * k},${level(friis(k + 1) - error)}`);
  expect(compare(DIRECT, [`user.position.x (cm),${heading}`, ...rows].join("\n"))).toMatchObject({
    count: 3,
    meanDb: expect.closeTo(3, 9),
    deviationDb: expect.closeTo(Math.sqrt(7), 9),
    rmsDb: expect.closeTo(Math.sqrt(41 / 3), 9),
    units: { "user.position.x": "m" },
    rows: [{ line: 2, values: { "user.position.x": -2 }, differenceDb: expect.closeTo(1, 9) }, {}, {}],
  });
});

test("a held setting gives the array factor, and one set anew follows the user", () => {
  const table = "user.position.azimuth (deg),snr (dB)\n0,0\n10,0";
  const half = (Math.PI / 2) * Math.sin(Math.PI / 18);
  const factor = 20 * Math.log10(Math.abs(Math.sin(16 * half) / (16 * Math.sin(half))));
  expect(levels(compare(ROW, table, { hold: true }))[1]).toBeCloseTo(factor, 3);
  expect(levels(compare(ROW, table))[1]).toBeCloseTo(0, 6);
});

test.each([true, false])("each row can name its own configuration (hold: %s)", (hold) => {
  const files = { "all.csv": Array(16).fill(0), "most.csv": [...Array(12).fill(0), ...Array(4).fill(180)] };
  const text = ROW.replace("aperture:", "phases: {file: all.csv, unit: deg}, aperture:");
  const table = "surface.phases.file;S21 (dB);Remarks\nall.csv;-1,5;door open\nmost.csv;-7,5;";
  const comparison = compare(text, table, { hold, readFile: (name) => files[name].join(",") });
  expect(levels(comparison)[1]).toBeCloseTo(20 * Math.log10(8 / 16), 3);
});

test("a bad cell is named by its line and key, whatever it holds", () => {
  const table = "surface.pattern;S21 (dB)\n{q: 1};-3\n{q: -1};-4";
  expect(() => compare(ROW, table)).toThrow(/^m.csv:3: surface.pattern.q must be from 0/);
});

test("a scene with several users asks for one, and takes a column for it", () => {
  const text = DIRECT.replace(/user: .*/, "users: [{position: [-5, 1, 0]}, {name: desk, position: [-2, 0, 0]}]");
  const table = "users.desk.position.x,S21 (dB)\n-4,-50";
  expect(() => compare(text, table)).toThrow(/^the scene has 2 users/);
  for (const hold of [true, false]) {
    const expected = { meanDb: expect.closeTo(friis(3) + 50, 4), deviationDb: null };
    expect(compare(text, table, { user: "desk", hold })).toMatchObject(expected);
  }
});

test.each([
  "Freq(Hz),S21(DB),S21(DEG)\n5e9,-31,10",
  '"Freq [GHz]","ang_deg(S(2,1)) [deg]","dB(S(2,1)) []"\n5,10,-31',
  "f (MHz);S21 phase (°);|S21| (dB)\n5000;10;-31",
])("reads an analyser's or a solver's table: %j", (table) => {
  const { quantity, rows } = readMeasurements(parseScenario(ROW), table);
  expect([quantity, rows[0].values, rows[0].measuredDb]).toEqual(["S21", { frequency: 5e9 }, -31]);
});

// 20·log10|0.006 + 0.008j| is −40 dB, and the other direction has −20 dB.
const TWO_PORT = "# GHz S RI R 50\n5  0.5 0  0.006 0.008  0.1 0  0.5 0";

test.each([
  [
    "BEGIN CH1_DATA\nFreq(Hz),S33(DB),S33(DEG),S34(DB),S34(DEG),S43(DB),S43(DEG)\n5e9,-12,40,-40.2,10,-40,10\nEND",
    undefined,
    "S43",
    [],
  ],
  ["Freq(Hz),S11(REAL),S11(IMAG),S21(REAL),S21(IMAG)\n5e9,0.5,0,0.006,0.008", undefined, "S21", []],
  ["freq[Hz];re:Trc1_S14;im:Trc1_S14;\n5e9;0,006;0,008;", undefined, "S14", []],
  ["Freq(Hz),S21(MAG),S21(DEG)\n5e9,0.01,10", undefined, "S21", []],
  ['"Freq [GHz]","dB(S(Tx,Tx)) []","dB(S(Rx,Tx)) []"\n5,-10,-40', undefined, "S21", []],
  ["Freq(Hz),S21(DB),S43(DB)\n5e9,-90,-40", "s43", "S43", []],
  ["Freq(Hz),S21(DB),S43(DB)\n5e9,-40,-90", undefined, "S21", ["data-unused"]],
  [TWO_PORT, undefined, "S21", ["data-unused"]],
  [TWO_PORT, "S(2,1)", "S21", []],
  ["f (GHz),S21 (dB)\n5,-40\n#6,-41", undefined, "S21", ["row-skipped"]],
])("takes the transmission from %j", (table, wanted, parameter, codes) => {
  const scenario = parseScenario(ROW);
  const comparison = compareMeasurements(scenario, readMeasurements(scenario, table, { parameter: wanted }));
  expect(comparison).toMatchObject({
    parameter,
    rows: [{ values: { frequency: 5e9 }, measuredDb: expect.closeTo(-40, 9) }],
  });
  expect(comparison.warnings.map(({ code }) => code).filter((code) => /^(?:data|row)-/.test(code))).toEqual(codes);
});

test.each([
  ["surface.phases", "0x", false],
  ["surface.phases.hex", "!0x", true],
  ["pattern", "#0X", false],
])("each row can give its setting in the column %s, as %s…", (heading, prefix, hold) => {
  const table = `${heading},S21 (dB)\n${prefix}0000,-1\n${prefix}000F,-7`;
  const comparison = compare(ROW.replace("aperture:", "bits: 1, aperture:"), table, { hold });
  expect(levels(comparison)[1]).toBeCloseTo(20 * Math.log10(8 / 16), 3);
});

test("a table past the limit is refused before its rows are worked on", () => {
  expect(() => readMeasurements(parseScenario(ROW), `snr (dB)\n${"1\n".repeat(500_001)}`)).toThrow(/over 500000/);
});

test.each([
  "user.position.azimuth (deg),frequency,S21 (dB)\n-10,5 GHz,-50.5\n5,6 GHz,-48\n",
  "Freq(Hz),S34(REAL),S34(IMAG),S43(MAG),hex\n5e9,0.1,0.2,0.2,0xFFFF\n",
  TWO_PORT,
])("any damage gives finite levels or a FormatError %#", (clean) => {
  const scenario = parseScenario(ROW);
  const piece = fc.constantFrom(...'0159.,;-e"([{:*&!#\t\n ', "..", "null", "1e999", "dB", "user");
  fc.assert(
    fc.property(fc.nat(clean.length), fc.nat(6), fc.string({ unit: piece, maxLength: 3 }), (at, cut, added) => {
      try {
        const { rows } = readMeasurements(scenario, clean.slice(0, at) + added + clean.slice(at + cut));
        return rows.length > 0 && rows.every(({ measuredDb }) => Number.isFinite(measuredDb));
      } catch (error) {
        if (error instanceof FormatError) return true;
        throw error;
      }
    }),
    { numRuns: 300 },
  );
});

test("a row with no signal is kept, and left out of the statistics with a warning", () => {
  const { count, rows, warnings } = compare(ROW, "user.position.azimuth (deg),snr (dB)\n0,0\n120,0");
  expect([count, rows[1].modelDb]).toEqual([1, -Infinity]);
  expect(warnings).toContainEqual({ code: "invalid-point", message: expect.stringMatching(/1 of 2 points/) });
});

test.each([
  ["user.gain (dBi),level (dB)\n1,2", /m.csv:1.*one column of snr/],
  ["angle,level\n1,2", /no header.*such as user.position.azimuth/],
  ["snr (dB),S21 (dB)\n1,2", /but there are 2/],
  ["user.gain (dBi),S21\n1,-40", /m.csv:1.*S21 needs a unit/],
  ["user.gain (dBi),receivedPower (dB)\n1,-40", /must be in dBm/],
  ["user.gain (dBi),receivedPower (dBm)\n1,-40", /needs power.transmit and power.noise/],
  ["user.position.azimuth,snr (dB)\n0,1\n10,1", /m.csv:3.*azimuth needs a unit/],
  ["user.positon.x,snr (dB)\n1,1", /m.csv:1.*did you mean position/],
  ["user.gain (dBi),User.Gain (dBi),snr (dB)\n1,1,1", /user.gain has two columns/],
  ["user.gain (dBi),snr (dB)\n1,1\n2,\n3,1", /m.csv:3.*is empty/],
  ["user.position.distance (m),snr (dB)\n1,1\n-2,1", /m.csv:3.*distance/],
  ["user.position.azimuth (deg),snr (dB)\n120,1", /no signal in any row/],
  ["Freq(Hz),S31(DB),S42(DB)\n5e9,-1,-2", /has S31, S42; name the one to compare with --parameter/],
  ["# GHz S MA R 50\n5 0.5 0", /no transmission between two ports/],
  ["Freq(Hz),S21(MAG)\n5e9,-40", /m.csv:2.*ratio cannot be negative/],
  ["Freq(Hz),S21(MAG)\n5e9,0", /m.csv:2.*zero, which has no level/],
  ["surface.phases,snr (dB)\n0xFFFF,1", /m.csv:2: surface.phases.hex cannot be used: .*two states/],
])("%j is refused", (table, message) => {
  expect(() => compare(ROW, table)).toThrow(message);
});
