export { findLobes, type LobePeak, type Lobes } from "../lobes.js";
export { compareMeasurements, type CompareOptions, type Comparison, type ComparisonRow } from "./compare.js";
export { readMeasurements, type Measurement, type MeasurementOptions, type Measurements } from "./measurements.js";
export type { MeasuredQuantity } from "./quantities.js";
