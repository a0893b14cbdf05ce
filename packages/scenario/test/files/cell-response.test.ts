import { expect, test } from "vitest";
import { readCellResponse } from "../../src/files/cell-response.js";
import { refusal } from "../samples.js";
import { fuzz, heard, matching, near } from "./samples.js";

const hear = (text, options = {}) =>
  heard((warn) => readCellResponse(text, { key: "surface.states", file: "cell", warn, ...options }));
const read = (text, options = {}) => hear(text, options).result;

const STATES = [
  { frequencies: [2e9, 3e9], amplitudes: near([1, 0.1]), phases: near([Math.PI / 2, 0]) },
  { frequencies: [2e9, 3e9], amplitudes: near([0.01, 1]), phases: near([Math.PI, -Math.PI / 2]) },
];
const CLEAN = "frequency (GHz),state,magnitude,phase (deg)\n2,0,1,90\n2,1,0.01,180\n3,0,0.1,0\n3,1,1,-90\n";
const S = "S(FloquetPort1:1,FloquetPort1:1)";
const LEVELS = `"Freq [GHz]","dB(${S}) []","dB(${S})_1 []"\n2,0,-40\n3,-20,0`;
const PHASES = `"Freq [GHz]","cang_deg(${S}) [deg]","cang_deg(${S})_1 [deg]"\n2,90,180\n3,0,-90`;

// CST's two layouts of a sweep.
const QUOTED_RUN = (k, parts) =>
  `#Parameters = {C=${k}; h=1.6}\n#"Frequency / GHz"${parts.map((part) => `\t"S1,1 (${k}) [${part}]"`).join("")}\n#-----`;
const ALIGNED_RUN = (k, part) => `   Frequency / GHz        S1,1 (C=${k})/${part}\n--------`;
const runs = (header, parts, blocks) => blocks.map((rows, k) => `${header(k, parts)}\n${rows}\n`).join("");

test.each([
  ["a column of states", CLEAN, {}],
  [
    "a bias, in order of first appearance",
    "Phase_deg;Bias (V);Frequency_MHz;S11 (dB)\n0;9;3000;-20\n90;9;2000;0\n180;0,5;2000;-40\n-90;0,5;3000;0",
    {},
  ],
  [
    "a solver's sweep",
    `"C [pF]","Theta [deg]","Freq [GHz]","dB(${S}) []","ang_deg(${S}) [deg]"\n1,0,2,0,90\n1,0,3,-20,0\n2,0,2,-40,180\n2,0,3,0,-90`,
    {},
  ],
  [
    "names for states, and row numbers",
    "No,Diode,f (GHz),|S11|,arg S11 (deg)\n1,off,2,1,90\n2,,3,0.1,0\n3,on,2,0.01,180\n4,,3,1,-90",
    {},
  ],
  ["columns for each state", "f (GHz),off (dB),off (deg),on (dB),on (deg)\n2,0,90,-40,180\n3,-20,0,0,-90", {}],
  ["those in any order", "f (GHz),mag0,mag1,phase1 (°),phase0 (°)\n2,1,0.01,180,90\n3,0.1,1,-90,0", {}],
  ["real and imaginary parts", "Freq [GHz],w [mm],re(S11),im(S11)\n2,5,0,1\n3,5,0.1,0\n2,6,-0.01,0\n3,6,0,-1", {}],
  [
    "biases that differ by sign",
    "f (GHz),mag -1V,mag 1V,phase 1V (°),phase -1V (°)\n2,1,0.01,180,90\n3,0.1,1,-90,0",
    {},
  ],
  ["complex numbers", "f (GHz),state,S11\n2,0,1j\n3,0,0.1\n2,1,(-0.01+0j)\n3,1,0-1i", {}],
  ["a loss", "f (GHz),state,return loss (dB),phase (°)\n2,0,0,90\n3,0,20,0\n2,1,40,180\n3,1,0,-90", {}],
  ["a loss below zero", "f (GHz),state,Loss (dB),phase (°)\n2,0,0,90\n3,0,-20,0\n2,1,-40,180\n3,1,0,-90", {}],
  [
    "an angle of incidence",
    "f (GHz),state,theta (deg),S11 (dB),S11 (deg)\n2,0,30,0,90\n3,0,30,-20,0\n2,1,30,-40,180\n3,1,30,0,-90",
    {},
  ],
  ["a header for each run", runs(QUOTED_RUN, ["Re", "Im"], ["2\t0\t1\n3\t0.1\t0", "2\t-0.01\t0\n3\t0\t-1"]), {}],
  [
    "aligned runs in two files",
    runs(ALIGNED_RUN, "abs,dB", ["2  0\n3  -20", "2  -40\n3  0"]),
    { phases: { source: runs(ALIGNED_RUN, "arg,degrees", ["2  90\n3  0", "2  180\n3  -90"]), file: "phases" } },
  ],
  ["two files", LEVELS, { phases: { source: PHASES, file: "phases" } }],
  [
    "units from keys",
    "f,state,mag,phase\n2,0,0,90\n2,1,-40,180\n3,0,-20,0\n3,1,0,-90",
    { frequencyUnit: "GHz", magnitudeUnit: "dB", phaseUnit: "deg" },
  ],
  [
    "a column for each frequency",
    `"C [pF]",${["mag", "ang_deg"].flatMap((part) => [2, 3].map((f) => `"${part}(${S}) [] - Freq='${f}GHz' Theta='0deg'"`))}\n1,1,0.1,90,0\n2,0.01,1,180,-90`,
    {},
  ],
  [
    "two files whose rows come in other orders",
    "f (GHz),bias,mag\n2,0,1\n3,0,0.1\n2,5,0.01\n3,5,1",
    { phases: { source: "f (GHz),V,phase (deg)\n2,5,180\n3,5,-90\n2,0,90\n3,0,0", file: "phases" } },
  ],
  ["a phase named phi", CLEAN.replace("phase", "phi"), {}],
  ["a frequency under another name", CLEAN.replace("frequency", "Stimulus"), {}],
  ["a state over two pages", CLEAN.replace("\n3,0", `\n${CLEAN.split("\n")[0]}\n3,0`).replaceAll("state", "bias"), {}],
])("reads %s", (_, text, options) => expect(hear(text, options)).toEqual({ result: STATES, warnings: [] }));

