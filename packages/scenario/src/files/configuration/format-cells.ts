import { cellReflections, stateNumbers, type CellSetting, type Panel } from "@xlirs/channel";
import { FORMAT_LIMITS } from "@xlirs/formats";
import { elementCount } from "@xlirs/geometry";
import { ArgumentError, requireOneOf } from "@xlirs/geometry/checks";
import { formatHex } from "./hex-cells.js";
import { formatPhaseTable, frontLines } from "./phase-table.js";
import { BYTES_PER_CELL } from "./read-codebook.js";

/** How a table gives the cells. The last two are read back with the unit `state`. */
export const TABLE_FORMS = ["deg", "rad", "state", "complex", "bits", "hex"] as const;

/** One of {@link TABLE_FORMS}. */
export type TableForm = (typeof TABLE_FORMS)[number];

type Hardware = Pick<Panel, "array" | "states">;

/** Why a table of this form could not hold a surface's setting, or `cells` if given, as a clause; null where it can. */
export function whyNoTable({ array, states }: Hardware, form: TableForm, cells?: CellSetting | null): string | null {
  if (requireOneOf("form", form, TABLE_FORMS) === "complex") {
    const most = Math.floor(FORMAT_LIMITS.textBytes / BYTES_PER_CELL);
    return elementCount(array) > most ? `could not be read back for over ${most} cells; save an .npz or .mat` : null;
  }
  const usual = (m: number): number => (states && cells?.stateNumbers ? states[cells.stateNumbers[m]].amplitude : 1);
  if (cells?.amplitudes?.some((amplitude, m) => Math.abs(amplitude - usual(m)) > 1e-6)) {
    return "would lose the amplitudes that the cells are given; use --unit complex";
  }
  if (form === "deg" || form === "rad") {
    const sharesPhase = states?.some((a, k) =>
      states.slice(0, k).some((b) => a.amplitude !== b.amplitude && Math.abs(Math.sin((a.phase - b.phase) / 2)) < 1e-6),
    );
    return sharesPhase ? "could not tell apart two of surface.states that share a phase; use --unit state" : null;
  }
  if (!states) return "needs surface.bits or surface.states in the scenario";
  if (form === "hex" && states.length !== 2) return `is for cells with two states, but these have ${states.length}`;
  return form === "bits" && states.length > 10 ? `has one digit a cell, but these have ${states.length} states` : null;
}

/**
 * The lines of a table of a surface's cells, seen from the front, that `surface.phases` reads back. Complex reflections
 * are those before the surface's loss. Throws an `ArgumentError` where {@link whyNoTable} gives a reason.
 */
export function formatCells(panel: Hardware, cells: CellSetting, form: TableForm): Iterable<string> {
  const reason = whyNoTable(panel, form, cells);
  if (reason) throw new ArgumentError(`a table in the form ${form} ${reason}`);
  const { counts } = panel.array;
  if (form === "deg" || form === "rad") return formatPhaseTable(cells.phases, counts, form);
  if (form === "complex") {
    const { re, im } = cellReflections({ ...panel, efficiency: 1 }, cells);
    return frontLines(counts, (m) => `${re[m]}${im[m] < 0 ? "" : "+"}${im[m]}i`);
  }
  const numbers = cells.stateNumbers ?? stateNumbers(panel.states ?? [], cells.phases);
  if (form === "hex") return [formatHex(numbers, counts)];
  return frontLines(counts, (m) => numbers[m], form === "bits" ? "" : ",");
}
