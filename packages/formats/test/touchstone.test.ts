import fc from "fast-check";
import { expect, test } from "vitest";
import { isTouchstone, readNetwork, readTouchstone } from "../src/index.js";
import { damagedText, orRefused, refusal } from "./samples.js";

const near = (values) => values.map((value) => expect.closeTo(value, 6));
const PORT = { frequencies: [2e9, 2.5e9], magnitudes: [1, 0.1], phases: [Math.PI / 2, Math.PI] };
const CLEAN = "! a cell\n# GHz S MA R 50\n2 1 90\n2.5 0.1 180\n";

test.each([
  CLEAN,
  "# mhz s db r 377 ! lower case\r\n2000\t0\t90 ! a remark\r\n! Port Impedance 377 0\r\n2500\t-20\t180",
  "#RI R 50.0 S Hz\n2e9 0 1\n2.5E+09 -0.1 0",
  "# S\n# Hz\n2 1 90\n2,5 0,1 180",
  "[Version] 2.0\n# GHz S MA R 50\n[Number of Ports] 1\n[Number of Frequencies] 2\n[Reference]\n50\n[Network Data]\n2 1 90\n2.5 0.1 180\n[End]",
  "!Data is not renormalized\n#  GHZ   S   MA\n2            1   90  \n! Gamma  !  0 41\n\n  2.5   0.1    180",
  "# GHz S MA R\n2 1 90\n2.5 0.1 180",
  "! all defaults\n#\n2 1 90\n2.5 0.1 180",
  "[Version] 2.0\n#\n[Number of Ports] 1\n[Begin Information]\n1 2 3\n[End Information]\n[Network Data]\n2 1\n90\n2.5\n0.1 180",
])("reads file %#", (text) => {
  expect(isTouchstone(text)).toBe(true);
  expect(readTouchstone(text)).toEqual({ ...PORT, magnitudes: near(PORT.magnitudes), phases: near(PORT.phases) });
});

test("a table's commented header is no option line", () => {
  expect(isTouchstone("# GHz, dB, deg\n1,2,3")).toBe(false);
  expect(isTouchstone("# frequency magnitude phase\n1 2 3")).toBe(false);
});

test.each([
  ["2 1 90", /^line 1: .*option line/],
  ["# GHz S MA R 50", /no lines of data/],
  ["# GHz Z MA R 50\n2 1 90", /Z-parameters/],
  ["# GHz S XY R 50\n2 1 90", /"XY"/],
  ["# GHz S MA R 50\n2 1 0 0 0 0 0 1 0", /^line 2: .*2 ports.*\.s1p/],
  [`${CLEAN}3 0.5`, /^line 5: .*2 values/],
  [`${CLEAN}2.5 1 0`, /^line 5: .*must rise/],
  ["# GHz S MA R 50\n2 -3 90", /negative/],
  ["# GHz\n[Number of Frequencies] 2\n2 1 90", /promises 2/],
  ["# GHz S MA\n2 1 90\n3 1\n4 1 90", /^line 3: .*2 values, but one port has 3/],
  ["[Version] 2.0\n# GHz\n[Mixed-Mode Order] D1,2\n2 1 90", /mixed-mode/],
  ["CITIFILE A.01.00\nNAME DATA", /is a CITIfile/],
])("refuses file %#", (text, message) => expect(refusal(() => readTouchstone(text))).toMatch(message));

// S(i,j) has the magnitude i/10 and the phase j degrees, and a triangle's mirror image has the same.
function networkText(n, { version = 1, order = "21_12", shape = "full", perLine = 4 }) {
  const all = Array.from({ length: n * n }, (_, k) => [Math.floor(k / n) + 1, (k % n) + 1]);
  const kept = all.filter(([i, j]) => shape === "full" || (shape === "lower" ? j <= i : j >= i));
  const pairs = kept.map(([i, j]) =>
    n === 2 && shape === "full" && order === "21_12" ? `${j / 10} ${i}` : `${i / 10} ${j}`,
  );
  const record = pairs.map((pair, k) => (k > 0 && k % perLine === 0 ? `\n ${pair}` : ` ${pair}`)).join("");
  const keywords = `[Number of Ports] ${n}\n[Two-Port Data Order] ${order}\n[Matrix Format] ${shape}\n[Network Data]\n`;
  return `${version === 2 ? "[Version] 2.0\n" : ""}# Hz S MA R 50\n${version === 2 ? keywords : ""}1${record}\n2${record}\n`;
}

