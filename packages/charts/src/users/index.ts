export { formatObjective, usersChart } from "./users-chart.js";
