import type { Fail } from "../error.js";
import type { Notation } from "./notation.js";

/** One attempt to read text as a matrix of one shape. A side of null takes any count. */
export interface Reading {
  readonly rows: number | null;
  readonly columns: number | null;
  readonly notation: Notation;
  readonly what: string;
  readonly expected: string;
  readonly transposed: string;
  readonly longestLine: number;
  readonly fail: Fail;
}
