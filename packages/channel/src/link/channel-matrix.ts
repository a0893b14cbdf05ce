import { elementCount, elementPosition, toLocal, type Vec3 } from "@xlirs/geometry";
import { requireInteger } from "@xlirs/geometry/checks";
import { arrayResponse } from "../antennas/array-response.js";
import { ComplexMatrix } from "../math/complex-matrix.js";
import { entry, times, type ComplexVector } from "../math/complex.js";
import { patchField, sourceField, type Patch } from "../propagation/field.js";
import { sourcesOf } from "../propagation/source.js";
import { endSource } from "./channels.js";
import { checkedScene, checkLink } from "./check-link.js";
import type { Link } from "./link.js";
import { requireElementWork } from "./work.js";

/** The rows from `start` up to, and without, `end`. */
export interface RowBlock {
  readonly start: number;
  readonly end: number;
}

// The elements of a block, one patch for each y.
function patchesOf({ array }: Link["surface"], { start, end }: RowBlock): Patch[] {
  const patches: Patch[] = [];
  for (let first = start; first < end;) {
    const length = Math.min(end - first, array.counts[1] - (first % array.counts[1]));
    const zs = Float64Array.from({ length }, (_, j) => elementPosition(array, first + j)[2]);
    patches.push({ ys: Float64Array.of(elementPosition(array, first)[1]), zs });
    first += length;
  }
  return patches;
}

/**
 * The exact M × N matrix H of (43), (44) in double precision, or one block of its rows, for a surface of any size. It
 * does not hold the surface's loss; `reflectionAmplitudes` does.
 */
export function channelMatrix(link: Link, block?: RowBlock): ComplexMatrix {
  const scene = checkedScene(link);
  const elements = elementCount(link.surface.array);
  const { start, end } = block ?? { start: 0, end: elements };
  requireInteger("block.start", start, 0, elements - 1);
  requireInteger("block.end", end, start + 1, elements);
  const matrix = ComplexMatrix.zeros(end - start, elementCount(link.bs.array));
  const patches = patchesOf(link.surface, { start, end });
  sourcesOf(scene, scene.surfaces[0], scene.bs).forEach((source, n) => {
    const { re, im } = patchField(source, patches);
    matrix.re.setColumn(n, re);
    matrix.im.setColumn(n, im);
  });
  return matrix;
}

/** The column of H for one antenna, by element index. */
export function channelColumn(link: Link, antenna: number): ComplexVector {
  const scene = checkedScene(link);
  requireElementWork(link);
  requireInteger("antenna", antenna, 0, elementCount(link.bs.array) - 1);
  return sourceField(sourcesOf(scene, scene.surfaces[0], scene.bs)[antenna], link.surface.array);
}

/** The rank-one H of (46), which the exact one tends to as the base station recedes. */
export function rankOneChannelMatrix(link: Link): ComplexMatrix {
  const { surface, bs, wavelength } = checkLink(link);
  const matrix = ComplexMatrix.zeros(elementCount(surface.array), elementCount(bs.array));
  const centre = entry(sourceField(endSource(link, "bs"), { ...surface.array, counts: [1, 1] }), 0);
  const local = toLocal(surface.pose, bs.position);
  const direction: Vec3 = Math.hypot(...local) > 0 ? local : [1, 0, 0];
  const [receive, transmit] = [surface, bs].map(({ array }) => arrayResponse(array, wavelength, direction));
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
