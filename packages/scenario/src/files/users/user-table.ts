import { columnNumbers, excerpt, readHeadings, readMatrix, recogniseFormat, type Column } from "@xlirs/formats";
import { nearestName } from "../../spelling.js";
import { readQuantity } from "../../units/quantity.js";
import { LENGTH_UNITS } from "../choices.js";
import {
  findColumn,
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
import { refuseFile, skipOptions, warnFile } from "../source.js";
import { positionIn, requireFew, type ListedUser, type UsersFileOptions } from "./listed-user.js";

const AXES = ["x", "y", "z"].map((axis) => ({ axis, names: new RegExp(`^(?:pos(?:ition)?[ ._]?)?${axis}$`, "i") }));
const NAME = /^(?:name|user|user[ _]?name|label)$/i;
const WEIGHT = /^weights?$/i;
const UNIT = /^(?:(?:length|pos|position)[ _]?)?units?$/i;
// A column named for one of these would be meant to count.
const SHARED_KEYS = /^(?:gain|pattern|antennas|spacing|polari[sz]ation|facing|normal|up)\b/i;

const isKnown = (name: string): boolean =>
  [...AXES.map(({ names }) => names), NAME, WEIGHT].some((one) => one.test(name));

/** The users in a table of x, y and z, and perhaps name, weight and unit; or in three columns of numbers with no header. */
export function tableUsers(text: string, options: UsersFileOptions): ListedUser[] {
  // Octave's "# name: users" is no header.
  const isNamed = recogniseFormat(text)?.kind !== "matrix" && readHeadings(text, { isKnown }).length > 0;
  return isNamed ? namedUsers(text, options) : bareUsers(text, options);
}

function namedUsers(text: string, options: UsersFileOptions): ListedUser[] {
  const from = openTable(text, options, { isKnown });
  const { columns, lines } = from.table;
  requireFew(lines.length, options);
  const shared = columns.find(({ name }) => SHARED_KEYS.test(name));
  if (shared) {
    refuseHeader(from, `the column ${shared.name} cannot be read; give it beside ${options.key}.file, for all users`);
  }
  const axes = AXES.map(({ axis, names }) => needColumn(from, names, axis));
  const [names, weighted, units] = [
    findColumn(from, NAME, "name"),
    findColumn(from, WEIGHT, "weight"),
    findColumn(from, UNIT, "unit"),
  ];
  const misspelt = !weighted && columns.find(({ name }) => /^w/i.test(name) && nearestName(name, ["weight"]));
  if (misspelt) refuseHeader(from, `the column ${excerpt(misspelt.name)} is not known; did you mean weight?`);
  const [x, y, z] = coordinates(from, axes, units);
  const weights = weighted && readWeights(from, weighted);
  warnUnread(from, [...axes, names, weighted, units]);
  return lines.map((line, k) => ({
    position: [x[k], y[k], z[k]],
    ...(names?.cells[k] && { name: names.cells[k] }),
    ...(weights && weighted.cells[k] && { weight: weights[k] }),
    line,
  }));
}

// In metres. A unit in a row, in a heading and in the key must agree wherever two are given.
function coordinates(
  from: NamedTable & UsersFileOptions,
  axes: readonly Column[],
  units: Column | undefined,
): Float64Array[] {
  const key = { name: "lengthUnit", value: from.lengthUnit, choices: LENGTH_UNITS };
  if (!units) {
    // One stated unit beside none could be meant for all three.
    const fallback = axes.every(({ unit }) => ["", "m"].includes(unit)) ? "m" : undefined;
    return axes.map((column) => measuredColumn(from, column, "length", unitOf(from, column, key, fallback)));
  }
  const metresIn = (unit: string, row: number): number => {
    const refuse = (): never =>
      refuseCell(from, units, row, `must be a unit of length, but is ${unit ? `"${excerpt(unit)}"` : "empty"}`);
    const one = /^\p{L}/u.test(unit) ? readQuantity("length", `1 ${unit}`, refuse) : refuse();
    return one.unit === "m" ? one.value : refuse();
  };
  return axes.map((column) => {
    const stated = column.unit || key.value ? unitOf(from, column, key) : "";
    return columnNumbers(from.table, column).map((value, row) => {
      const scale = metresIn(units.cells[row] || stated, row);
      if (stated && scale !== metresIn(stated, row)) {
        refuseCell(from, units, row, `is ${units.cells[row]}, but "${excerpt(column.heading)}" is in ${stated}`);
      }
      return Number.isFinite(value * scale) ? value * scale : refuseCell(from, column, row, "is too large");
    });
  });
}

function readWeights(from: NamedTable, column: Column): Float64Array {
  if (column.unit && plainUnit(column.unit) !== "linear") {
    refuseHeader(
      from,
      `a weight is a plain factor on a user's rate, but the column "${excerpt(column.heading)}" is in ${excerpt(column.unit)}`,
    );
  }
  const weights = columnNumbers(from.table, { ...column, cells: column.cells.map((cell) => cell || "1") });
  const negative = weights.findIndex((weight) => weight < 0);
  return negative < 0 ? weights : refuseCell(from, column, negative, "cannot be negative");
}

function bareUsers(text: string, options: UsersFileOptions): ListedUser[] {
  // Every line that starts with a number is a user, so that 1,2,3 is never taken for a header.
  const count = text.slice(0, 2e6).match(/^[ \t"]{0,40}[+−-]?[.\d]/gm)?.length ?? 0;
  requireFew(count, options);
  const expected = "users need a header that names x, y and z, or just those three columns";
  const { re, lines, firstCell, rowLabels } = readMatrix(text, {
    ...skipOptions(options),
    shapes: [[count, 3]],
    expected,
  });
  if (rowLabels) refuseFile(options, `the rows have ${firstCell + 2} cells, but ${expected}`, lines[0]);
  const above = text.slice(0, 200_000).split(/\r\n|[\r\n]/)[lines[0] - 2] ?? "";
  if (readHeadings(above).length === 3 && /^[^#%]*[,;\t]/.test(above)) {
    const taken = `"${excerpt(above)}" is passed over as a title, and the columns are taken as x, y and z.`;
    warnFile(options, "row-skipped", `${taken} If they are, name them so.`, lines[0] - 1);
  }
  return Array.from(lines, (line, k) => ({ position: positionIn(options, (axis) => re[3 * k + axis]), line }));
}
