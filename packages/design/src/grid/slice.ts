import { ArgumentError } from "@xlirs/geometry/checks";
import { tally, type Notice } from "./notices.js";
import type { Extent, Slice } from "./points.js";
import { tileCount, tilePoints, tileSize } from "./tiling.js";

/** The figures for one slice of a job. */
export interface JobPart {
  readonly slice: Slice;
  /** One for each figure of a point. A slice of tiles holds the points of each tile in turn. */
  readonly columns: readonly Float64Array[];
  readonly notices: readonly Notice[];
}

/** All of a job. It counts tiles where the job has them, so that splitting it never makes two runners share one. */
export function wholeSlice({ count, tiling }: Pick<Extent, "count" | "tiling">): Slice {
  return tiling ? { first: 0, step: 1, count: tileCount(tiling), tiling } : { first: 0, step: 1, count };
}

/** How many points a slice holds. */
export function sliceSize({ first, step, count, tiling }: Slice): number {
  if (!tiling) return count;
  let size = 0;
  for (let i = 0; i < count; i++) size += tileSize(tiling, first + i * step);
  return size;
}

function slicePoints(slice: Slice): Int32Array {
  const { first, step, count, tiling } = slice;
  const points = new Int32Array(sliceSize(slice));
  for (let i = 0, place = 0; i < count; i++) {
    if (!tiling) points[i] = first + i * step;
    else {
      const tile = tilePoints(tiling, first + i * step);
      points.set(tile, place);
      place += tile.length;
    }
  }
  return points;
}

// Where each point goes in a slice's columns. One outside the slice gets a number that is no index of them.
function placesIn(slice: Slice): (point: number) => number {
  if (!slice.tiling) return (point) => (point - slice.first) / slice.step;
  const places = new Int32Array(slice.tiling.sides.reduce((product, side) => product * side)).fill(-1);
  slicePoints(slice).forEach((point, place) => (places[point] = place));
  return (point) => places[point];
}

export function emptyColumns(width: number, count: number): Float64Array[] {
  return Array.from({ length: width }, () => new Float64Array(count).fill(NaN));
}

/**
 * Deals a slice out into slices of about `seconds` each, and into at least `least` where the job allows. They
 * interleave, so costly points are shared out and progress is even.
 */
export function splitSlice({ secondsEach, batch }: Extent, slice: Slice, seconds: number, least = 1): Slice[] {
  const { first, step, count } = slice;
  const wanted = Math.max(least, Math.ceil((sliceSize(slice) * secondsEach) / seconds));
  const pieces = Math.min(wanted, Math.max(least, Math.floor(count / batch)), count, 1e4);
  return Array.from({ length: pieces }, (_, k) => ({
    ...slice,
    first: first + k * step,
    step: step * pieces,
    count: Math.ceil((count - k) / pieces),
  }));
}

/** Joins parts that together make up `slice`, in any order. Throws unless they hold each of its points once. */
export function joinParts(slice: Slice, width: number, parts: Iterable<JobPart>): JobPart {
  const filled = new Uint8Array(sliceSize(slice));
  const [columns, notices] = [emptyColumns(width, filled.length), new Map<string, Notice>()];
  const placeOf = placesIn(slice);
  for (const part of parts) {
    const points = slicePoints(part.slice);
    for (let i = 0; i < points.length; i++) {
      const place = placeOf(points[i]);
      if (filled[place] !== 0) throw new ArgumentError(`parts hold point ${points[i]} twice, or outside the slice`);
      filled[place] = 1;
      for (let k = 0; k < width; k++) columns[k][place] = part.columns[k][i];
    }
    for (const notice of part.notices) tally(notices, notice);
  }
  if (filled.includes(0)) throw new ArgumentError(`parts lack point ${slicePoints(slice)[filled.indexOf(0)]}`);
  return { slice, columns, notices: [...notices.values()].sort((a, b) => (a.topic < b.topic ? -1 : 1)) };
}
