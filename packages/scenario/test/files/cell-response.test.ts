import { expect, test } from "vitest";
import { readCellResponse } from "../../src/files/cell-response.js";
import { refusal } from "../samples.js";
import { fuzz, near } from "./samples.js";

const read = (text, options = {}) => readCellResponse(text, { key: "surface.states", file: "cell", ...options });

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
    "a transmission beside the reflection",
    "f_GHz,state,dB(S11),dB(S21),ang_deg(S11)\n2,a,0,-9,90\n3,a,-20,-9,0\n2,b,-40,-9,180\n3,b,0,-9,-90",
    {},
  ],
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
])("reads %s", (_, text, options) => expect(read(text, options)).toEqual(STATES));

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
  [`${QUOTED_RUN(1, ["Re"])}\n2\t1\n${QUOTED_RUN(1, ["Im"])}\n3\t0`, {}, /^cell:6: a table with other columns/],
  [CLEAN, { single: true }, /has 2 states/],
  [LEVELS, {}, /no column for the phase.*phaseFile/],
  [LEVELS, { phases: { source: PHASES.replace("\n3,", "\n4,"), file: "phases" } }, /^phases: .*not at the frequencies/],
  ["# GHz S MA R 50\n2 1 0", { phaseUnit: "rad" }, /remove surface\.states\.phaseUnit/],
])("refuses file %#", (text, options, message) => expect(refusal(() => read(text, options)).message).toMatch(message));

test("any damage gives ascending, finite samples or a ScenarioError", () => {
  const isSound = ({ frequencies, amplitudes, phases }) =>
    frequencies.every(
      (frequency, k) => frequency > (frequencies[k - 1] ?? -1) && Number.isFinite(amplitudes[k] + phases[k]),
    );
  fuzz(CLEAN, read, (response) => response.length > 0 && response.every(isSound));
});
