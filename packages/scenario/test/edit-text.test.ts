import fc from "fast-check";
import { expect, test } from "vitest";
import {
  applyOverrides,
  editScenarioText,
  formatScenario,
  parseOverride,
  parseScenario,
  scenarioTemplate,
} from "../src/index.js";
import { fixture, SAMPLE } from "./samples.js";

const edit = (text: string, ...overrides: string[]): string => editScenarioText(text, overrides.map(parseOverride));

test("changes only what it has to", () => {
  expect(formatScenario(parseScenario(SAMPLE))).toBe(SAMPLE);
  expect(edit(SAMPLE, "user.position.y=-1")).toBe(SAMPLE.replace("3, 4, 0", "3, -1, 0"));
  expect(edit(SAMPLE, "surface.spacing=null")).toBe(SAMPLE.replace("  spacing: λ/2\n", ""));
  expect(edit(SAMPLE, "surface.bits=2")).toBe(SAMPLE.replace("λ/2\n", "λ/2\n  bits: 2\n"));
  expect(edit(SAMPLE, "surface.elements=8")).toBe(SAMPLE.replace(/size.*/, "# the wall\n  elements: 8"));
  expect(edit(SAMPLE, "direct.loss=3 dB", "power.bandwidth=1 MHz")).toBe(
    `${SAMPLE}  bandwidth: 1 MHz\ndirect:\n  loss: 3 dB\n`,
  );
});

test("replaces an indented value, and keeps CRLF", () => {
  const crlf = (text: string): string => text.replaceAll("\n", "\r\n");
  const indented = SAMPLE.replace(/ \{distance.*/, "\n    distance: 2\n    zenith: 90 deg\n    azimuth: 0 deg");
  expect(edit(crlf(indented), "bs.position=[1, 2, 3]", "bs.gain=3 dBi")).toBe(
    crlf(SAMPLE.replace(/\{distance.*/, "[1, 2, 3]\n  gain: 3 dBi")),
  );
});

test.each([
  ["a key that another displaces", SAMPLE, "frequency=3 GHz"],
  ["a key that is removed", SAMPLE.replace("λ/2", "λ/2 # pitch"), "surface.spacing=null"],
  ["a mapping that is removed", `${SAMPLE}direct: # a\n  # b\n  loss: 3 dB # c\n`, "direct=null"],
  [
    "an indented value that is replaced",
    SAMPLE.replace(/ \{distance.*/, " # a\n    distance: 2 # b\n    zenith: 90 deg\n    azimuth: 0 deg # c"),
    "bs.position.x=1",
  ],
  ["a mapping in braces that gains a key", `${SAMPLE}direct: { # a\n  loss: 3 dB }\n`, "direct.exponent=3"],
  [
    "a text with an anchor",
    SAMPLE.replace(/\{distance.*/, "&p [1, 2, 3]").replace("[3, 4, 0]", "*p"),
    "bs.position.x=9",
  ],
  ["a key whose value has a #", SAMPLE.replace("user:", 'user:\n  name: "no. #1" # a'), "user.name=null"],
])("keeps the comments of %s", (_, text, override) => {
  const comments = (yaml: string) => yaml.match(/# [^\r\n]*/g)?.sort();
  for (const source of [text, text.replaceAll("\n", "\r\n")]) {
    const edited = edit(source, override);
    expect(comments(edited)).toEqual(comments(source));
    expect(edited).not.toContain("#1");
    expect(parseScenario(edited).scene).toEqual(parseScenario(source, { overrides: [parseOverride(override)] }).scene);
  }
});

test("keeps JSON as JSON", () => {
  const text = edit(new TextDecoder().decode(fixture("panel.json")), "frequency=3 GHz", "surface.pattern.q=1");
  expect(JSON.parse(text)).toMatchObject({ frequency: "3 GHz", surface: { pattern: { q: 1 } } });
});

test("leaves the other user of an anchor as it was", () => {
  const text = SAMPLE.replace(/\{distance.*/, "&p [1, 2, 3]").replace("[3, 4, 0]", "*p");
  const { bs, user } = parseScenario(edit(text, "bs.position.x=9")).link;
  expect([bs.position, user.position]).toEqual([
    [9, 2, 3],
    [1, 2, 3],
  ]);
});

test("the formatted text gives the very same link", () => {
  const overrides = [
    ...["frequency=3,5 GHz", "wavelength=2 cm", "surface.elements.z=3", "surface.size=1", "surface.bits=null"],
    ...["user.position.distance=7", "bs.position.y=1", "surface.facing=[4, 5, 6]", "surface.normal.y=0.1"],
    ...["power.transmitSnr=80 dB", "direct=null", "direct.loss=1 dB", "surface.states=[{amplitude: 1, phase: pi}]"],
  ].map(parseOverride);
  const texts = [SAMPLE, scenarioTemplate(), fixture("wall.yaml"), fixture("least.yaml")];
  const sources = fc.constantFrom(...texts.map((text) => parseScenario(text)));
  fc.assert(
    fc.property(sources, fc.shuffledSubarray(overrides), (source, chosen) => {
      const scenario = applyOverrides(source, chosen);
      const text = formatScenario(scenario);
      expect(parseScenario(text).link).toEqual(scenario.link);
      if (scenario.text.startsWith("#")) expect(text).toMatch(/^#/);
    }),
    { numRuns: 300 },
  );
});
