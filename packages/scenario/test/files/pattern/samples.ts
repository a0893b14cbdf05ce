import { patternGain, toDb } from "@xlirs/channel";
import { expect } from "vitest";
import { parseScenario } from "../../../src/index.js";
import { refusal } from "../../samples.js";

export const steps = (from, to, step) => Array.from({ length: (to - from) / step + 1 }, (_, k) => from + k * step);
export const rad = (degrees) => (degrees * Math.PI) / 180;
export const [THETAS, PHIS] = [steps(0, 180, 45), steps(0, 360, 45)];

/** In dBi, and different along each of the antenna's axes. */
export const law = (theta, phi) =>
  Math.sin(rad(theta)) * (5 * Math.cos(rad(phi)) + Math.sin(rad(phi))) + 2 * Math.cos(rad(theta)) - 1;

/** A scenario whose base station has this file as its pattern. `keys` go beside `file`, and `bs` beside `pattern`. */
export function read(text, { frequency = "10 GHz", bs = {}, ...keys } = {}) {
  const station = { position: [5, 0, 0], pattern: { file: "a", ...keys }, ...bs };
  const rest = { surface: { elements: 1 }, user: { position: [4, 2, 0] }, power: { transmitSnr: "90 dB" } };
  const scenario = parseScenario(JSON.stringify({ frequency, bs: station, ...rest }), { readFile: () => text });
  const gainDb = (theta, phi) => toDb(patternGain(scenario.scene.bs, rad(theta), rad(phi)));
  return { scenario, gainDb, warnings: scenario.warnings.map(({ code, message }) => `${code} ${message}`) };
}

export const refused = (text, options = {}) => refusal(() => read(text, options)).message;
export const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

/** Holds a file to the law, raised by `offset` decibels, and to exactly these warnings. */
export function expectLaw(text, { offset = 0, warnings = [], ...options } = {}) {
  const found = read(text, options);
  for (const t of THETAS) for (const p of PHIS) expect(found.gainDb(t, p)).toBeCloseTo(law(t, p) + offset, 4);
  expect(found.warnings).toEqual(matching(...warnings));
}

export const table = (header, row = (t, p) => [t, p, law(t, p)], thetas = THETAS, phis = steps(-180, 180, 45)) =>
  [header, ...thetas.flatMap((t) => phis.map((p) => row(t, p)).filter(Boolean))].join("\n");

export const HEADER = "zenith (deg),azimuth (deg),gain (dBi)";

/** One line for each θ, with a column for each φ. */
export const wide = (corner, heading, cell = law, rows = THETAS, columns = PHIS) =>
  [[corner, ...columns.map(heading)], ...rows.map((t) => [t, ...columns.map((p) => cell(t, p))])].join("\n");

export const hfssTable = () => wide('"Theta [deg]"', (p) => `"dB(RealizedGainTotal) [] - Freq='10GHz' Phi='${p}deg'"`);

// Two complex components whose squares add up to `scale` times the gain.
const field = (db, scale) =>
  [0.1, -0.7, 0.5, 0.5].map((part) => (part * Math.sqrt(scale * 10 ** (db / 10))).toExponential(7));

// |rE|² = 60·P·G, where 60 Ω stands for η/2π.
const OHMS = 59.9584916;

/** Each block is a frequency in hertz, if any, and the decibels by which it exceeds the law. */
export function ffd(blocks = [[1e10, 0]], thetas = THETAS) {
  const rows = (offset) => thetas.flatMap((t) => PHIS.map((p) => field(law(t, p) + offset, OHMS).join(" ")));
  const body = blocks.flatMap(([hertz, offset]) => [...(hertz ? [`Frequency ${hertz}`] : []), ...rows(offset)]);
  const count = blocks[0][0] ? [`Frequencies ${blocks.length}`] : [];
  return [`0 ${thetas.at(-1)} ${thetas.length}`, "0 360 9", ...count, ...body, ""].join("\n");
}

