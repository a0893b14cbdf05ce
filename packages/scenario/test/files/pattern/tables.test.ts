import { describe, expect, test } from "vitest";
import { expectLaw, HEADER, hfssTable, law, PHIS, rad, read, refused, steps, table, THETAS, wide } from "./samples.js";

const ratio = (t, p) => 10 ** (law(t, p) / 10);
const without = (isGone) => table(HEADER, (t, p) => !isGone(t, p) && [t, p, law(t, p)]);
const withColumns = (headings, cells) =>
  table(`Theta [deg],Phi [deg],${headings}`, (t, p) => [t, p, ...cells(law(t, p))]);
const cst = (gain, cell) =>
  table(
    `Theta [deg.]  Phi   [deg.]  ${gain}   Abs(Theta)[dBi   ]  Phase(Theta)[deg.]  Abs(Phi  )[dBi   ]  Ax.Ratio[dB    ]\n------------`,
    (t, p) => `  ${t}  ${p}  ${cell(t, p)}  -3  90  -4  40`,
  );
const swept = (heading, values) =>
  table(`${heading},${HEADER}`, (t, p) => values.map((value, k) => [value, t, p, law(t, p) + k]).join("\n"));

describe("a table with a row for each direction", () => {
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
      table("theta,phi,gain", (t, p) => [rad(t).toFixed(6), rad(p).toFixed(6), ratio(t, p)]),
      { angleUnit: "rad", gainUnit: "linear" },
    ],
    ["titles like those of other formats", `--- Radiation patterns ---\nVertical\n${table(HEADER)}`, {}],
    ["one row for each pole", without((t, p) => t % 180 === 0 && p !== 0), {}],
    ["CST's realised gain", cst("Abs(Grlz)[dBi   ]", law), {}],
    ["CST's ratios", cst("Abs(Gain)[      ]", ratio), {}],
    ["CST's directivity", cst("Abs(Dir.)[dBi   ]", law), { warnings: [/^table-suspect .*directivity.*Give bs.gain/] }],
    ["a directivity and the peak", cst("Abs(Dir.)[dBi   ]", law), { bs: { gain: "4 dBi" } }],
    ["partial gains beside the total", withColumns("dB(GainPhi),dB(GainTotal),dB(GainTheta)", (g) => [1, g, 2]), {}],
    ...["dB(GainTheta),dB(GainPhi)", "dB(GainLHCP),dB(GainRHCP)", "gain co (dBi),gain cross (dBi)"].map((pair) => [
      `the sum of ${pair}`,
      withColumns(pair, (g) => [g + 10 * Math.log10(0.2), g + 10 * Math.log10(0.8)]),
      {},
    ]),
    ["one partial gain", withColumns("dB(GainTheta)", (g) => [g]), { warnings: [/^table-suspect .*one polarisation/] }],
    [
      "the realised gain of three kinds",
      withColumns("dB(DirTotal),dB(GainTotal),dB(RealizedGainTotal)", (g) => [g + 2, g + 1, g]),
      {
        warnings: [
          /^data-unused a:1: .*from "dB\(RealizedGainTotal\)", and not from "dB\(DirTotal\)", "dB\(GainTotal\)"/,
        ],
      },
    ],
    [
      "a normalised gain",
      withColumns("dB10normalize(GainTotal) []", (g) => [g]),
      { warnings: [/relative to its peak/] },
    ],
    ["the nearest of its frequencies", swept("Freq [GHz]", [9, 10.2, 11]), { offset: 1 }],
    ["a last row of n/a", `${table(HEADER)}\nn/a,n/a,n/a`, { warnings: [/^row-skipped a:47: /] }],
    ["a frequency of no unit", swept("freq", [10]), { warnings: [/^data-unused .*"freq" has no unit/] }],
    [
      "two ends of a circle that differ",
      table(HEADER, (t, p) => [t, p, law(t, p) + (p === 180 && t === 90 ? 3 : 0)]),
      { warnings: [/^table-suspect a:28: .*another gain on line 20/] },
    ],
  ])("is read with %s", (_, text, options) => expectLaw(text, options));

  test.each([
    [without((t, p) => t === 45 && p === 90), /hole: the row for zenith 45° and azimuth 90° is missing/],
    [without((t) => t > 90), /hole: it has zeniths from 0° to 90°/],
    [without((_, p) => Math.abs(p) > 90), /hole: its azimuths have nothing between 90° and 270°/],
    [`${table(HEADER)}\n90,0,7`, /another gain on line 24/],
    [swept("length [mm]", [3, 4]), /also sweep "length \[mm\]"/],
    [swept("freq", [9, 10]), /"freq" has no unit/],
    [table("zenith,azimuth (deg),gain (dBi)"), /"zenith" has no unit.*bs\.pattern\.angleUnit/],
    [table("zenith (deg),azimuth (deg),gain"), /gainUnit/],
    [table("zenith (deg),azimuth (deg),level"), /no column for gain/],
    [cst("Abs(E   )[V/m   ]", ratio), /no column for gain/],
    [withColumns("gain 1 (dBi),gain 2 (dBi)", (g) => [g, g]), /several columns for gain/],
    [withColumns("dB20(GainTotal) []", (g) => [2 * g]), /doubles/],
    [withColumns("gain (dBi)", (g) => [g + 99]), /^a:2: .*more than any antenna has/],
    [withColumns("gain (dBi)", () => [-999.99]), /no gain in any direction/],
  ])("is refused with its cause: %#", (text, message) => expect(refused(text)).toMatch(message));

  test.each([-999.99, -300, -99.99, "-Inf"])(
    "takes %s dB for a null, toward which the amplitude is linear",
    (marker) => {
      const { gainDb } = read(table(HEADER, (t, p) => [t, p, t % 180 ? 2 : marker]));
      expect([gainDb(0, 0), gainDb(4.5, 10)]).toEqual([-Infinity, expect.closeTo(2 - 20, 9)]);
    },
  );
});