// The cell of STATES under one condition, and a quite different one under another.
const ROWS = [
  [1, 2, 1, 90],
  [1, 3, 0.1, 0],
  [2, 2, 0.01, 180],
  [2, 3, 1, -90],
];
const byRows = (name, [first, second]) =>
  [
    `C [pF],${name},Freq [GHz],mag(S11),ang_deg(S11)`,
    ...ROWS.flatMap(([c, f, ...rest]) => [
      [c, first, f, 0.5, 7],
      [c, second, f, ...rest],
    ]),
  ].join("\n");
const byColumns = (other, wanted) =>
  [
    `C [pF],Freq [GHz],${[other, wanted].flatMap((name) => [`"mag(${name}"`, `"ang_deg(${name}"`])}`,
    ...ROWS.map(([c, f, ...rest]) => [c, f, 0.5, 7, ...rest]),
  ].join("\n");
const cstRun = (parameters, name, rows) =>
  `#Parameters = {${parameters}}\n#"Frequency / GHz"\t"${name} [Magnitude]"\t"${name} [Phase in Degrees]"\n#------\n${rows.map((row) => row.join("\t")).join("\n")}\n`;
const byRuns = (other, wanted) =>
  [1, 2]
    .map(
      (c) =>
        cstRun(`C=${c}; ${other[0]}`, other[1], [
          [2, 0.5, 7],
          [3, 0.5, 7],
        ]) +
        cstRun(
          `C=${c}; ${wanted[0]}`,
          wanted[1],
          ROWS.filter((row) => row[0] === c).map((row) => row.slice(1)),
        ),
    )
    .join("");
const [TE, TM] = ["SZmax(1),Zmax(1)", "SZmax(2),Zmax(2)"];

