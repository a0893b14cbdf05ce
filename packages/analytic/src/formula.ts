import { checkLink, type Link } from "@xlirs/channel";
import { elementCount, rowAxis } from "@xlirs/geometry";
import { ArgumentError, requireOneOf } from "@xlirs/geometry/checks";
import { areEqualHeights, isOnBoresight, nearEnds } from "./scene.js";

const FORMULAS = ["integral", "bounds", "closedForm", "limit", "farField"] as const;

/** The formulas of `integralSnr`, `snrBounds`, `closedFormSnr`, `asymptoticSnr` and `farFieldSnr`. */
export type Formula = (typeof FORMULAS)[number];

/** Why a formula does not cover this link, as a lower-case clause for a user to read; null where it does. */
export function formulaObstacle(link: Link, formula: Formula): string | null {
  const { surface, bs, user } = checkLink(link);
  if (requireOneOf("formula", formula, FORMULAS) === "farField") return null;
  if (bs.pattern === "horn" || user.pattern === "horn") return "the formula does not cover horn antennas";
  if (formula === "integral" || formula === "bounds") return null;
  if (elementCount(bs.array) > 1) return "the formula needs a base station with one antenna";
  if (formula === "limit") return null;
  if (surface.q !== 0.5) return "the formula needs the cosine pattern (q = 0.5)";
  if (rowAxis(surface.array) !== null) return null;
  const ends = nearEnds(link);
  if (ends.every(isOnBoresight) && areEqualHeights(ends[0][0], ends[1][0])) return null;
  return "the formula needs a single row of elements, or both terminals on boresight at one distance";
}

/** Throws in the name of the function `caller` unless the formula covers the link. */
export function requireFormula(caller: string, link: Link, formula: Formula): void {
  const obstacle = formulaObstacle(link, formula);
  if (obstacle !== null) refuse(caller, obstacle);
}

export function refuse(caller: string, obstacle: string): never {
  throw new ArgumentError(`${caller} cannot take this link: ${obstacle}`);
}
