import type { PlanarArray } from "@xlirs/geometry";
import { addScaled, dot, fromEntries, multiplyInPlace, zeros, type ComplexVector } from "../../math/complex.js";
import { setPhasor } from "../../math/phasor.js";
import { combinedField, patchField, scaleRows, wholePatch, type Patch } from "../../propagation/field.js";
import { distanceTo, excessPath } from "../../propagation/hop.js";
import type { Source } from "../../propagation/source.js";
import type { Products } from "./operator.js";
import { TILE_NODES, type Tile } from "./tiles.js";

/** A real matrix, row by row. */
interface Weights {
  readonly rows: number;
  readonly columns: number;
  readonly values: Float64Array;
}

/** The nodes along a side of some elements, as shares of its length, and the weights from them to the elements and back. */
interface SideRule {
  readonly nodes: Float64Array;
  readonly toElements: Weights;
  readonly toNodes: Weights;
}

// Lagrange's polynomials on Chebyshev nodes; or on the elements themselves, where they are no more.
function sideRule(count: number): SideRule {
  const order = Math.min(count, TILE_NODES);
  const place = (i: number): number => i / Math.max(1, count - 1);
  const nodes = Float64Array.from({ length: order }, (_, k) =>
    order === count ? place(k) : Math.sin((Math.PI * (k + 0.5)) / (2 * order)) ** 2,
  );
  const weight = (i: number, k: number): number =>
    nodes.reduce((product, node, j) => (j === k ? product : (product * (place(i) - node)) / (nodes[k] - node)), 1);
  const values = Float64Array.from({ length: count * order }, (_, at) => weight(Math.floor(at / order), at % order));
  const transposed = values.map((_, at) => values[(at % count) * order + Math.floor(at / count)]);
  return {
    nodes,
    toElements: { rows: count, columns: order, values },
    toNodes: { rows: order, columns: count, values: transposed },
  };
}

// W·Xᵀ, for an X with as many columns as W. Doing that twice applies one matrix to each side of a tile.
function timesTransposed({ rows, columns, values }: Weights, { re, im }: ComplexVector): ComplexVector {
  const lines = re.length / columns;
  const out = zeros(rows * lines);
  for (let i = 0; i < rows; i++) {
    for (let line = 0; line < lines; line++) {
      let sumRe = 0;
      let sumIm = 0;
      for (let k = 0, from = i * columns, at = line * columns; k < columns; k++, from++, at++) {
        sumRe += values[from] * re[at];
        sumIm += values[from] * im[at];
      }
      out.re[i * lines + line] = sumRe;
      out.im[i * lines + line] = sumIm;
    }
  }
  return out;
}

// exp(sign·jk·excess) of the array's centre on a patch.
function carrier(centre: Source, { ys, zs }: Patch, sign: number): ComplexVector {
  const out = zeros(ys.length * zs.length);
  for (let i = 0, m = 0; i < ys.length; i++) {
    for (let j = 0; j < zs.length; j++, m++) {
      const excess = excessPath(centre, ys[i], zs[j], distanceTo(centre, ys[i], zs[j]));
      setPhasor(out, m, 1, (sign * excess) / centre.wavelength);
    }
  }
  return out;
}

function slice({ re, im }: ComplexVector, first: number, count: number): ComplexVector {
  return { re: re.subarray(first, first + count), im: im.subarray(first, first + count) };
}

/**
 * Products with H that visit the antennas only at the nodes of each tile, and interpolate to the elements, to about
 * 1e-9 of the sum of the terms' magnitudes. H is never held.
 */
export function interpolatedProducts(
  array: PlanarArray,
  sources: readonly Source[],
  centre: Source,
  tiles: readonly Tile[],
): Products {
  const whole = wholePatch(array);
  const [cells, ports] = [whole.ys.length * whole.zs.length, centre.ports.length || 1];
  const counts = new Set(tiles.flatMap(([y, z]) => [y.count, z.count]));
  const rules = new Map([...counts].map((count) => [count, sideRule(count)]));
  const layOut = (tile: Tile): { elements: Patch; nodes: Patch; y: SideRule; z: SideRule } => {
    const [y, z] = tile.map(({ count }) => rules.get(count) as SideRule);
    const [ys, zs] = [whole.ys, whole.zs].map((all, k) => all.subarray(tile[k].first, tile[k].first + tile[k].count));
    const spread = ({ nodes }: SideRule, along: Float64Array): Float64Array =>
      nodes.length === along.length
        ? along
        : nodes.map((node) => along[0] + node * (along[along.length - 1] - along[0]));
    return { elements: { ys, zs }, nodes: { ys: spread(y, ys), zs: spread(z, zs) }, y, z };
  };
  // Copies one port of a tile from among all the rows to its own elements, or back.
  const copyTile = ([y, z]: Tile, port: number, rows: ComplexVector, own: ComplexVector, inward: boolean): void => {
    for (let i = 0; i < y.count; i++) {
      const outer = slice(rows, port * cells + (y.first + i) * whole.zs.length + z.first, z.count);
      const inner = slice(own, i * z.count, z.count);
      const [from, to] = inward ? [outer, inner] : [inner, outer];
      to.re.set(from.re);
      to.im.set(from.im);
    }
  };
  return {
    multiply(beam) {
      const product = zeros(ports * cells);
      for (const tile of tiles) {
        const { elements, nodes, y, z } = layOut(tile);
        const slow = scaleRows(combinedField(sources, beam, [nodes]), carrier(centre, nodes, 1));
        const [fast, size] = [carrier(centre, elements, -1), slow.re.length / ports];
        for (let port = 0; port < ports; port++) {
          const spread = timesTransposed(y.toElements, timesTransposed(z.toElements, slice(slow, port * size, size)));
          copyTile(tile, port, product, multiplyInPlace(spread, fast), false);
        }
      }
      return product;
    },
    combine(weights) {
      const row = zeros(sources.length);
      for (const tile of tiles) {
        const { elements, nodes, y, z } = layOut(tile);
        const [fast, size] = [carrier(centre, elements, -1), nodes.ys.length * nodes.zs.length];
        const [own, gathered, column] = [zeros(fast.re.length), zeros(ports * size), zeros(ports * size)];
        for (let port = 0; port < ports; port++) {
          copyTile(tile, port, weights, own, true);
          const { re, im } = timesTransposed(y.toNodes, timesTransposed(z.toNodes, multiplyInPlace(own, fast)));
          gathered.re.set(re, port * size);
          gathered.im.set(im, port * size);
        }
        scaleRows(gathered, carrier(centre, nodes, 1));
        addScaled(
          row,
          { re: 1, im: 0 },
          fromEntries(sources.map((source) => dot(gathered, patchField(source, [nodes], column)))),
        );
      }
      return row;
    },
  };
}
