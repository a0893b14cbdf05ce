import { elementCount } from "@xlirs/geometry";
import type { KernelOptions } from "../engines/kernel/kernel.js";
import { holdColumns } from "../engines/products/hold.js";
import type { ChannelOperator, Products } from "../engines/products/operator.js";
import { stationProducts } from "../engines/products/station.js";
import type { Lighting, Sampling } from "../engines/sum/arrays.js";
import { multiplyInPlace, scaleBy, zeros, type ComplexVector } from "../math/complex.js";
import type { DenseMatrix } from "../math/dense.js";
import { patchField, pointCount, sumPorts } from "../propagation/field.js";
import type { CellState, Panel, Scene } from "../scene/scene.js";

/** One surface between the two ends. The product of the ends' rows, added up over a cell's ports, is that cell's term. */
export interface Reflector<End extends Products = Products> {
  /** The base station's side, and the user's. The surface's loss is in one of them. */
  readonly ends: readonly [End, End];
  readonly cells: number;
  readonly states: readonly CellState[] | null;
}

/** The channels that a search for one stream works on. */
export interface Cascade<End extends Products = Products> {
  readonly reflectors: readonly Reflector<End>[];
  /** All that the search cannot change: the direct paths, and surfaces whose cells are given. */
  readonly fixed: DenseMatrix;
}

/** A surface that is held in memory at some of its points, with ideal cells. */
export function heldReflector(
  efficiency: number,
  lighting: readonly Lighting[],
  { patches, weights }: Sampling,
  options: KernelOptions,
): Reflector<ChannelOperator> {
  const cells = pointCount(patches);
  const rows = cells * (lighting[0].sources[0].ports.length || 1);
  const weigh = (field: ComplexVector): ComplexVector => {
    for (let m = 0; weights && m < field.re.length; m++) {
      field.re[m] *= weights[m % cells];
      field.im[m] *= weights[m % cells];
    }
    return scaleBy(field, Math.sqrt(efficiency));
  };
  const hold = (end: number, rows: number, column: (n: number, out: ComplexVector) => ComplexVector): ChannelOperator =>
    holdColumns({ rows, columns: lighting[end].sources.length, column }, options);
  const field = (end: number, n: number, out?: ComplexVector): ComplexVector =>
    patchField(lighting[end].sources[n], patches, out);
  const lone = lighting.findLastIndex(({ sources }) => sources.length === 1);
  if (lone < 0) {
    const ends = [
      hold(0, rows, (n, out) => field(0, n, out)),
      hold(1, rows, (n, out) => weigh(field(1, n, out))),
    ] as const;
    return { ends, cells, states: null };
  }
  // A lone antenna is multiplied into the other end. Its ports can then be added up, which makes the ceiling tighter.
  const single = weigh(field(lone, 0));
  const merged = hold(1 - lone, cells, (n, out) =>
    sumPorts(multiplyInPlace(field(1 - lone, n, rows === cells ? out : undefined), single), cells),
  );
  const ones = hold(lone, cells, () => ({ re: new Float64Array(cells).fill(1), im: zeros(cells).im }));
  return { ends: lone === 0 ? [ones, merged] : [merged, ones], cells, states: null };
}

/** A surface at all its elements, with its real cells. Its channels are traced again for each product. */
export function tracedReflector(scene: Scene, panel: Panel, options: KernelOptions): Reflector {
  const [bs, user] = [scene.bs, scene.users[0]].map((station) => stationProducts(scene, panel, station, options));
  const loss = Math.sqrt(panel.efficiency);
  const lossy: Products = {
    multiply: (beam) => scaleBy(user.multiply(beam), loss),
    combine: (weights) => scaleBy(user.combine(weights), loss),
  };
  return { ends: [bs, lossy], cells: elementCount(panel.array), states: panel.states };
}
