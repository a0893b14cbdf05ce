import { elementCount } from "@xlirs/geometry";
import { userChannel } from "../channels.js";
import { addScaled, delayed, largest, magnitudes, zeros, type ComplexVector } from "../complex.js";
import { configureCells, idealized, type Configuration } from "../configuration.js";
import { directChannel } from "../direct-path.js";
import { selectKernel, type KernelOptions } from "../kernel/kernel.js";
import type { Link } from "../link.js";
import { antennaSources } from "../source.js";
import { ascend, type Ascent, type Cascade } from "./ascent.js";
import { matchedBeam, steeringBeam, toUnit } from "./beams.js";
import { weightedCeiling, type Ceiling } from "./ceiling.js";

/** A finished search on the exact H with ideal cells, from which the rest follows on demand. */
export interface BeamSearch {
  readonly cascade: Cascade;
  readonly ascent: Ascent;
  /** The bound with w_m = ‖c_m‖. */
  readonly firstCeiling: number;
  /** The beam of (49), with ideal cells. */
  readonly steered: () => Configuration;
  /** The best beam found, with ideal cells. */
  readonly exact: () => Configuration;
  /** The best beam found for the real states and the direct path. Given phases are ignored. */
  readonly configured: () => Configuration;
}

function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

function idealCascade(link: Link, options: KernelOptions): Cascade {
  const g = userChannel(link);
  const operator = selectKernel(options).operator(link.surface.array, antennaSources(link));
  const weights = magnitudes(g);
  const overlap = weights.reduce((sum, weight, m) => sum + weight * operator.rowNorms[m], 0);
  // Narrow patterns can leave all the signal in tails that single precision does not hold.
  const tooFaint = overlap < 1e-9 * largest(weights) * largest(operator.rowNorms);
  if (tooFaint && options.kernel !== "float64") return idealCascade(link, { kernel: "float64" });
  return { link: idealized(link), operator, g, direct: zeros(elementCount(link.bs.array)) };
}

// Fixed mixtures of the leading eigenvectors. They break any symmetry that could hold the first starts on a saddle.
function mixedStarts({ eigensystem }: Ceiling, count: number): ComplexVector[] {
  const { values, vector } = eigensystem;
  return Array.from({ length: count }, (_, k) => {
    const mixture = zeros(values.length);
    for (let place = 0; place < Math.min(values.length, 2 + 2 * k); place++) {
      addScaled(
        mixture,
        delayed(Math.sqrt(Math.abs(values[place] / values[0])), Math.SQRT2 * (k + 1) * place ** 2),
        vector(place),
      );
    }
    return toUnit(mixture) ?? vector(0);
  });
}

function bestAscent(cascade: Cascade, starts: readonly ComplexVector[], ceiling = Infinity): Ascent {
  const top = ({ history }: Ascent): number => history[history.length - 1];
  let best = ascend(cascade, starts[0]);
  for (const start of starts.slice(1)) {
    // Within 0.001 dB of the ceiling, no other start can matter.
    if (top(best) * 1.00023 >= ceiling) break;
    const other = ascend(cascade, start);
    if (top(other) > top(best)) best = other;
  }
  return best;
}

/** Climbs from the beam of (49), from the ceiling's top eigenvector, and from more starts where H is small. */
export function searchBeam(link: Link, options: KernelOptions): BeamSearch {
  const cascade = idealCascade(link, options);
  const steering = steeringBeam(link);
  const first = weightedCeiling(cascade, null, 1);
  const entries = cascade.g.re.length * steering.re.length;
  const mixed = mixedStarts(first, entries <= 1e6 ? 6 : entries <= 1e7 ? 1 : 0);
  const ascent = bestAscent(cascade, [steering, first.eigensystem.vector(0), ...mixed], first.snr);
  const finish = (target: Link, { beam, converged }: Ascent): Configuration => ({
    ...configureCells(target, beam),
    converged,
  });

  const steered = once(() => configureCells(cascade.link, steering));
  const exact = once(() => {
    // The climb is in the kernel's precision, so from an optimal start it may drift down by a rounding error.
    const found = finish(cascade.link, ascent);
    return steered().snr > found.snr ? steered() : found;
  });
  const configured = once(() => {
    if (!link.surface.states && !link.direct) return exact();
    const direct = directChannel(link);
    const starts = [ascent.beam, matchedBeam(direct) ?? []].flat();
    return finish(link, bestAscent({ ...cascade, link, direct }, starts));
  });
  return { cascade, ascent, firstCeiling: first.snr, steered, exact, configured };
}
