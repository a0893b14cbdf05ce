import type { Notify } from "./notices.js";
import type { Filler } from "./points.js";
import { emptyColumns } from "./slice.js";
import { tileCount, tilePoints, tileSize, tileSpans, type Span, type Tiling } from "./tiling.js";

/** Fills each column for all the points of one tile. `notify` takes a point's place in the tile. */
export type TileFiller = (spans: readonly Span[], columns: readonly Float64Array[], notify: Notify) => void;

/** A {@link Filler} that always computes whole tiles, so that a point's bits do not depend on the slice that asks. */
export function tileByTile(tiling: Tiling, fillTile: TileFiller): Filler {
  const fillTiles: Filler = ({ first, step, count }, columns, notify) => {
    for (let i = 0, start = 0; i < count; i++) {
      const points = tilePoints(tiling, first + i * step);
      const own = columns.map((column) => column.subarray(start, start + points.length));
      fillTile(tileSpans(tiling, first + i * step), own, (topic, text, place) => notify(topic, text, points[place]));
      start += points.length;
    }
  };
  let fillPoints: Filler | undefined;
  return (slice, columns, notify) =>
    (slice.tiling ? fillTiles : (fillPoints ??= fromKeptTiles(tiling, columns.length, fillTiles)))(
      slice,
      columns,
      notify,
    );
}

// Slices of points cut across tiles, so each tile is kept for the next slice. That takes no more memory than the result.
function fromKeptTiles(tiling: Tiling, width: number, fillTiles: Filler): Filler {
  const tileOf = new Int32Array(tiling.sides.reduce((product, side) => product * side));
  for (let tile = 0; tile < tileCount(tiling); tile++)
    for (const point of tilePoints(tiling, tile)) tileOf[point] = tile;
  const [kept, done] = [emptyColumns(width, tileOf.length), new Set<number>()];
  const notices = new Map<number, Parameters<Notify>[]>();
  const keep = (tile: number): void => {
    const columns = emptyColumns(width, tileSize(tiling, tile));
    fillTiles({ first: tile, step: 1, count: 1 }, columns, (topic, message, point) =>
      notices.set(point, [...(notices.get(point) ?? []), [topic, message, point]]),
    );
    tilePoints(tiling, tile).forEach((point, place) => columns.forEach((own, k) => (kept[k][point] = own[place])));
    done.add(tile);
  };
  return ({ first, step, count }, columns, notify) => {
    for (let i = 0, point = first; i < count; i++, point += step) {
      if (!done.has(tileOf[point])) keep(tileOf[point]);
      for (let k = 0; k < width; k++) columns[k][i] = kept[k][point];
      for (const notice of notices.get(point) ?? []) notify(...notice);
    }
  };
}