test("each S-parameter is found in any layout", () => {
  const layout = fc.oneof(
    fc.record({ perLine: fc.integer({ min: 1, max: 4 }) }),
    fc.record({
      version: fc.constant(2),
      order: fc.constantFrom("21_12", "12_21"),
      shape: fc.constantFrom("full", "lower", "upper"),
    }),
  );
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 5 }), fc.nat(4), fc.nat(4), layout, (n, a, b, how) => {
      const [to, from] = [(a % n) + 1, (b % n) + 1];
      const isMirror = (how.shape === "lower" && from > to) || (how.shape === "upper" && from < to);
      const [i, j] = isMirror ? [from, to] : [to, from];
      const { frequencies, magnitudes, phases } = readNetwork(networkText(n, how)).parameter(to, from);
      expect([frequencies, magnitudes, phases]).toEqual([
        [1, 2],
        [i / 10, i / 10],
        near([j, j].map((degrees) => (degrees * Math.PI) / 180)),
      ]);
    }),
    { numRuns: 300 },
  );
});

test.each([
  `${networkText(2, {})}1 0.7 0.6 69 0.4\n2 0.8 0.5 -33 0.4`,
  `${networkText(2, { version: 2 })}[Noise Data]\n1 0.7 0.6 69 19\n[End]`,
])("noise data are not taken for S-parameters %#", (text) => {
  expect(readNetwork(text).parameter(2, 1).magnitudes).toEqual([0.2, 0.2]);
});

test.each([
  ["# GHz S MA R 75", 75],
  ["# GHz S MA", 50],
  ["# GHz S MA R", null],
  ["# GHz S MA R 0", null],
  ["!Data is not renormalized\n# GHz S MA R 50", null],
  ["[Version] 2.0\n# GHz S MA R 50\n[Reference]\n377\n[Network Data]", 377],
])("the reference impedance of %j is %s", (start, impedance) => {
  expect(readNetwork(`${start}\n2 1 90`).ports).toEqual([{ impedance }]);
});

test("a solver's comments give each port's name and own impedance", () => {
  const text =
    "# GHZ S MA R 50\n! Port[1] = Top:1\n! Port[2] = Top:2\n2  1 0  0 0  0 0  1 0\n! Port Impedance  300 400  188 0";
  expect(readNetwork(text).ports).toEqual([
    { name: "Top:1", impedance: 500 },
    { name: "Top:2", impedance: 188 },
  ]);
});

test.each([
  [`${CLEAN}# MHz S DB\n3 1 0`, [/^Line 5: "# MHz S DB" is passed over/]],
  [`${CLEAN}[End]\n3 1 0\n4 1 0`, [/^Line 6: "3 1 0", like line 7, is passed over/]],
  [`${CLEAN}# GHz S MA R 50\n3 1 0`, []],
])("lines that the specification ignores are reported %#", (text, messages) => {
  const said = [];
  readNetwork(text, { onSkip: (message) => said.push(message) });
  expect(said).toEqual(messages.map((message) => expect.stringMatching(message)));
});

test.each([CLEAN, networkText(3, {}), networkText(2, { version: 2, shape: "lower" })])(
  "any damage gives finite samples or a FormatError %#",
  (clean) => {
    const samples = (text) => {
      const { ports, parameter } = readNetwork(text);
      return Object.values(parameter(ports.length, 1)).flat();
    };
    fc.assert(
      fc.property(damagedText(clean), (text) => (orRefused(() => samples(text)) ?? []).every(Number.isFinite)),
      { numRuns: 500 },
    );
  },
);
