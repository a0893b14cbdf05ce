import { expect, test } from "vitest";
import { parseScenario, scenarioTemplate } from "../src/index.js";

test("the template is valid, with both terminals in front", () => {
  const { surface, bs, user } = parseScenario(scenarioTemplate()).link;
  expect([surface.aperture, surface.array.counts]).toEqual(["cell", [93, 93]]);
  expect(Math.min(bs.position[0], user.position[0])).toBeGreaterThan(1);
});

test("its commented keys are valid too", () => {
  const text = scenarioTemplate().replace(/^( *)# (?= *(?!phases)(?:\w+:|- ))/gm, "$1");
  expect(parseScenario(text).scene).toMatchObject({
    direct: { exponent: 2 },
    bs: { pattern: "horn", array: { counts: [8, 8] }, polarization: "vertical" },
    walls: [{ transmission: "glass" }],
  });
});

test("it points editors to the schema", () => {
  expect(scenarioTemplate("file:///a b/s.json")).toMatch(
    /^# yaml-language-server: \$schema=file:\/\/\/a%20b\/s.json\n/,
  );
});