/** The fields are for 0.5 W. */
export function ffs(blocks = [[1e10, 0]], powers = [0.25, 0.4, 0.5]) {
  const rows = (offset) =>
    PHIS.flatMap((p) => THETAS.map((t) => [p, t, ...field(law(t, p) + offset, OHMS / 2)].join("  ")));
  return [
    "// CST Farfield Source File\n\n// Version:\n3.0\n\n// Data Type\nFarfield\n",
    `// #Frequencies\n${blocks.length}\n\n// Position\n0 0 0.01\n\n// zAxis\n0 0 1\n\n// xAxis\n1 0 0\n`,
    "// Radiated/Accepted/Stimulated Power , Frequency",
    ...blocks.flatMap(([hertz]) => [...powers, hertz, ""]),
    ...blocks.flatMap(([, offset]) => [
      "// >> Total #phi samples, total #theta samples\n9 5\n",
      "// >> Phi, Theta, Re(E_Theta), Im(E_Theta), Re(E_Phi), Im(E_Phi):",
      ...rows(offset),
    ]),
  ].join("\n");
}

export function cut({
  thetas = THETAS,
  phis = PHIS,
  icomp = 3,
  icut = 1,
  title = "Field data in cuts",
  offset = 0,
} = {}) {
  const [swept, fixed] = icut === 1 ? [thetas, phis] : [phis, thetas];
  const row = (db) => (icomp === 9 ? [10 ** (db / 20), 0, 7, -3] : field(db, 1)).join(" ");
  const rows = (c) => swept.map((v) => row(offset + (icut === 1 ? law(v, c) : law(c, v))));
  return fixed
    .flatMap((c) => [title, ` ${swept[0]} 45.0 ${swept.length} ${c} ${icomp} ${icut} 2`, ...rows(c), ""])
    .join("\n");
}

export const NEC_BANNER =
  "1\n     *****\n          NUMERICAL ELECTROMAGNETICS CODE (NEC-2D)\n - - - - COMMENTS - - - -\n vertical\n";

/** What NEC-2 prints for one frequency. */
export function necRun({
  mhz = "1.0000E+04",
  gains = "POWER",
  ground = "FREE SPACE",
  thetas = THETAS,
  phis = PHIS,
  gain = law,
} = {}) {
  const row = (t, p) =>
    `${t.toFixed(2)} ${p.toFixed(2).replace(/^0/, "")}  -3.00 -999.99 ${gain(t, p).toFixed(5)}  .00000  .00  LINEAR  1.4E+00  62.47  0.0E-01  .00`;
  return [
    ` - - - - - - FREQUENCY - - - - - -\n\n   FREQUENCY= ${mhz} MHZ\n   WAVELENGTH= 2.9979E-02 METERS\n`,
    ` - - - ANTENNA ENVIRONMENT - - -\n\n   ${ground}\n\n - - - POWER BUDGET - - -\n   EFFICIENCY    =  50.00 PERCENT\n`,
    `   - - - RADIATION PATTERNS - - -\n\n  - - ANGLES - -    - ${gains} GAINS -   - - - POLARIZATION - - -`,
    "  THETA     PHI   VERT.   HOR.    TOTAL   AXIAL   TILT   SENSE\n DEGREES  DEGREES   DB   DB   DB   RATIO   DEG.",
    ...phis.flatMap((p) => thetas.map((t) => row(t, p))),
    "\n\n ***** DATA CARD NO.  4   EN   0  0  0  0  0.00000E+00  0.00000E+00\n",
  ].join("\n");
}

/** Each cut lists its losses in even steps. */
export function msi(horizontal, vertical, header = "NAME Sample\r\nFREQUENCY 10000\r\nGAIN 10 dBi\r\nTILT ELECTRICAL") {
  const section = (name, losses) => [
    `${name} ${losses.length}`,
    ...losses.map((loss, k) => `${(360 / losses.length) * k}\t${loss}`),
  ];
  return [header, ...section("HORIZONTAL", horizontal), ...section("VERTICAL", vertical), ""].join("\r\n");
}