describe("a table with a column for each angle", () => {
  const trace = (variables) => `"dB(GainTotal) [] - ${variables}"`;
  const twice = (name, values) => {
    const columns = values.flatMap((value, k) => PHIS.map((p) => [value, p, k]));
    const heading = ([value, p]) => trace(`${name}='${value}' Phi='${p}deg'`);
    return wide("Theta [deg]", heading, (t, [, p, k]) => law(t, p) + k, THETAS, columns);
  };
  const swapped = (p, t) => law(t, p);
  const units = { angleUnit: "deg", gainUnit: "dBi" };

  test.each([
    ["HFSS's φ", hfssTable(), {}],
    ["HFSS's θ", wide("Phi [deg]", (t) => trace(`Theta='${t}deg' w='2mm'`), swapped, PHIS, THETAS), {}],
    ["HFSS's ratios", wide("Theta [deg]", (p) => `GainTotal [] - Phi='${p}deg'`, ratio), {}],
    ["HFSS's frequencies", twice("Freq", ["5GHz", "10GHz"]), { offset: 1 }],
    ["Theta\\Phi", wide("Theta\\Phi", String), units],
    ["phi/theta", wide("phi/theta", String, swapped, PHIS, THETAS), units],
    ["elevations", wide("el \\ az", String, (e, p) => law(90 - e, p), steps(-90, 90, 45)), units],
    ["units in the corner", wide("Gain (dBi) θ\\φ (deg)", String), {}],
    ["named columns", wide("theta (deg)", (p) => `phi=${p}°`, ratio), { gainUnit: "linear" }],
  ])("is read with %s", (_, text, options) => expectLaw(text, options));

  test.each([
    [twice("w", ["1mm", "2mm"]), {}, /also sweep "w".*an HFSS table with a column for each angle$/],
    [wide("Theta\\Phi", String), {}, /angleUnit.*a θ × φ matrix$/],
    [wide("Theta\\Phi", String), { angleUnit: "deg" }, /gainUnit/],
    [wide("Theta\\Phi", (p) => (p === 180 ? "mean" : p)), units, /must give an angle, but has "mean"/],
    [wide("Theta", (p) => `f=${p}`), units, /must give an angle, but has "f=0"/],
    [wide("Theta", (p) => 720 + p), units, /must give an angle, but has "720"/],
    [wide("Theta\\Theta", String), units, /the corner must be/],
    [wide("", String), units, /no header.*corner of a matrix/],
  ])("is refused with its cause: %#", (text, keys, message) => expect(refused(text, keys)).toMatch(message));
});
