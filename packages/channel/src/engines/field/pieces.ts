import { requireFinite } from "@xlirs/geometry/checks";
import { MAX_SIDE, type GridAxes } from "./plan.js";
import { halvesOf, tileOf, type Coordinates, type Tile } from "./tiles.js";

/**
 * Cuts a grid into boxes of at most `most` points, with ascending coordinates. `visit` gets each with the index in the whole
 * grid of each of its points.
 */
export function forEachPiece(
  axes: GridAxes,
  most: number,
  visit: (coordinates: Coordinates, indices: Int32Array) => void,
): void {
  const given = (["x", "y", "z"] as const).map((name) =>
    Float64Array.from(axes[name], (value) => requireFinite(`axes.${name}`, value)),
  );
  const orders = given.map((values) => Int32Array.from(values.keys()).sort((a, b) => values[a] - values[b]));
  const cut = (tile: Tile): void => {
    const { sides } = tile;
    const longest = Math.max(...sides);
    if (tile.count > most || longest > MAX_SIDE) return halvesOf(tile, sides.indexOf(longest)).forEach(cut);
    const [xs, ys, zs] = orders.map((order, axis) =>
      order.subarray(tile.starts[axis], tile.starts[axis] + sides[axis]),
    );
    const indices = new Int32Array(tile.count);
    for (let i = 0, point = 0; i < xs.length; i++) {
      for (let j = 0; j < ys.length; j++) {
        const line = (xs[i] * given[1].length + ys[j]) * given[2].length;
        for (let k = 0; k < zs.length; k++) indices[point++] = line + zs[k];
      }
    }
    visit(tile.coordinates, indices);
  };
  const whole = tileOf(given.map((values) => values.slice().sort()));
  if (whole.count > 0) cut(whole);
}
