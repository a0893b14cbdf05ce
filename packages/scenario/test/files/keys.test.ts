// The keys beside a file, and its warnings, through whole scenarios.
import { expect, test } from "vitest";
import { applyOverrides, editScenarioText, parseScenario } from "../../src/index.js";
import { fixture, refusal, SAMPLE } from "../samples.js";

const solver = () => parseScenario(fixture("solver.yaml"), { readFile: fixture });
const set = (key, value) => applyOverrides(solver(), [{ key, value }]);

test("an override changes one name of `where`, in any letter case", () => {
  expect(set("surface.states.where.theta", 0).scene.surfaces[0].states.map(({ amplitude }) => amplitude)).toEqual([
    1, 1,
  ]);
  expect(refusal(() => set("surface.states.where.Theta", "null")).message).toMatch(/several values of Theta/);
  expect(refusal(() => set("surface.states.where.__proto__", "1")).message).toMatch(/not a known key/);
});

test("`where` is written back with any name", () => {
  const text = editScenarioText(SAMPLE, [{ key: "surface.states", value: '{file: c, where: {"a, b": 1}}' }]);
  const { states } = parseScenario(text, { readFile: () => '"a, b",phase (deg)\n1,90\n2,0' }).scene.surfaces[0];
  expect(states).toEqual([{ amplitude: 1, phase: Math.PI / 2 }]);
});

test("a setting in hexadecimal takes the place of a file, and keeps its order", () => {
  const text = fixture("lab.yaml");
  const overrides = [{ key: "surface.phases.hex", value: "0x31" }];
  expect([...parseScenario(text, { readFile: fixture, overrides }).given[0].stateNumbers]).toEqual([1, 1, 0, 0, 0, 1]);
  expect([...set("surface.phases.hex", "0x01").given[0].stateNumbers]).toEqual([0, 0, 0, 0, 1, 0]);
  expect(refusal(() => set("surface.phases.hex", "0x031")).message).toMatch(
    /^override .*hex cannot be used: .*3 hexadecimal digits/,
  );
});

test("a file's warning lasts for as long as the scenario names the file", () => {
  const overrides = [{ key: "surface.states", value: "[{file: a.s1p}, {file: a.s1p}]" }];
  const scenario = parseScenario(SAMPLE, { overrides, readFile: () => "# GHz S MA R 50\n2 1 0\n4 1 0" });
  const codes = (key, value) => applyOverrides(scenario, [{ key, value }]).warnings.map(({ code }) => code);
  expect([codes("user.position.x", 2), codes("surface.bits", 1)]).toEqual([["reference-impedance"], []]);
});
