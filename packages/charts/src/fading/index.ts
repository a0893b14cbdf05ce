export { fadingChart } from "./fading-chart.js";
