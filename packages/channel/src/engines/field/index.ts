export { simdFallback } from "../kernel/wasm.js";
export { createFieldMap, type FieldValues } from "./map.js";
export { planFieldMap, type FieldPlan, type GridAxes } from "./plan.js";
export { createSceneProbe } from "./probe.js";
