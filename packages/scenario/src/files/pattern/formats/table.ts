import { CHANNEL_LIMITS, fromDb, type PatternTable } from "@xlirs/channel";
import { columnNumbers, excerpt, readTable, type Column } from "@xlirs/formats";
import { parseGain } from "./gain.js";
import { ANGLE_UNITS, GAIN_UNITS } from "../choices.js";
import {
  findColumn,
  measuredColumn,
  needColumn,
  plainUnit,
  refuseCell,
  refuseHeader,
  unitOf,
  type NamedTable,
} from "../columns.js";
import { brief, refuseFile, type NamedFile } from "../source.js";
import { ascending, findHole, wrapped } from "./angles.js";

export interface PatternFileOptions extends NamedFile {
  /** For what the file gives with no unit. */
  readonly angleUnit?: string;
  readonly gainUnit?: string;
}

const ZENITH = /^(?:zenith|theta|θ)(?:[ _]angle)?$/i;
const ELEVATION = /^(?:el|elev|elevation)(?:[ _]angle)?$/i;
const AZIMUTH = /^(?:az|azimuth|phi|φ)(?:[ _]angle)?$/i;
const GAIN = /gain|directivity|\(dir\.?\)/i;
const TOTAL_GAIN = /gain[ _]?total|total[ _]?gain|^(?:reali[sz]ed[ _]?)?gain$|^abs\((?:gain|dir)/i;

/** The directions of a table's rows in degrees, as they are written and on the sphere. */
interface Direction {
  readonly written: string;
  readonly zenith: number;
  readonly azimuth: number;
}

/** A table with a row for each direction of a full grid, in any order. */
export function readPatternTable(text: string, options: PatternFileOptions): PatternTable {
  const isKnown = (name: string): boolean => [ZENITH, ELEVATION, AZIMUTH, GAIN].some((names) => names.test(name));
  const from = { ...options, table: readTable(text, { file: options.file, isKnown }) };
  const directions = readDirections(from, options.angleUnit);
  const gains = readGains(from, options.gainUnit);
  const zeniths = ascending(directions.map(({ zenith }) => zenith));
  const azimuths = ascending(directions.filter(({ zenith }) => zenith % 180 !== 0).map(({ azimuth }) => azimuth));
  requireSphere(from, zeniths, azimuths);
  const rows = new Map<number, Map<number, number>>(zeniths.map((zenith) => [zenith, new Map()]));
  directions.forEach(({ written, zenith, azimuth }, row) => {
    const earlier = rows.get(zenith)?.get(azimuth);
    // −180° and 180° are one direction, and a measurement may give them a little apart.
    if (earlier === undefined) rows.get(zenith)?.set(azimuth, row);
    else if (written === directions[earlier].written && gains[row] !== gains[earlier]) {
      const problem = `this direction has another gain on line ${from.table.lines[earlier]}`;
      refuseFile(from, `${problem}; keep the rows of one frequency`, from.table.lines[row]);
    }
  });
  const grid = [...rows].flatMap(([zenith, ring]) => {
    // A pole is one direction, so one row is enough for it.
    const [pole] = zenith % 180 === 0 ? ring.values() : [];
    const hole = (azimuth: number): never =>
      refuseFile(from, `the pattern has a hole: the row for zenith ${zenith}° and azimuth ${azimuth}° is missing`);
    return azimuths.map((azimuth) => gains[ring.get(azimuth) ?? pole ?? hole(azimuth)]);
  });
  return { zeniths: zeniths.map(toRadians), azimuths: azimuths.map(toRadians), gains: Float64Array.from(grid) };
}

export function toRadians(degrees: number): number {
  return (degrees / 180) * Math.PI;
}

function readDirections(from: NamedTable, angleUnit: string | undefined): Direction[] {
  const degrees = (column: Column): Float64Array => {
    const unit = unitOf(from, column, { name: "angleUnit", value: angleUnit, choices: ANGLE_UNITS });
    return measuredColumn(from, column, "angle", unit).map((radians) => {
      const [angle, quarters] = [(radians * 180) / Math.PI, Math.round((2 * radians) / Math.PI)];
      // Radians are often written with few digits, as in 3.14.
      return plainUnit(unit) === "rad" && Math.abs(angle - 90 * quarters) < 0.2 ? 90 * quarters : angle;
    });
  };
  const elevation = findColumn(from, ZENITH, "zenith") ? undefined : findColumn(from, ELEVATION, "elevation");
  const down = elevation ? degrees(elevation).map((up) => 90 - up) : degrees(needColumn(from, ZENITH, "zenith"));
  const round = degrees(needColumn(from, AZIMUTH, "azimuth"));
  return Array.from(down, (angle, row) => {
    // Solvers also sweep θ round a whole circle, and φ over half of one.
    const isBeyond = wrapped(angle) > 180;
    const [zenith, azimuth] = [wrapped(isBeyond ? -angle : angle), wrapped(round[row] + (isBeyond ? 180 : 0))];
    return { written: `${angle} ${round[row]}`, zenith, azimuth };
  });
}

function readGains(from: NamedTable, gainUnit: string | undefined): Float64Array {
  const found = findColumn(from, TOTAL_GAIN, "gain") ?? needColumn(from, GAIN, "gain");
  const own = /^db$/i.test(found.unit) || /^db(?:10)?\(/i.test(found.name) ? "dBi" : found.unit;
  const column = { ...found, unit: own };
  const unit = unitOf(from, column, { name: "gainUnit", value: gainUnit, choices: GAIN_UNITS });
  const isLinear = plainUnit(unit) === "linear";
  const offset = isLinear ? 0 : parseGain(0, unit);
  if (offset === undefined)
    refuseHeader(from, `gains must be in ${GAIN_UNITS.join(", ")}, but are in ${excerpt(unit)}`);
  const gains = columnNumbers(from.table, column, { minusInfinity: !isLinear }).map((value, row) => {
    const gain = isLinear ? value : fromDb(value + offset);
    if (gain < 0) refuseCell(from, column, row, `is ${value}, but a ratio cannot be negative`);
    return gain <= CHANNEL_LIMITS.gain ? gain : refuseCell(from, column, row, `is ${value}, more than any antenna has`);
  });
  return gains.some((gain) => gain > 0) ? gains : refuseFile(from, "the pattern has no gain in any direction");
}

function requireSphere(from: NamedFile, zeniths: readonly number[], azimuths: readonly number[]): void {
  const [first, last] = [zeniths[0], zeniths[zeniths.length - 1]];
  const fix = "give the whole sphere, with a low gain where it is not known";
  if (first !== 0 || last !== 180) {
    const range = `zeniths from ${brief(first)}° to ${brief(last)}°, and not from 0° to 180°`;
    refuseFile(from, `the pattern has a hole: it has ${range}; ${fix}`);
  }
  const [down, round] = [findHole(zeniths, false), azimuths.length > 0 && findHole(azimuths, true)];
  if (down) refuseFile(from, `the pattern has a hole: its zeniths have ${down}; ${fix}`);
  if (round) refuseFile(from, `the pattern has a hole: its azimuths have ${round}; ${fix}`);
}
