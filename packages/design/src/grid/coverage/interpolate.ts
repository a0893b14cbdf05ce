import type { Vec3 } from "@xlirs/geometry";
import { gridValues } from "../points.js";
import { spanPoints, type Span } from "../tiling.js";
import { applyAlong, chebyshevNodes, HIGHEST_COEFFICIENTS, interpolationRow, NODES } from "./chebyshev.js";

/** The lowest and highest x, y and z. */
export type Box = readonly (readonly [low: number, high: number])[];

/** A level in decibels over space. */
export interface Level {
  /** Not finite where it cannot serve as a node. */
  readonly at: (position: Vec3) => number;
  /** Whether a box is free of steps, and of features so small that they could hide between its nodes. */
  readonly isSmoothIn: (box: Box) => boolean;
  /** Whether such a box has no kink either. */
  readonly isAnalytic: boolean;
}

type Sides = readonly (readonly number[])[];

// The most that any of the three highest coefficients may be. Those of a kink fall only as 1/k², and its error is then
// some tens of times this, which is still within the 1e-4 dB that is promised. Without one they fall geometrically.
const [TAIL_DB, ANALYTIC_TAIL_DB] = [1e-6, 5e-6];

const sizeOf = (sides: Sides): number => sides.reduce((product, { length }) => product * length, 1);

function halves(spans: readonly Span[], axis: number): Span[][] {
  const [from, to] = spans[axis];
  const middle = Math.floor((from + to) / 2);
  return [spans.with(axis, [from, middle]), spans.with(axis, [middle, to])];
}

// A box's lines of nodes come again in the whole box, and in its halves.
function remembering(level: Level): Level {
  const known = new Map<string, number>();
  const at = (position: Vec3): number => {
    const key = position.join();
    const value = known.get(key) ?? level.at(position);
    known.set(key, value);
    return value;
  };
  return { ...level, at };
}

// The level at each node; null as soon as one cannot serve.
function sample(level: Level, nodes: Sides): Float64Array | null {
  const values = new Float64Array(sizeOf(nodes));
  for (let i = 0; i < values.length; i++) {
    const [x, y, z] = gridValues(nodes, i);
    values[i] = level.at([x, y, z]);
    if (!Number.isFinite(values[i])) return null;
  }
  return values;
}

function along(axis: number, nodes: Sides, rows: Sides, values: Float64Array): Float64Array {
  return applyAlong(rows, values, sizeOf(nodes.slice(axis + 1)));
}

function isResolved({ isAnalytic }: Level, axis: number, nodes: Sides, samples: Float64Array): boolean {
  const most = isAnalytic ? ANALYTIC_TAIL_DB : TAIL_DB;
  return along(axis, nodes, HIGHEST_COEFFICIENTS, samples).every((coefficient) => Math.abs(coefficient) <= most);
}

// The samples at all nodes; or else one of the `long` axes that they do not resolve, or null if a node cannot serve.
function resolve(level: Level, nodes: Sides, long: readonly number[]): Float64Array | number | null {
  // Most boxes that fail show it on a single line of nodes, which is far cheaper.
  for (const share of [0, 1, 0.5]) {
    for (const axis of long) {
      const line = nodes.map((side, k) => (k === axis ? side : [side[Math.round(share * (side.length - 1))]]));
      const samples = sample(level, line);
      if (!samples || !isResolved(level, axis, line, samples)) return samples && axis;
    }
  }
  const samples = sample(level, nodes);
  return samples && (long.find((axis) => !isResolved(level, axis, nodes, samples)) ?? samples);
}

/**
 * A level on a grid, with z fastest, from Chebyshev nodes in boxes that are halved until their highest coefficients
 * are negligible. NaN marks the points of boxes that got too small to gain from it.
 */
export function interpolateLevel(given: Level, axes: Sides): Float64Array {
  const level = remembering(given);
  const [result, lengths] = [new Float64Array(sizeOf(axes)).fill(NaN), axes.map(({ length }) => length)];
  const sidesOf = (spans: readonly Span[]): Sides => spans.map((span, k) => axes[k].slice(...span));
  const boxOf = (sides: Sides): Box => sides.map((side) => [Math.min(...side), Math.max(...side)]);

  // Best is a cut that frees one half, such as one along the surface. Else the longest side is cut.
  const axisToCut = (spans: readonly Span[], box: Box): number => {
    const extent = (k: number): number => box[k][1] - box[k][0];
    const longestFirst = [0, 1, 2].filter((k) => extent(k) > 0).sort((a, b) => extent(b) - extent(a));
    const frees = (k: number): boolean => halves(spans, k).some((half) => level.isSmoothIn(boxOf(sidesOf(half))));
    return longestFirst.find(frees) ?? longestFirst[0];
  };

  const fill = (spans: readonly Span[]): void => {
    const sides = sidesOf(spans);
    const box = boxOf(sides);
    // A short side is computed at its own points.
    const long = [0, 1, 2].filter((k) => sides[k].length > NODES && box[k][0] < box[k][1]);
    const nodes = sides.map((side, k) => (long.includes(k) ? chebyshevNodes(...box[k]) : side));
    if (sizeOf(nodes) > 0.6 * sizeOf(sides)) return;
    const found = level.isSmoothIn(box) ? resolve(level, nodes, long) : null;
    if (!(found instanceof Float64Array)) return halves(spans, found ?? axisToCut(spans, box)).forEach(fill);
    const rowsOf = (k: number): Sides => sides[k].map((at) => interpolationRow(nodes[k], at));
    const values = long.reduce((partial, k) => along(k, nodes, rowsOf(k), partial), found);
    spanPoints(lengths, spans).forEach((point, place) => (result[point] = values[place]));
  };
  fill(lengths.map((length) => [0, length]));
  return result;
}
