import { ArgumentError, requireInteger } from "@xlirs/geometry/checks";
import { usesSimd, type KernelOptions } from "../engines/kernel/kernel.js";
import { simdOr } from "../engines/kernel/wasm.js";
import { requireValues, zeros, type ComplexVector } from "../math/complex.js";
import type { DenseMatrix } from "../math/dense.js";
import type { Panel } from "../scene/scene.js";
import { checkArrays, checkMatrix, ownerCount, type ChannelArrays, type ChannelInput } from "./arrays.js";
import { cellPorts } from "./ports.js";
import { addAdjointProduct, addProduct, float64Products, type Products } from "./products.js";
import { scorePrecoding, type ChannelUser, type Precoding, type Score } from "./score.js";
import { simdProducts } from "./simd-products.js";

/**
 * D, G and H, held for many products. `reflections` is φ = a·exp(jθ) by cell, where a includes the surface's loss.
 * A result that runs over the cells goes into `out` where that is given, which spares a search the allocation.
 */
export interface Channels {
  readonly cellCount: number;
  /** For a scene, each surface's cells, with the share of the field that they reflect and the states that they can take. */
  readonly hardware?: readonly {
    readonly count: number;
    readonly amplitude: number;
    readonly states: Panel["states"];
  }[];
  /** N, at the base station. */
  readonly antennas: number;
  readonly users: readonly ChannelUser[];
  /** The whole channel E = √P̄·(D + G·diag(φ)·H), which is R × N. It costs M·N·R. */
  apply(reflections: ComplexVector): DenseMatrix;
  /** The adjoint of the part of `apply` that varies. Given ∂f/∂Re E + j·∂f/∂Im E, it is ∂f/∂Re φ + j·∂f/∂Im φ. */
  adjoint(matrix: DenseMatrix, out?: ComplexVector): ComplexVector;
  /** E·v for one beam. With the `simd` kernel it costs only M·(N + R). */
  applyBeam(reflections: ComplexVector, beam: ComplexVector): ComplexVector;
  /** The adjoints of `applyBeam` in each of its arguments, for a vector over the receiving antennas. */
  adjointBeam(
    reflections: ComplexVector,
    beam: ComplexVector,
    received: ComplexVector,
    out?: ComplexVector,
  ): { readonly reflections: ComplexVector; readonly beam: ComplexVector };
  /** The users' rates, always in double precision. */
  score(configuration: Precoding & { readonly reflections: ComplexVector }): Score;
  /** The dense matrices. They are the channels' own, so leave them unchanged. */
  arrays(): ChannelArrays;
  /** The channels to one user alone. They share this object's memory. */
  forUser(user: number): Channels;
}

/**
 * Channels from arrays, such as a ray tracer's or a measurement's. Throws an `ArgumentError` that names a wrong shape
 * or an entry that is not finite.
 *
 * @example
 * const channels = createChannels({ G, H, transmitSnr: 1e9 });
 * const { rates } = channels.score({ reflections, precoder });
 */
export function createChannels(input: ChannelInput, options: KernelOptions = {}): Channels {
  const all = checkArrays(input);
  const isSimd = usesSimd(options);
  const exact = float64Products(all.G, all.H);
  let held: Products | undefined;
  const fast = (): Products =>
    (held ??= isSimd
      ? simdOr(
          () => simdProducts(all.G, all.H),
          () => exact,
        )
      : exact);
  const [N, root, cellCount] = [all.H.columns, Math.sqrt(all.transmitSnr), ownerCount(all.cells)];
  const ports = cellPorts(all.cells, cellCount);

  const scaled = <T extends ComplexVector>(values: T): T => ({
    ...values,
    re: values.re.map((value) => root * value),
    im: values.im.map((value) => root * value),
  });

  // `picks` are the rows of G that these users' rows stand for.
  function view(users: readonly ChannelUser[], picks: Int32Array, arrays: () => ChannelArrays): Channels {
    const D = pickRows(all.D, picks);
    function whole(products: Products, reflections: ComplexVector): DenseMatrix {
      const { re, im } = products.cascade(picks, ports.spread(reflections));
      return scaled({ ...D, re: re.map((value, i) => value + D.re[i]), im: im.map((value, i) => value + D.im[i]) });
    }
    return {
      cellCount,
      antennas: N,
      users,
      arrays,
      apply: (reflections) => finite(whole(fast(), reflections), reflections),
      adjoint(matrix, out = zeros(cellCount)) {
        checkMatrix("matrix", matrix, picks.length, N);
        ports.gather(out, (byRow) => fast().adjoint(picks, scaled(matrix), byRow));
        return out;
      },
      applyBeam(reflections, beam) {
        checkVector("beam", beam, N);
        return finite(scaled(addProduct(fast().beam(picks, ports.spread(reflections), beam), D, beam)), reflections);
      },
      adjointBeam(reflections, beam, received, out = zeros(cellCount)) {
        checkVector("beam", beam, N);
        checkVector("received", received, picks.length);
        const [phi, x] = [ports.spread(reflections), scaled(received)];
        const reflected = ports.gather(out, (byRow) => fast().beamAdjoint(picks, phi, beam, x, byRow));
        return { reflections: out, beam: finite(addAdjointProduct(reflected, D, x), reflections) };
      },
      score: ({ reflections, ...sent }) => scorePrecoding(finite(whole(exact, reflections), reflections), users, sent),
      forUser(user) {
        const { name, weight, rows } = users[requireInteger("user", user, 0, users.length - 1)];
        const own = Int32Array.from(rows, (row) => picks[row]);
        return view([{ name, weight, rows: [...rows.keys()] }], own, () => ({
          ...all,
          D: pickRows(all.D, own),
          G: pickRows(all.G, own),
          receivers: new Int32Array(own.length),
          weights: Float64Array.of(weight),
          names: [name],
        }));
      },
    };
  }

  const users = all.names.map((name, k) => ({ name, weight: all.weights[k], rows: [] as number[] }));
  all.receivers.forEach((user, row) => users[user].rows.push(row));
  return view(users, Int32Array.from(all.receivers.keys()), () => all);
}

function pickRows({ columns, re, im }: DenseMatrix, picks: Int32Array): DenseMatrix {
  const picked = { rows: picks.length, columns, ...zeros(picks.length * columns) };
  picks.forEach((row, r) => {
    picked.re.set(re.subarray(row * columns, (row + 1) * columns), r * columns);
    picked.im.set(im.subarray(row * columns, (row + 1) * columns), r * columns);
  });
  return picked;
}

function checkVector(name: string, { re, im }: ComplexVector, length = re.length): void {
  requireValues(`${name}.re`, re, length);
  requireValues(`${name}.im`, im, length);
}

// A bad reflection spoils every entry of a product, so the long vector is searched only then.
function finite<T extends ComplexVector>(product: T, reflections: ComplexVector): T {
  if (Number.isFinite(product.re[0] + product.im[0])) return product;
  checkVector("reflections", reflections);
  throw new ArgumentError("the channel overflows; scale the reflections, the matrices or transmitSnr down");
}
