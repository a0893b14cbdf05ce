import { excerpt, type Column } from "@xlirs/formats";
import { ANGLE_UNITS } from "../../choices.js";
import { measuredColumn, plainUnit, refuseHeader, unitOf } from "../../columns.js";
import type { PatternColumns } from "../format.js";

export const ZENITH = /^(?:zenith|theta|θ)(?:[ _]angle)?$/i;
export const ELEVATION = /^(?:el|elev|elevation)(?:[ _]angle)?$/i;
export const AZIMUTH = /^(?:az|azimuth|phi|φ)(?:[ _]angle)?$/i;

/** A column's angles in degrees. */
export function degreesIn(from: PatternColumns, column: Column): Float64Array {
  const unit = unitOf(from, column, { name: "angleUnit", value: from.angleUnit, choices: ANGLE_UNITS });
  return measuredColumn(from, column, "angle", unit).map((radians) => {
    const [angle, quarters] = [(radians * 180) / Math.PI, Math.round((2 * radians) / Math.PI)];
    // Radians are often written with few digits, as in 3.14.
    return plainUnit(unit) === "rad" && Math.abs(angle - 90 * quarters) < 0.2 ? 90 * quarters : angle;
  });
}

/** An angle that stands in a heading, such as `90deg`, in degrees. `unit` is for one that has none. */
export function parseDegrees(from: PatternColumns, text: string, unit = ""): number {
  const refuse = (): never => refuseHeader(from, `a heading must give an angle, but has "${excerpt(text.trim())}"`);
  const [, number, own] = /^([+-]?[\d.,]{1,30}(?:e[+-]?\d+)?) ?([a-z°]*)$/i.exec(text) ?? refuse();
  const column = { heading: text.trim(), name: number, unit: own || unit, number: 1, cells: [number] };
  const [angle] = degreesIn({ ...from, table: { ...from.table, columns: [], lines: [from.table.headerLine] } }, column);
  return Math.abs(angle) < 361 ? angle : refuse();
}
