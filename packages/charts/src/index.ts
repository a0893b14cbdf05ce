export { formatCounts, formatDb, formatGainDb, formatQuantity, formatSize } from "./format.js";
