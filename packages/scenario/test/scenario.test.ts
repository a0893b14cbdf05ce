import fc from "fast-check";
import { expect, test } from "vitest";
import { parseScenario, SCENARIO_LIMITS, ScenarioError } from "../src/index.js";
import { refusal, SAMPLE } from "./samples.js";

const swap = (from: string | RegExp, to: string): string => SAMPLE.replace(from, to);
const inSurface = (line: string): string => swap("spacing: λ/2", line);

test("reads the sample", () => {
  const { link, text } = parseScenario(SAMPLE);
  expect([link.surface.array.counts, link.bs.position, text]).toEqual([[48, 24], [12.5, 0, 0], SAMPLE]);
});

test.each([
  ["CRLF and a mark", `\ufeff${swap(/\n/g, "\r\n")}`],
  ["CR", swap(/\n/g, "\r")],
  ["capitals", SAMPLE.toUpperCase()],
  ["tabs", swap(/^ {2}/gm, "\t")],
  ["no-break spaces", swap(/ /g, "\u00a0")],
  ["a Unicode minus in curly quotes", swap("-90 dBm", "“−90 dBm”")],
  ["a decimal comma", swap("0.1 m", "0,1 m")],
  ["a decimal comma in a mapping", swap("12.5", "12,5")],
  ["quoted decimal commas", swap("2.4 m, 1.2 m", '"2,4 m", "1,2 m"')],
  ["no spaces in a list", swap("3, 4, 0", "3,4,0.0")],
  ["no space in a mapping", swap("zenith: 90 deg", "zenith:90deg")],
  ["milliwatts", swap("30 dBm", "1000 mw")],
  ["document markers", `---\n${SAMPLE}---\n`],
  ["an alias", swap("0.1 m", "&w 0.1 m").replace("λ/2", "0.05").replace("bs:", "bs:\n  spacing: [&h 0.05, *h]")],
  ["null", `${SAMPLE}direct: null\n`],
])("gives the same link with %s", (_, text) => expect(parseScenario(text).link).toEqual(parseScenario(SAMPLE).link));

test("an error has its place", () => {
  expect(refusal(() => parseScenario(swap("spacing", "spaceing"), { file: "s.yaml" }))).toMatchObject({
    message: "s.yaml:4: surface.spaceing is not a known key; did you mean spacing?",
    file: "s.yaml",
    line: 4,
    column: 3,
    key: "surface.spaceing",
  });
});

test.each([
  ["# nothing\n", /empty/],
  ["[1, 2]", /the scenario must be a mapping/],
  [`${SAMPLE}---\n${SAMPLE}`, /^line 12: a second/],
  [`${SAMPLE}Wavelength: 1`, /^line 12: wavelength is repeated; it is also on line 1/],
  [`${SAMPLE}frequency: 3 GHz`, /frequency cannot stand beside wavelength/],
  [`${SAMPLE}__proto__: {a: 1}`, /__proto__ is not a known key/],
  [`${SAMPLE}constructor: 1`, /constructor is not a known key/],
  [`${SAMPLE}bits: 1`, /did you mean surface.bits/],
  [`${SAMPLE}direct: {}`, /direct.loss is missing/],
  [`${SAMPLE}novelty: 1\nversion: 2`, /upgrade/],
  [swap("wavelength: ", "wavelength:"), /space after the colon/],
  [swap("0.1 m", "2 λ"), /wavelength cannot be given in wavelengths/],
  [swap("0.1 m", ".inf"), /wavelength must be a length/],
  [swap("0.1 m", "*a"), /no anchor/],
  [swap("  spacing", "\tspacing"), /^line 4: tabs/],
  [swap("2.4 m, 1.2 m", "2,4 m, 1,2 m"), /^line 3: surface.size .*write 2.4 m/],
  [swap("2.4 m, 1.2 m", "2,4 m"), /write 2.4 m/],
  [swap("3, 4, 0", "3,5, 4"), /write 3.5/],
  [swap("3, 4, 0", "3,5,\n    4"), /write 3.5/],
  [swap("[2.4 m, 1.2 m]", "2,4"), /write 2.4 or \[2, 4\]/],
  [swap("[2.4 m, 1.2 m]", "2 m x 1 m"), /a list \[width, height\]/],
  [swap("2.4 m", "1e9 m"), /^line 3: surface.size.width is too large/],
  [swap("3, 4, 0", "3, 4"), /has 2 items/],
  [swap("12.5", "1,250"), /write 1.25 or 1250/],
  [swap("30 dBm", "100 MW"), /mW for milliwatts/],
  [swap("30 dBm", "30"), /needs a unit/],
  [swap("  noise: -90 dBm", ""), /power.noise is missing/],
  [swap("noise: -90 dBm", "noiseFigure: 5 dB"), /power.bandwidth is missing/],
  [swap("user:", "user:\n  pattern: horn"), /^line 8: .*3.02 dBi/],
  [swap("bs:", "bs:\n  antennas: 2000"), /^line 6: bs.antennas .*1000000/],
  [`${swap("3, 4, 0", "12.5, 0, 0")}direct: {loss: 0 dB}`, /^line 8: user.position must differ/],
  [inSurface("loss: -1 dB"), /positive number/],
  [inSurface("bits: 1.5"), /whole number from 1 to 8/],
  [inSurface("pattern: cosine-squared"), /did you mean cosine-square\?/],
  [inSurface("up: [2, 0, 0]"), /^line 4: surface.up must not be parallel/],
  [swap("bs:", "bs:\n  spacing: 1e-9 λ"), /^line 6: bs.spacing .* m$/],
  [inSurface("phases: {file: p.csv}"), /surface.phases.unit is missing/],
  [inSurface("phases: {file: p.csv, unit: deg}"), /files cannot be read here/],
  ["#".repeat(SCENARIO_LIMITS.scenarioBytes + 1), /too large/],
  ["[".repeat(50_000), /nesting/],
  [`a: &a 1\nb: [${"*a, ".repeat(101)}]`, /aliases/],
])("refuses case %#", (text, message) => expect(refusal(() => parseScenario(text)).message).toMatch(message));

test("a table that cannot be opened is the fault of its line", () => {
  const readFile = (): never => {
    throw new Error("no such file");
  };
  const error = refusal(() => parseScenario(inSurface("phases: {file: p.csv, unit: deg}"), { readFile }));
  expect(error.message).toBe("line 4: surface.phases.file names p.csv, which cannot be read: no such file");
});

test("any damage gives a link or a ScenarioError", () => {
  const piece = fc.constantFrom(..."[]{}:,-?&*!|>#'\"\n\t 0", "null", "!!set ", "<<: ", "? ");
  const damage = fc.tuple(fc.nat(SAMPLE.length), fc.nat(12), fc.string({ unit: piece, maxLength: 3 }));
  fc.assert(
    fc.property(damage, ([at, cut, added]) => {
      try {
        return parseScenario(SAMPLE.slice(0, at) + added + SAMPLE.slice(at + cut)).link.wavelength > 0;
      } catch (error) {
        return error instanceof ScenarioError;
      }
    }),
    { numRuns: 5000 },
  );
});
