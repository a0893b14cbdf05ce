import { columnNumbers, excerpt, readHeadings, type Column } from "@xlirs/formats";
import { LENGTH_UNITS } from "../choices.js";
import {
  amplitudeColumn,
  complexColumn,
  findColumn,
  listHeadings,
  measuredColumn,
  needColumn,
  openTable,
  plainUnit,
  refuseCell,
  refuseHeader,
  unitOf,
  warnUnread,
  type NamedTable,
} from "../columns.js";
import { brief, refuseFile, type OpenFile } from "../source.js";
import type { Codebook, ConfigurationOptions } from "./codebook.js";

const AXES = [/^y$/i, /^z$/i];
const [PHASE, AMPLITUDE] = [/^(?:phases?|phase[ _]?shift|theta|θ|angle)$/i, /^(?:amplitudes?|magnitude|mag|abs)$/i];
const [REAL, IMAGINARY] = [/^(?:re|real)$/i, /^(?:im|imag|imaginary)$/i];
const VALUES = { deg: PHASE, rad: PHASE, state: /^(?:states?|bits?|code)$/i, complex: /^(?:reflection|gamma|Γ)$/i };
const LABELS = /^(?:[xyz]|index|element|cell|id|no\.?|#)$/i;

const isKnown = (name: string): boolean => [...AXES, ...Object.values(VALUES)].some((names) => names.test(name));

/** Whether a text has a header with the columns y and z. */
export function hasPositions(text: string): boolean {
  const start = text.slice(0, 20_000);
  if (!/(?<![a-z])y(?![a-z\d])/i.test(start)) return false;
  const headings = readHeadings(start, { isKnown });
  return AXES.every((axis) => headings.some(({ name }) => axis.test(name)));
}

/** A table with a row for each element, in any order. y and z are along the surface's own axes, from any origin. */
export function placedCells(text: string, options: ConfigurationOptions & OpenFile): Codebook {
  const from = openTable(text, options, { isKnown });
  const [{ lines, headerLine }, { counts }] = [from.table, options.panel.array];
  if (options.order) refuseHeader(from, `the columns y and z place each cell; remove ${options.key}.order`);
  if (lines.length !== counts[0] * counts[1]) {
    refuseFile(from, `the table has ${lines.length} rows, but the surface has ${counts.join(" × ")} elements`);
  }
  const [ys, zs] = ([0, 1] as const).map((side) => elementNumbers(from, side, options));
  const rows = new Int32Array(lines.length).fill(-1);
  lines.forEach((line, row) => {
    const element = ys[row] * counts[1] + zs[row];
    if (rows[element] >= 0) refuseFile(from, `this row is for the same element as line ${lines[rows[element]]}`, line);
    rows[element] = row;
  });
  const { re, im, column } = readValues(from, options);
  const known = [LABELS, REAL, IMAGINARY, AMPLITUDE, ...Object.values(VALUES)];
  warnUnread(from, [column, ...from.table.columns.filter(({ name }) => known.some((names) => names.test(name)))]);
  const byElement = (values: Float64Array): Float64Array => values.map((_, element) => values[rows[element]]);
  const unit = plainUnit(column.unit);
  const units = !im && (unit === "deg" || unit === "rad") ? { [unit]: headerLine } : {};
  const places = { columns: 1, lines: rows.map((row) => lines[row]), firstCell: column.number, units };
  return { re: byElement(re), im: im && byElement(im), count: 1, order: "index", assumed: [], text: places };
}

// Which element along one side each row is for.
function elementNumbers(from: NamedTable, side: 0 | 1, { panel, lengthUnit }: ConfigurationOptions): Float64Array {
  const [column, count, pitch] = [
    needColumn(from, AXES[side], "yz"[side]),
    panel.array.counts[side],
    panel.array.spacing[side],
  ];
  const unit = unitOf(from, column, { name: "lengthUnit", value: lengthUnit, choices: LENGTH_UNITS }, "m");
  const values = measuredColumn(from, column, "length", unit);
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const isBare = !column.unit && !lengthUnit;
  // With no unit, whole numbers from 0 or 1 count the elements.
  if (isBare && [0, 1].includes(low) && high - low === count - 1 && values.every(Number.isInteger)) {
    return values.map((value) => value - low);
  }
  if (Math.abs(high - low - (count - 1) * pitch) > pitch / 2) {
    const spans = `spans ${brief(high - low)} m, but the elements' centres span ${brief((count - 1) * pitch)} m`;
    const fix = isBare ? `; if it is not in metres, put the unit in its heading, or give ${from.key}.lengthUnit` : "";
    refuseHeader(from, `the column "${excerpt(column.heading)}" ${spans}${fix}`);
  }
  return values.map((value, row) => {
    const place = (value - (low + high) / 2) / pitch + (count - 1) / 2;
    if (Math.abs(place - Math.round(place)) <= 0.25) return Math.abs(Math.round(place));
    return refuseCell(from, column, row, `is ${column.cells[row]}, which lies between two elements`);
  });
}

function readValues(
  from: NamedTable,
  { key, unit }: ConfigurationOptions,
): Pick<Codebook, "re" | "im"> & { column: Column } {
  const numbers = (column: Column): Float64Array => columnNumbers(from.table, column);
  const [real, amplitude] = [findColumn(from, REAL, "the real part"), findColumn(from, AMPLITUDE, "the amplitude")];
  if (unit === "complex" && real) {
    return { re: numbers(real), im: numbers(needColumn(from, IMAGINARY, "the imaginary part")), column: real };
  }
  if (unit === "complex" && amplitude) return { ...fromPolar(from, amplitude), column: amplitude };
  if (amplitude && unit !== "state" && numbers(amplitude).some((value) => value !== 1)) {
    refuseHeader(from, `the table has amplitudes, which only ${key}.unit: complex reads`);
  }
  const others = from.table.columns.filter(({ name }) => !LABELS.test(name));
  const column = findColumn(from, VALUES[unit], "the cells' values") ?? (others.length === 1 ? others[0] : undefined);
  // A bias in volts or a size in millimetres is no setting, even as the only column.
  const isForeign = column && !VALUES[unit].test(column.name) && !/^(?:|deg|rad|linear)$/.test(plainUnit(column.unit));
  if (!column || isForeign || (unit === "complex" && PHASE.test(column.name))) {
    const name = { deg: "phase", rad: "phase", state: "state", complex: "reflection" }[unit];
    refuseHeader(
      from,
      `the unit ${unit} needs a column named ${name}, but there are ${listHeadings(from.table.columns)}`,
    );
  }
  if (unit !== "complex") {
    const bit = (cell: string): string =>
      unit === "state" ? cell.replace(/^true$/i, "1").replace(/^false$/i, "0") : cell;
    return { re: numbers({ ...column, cells: column.cells.map(bit) }), column };
  }
  const [re, im] = complexColumn(from, column);
  return { re, im, column };
}

function fromPolar(from: NamedTable, amplitude: Column): Pick<Codebook, "re" | "im"> {
  const phase = needColumn(from, PHASE, "the phase");
  if (!phase.unit) refuseHeader(from, `the column "${phase.heading}" has no unit; put (deg) or (rad) in its heading`);
  const [sizes, radians] = [amplitudeColumn(from, amplitude), measuredColumn(from, phase, "angle", phase.unit)];
  return {
    re: sizes.map((size, m) => size * Math.cos(radians[m])),
    im: sizes.map((size, m) => size * Math.sin(radians[m])),
  };
}
