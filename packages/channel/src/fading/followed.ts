// Instant knowledge: the cells are set for each draw of the channels, and their faults come on top, unknown.
import { bestFactors } from "../cells/set-cells.js";
import type { Products } from "../engines/products/operator.js";
import {
  addScaled,
  dot,
  entry,
  fromEntries,
  multiplyInPlace,
  norm,
  plus,
  scaleBy,
  squaredMagnitude,
  zeros,
  type ComplexVector,
} from "../math/complex.js";
import { matrixTimes, type DenseMatrix } from "../math/dense.js";
import { sumPorts } from "../propagation/field.js";
import { ascents } from "../stream/ascent.js";
import { streamGain, strongestStream, type Beams } from "../stream/beams.js";
import { alignedPaths } from "./aligned.js";
import type { FadingSurface } from "./hops.js";
import { addPaths, copyOf, reflect } from "./paths.js";
import type { Random } from "./random.js";

/** The path gain of one draw, beside these direct paths. */
export type GainDrawer = (random: Random, direct: DenseMatrix) => number;

// A climb stops when a step gains less than this share.
const TOLERANCE = 1e-4;

/** With one antenna at each end, each draw's setting is the global optimum. */
export function followedByOne(surfaces: readonly FadingSurface[]): GainDrawer {
  if (!surfaces.some(({ panel }) => panel.states)) {
    const drawers = surfaces.map(alignedPaths);
    return (random, direct) =>
      squaredMagnitude(drawers.reduce((sum, draw) => plus(sum, draw(random)), { re: norm(direct), im: 0 }));
  }
  const rows = surfaces.map(({ bs }) => zeros(bs[0].sizes.length));
  return (random, direct) => {
    const terms = surfaces.map(({ bs, user, panel, cells }, k) => {
      reflect(user[0].draw(random), bs[0].draw(random), undefined, rows[k]);
      return scaleBy(sumPorts(rows[k], cells), Math.sqrt(panel.efficiency));
    });
    const wave = entry(direct, 0);
    const choices = terms.map(({ re, im }, k) => ({
      terms: { re: re.slice(), im: im.slice() },
      states: surfaces[k].panel.states,
    }));
    const sums = bestFactors(choices, wave).map((factors, k) => {
      const faults = surfaces[k].faults?.(random);
      return dot(terms[k], faults ? multiplyInPlace(factors, faults) : factors);
    });
    return squaredMagnitude(sums.reduce(plus, wave));
  };
}

function productsOf(columns: readonly ComplexVector[], loss: number): Products {
  const sum = (beam: ComplexVector): ComplexVector =>
    columns.reduce((total, column, n) => addScaled(total, entry(beam, n), column), zeros(columns[0].re.length));
  return {
    multiply: (beam) => scaleBy(sum(beam), loss),
    combine: (weights) => scaleBy(fromEntries(columns.map((column) => dot(weights, column))), loss),
  };
}

/**
 * With arrays, cells and beams climb together to a peak. One start is the best beams for the `held` reflections, so
 * that following a draw is never worse than holding them; another is those of the direct path.
 */
export function followedByArrays(surfaces: readonly FadingSurface[], held: readonly ComplexVector[]): GainDrawer {
  const scratch = surfaces.map(({ bs }) => zeros(bs[0].sizes.length));
  return (random, direct) => {
    const hops = surfaces.map(({ bs, user }) => ({
      bs: bs.map((hop) => hop.draw(random)),
      user: user.map((hop) => hop.draw(random)),
    }));
    const channelOf = (factors: readonly ComplexVector[], faults: (ComplexVector | undefined)[] = []): DenseMatrix => {
      const channel = copyOf(direct);
      hops.forEach((drawn, k) => addPaths(channel, drawn, factors[k], faults[k], scratch[k]));
      return channel;
    };
    const starts = [channelOf(held), direct].flatMap((channel): Beams[] => {
      const stream = strongestStream(channel);
      return stream ? [stream.beams] : [];
    });
    if (starts.length === 0) return 0;
    const reflectors = surfaces.map(({ panel: { efficiency, states }, cells }, k) => ({
      ends: [productsOf(hops[k].bs, 1), productsOf(hops[k].user, Math.sqrt(efficiency))] as const,
      cells,
      states,
    }));
    const [v, u] = ascents({ reflectors, fixed: direct }, starts, TOLERANCE)[0].beams;
    const choices = reflectors.map(({ ends, cells, states }) => ({
      terms: sumPorts(multiplyInPlace(ends[0].multiply(v), ends[1].multiply(u)), cells),
      states,
    }));
    const factors = bestFactors(choices, dot(u, matrixTimes(direct, v)));
    factors.forEach((each, k) => scaleBy(each, Math.sqrt(surfaces[k].panel.efficiency)));
    const faults = surfaces.map((surface) => surface.faults?.(random));
    return streamGain(channelOf(factors, faults));
  };
}
