import { arraySize, distanceBetween } from "@xlirs/geometry";
import type { Column, Row } from "./series.js";

/** L_z in metres. */
export function sideLength({ link }: Row): number {
  return arraySize(link.surface.array)[1];
}

/** r_q in metres. */
export function bsDistance({ link }: Row): number {
  return distanceBetween(link.bs.position, link.surface.pose.position);
}

/** One curve's figure in a row. */
export function figureDb({ snrDb }: Row, column: Column): number {
  const value = snrDb[column];
  if (value === undefined) throw new Error(`the figure has no curve ${column}`);
  return value;
}
