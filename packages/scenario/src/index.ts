export { editScenarioText, formatScenario } from "./writing/edit-text.js";
export { ScenarioError, type Override } from "./error.js";
export { scenarioJsonSchema } from "./writing/json-schema.js";
export { SCENARIO_LIMITS } from "./limits.js";
export { parseOverride } from "./overrides/override.js";
export { parseQuantity, type QuantityKind, type QuantityOptions } from "./units/quantity.js";
export { parseInterval, parseRange, rangeCount } from "./units/range.js";
export {
  applyOverrides,
  parseScenario,
  type ParsedScenario,
  type Scenario,
  type ScenarioOptions,
} from "./scene/scenario.js";
export { withVariedFiles } from "./scene/varied-files.js";
export { parseTarget } from "./units/target.js";
export { scenarioTemplate } from "./writing/template.js";
export { parseVariation, type Variation } from "./overrides/variation.js";
export { displacedValues, writtenValue, type WrittenValue } from "./writing/written.js";
export { pitchMismatch, savedPitches } from "./files/configuration/saved-pitch.js";
export * from "./files/index.js";
