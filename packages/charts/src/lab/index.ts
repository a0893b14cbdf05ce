export { cellChart } from "./cell-chart.js";
export { lobeLines } from "./lobe-lines.js";
export { polarChart, type PolarLayout } from "./polar-chart.js";
export { antennaChart } from "./antenna-chart.js";
export { comparisonChart, describeComparison } from "./comparison-chart.js";
export { describeBand } from "./describe-band.js";
