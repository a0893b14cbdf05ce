/** A grid cut into boxes of points that are computed together. Tiles are numbered like points, the last side fastest. */
export interface Tiling {
  /** The points along each side. */
  readonly sides: readonly number[];
  /** The tiles along each side. Tile i of t holds the points from ⌊i·side/t⌋ up to those of the next. */
  readonly tiles: readonly number[];
}

/** The first point along one side of a grid, and one past the last. */
export type Span = readonly [from: number, to: number];

export function tileCount({ tiles }: Tiling): number {
  return tiles.reduce((product, count) => product * count, 1);
}

export function tileSpans({ sides, tiles }: Tiling, tile: number): Span[] {
  const spans = new Array<Span>(sides.length);
  for (let k = sides.length - 1, rest = tile; k >= 0; rest = Math.floor(rest / tiles[k--])) {
    const i = rest % tiles[k];
    spans[k] = [Math.floor((i * sides[k]) / tiles[k]), Math.floor(((i + 1) * sides[k]) / tiles[k])];
  }
  return spans;
}

export function tileSize(tiling: Tiling, tile: number): number {
  return tileSpans(tiling, tile).reduce((product, [from, to]) => product * (to - from), 1);
}

/** The numbers in the whole grid of a tile's points, ascending. */
export function tilePoints(tiling: Tiling, tile: number): Int32Array {
  return spanPoints(tiling.sides, tileSpans(tiling, tile));
}

/** The numbers of the points within `spans` of a grid with these sides, ascending. */
export function spanPoints(sides: readonly number[], spans: readonly Span[]): Int32Array {
  return spans.reduce((outer, [from, to], k) => {
    const points = new Int32Array(outer.length * (to - from));
    for (let i = 0, place = 0; i < outer.length; i++) {
      for (let j = from; j < to; j++) points[place++] = outer[i] * sides[k] + j;
    }
    return points;
  }, Int32Array.of(0));
}

/** Cuts a grid into tiles of at most `points` each, as near to cubes as its sides allow. It uses whole numbers only. */
export function tilingOf(sides: readonly number[], points: number): Tiling {
  const tiles = sides.map(() => 1);
  for (;;) {
    const lengths = sides.map((side, k) => Math.ceil(side / tiles[k]));
    if (lengths.reduce((product, length) => product * length) <= points) return { sides, tiles };
    const longest = lengths.indexOf(Math.max(...lengths));
    tiles[longest] = Math.min(sides[longest], 2 * tiles[longest]);
  }
}