test.each([
  [
    byRows("Theta [deg]", [0, 30]),
    { theta: "30 deg" },
    /values of Theta \(0, 30\), in "Theta \[deg\]".*where: \{Theta: 0\}/,
  ],
  [byRows("$scan_phi [deg]", [0, 0.30000000000000004]), { scan_phi: "0.3" }, /\$scan_phi/],
  [byRows("Angle of incidence (deg)", [0, 45]), { "angle of incidence": "45" }, /Angle of incidence/],
  [byRows("Polarization", ["TE", "TM"]), { polarization: "tm" }, /Polarization \(TE, TM\)/],
  [byColumns(`${S})`, "S(FloquetPort1:2,FloquetPort1:2))"), { mode: "2" }, /FloquetPort1:2.*where: \{mode: 1\}/],
  [byColumns(`${S})`, "S(FloquetPort2:1,FloquetPort2:1))"), { port: "2" }, /where: \{port: FloquetPort1\}/],
  [byColumns("S11)", "S22)"), { port: "2" }, /values of port \(1, 2\)/],
  [byColumns("TE)", "TM)"), { mode: "TM" }, /values of mode \(TE, TM\)/],
  [byColumns(`${S}) [] - Theta='0deg'`, `${S}) [] - Theta='60deg'`), { Theta: "60" }, /Theta \(0deg, 60deg\)/],
  [byRuns(["theta=0", TE], ["theta=15", TE]), { theta: "15" }, /theta \(0, 15\)/],
  [byRuns(["theta=0", TE], ["theta=0", TM]), { mode: "2" }, /SZmax\(2\),Zmax\(2\)/],
])("what a cell cannot switch is refused until `where` picks one %#", (text, where, message) => {
  expect(refusal(() => read(text)).message).toMatch(message);
  expect(hear(text, { where })).toEqual({ result: STATES, warnings: [] });
});

