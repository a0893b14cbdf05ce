import { CHANNEL_LIMITS } from "@xlirs/channel";
import { columnNumbers, decodeText, excerpt, FORMAT_LIMITS, readHeadings, readMatrix, readTable } from "@xlirs/formats";
import type { Vec3 } from "@xlirs/geometry";
import { parseQuantity } from "../units/quantity.js";
import { nearestName } from "../spelling.js";
import { LENGTH_UNITS } from "./choices.js";
import { findColumn, measuredColumn, needColumn, refuseCell, refuseHeader, unitOf } from "./columns.js";
import { reading, refuseFile, type NamedFile, type Source } from "./source.js";

export interface UsersFileOptions extends NamedFile {
  /** Of coordinates that state none; metres by default. */
  readonly lengthUnit?: string;
}

/** One row of a file of users. The position is in metres, in the world's frame. */
export interface ListedUser {
  readonly position: Vec3;
  readonly name?: string;
  readonly weight?: number;
  readonly line: number;
}

const AXES = ["x", "y", "z"].map((axis) => ({ axis, names: new RegExp(`^(?:pos(?:ition)?[ ._]?)?${axis}$`, "i") }));
const NAME = /^(?:name|user|user[ _]?name|label)$/i;
const WEIGHT = /^weights?$/i;
// A column named for one of these would be meant to count.
const SHARED_KEYS = /^(?:gain|pattern|antennas|spacing|polari[sz]ation|facing|normal|up)\b/i;

const isKnown = (name: string): boolean =>
  [...AXES.map(({ names }) => names), NAME, WEIGHT].some((one) => one.test(name));

/** The users in a table of x, y and z, and perhaps name and weight; or in three columns of numbers with no header. */
export function readUsersFile(source: Source, options: UsersFileOptions): ListedUser[] {
  return reading(options.key, () => {
    const text = decodeText(source, { file: options.file, what: "the table", limit: FORMAT_LIMITS.tableBytes });
    return readHeadings(text, { isKnown }).length > 0 ? namedUsers(text, options) : bareUsers(text, options);
  });
}

function namedUsers(text: string, options: UsersFileOptions): ListedUser[] {
  const from = { ...options, table: readTable(text, { file: options.file, isKnown }) };
  const { columns, lines } = from.table;
  requireFew(lines.length, options);
  const shared = columns.find(({ name }) => SHARED_KEYS.test(name));
  if (shared) {
    refuseHeader(from, `the column ${shared.name} cannot be read; give it beside ${options.key}.file, for all users`);
  }
  const key = { name: "lengthUnit", value: options.lengthUnit, choices: LENGTH_UNITS };
  const axes = AXES.map(({ axis, names }) => needColumn(from, names, axis));
  // One stated unit beside none could be meant for all three.
  const fallback = axes.every(({ unit }) => ["", "m"].includes(unit)) ? "m" : undefined;
  const [x, y, z] = axes.map((column) => measuredColumn(from, column, "length", unitOf(from, column, key, fallback)));
  const [names, weighted] = [findColumn(from, NAME, "name")?.cells, findColumn(from, WEIGHT, "weight")];
  // Other columns are notes, but a misspelt weight would change the answer in silence.
  const misspelt = !weighted && columns.find(({ name }) => /^w/i.test(name) && nearestName(name, ["weight"]));
  if (misspelt) refuseHeader(from, `the column ${excerpt(misspelt.name)} is not known; did you mean weight?`);
  const weights =
    weighted && columnNumbers(from.table, { ...weighted, cells: weighted.cells.map((cell) => cell || "1") });
  const negative = weights?.findIndex((weight) => weight < 0) ?? -1;
  if (weighted && negative >= 0) refuseCell(from, weighted, negative, "cannot be negative");
  return lines.map((line, k) => ({
    position: [x[k], y[k], z[k]],
    ...(names?.[k] && { name: names[k] }),
    ...(weights && weighted.cells[k] && { weight: weights[k] }),
    line,
  }));
}

function bareUsers(text: string, options: UsersFileOptions): ListedUser[] {
  // Every line that starts with a number is a user, so that 1,2,3 is never taken for a header.
  const count = text.slice(0, 2e6).match(/^[ \t"]{0,40}[+−-]?[.\d]/gm)?.length ?? 0;
  requireFew(count, options);
  const expected = "users need a header that names x, y and z, or just those three columns";
  const { re, lines, firstCell, rowLabels } = readMatrix(text, { file: options.file, shapes: [[count, 3]], expected });
  if (rowLabels) refuseFile(options, `the rows have ${firstCell + 2} cells, but ${expected}`, lines[0]);
  const scale = parseQuantity("length", `1 ${options.lengthUnit ?? "m"}`);
  return Array.from(lines, (line, k) => ({
    position: [scale * re[3 * k], scale * re[3 * k + 1], scale * re[3 * k + 2]],
    line,
  }));
}

function requireFew(count: number, options: NamedFile): void {
  if (count > CHANNEL_LIMITS.users) refuseFile(options, `the table has over ${CHANNEL_LIMITS.users} users`);
}
