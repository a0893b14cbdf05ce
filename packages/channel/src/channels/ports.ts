import { requireCount, zeros, type ComplexVector } from "../math/complex.js";

/** Moves vectors between the cells and the rows of H, which are their ports. */
export interface CellPorts {
  /** Each row takes its cell's reflection. The result lasts until the next call. */
  spread(reflections: ComplexVector): ComplexVector;
  /** Lets `fill` write a vector by row, and adds up each cell's rows in `out`. */
  gather<T>(out: ComplexVector, fill: (byRow: ComplexVector) => T): T;
}

export function cellPorts(cells: Int32Array, cellCount: number): CellPorts {
  const isPlain = cells.every((cell, row) => cell === row);
  const [spread, gathered] = [0, 1].map(() => zeros(isPlain ? 0 : cells.length));
  function requireCells(name: string, { re, im }: ComplexVector): void {
    requireCount(`${name}.re`, re, cellCount);
    requireCount(`${name}.im`, im, cellCount);
  }
  return {
    spread(reflections) {
      requireCells("reflections", reflections);
      if (isPlain) return reflections;
      for (let row = 0; row < cells.length; row++) {
        spread.re[row] = reflections.re[cells[row]];
        spread.im[row] = reflections.im[cells[row]];
      }
      return spread;
    },
    gather(out, fill) {
      requireCells("out", out);
      if (isPlain) return fill(out);
      const result = fill(gathered);
      out.re.fill(0);
      out.im.fill(0);
      for (let row = 0; row < cells.length; row++) {
        out.re[cells[row]] += gathered.re[row];
        out.im[cells[row]] += gathered.im[row];
      }
      return result;
    },
  };
}
