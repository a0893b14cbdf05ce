export { decodeText } from "./decode.js";
export {
  formatPhaseTable,
  parsePhaseTable,
  type PhaseTableOptions,
  type PhaseUnit,
} from "./configuration/phase-table.js";
export type { FileWarning } from "./warning.js";
export { formatCells, TABLE_FORMS, whyNoTable, type TableForm } from "./configuration/format-cells.js";
