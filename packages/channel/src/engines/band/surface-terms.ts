import { arraySize, axisOffsets, elementCount, type PlanarArray } from "@xlirs/geometry";
import { entry, largest, type Complex, type ComplexVector } from "../../math/complex.js";
import type { Source } from "../../propagation/source.js";
import type { Crossings } from "./crossings.js";
import { createHops, traceHops, type CellRun, type Hops } from "./hops.js";
import { RUN, type TermRun, type Terms } from "./terms.js";
import type { VaryingCells } from "./varying-cells.js";

/** What the paths of one group share. */
interface PathGroup {
  /** The user's antenna. */
  readonly receiver: number;
  readonly state: number;
  /** Their code among {@link Crossings}. */
  readonly crossings: number;
}

/** A surface between the antennas of two stations. */
export interface Reflection {
  readonly array: PlanarArray;
  readonly cells: VaryingCells;
  readonly senders: readonly Source[];
  readonly receivers: readonly Source[];
  readonly beam: ComplexVector;
  readonly crossings: Crossings;
}

/** Terms whose groups are numbered as they are met. `groupAt` knows those that a visit has come to. */
export interface SurfaceTerms extends Terms {
  readonly groupAt: (number: number) => PathGroup;
}

interface NumberedRun extends CellRun {
  /** The element index of its first cell. */
  readonly first: number;
}

function* cellRuns(array: PlanarArray): Generator<NumberedRun> {
  const [allYs, allZs] = [axisOffsets(array, 0), axisOffsets(array, 1)];
  const [count, ys, zs] = [elementCount(array), new Float64Array(RUN), new Float64Array(RUN)];
  for (let first = 0; first < count; first += RUN) {
    const length = Math.min(RUN, count - first);
    placeCells(allYs, allZs, { first, length, ys, zs });
    yield { first, length, ys, zs };
  }
}

function placeCells(allYs: Float64Array, allZs: Float64Array, { first, length, ys, zs }: NumberedRun): void {
  for (let m = 0, i = Math.floor(first / allZs.length), j = first % allZs.length; m < length; m++) {
    ys[m] = allYs[i];
    zs[m] = allZs[j];
    if (++j < allZs.length) continue;
    j = 0;
    i++;
  }
}

// Writes the paths of one pair of antennas to `run`, and leaves out those that carry nothing.
function joinHops(
  [from, to]: readonly Hops[],
  weight: Complex,
  { amplitudes, phases, stateNumbers }: VaryingCells,
  { first, length }: NumberedRun,
  firstGroupOf: (crossings: number) => number,
  run: Omit<TermRun, "length">,
): TermRun {
  const parts = 2 * from.source.ports.length;
  let [count, code, firstGroup] = [0, -1, 0];
  for (let m = 0; m < length; m++) {
    const amplitude = from.amplitudes[m] * to.amplitudes[m] * amplitudes[first + m];
    if (amplitude === 0) continue;
    let re = parts === 0 ? 1 : 0;
    let im = 0;
    for (let k = m * parts; k < (m + 1) * parts; k += 2) {
      re += from.couplings[k] * to.couplings[k] - from.couplings[k + 1] * to.couplings[k + 1];
      im += from.couplings[k] * to.couplings[k + 1] + from.couplings[k + 1] * to.couplings[k];
    }
    if (from.crossings[m] + to.crossings[m] !== code) {
      code = from.crossings[m] + to.crossings[m];
      firstGroup = firstGroupOf(code);
    }
    run.re[count] = amplitude * (re * weight.re - im * weight.im);
    run.im[count] = amplitude * (re * weight.im + im * weight.re);
    run.cycles[count] = phases[first + m] * (1 / (2 * Math.PI));
    run.excess[count] = from.excess[m] + to.excess[m];
    run.groups[count++] = firstGroup + (stateNumbers ? stateNumbers[first + m] : 0);
  }
  return { length: count, re: run.re, im: run.im, cycles: run.cycles, excess: run.excess, groups: run.groups };
}

/** One term for each path from a sender over a cell to a receiver. Its delay counts from the stations' references. */
export function surfaceTerms({ array, cells, senders, receivers, beam, crossings }: Reflection): SurfaceTerms {
  const met: Omit<PathGroup, "state">[] = [];
  const numberers = receivers.map((_, receiver) => {
    const numbers = new Map<number, number>();
    return (code: number): number => {
      const number = numbers.get(code) ?? met.push({ receiver, crossings: code }) - 1;
      numbers.set(code, number);
      return number * cells.states;
    };
  });
  const leads = [senders, receivers].map((sources) => largest(sources.map(({ lead }) => lead)));
  return {
    count: elementCount(array) * senders.length * receivers.length,
    groups: receivers.length * cells.states,
    reach: Math.hypot(...arraySize(array)) + leads[0] + leads[1],
    groupAt: (number) => {
      const { receiver, crossings: code } = met[Math.floor(number / cells.states)];
      return { receiver, state: number % cells.states, crossings: code };
    },
    visit(take) {
      const [from, to] = [senders, receivers].map((sources) => sources.map((source) => createHops(source, crossings)));
      const [re, im, cycles, excess] = Array.from({ length: 4 }, () => new Float64Array(RUN));
      const room = { re, im, cycles, excess, groups: new Int32Array(RUN) };
      for (const run of cellRuns(array)) {
        for (const hops of to) traceHops(hops, run);
        for (const [n, hops] of from.entries()) {
          traceHops(hops, run);
          for (const [r, numberer] of numberers.entries()) {
            if (!take(joinHops([hops, to[r]], entry(beam, n), cells, run, numberer, room))) return false;
          }
        }
      }
      return true;
    },
  };
}
