import { ArgumentError } from "@xlirs/geometry/checks";
import { invalidPoint, type Notify } from "./notices.js";
import type { Tiling } from "./tiling.js";

// The most points of one sweep, map or band response.
const MAX_GRID_POINTS = 1e7;

/** The points `first`, `first` + `step`, … of a job, `count` in all. */
export interface Slice {
  readonly first: number;
  readonly step: number;
  readonly count: number;
  /** With the job's own tiling here, the three numbers count whole tiles in place of points. */
  readonly tiling?: Tiling;
}

/** Fills one entry of each column, in decibels, for each point of a slice. */
export type Filler = (slice: Slice, columns: readonly Float64Array[], notify: Notify) => void;

/** How much work a job is. */
export interface Extent {
  /** Its points. */
  readonly count: number;
  /** The figures of each point. */
  readonly width: number;
  /** A rough time for one point on one core. */
  readonly secondsEach: number;
  /** The fewest points of a slice that repay what each slice costs to start. */
  readonly batch: number;
  /** The rough memory of one runner. */
  readonly bytes: number;
  /** Where neighbouring points share their work. It depends on the job alone, never on how that is split. */
  readonly tiling?: Tiling;
}

/** The number of points of a grid with these sides. Throws for an empty grid, and for one past the limit of 1e7. */
export function gridCount(sides: readonly number[], name = "sides"): number {
  const count = sides.reduce((product, side) => product * side, 1);
  if (count === 0) throw new ArgumentError(`${name} must each hold at least one value`);
  if (count <= MAX_GRID_POINTS) return count;
  const [found, limit] = [count, MAX_GRID_POINTS].map((value) => value.toLocaleString("en-US"));
  throw new ArgumentError(`the grid has ${found} points, and the limit is ${limit}; use fewer, or split the range`);
}

/** The values at a point of a grid whose last side runs fastest. */
export function gridValues<T>(sides: readonly ArrayLike<T>[], index: number): T[] {
  const values = new Array<T>(sides.length);
  for (let k = sides.length - 1, rest = index; k >= 0; rest = Math.floor(rest / sides[k--].length)) {
    values[k] = sides[k][rest % sides[k].length];
  }
  return values;
}

/** A {@link Filler} from a function of one point. A point that is no valid link stays empty, and spoils no other. */
export function pointByPoint(figuresAt: (index: number, notify: Notify) => readonly number[]): Filler {
  return ({ first, step, count }, columns, notify) => {
    for (let i = 0; i < count; i++) {
      try {
        figuresAt(first + i * step, notify).forEach((figure, k) => (columns[k][i] = figure));
      } catch (error) {
        if (!(error instanceof ArgumentError)) throw error;
        notify("invalid-point", invalidPoint(error.message), first + i * step);
      }
    }
  };
}