test.each([
  [byColumns("S21)", "S11)"), { port: "1" }],
  [byColumns("S(FloquetPort2:1,FloquetPort1:1))", `${S})`), { port: "FloquetPort1" }],
  [byColumns("S(FloquetPort1:2,FloquetPort1:1))", `${S})`), { mode: "1" }],
  [byColumns("SZmin(1),Zmax(1))", `${TE})`), { port: "Zmax" }],
  [byRuns(["h=1", "SZmax(2),Zmax(1)"], ["h=1", TE]), { mode: "1" }],
  ["f_GHz,state,S11 (dB),dB(S21),S11 (deg)\n2,a,0,-9,90\n3,a,-20,-9,0\n2,b,-40,-9,180\n3,b,0,-9,-90", { port: "1" }],
])("a transmission or a conversion between modes is no state %#", (text, where) => {
  expect(hear(text)).toEqual({ result: STATES, warnings: matching([/^data-unused: cell: Only a port's reflection/]) });
  expect(hear(text, { where })).toEqual({ result: STATES, warnings: [] });
});

test.each([
  [CLEAN.replace("magnitude,phase", "|S21|,S21 phase"), /^table-suspect: .*its S21 is taken as one/],
  ["f (GHz),mag a,mag b,phase 1 (°),phase 2 (°)\n2,1,0.01,90,180\n3,0.1,1,0,-90", /^order-assumed: .*paired in order/],
  [`${CLEAN}#3,2,1,45`, /^row-skipped: cell:6: /],
  [CLEAN.replace("(deg)", "(deg),delay").replace(/(?<=\d)\n/g, (_, at) => `,${at}\n`), /^data-unused: .*"delay"/],
])("reads the states and says what it assumed %#", (text, warning) => {
  expect(hear(text)).toEqual({ result: STATES, warnings: matching([warning]) });
});

test("a port's impedance is no state", () => expect(read(byColumns("Z(1,1))", "S(1,1))"))).toEqual(STATES));

test.each([
  [`"$L [mm]","ang_deg(${S}) [deg]"\n1,90\n2,-90`, []],
  ["phase (deg)\n90\n-90", []],
  ["x,phase (deg)\n27,90\n28,-90", [/^table-suspect: .*no frequency, so each value of "x" is taken as a state/]],
  ["L (mm),refl,phase (deg)\n1,0.5,90\n2,0.4,-90", [/^table-suspect: .*"refl".*lossless/]],
])("a curve of phase alone gives lossless states at any frequency %#", (text, warnings) => {
  const result = [1, -1].map((sign) => ({ amplitude: 1, phase: expect.closeTo((sign * Math.PI) / 2, 9) }));
  expect(hear(text)).toEqual({ result, warnings: matching(warnings) });
});

const TWO_PORT =
  "# GHz S MA R 377\n! Port[1] = Top:1\n! Port[2] = Top:2\n2 1 90 0.5 7 0.5 7 0.01 180\n3 0.1 0 0.5 7 0.5 7 1 -90";

test("a Touchstone file gives the reflection at its first port and says so, unless `where` picks one", () => {
  expect(hear(TWO_PORT)).toEqual({
    result: [STATES[0]],
    warnings: matching([/^data-unused: .*S\(1,1\).*where: \{port: 1\}/]),
  });
  for (const where of [{ port: "2" }, { mode: "2" }])
    expect(hear(TWO_PORT, { where })).toEqual({ result: [STATES[1]], warnings: [] });
});

test.each([
  ["# GHz S MA R 50\n2 1 90\n3 0.1 0", [/^reference-impedance: cell: .* 50 Ω.*renormalisation/]],
  ["# GHz S MA R 50\n2 1 90\n! Port Impedance 376.7 0\n3 0.1 0", []],
  ["# GHz S MA R\n2 1 90\n3 0.1 0", []],
  [
    '#"Frequency / GHz"\t"S1,1 [Re]"\t"S1,1 [Im]"\t"Ref.Imp. [Re]"\t"Ref.Imp. [Im]"\n2\t0\t1\t50\t0\n3\t0.1\t0\t50\t0',
    [/^reference-impedance/],
  ],
])("a reflection that is referred to a cable's impedance is read as it stands, with a warning %#", (text, warnings) => {
  expect(hear(text)).toEqual({ result: [STATES[0]], warnings: matching(warnings) });
});

test("reads a Touchstone file as one state", () => {
  expect(read("# MHz S DB R 50\n2000 0 90\n3000 -20 0", { single: true })).toEqual([STATES[0]]);
});

test.each([
  [CLEAN.replace(" (GHz)", ""), {}, /^cell:1: .*"frequency" has no unit.*surface\.states\.frequencyUnit/],
  [CLEAN.replace(" (deg)", ""), {}, /"phase" has no unit.*phaseUnit/],
  [CLEAN.replace("GHz", "mm"), {}, /no unit of frequency/],
  [CLEAN, { frequencyUnit: "MHz" }, /frequencyUnit is MHz, but the column .* is in GHz/],
  [CLEAN.replace("0.01", "-3"), {}, /^cell:3: .*magnitudeUnit: dB/],
  [CLEAN.replace("0.01", "1.2"), {}, /state 1 has the magnitude 1.2 \(\+1.6 dB\) at 2 GHz/],
  [`${CLEAN}3,1,1,0`, {}, /^cell:6: 3 GHz comes twice/],
  [`${QUOTED_RUN(1, ["Re"])}\n2\t1\n${QUOTED_RUN(1, ["Im"])}\n3\t0`, {}, /not at the frequencies/],
  [CLEAN, { single: true }, /has 2 states/],
  [LEVELS, {}, /no column for the phase.*phaseFile/],
  [LEVELS, { phases: { source: PHASES.replace("\n3,", "\n4,"), file: "phases" } }, /^phases: .*not at the frequencies/],
  ["# GHz S MA R 50\n2 1 0", { phaseUnit: "rad" }, /remove surface\.states\.phaseUnit/],
  [CLEAN, { where: { Theta: "0" } }, /where names Theta, but the file has only state to pick by/],
  [byRows("Theta [deg]", [0, 30]), { where: { Theta: "30 rad" } }, /where\.Theta is 30 rad, but the file has 0, 30/],
  [TWO_PORT, { where: { port: "3" } }, /where\.port is 3, but the file has 1, 2/],
  [byColumns("SZmin(1),Zmax(1))", "SZmax(2),Zmax(1))"), {}, /no column for a port's reflection into itself/],
  [CLEAN.replace("magnitude,phase", "mag(S11),S21 phase"), {}, /no column for the phase/],
  ["size,phase (deg)\n1,90", { frequencyUnit: "GHz" }, /no column for frequency/],
  ["CITIFILE A.01.00\nVAR FREQ MAG 2", {}, /is a CITIfile/],
])("refuses file %#", (text, options, message) => expect(refusal(() => read(text, options)).message).toMatch(message));

test("any damage gives ascending, finite samples or a ScenarioError", () => {
  const isSound = ({ frequencies = [0], amplitude, phase, amplitudes = [amplitude], phases = [phase] }) =>
    frequencies.every(
      (frequency, k) => frequency > (frequencies[k - 1] ?? -1) && Number.isFinite(amplitudes[k] + phases[k]),
    );
  const samples = [
    [CLEAN, {}],
    [TWO_PORT, { where: { mode: "2" } }],
    ["L (mm),phase (deg)\n1,90\n2,-90", {}],
    [byColumns(`${S}) [] - Theta='0deg'`, `${S}) [] - Theta='60deg'`), { where: { Theta: "60" } }],
    [byRuns(["theta=0", TE], ["theta=15", TE]), { where: { theta: "15" } }],
  ];
  for (const [text, options] of samples) {
    fuzz(
      text,
      (damaged) => read(damaged, options),
      (response) => response.length > 0 && response.every(isSound),
    );
  }
});
