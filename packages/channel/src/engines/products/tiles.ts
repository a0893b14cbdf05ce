import { elementPosition, type PlanarArray } from "@xlirs/geometry";
import type { Box } from "@xlirs/quadrature";
import { isNearPole } from "../../antennas/pattern.js";
import { directionTo } from "../../propagation/hop.js";
import { angleOver, type Lighting } from "../sum/arrays.js";
import { shadeWithin } from "../sum/features.js";

/** Chebyshev nodes along each side of a tile. */
export const TILE_NODES = 16;

// With 16 nodes, exp(jωx) is met to 2·(ω/2)¹⁶/16! = 6e-11 at this ω.
const MAX_PHASE = 3;

// A tile's half-diagonal, as a share of the finest feature of the element's and the antenna's patterns.
const MAX_ANGLE = 0.2;

// A longer side would make the interpolation's weights outgrow the cache.
const MAX_SIDE = 512;

/** `count` elements along one side, from the index `first`. */
interface Span {
  readonly first: number;
  readonly count: number;
}

export type Tile = readonly [y: Span, z: Span];

/**
 * Cuts an array into tiles on which each antenna's wave, with the carrier of the array's centre taken out, is smooth.
 * A side of up to {@link TILE_NODES} elements needs no interpolation. Null where it takes more than `most` nodes.
 */
export function smoothTiles(array: PlanarArray, lighting: Lighting, most: number): Tile[] | null {
  const tiles: Tile[] = [];
  const open: Tile[] = [
    [
      { first: 0, count: array.counts[0] },
      { first: 0, count: array.counts[1] },
    ],
  ];
  let nodes = 0;
  for (let tile = open.pop(); tile; tile = open.pop()) {
    const [y, z] = tile;
    const lengths = tile.map(({ count }, side) => (count > TILE_NODES ? count * array.spacing[side] : 0));
    const isShort = Math.max(y.count, z.count) <= MAX_SIDE;
    if (Math.max(...lengths) === 0 || (isShort && isSmooth(lighting, boxOfTile(array, tile)))) {
      nodes += Math.min(y.count, TILE_NODES) * Math.min(z.count, TILE_NODES);
      if (nodes > most) return null;
      tiles.push(tile);
    } else if (lengths[0] >= lengths[1]) open.push(...halves(y).map((half): Tile => [half, z]));
    else open.push(...halves(z).map((half): Tile => [y, half]));
  }
  return tiles;
}

function halves({ first, count }: Span): Span[] {
  const lower = count >> 1;
  return [
    { first, count: lower },
    { first: first + lower, count: count - lower },
  ];
}

function boxOfTile(array: PlanarArray, [y, z]: Tile): Box {
  const [, yMin, zMin] = elementPosition(array, y.first * array.counts[1] + z.first);
  return { yMin, yMax: yMin + (y.count - 1) * array.spacing[0], zMin, zMax: zMin + (z.count - 1) * array.spacing[1] };
}

function isSmooth(lighting: Lighting, box: Box): boolean {
  const angle = angleOver(lighting, box);
  const { q, antenna } = lighting.sources[0];
  if (!(angle * lighting.phaseRate <= MAX_PHASE)) return false;
  if (angle > MAX_ANGLE * Math.min(1 / Math.sqrt(q + 1), antenna.pattern.beamWidth)) return false;
  return lighting.sources.every((source) => {
    const direction = directionTo(source, (box.yMin + box.yMax) / 2, (box.zMin + box.zMax) / 2);
    // A kink just outside the tile would still slow the convergence.
    if (antenna.pattern.hasKink(...direction, 4 * angle)) return false;
    if (antenna.polarization && isNearPole(...direction, 4 * angle)) return false;
    return shadeWithin(source.shadows, box).crossing.length === 0;
  });
}
