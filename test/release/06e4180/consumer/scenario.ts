import { configure, exactSnr } from "@xlirs/channel";
import * as scenario from "@xlirs/scenario";
import { states, TEXT, throws } from "./links.js";

const override: scenario.Override = { key: "user.position.x", value: 4 };
const options: scenario.ScenarioOptions = {
  file: "s.yaml",
  overrides: [override],
  readFile: () => "0,90,180\n270,45,10\n",
};
const unit: scenario.PhaseUnit = "state";
const table: scenario.PhaseTableOptions = { counts: [3, 2], unit, file: "t.csv", states };
const kind: scenario.QuantityKind = "length";
const quantity: scenario.QuantityOptions = { name: "--x", wavelength: 0.1 };

const parsed: scenario.Scenario = scenario.parseScenario(new TextEncoder().encode(TEXT), options);
const { link, text, state } = parsed;
const written: scenario.Scenario = { link, text, state };
const given = scenario.applyOverrides(
  parsed,
  [scenario.parseOverride("surface.phases={file: t.csv, unit: deg}")],
  options,
);
const variation: scenario.Variation = scenario.parseVariation(written, "surface.size=1..2m:3");
const error = new scenario.ScenarioError("is wrong", { file: "s.yaml", line: 2, column: 3 }, "surface");

export const figures = {
  link,
  text: text satisfies string,
  copies: [written, { ...parsed }, structuredClone(parsed)].map((copy) =>
    exactSnr(scenario.applyOverrides(copy, [{ key: "frequency", value: "6 GHz" }]).link),
  ),
  given: [configure(given.link).snr, given.link.surface.phases],
  texts: [
    scenario.formatScenario(written),
    scenario.editScenarioText(TEXT, [override]),
    scenario.scenarioTemplate("./schema.json"),
  ].map((source: string) => scenario.parseScenario(source).link.user.position.length),
  edited: scenario.parseScenario(scenario.formatScenario(written)).link.user.position,
  variation,
  table: scenario.parsePhaseTable(
    [...scenario.formatPhaseTable([0, 1, 1, 0, 0, 1], [3, 2], unit)].join(""),
    table,
  ) satisfies Float64Array,
  quantities: [
    scenario.parseQuantity(kind, "lambda/2", quantity) satisfies number,
    scenario.parseInterval(kind, "1..2km") satisfies [number, number],
    scenario.parseRange("frequency", "1..100MHz:3:log") satisfies number[],
    scenario.rangeCount("0..1:7") satisfies number | null,
  ],
  decoded: scenario.decodeText(Uint8Array.of(0xff, 0xfe, 0x41, 0)) satisfies string,
  hasSchema: "properties" in scenario.scenarioJsonSchema(),
  limits: [scenario.SCENARIO_LIMITS.scenarioBytes >= 1e5, scenario.SCENARIO_LIMITS.phaseTableBytes >= 128e6],
  error: [error.file, error.line, error.column, error.key],
  refusal: throws(scenario.ScenarioError, () => scenario.parseScenario("frequency: fast")),
};
