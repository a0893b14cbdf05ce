import { elementCount } from "@xlirs/geometry";
import { CHANNEL_LIMITS } from "../../limits.js";
import { dot, fromEntries, zeros } from "../../math/complex.js";
import { combinedField, patchField, rowCount, wholePatch } from "../../propagation/field.js";
import { centreSource } from "../../propagation/source.js";
import type { Panel, Scene, Station } from "../../scene/scene.js";
import type { KernelOptions } from "../kernel/kernel.js";
import { lightingOf } from "../sum/arrays.js";
import { interpolatedProducts } from "./interpolated.js";
import type { Products } from "./operator.js";
import { smoothTiles, type Tile } from "./tiles.js";

/** Up to this many entries of H, work takes every one of them. */
export const FEW_ENTRIES = 2e6;

// Interpolating to an element costs about as much as this many antennas.
const INTERPOLATION_COST = 4;

// The tiles to interpolate on; null where the direct sum is as quick.
function tilesFor(scene: Scene, panel: Panel, station: Station): Tile[] | null {
  const [antennas, cells] = [elementCount(station.array), elementCount(panel.array)];
  if (antennas * cells <= FEW_ENTRIES || antennas <= INTERPOLATION_COST) return null;
  const most = Math.min(cells * (1 - INTERPOLATION_COST / antennas), CHANNEL_LIMITS.exactEntries / antennas);
  return smoothTiles(panel.array, lightingOf(scene, panel, station), most);
}

/** Whether {@link stationProducts} is within the limit on the antennas' terms. */
export function hasStationProducts(scene: Scene, panel: Panel, station: Station): boolean {
  const antennas = elementCount(station.array);
  const isFew = antennas <= INTERPOLATION_COST || antennas * elementCount(panel.array) <= CHANNEL_LIMITS.exactEntries;
  return isFew || tilesFor(scene, panel, station) !== null;
}

/**
 * Products with the channel between a station and every port of a surface, in double precision, without holding it.
 * Many antennas on a large surface are interpolated, unless the kernel is `float64`.
 */
export function stationProducts(
  scene: Scene,
  panel: Panel,
  station: Station,
  { kernel }: KernelOptions = {},
): Products {
  const { sources } = lightingOf(scene, panel, station);
  const tiles = kernel === "float64" ? null : tilesFor(scene, panel, station);
  if (tiles) return interpolatedProducts(panel.array, sources, centreSource(scene, panel, station), tiles);
  const patches = [wholePatch(panel.array)];
  return {
    multiply: (beam) => combinedField(sources, beam, patches),
    combine(weights) {
      const column = zeros(rowCount(panel));
      return fromEntries(sources.map((source) => dot(weights, patchField(source, patches, column))));
    },
  };
}
