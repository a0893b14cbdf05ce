import { describe, expect, test } from "vitest";
import { cut, expectLaw, ffd, ffs, law, matching, NEC_BANNER, necRun, read, refused, steps } from "./samples.js";

const THREE = [
  [9e9, -1],
  [1.01e10, 1],
  [1.1e10, 2],
];
const UPPER = steps(0, 90, 45);
const lessLastLine = (text) => text.trimEnd().replace(/\n.*$/, "");
const refuses = (name, cases) =>
  test.each(cases)("is refused with its name and the cause: %#", (text, message, keys = {}) => {
    expect(refused(text, keys)).toMatch(message);
    expect(refused(text, keys)).toContain(name);
  });

describe("HFSS's .ffd", () => {
  test.each([
    ["one frequency", ffd(), {}],
    ["no frequency", ffd([[0, 0]]), { frequency: "1 GHz" }],
    ["three frequencies", ffd(THREE), { offset: 1 }],
    ["commas", ffd([[0, 0]]).replaceAll(" ", ","), {}],
    ["decimal commas", ffd().replaceAll(".", ","), {}],
    [
      "fields for 1 mW",
      ffd([[1e10, -30]]),
      { offset: -30, warnings: [/^table-suspect .*for 1 W.*efficiency.*bs.gain/] },
    ],
    [
      "those at two frequencies",
      ffd([
        [1e10, -30],
        [2e10, -31],
      ]),
      { offset: -30, warnings: [/efficiency/] },
    ],
    ["those and the peak", ffd([[1e10, -30]]), { bs: { gain: "4 dBi" } }],
  ])("is read with %s", (_, text, options) => expectLaw(text, options));

  test("has no gain beyond half a sphere, and says so", () => {
    const { gainDb, warnings } = read(ffd(undefined, UPPER));
    expect([gainDb(90, 45), gainDb(92, 45)]).toEqual([expect.closeTo(law(90, 45), 5), -Infinity]);
    expect(warnings).toEqual(matching(/^table-suspect .*only zeniths from 0° to 90°/));
  });

  refuses("(.ffd)", [
    [lessLastLine(ffd()), /^a:4: there are 44 rows from here, for 5 × 9/],
    [ffd().replace("0 360 9", "0 360 9e15"), /45 rows from here/],
    [ffd().replace("Frequencies 1", "Frequencies 2"), /1 frequencies, but promises 2/],
    [`${ffd()}1 2 nan 4`, /^a:50: this line must give/],
    [`0 180 5\n0 360 9\n${"Frequency 1\n".repeat(2001)}`, /at most 2000 patterns/],
    [ffd([THREE[0], THREE[0]]), /two patterns for 9 GHz/],
    [ffd(), /gainUnit is dBi, but the format holds fields/, { gainUnit: "dBi" }],
  ]);
});

describe("CST's .ffs", () => {
  test.each([
    ["the stimulated power", ffs(), {}],
    ["three frequencies", ffs(THREE), { offset: 1 }],
    ["only the radiated power", ffs(undefined, [0.05, -1, -1]), { offset: 10, warnings: [/for the radiated power/] }],
    ["axes of its own", ffs().replace("\n1 0 0", "\n0 1 0"), { warnings: [/^data-unused a:19: The xAxis/] }],
  ])("is read with %s", (_, text, options) => expectLaw(text, options));

  refuses("(.ffs)", [
    [lessLastLine(ffs()), /44 rows from here, for 9 × 5/],
    [ffs().replace("\nFarfield\n", "\nMultipoles\n"), /^a:7: the data type must be Farfield/],
    [ffs(undefined, [0.5]), /three powers and a frequency/],
    [ffs(THREE).replace(/\/\/ >> Total[^>]*>>[^>]*$/, ""), /fields for 2 frequencies and powers for 3/],
  ]);
});

describe("GRASP's .cut", () => {
  const at = (title, offset) => cut({ title, offset });

  test.each([
    ["polar cuts", cut(), {}],
    ["θ from −180°", cut({ thetas: steps(-180, 180, 45), phis: steps(0, 135, 45), icomp: 2 }), {}],
    ["conical cuts", cut({ icut: 2, icomp: -1 }), {}],
    ["the total field", cut({ icomp: 9 }), {}],
    ["blank titles", cut({ title: "" }), {}],
    ["Fortran's exponents", cut({ icomp: 9 }).replaceAll(" 0 7 ", " 0.1234-100 0.7D+01 "), {}],
    ["frequencies in the titles", at("Cut at 5 GHz", 2) + at("Cut at 10.0 GHz", 1), { offset: 1 }],
    ["fields in volts", cut({ offset: 17.8 }), { offset: 17.8, warnings: [/^table-suspect .*scaled otherwise/] }],
    ["a last title", `${cut()}Field data`, { warnings: [/^row-skipped .*no cut under it/] }],
  ])("is read with %s", (_, text, options) => expectLaw(text, options));

  refuses("(.cut)", [
    [lessLastLine(cut()), /this cut has 4 of its 5 rows/],
    [cut().replace(" 5 0 ", " 4 0 "), /^a:7: a cut's header of seven numbers must come before/],
    [cut() + cut({ offset: 1 }), /several frequencies or beams/],
    [cut({ icomp: 7 }), /ICOMP is 7/],
    [cut({ icut: 3 }), /ICUT is 3/],
    ["Near field\n0 1 1 0 3 1 3\n1 0 0 0 0 0", /NCOMP is 3/],
    [cut({ thetas: steps(-180, 180, 45), phis: [0] }), /hole: its azimuths/],
  ]);
});

describe("NEC's output", () => {
  const nec = (...runs) => NEC_BANNER + runs.map(necRun).join("");

  test.each([
    ["power gains", nec({}), {}],
    ["no banner", necRun(), {}],
    ["directive gains", nec({ gains: "DIRECTIVE" }), { offset: 10 * Math.log10(0.5) }],
    ["two frequencies", nec({ mhz: "9.0000E+03", gain: () => 0 }, {}), {}],
    ["a cut beside the sphere", nec({ phis: [0] }, {}), { warnings: [/^data-unused .*Keep one RP card/] }],
  ])("is read with %s", (_, text, options) => expectLaw(text, options));

  test("has no gain under a ground", () => {
    const { gainDb, warnings } = read(nec({ ground: "PERFECT GROUND", thetas: UPPER }));
    expect([gainDb(90, 0), gainDb(92, 0), warnings]).toEqual([expect.closeTo(4, 4), -Infinity, []]);
    expect(read(nec({ thetas: UPPER })).warnings).toEqual(matching(/only zeniths from 0° to 90°/));
  });

  refuses("NEC's output", [
    [NEC_BANNER, /no radiation pattern/],
    [nec({ thetas: [90] }), /hole: it has zeniths from 90° to 90°/],
    [nec({ gain: (t) => (t === 90 ? NaN : 0) }), /a row must give/],
    [nec({}).replace(/\d\d {2}\.00000[^\n]*\n\n[^]*/, ""), /a row must give/],
    [`${NEC_BANNER} PLANE WAVE  THETA=  90.00 DEG\n${necRun()}`, /cross sections/],
  ]);
});
