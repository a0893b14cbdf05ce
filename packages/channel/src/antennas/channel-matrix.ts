import { elementCount, elementPosition } from "@xlirs/geometry";
import { requireInteger } from "@xlirs/geometry/checks";
import { checkLink } from "../check-link.js";
import { delayed, entry, times, type ComplexVector } from "../complex.js";
import { sourceField } from "../field.js";
import type { Link } from "../link.js";
import { amplitudeAt, antennaSources, distanceTo, excessPath, referenceCycles, sourceOf } from "../source.js";
import { requireElementWork } from "../work.js";
import { arrayResponse, bsDirection } from "./beams.js";
import { ComplexMatrix } from "./complex-matrix.js";

/** The rows from `start` up to, and without, `end`. */
export interface RowBlock {
  readonly start: number;
  readonly end: number;
}

/** The exact M × N matrix H of (43), (44) in double precision, or one block of its rows, for a surface of any size. */
export function channelMatrix(link: Link, block?: RowBlock): ComplexMatrix {
  const { array } = checkLink(link).surface;
  const { start, end } = block ?? { start: 0, end: elementCount(array) };
  requireInteger("block.start", start, 0, elementCount(array) - 1);
  requireInteger("block.end", end, start + 1, elementCount(array));
  const matrix = ComplexMatrix.zeros(end - start, elementCount(link.bs.array));
  const sources = antennaSources(link);
  const common = referenceCycles(sources[0]);
  for (let row = 0; row < matrix.rows; row++) {
    const [, y, z] = elementPosition(array, start + row);
    sources.forEach((source, n) => {
      const distance = distanceTo(source, y, z);
      const cycles = common + excessPath(source, y, z, distance) / link.wavelength;
      const { re, im } = delayed(amplitudeAt(source, y, z, distance), cycles);
      matrix.re.set(row, n, re);
      matrix.im.set(row, n, im);
    });
  }
  return matrix;
}

/** The column of H for one antenna, by element index. */
export function channelColumn(link: Link, antenna: number): ComplexVector {
  requireElementWork(checkLink(link));
  requireInteger("antenna", antenna, 0, elementCount(link.bs.array) - 1);
  return sourceField(sourceOf(link, link.bs, elementPosition(link.bs.array, antenna)), link.surface.array);
}

/** The rank-one H of (46), which the exact one tends to as the base station recedes. */
export function rankOneChannelMatrix(link: Link): ComplexMatrix {
  const { surface, bs, wavelength } = checkLink(link);
  const matrix = ComplexMatrix.zeros(elementCount(surface.array), elementCount(bs.array));
  const source = sourceOf(link, bs);
  const centre = delayed(amplitudeAt(source, 0, 0, source.distance), referenceCycles(source));
  const [receive, transmit] = [surface, bs].map(({ array }) => arrayResponse(array, wavelength, bsDirection(link)));
  for (let m = 0; m < matrix.rows; m++) {
    const atElement = times(centre, entry(receive, m));
    for (let n = 0; n < matrix.columns; n++) {
      const { re, im } = times(atElement, { re: transmit.re[n], im: -transmit.im[n] });
      matrix.re.set(m, n, re);
      matrix.im.set(m, n, im);
    }
  }
  return matrix;
}
