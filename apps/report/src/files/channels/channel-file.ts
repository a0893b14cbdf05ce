import {
  createChannels,
  toDb,
  whyNoChannels,
  type ChannelArrays,
  type Channels,
  type DenseMatrix,
} from "@xlirs/channel";
import { formatDb } from "@xlirs/charts";
import type { Warning } from "@xlirs/design";
import { readArrays, type StoredArray } from "@xlirs/formats";
import { ArgumentError } from "@xlirs/geometry/checks";
import { inDraw } from "./in-draw.js";
import { namedChannels, unusedArrays, type NamedChannels } from "./names.js";
import { channelSides, requireShape, shapeOf, squeezed, type ChannelSides, type DrawAxis } from "./shapes.js";
import { byCell, listOf, matricesOf, scaledRows } from "./values.js";

/** What the command line says about a file of channels. */
export interface ChannelFlags {
  readonly drawAxis?: DrawAxis;
  /** P̄, as a ratio. */
  readonly transmitSnr?: number;
  readonly bits?: number;
}

/** What a file of channels holds. */
export interface ChannelFile {
  /** One, without a `drawAxis`. */
  readonly draws: readonly ChannelArrays[];
  readonly cellCount: number;
  /** By cell, for all draws. */
  readonly amplitudes?: Float64Array;
  readonly phases?: Float64Array;
  readonly warnings: readonly Warning[];
}

function checkedSides({ G, H, D, faults }: NamedChannels, file: string, axis?: DrawAxis): ChannelSides {
  if (faults && axis !== "first")
    throw new ArgumentError(`${file} is from export --draws, which puts the draws first; give --draw-axis first`);
  const sides = channelSides(G, H, axis);
  const { draws, R, M, N } = sides;
  const matrix = G.name === "g" && R > 1 ? G : H.name === "h" && N > 1 && H;
  if (matrix)
    throw new ArgumentError(
      `${matrix.name} is a plain link's vector, but is ${shapeOf(matrix)}; name a matrix ${matrix.name.toUpperCase()}, or give --draw-axis for draws`,
    );
  if (D) requireShape(D, [R, N], "receiving × sending antennas", draws, axis);
  if (faults) requireShape(faults, [M], "elements", draws, axis);
  const reason = whyNoChannels(M, N, R);
  if (reason) throw new ArgumentError(`cannot optimise: ${reason}`);
  return sides;
}

// P̄ from the flag or else from the file, and what to say where the flag overrules the file.
function transmitSnrOf(array: StoredArray | undefined, file: string, given?: number): [number, string | false] {
  if (array && squeezed(array.shape).length > 0)
    throw new ArgumentError(`transmitSnr must be one number, but is ${shapeOf(array)}`);
  const own = array && listOf(array)[0];
  const used = given ?? own;
  if (used === undefined)
    throw new ArgumentError(
      `${file} has no transmitSnr, the transmit power over the noise power; give it, as in --transmit-snr 120dB`,
    );
  const isOverruled = own !== undefined && given !== undefined && !(Math.abs(own / given - 1) < 1e-6);
  return [
    used,
    isOverruled &&
      `--transmit-snr ${formatDb(toDb(used))} is used in place of the transmitSnr in ${file}, which is the ratio ${own}.`,
  ];
}

const hasFaults = ({ re, im }: DenseMatrix): boolean => re.some((part, m) => part !== 1 || im[m] !== 0);

/** Reads the arrays that `optimize` and `export` save, or those of another tool under the same names. */
export function readChannelFile(bytes: Uint8Array, file: string, flags: ChannelFlags): ChannelFile {
  const stored = readArrays(bytes, { file });
  const named = namedChannels(stored, file);
  const sides = checkedSides(named, file, flags.drawAxis);
  const [transmitSnr, overruled] = transmitSnrOf(named.transmitSnr, file, flags.transmitSnr);
  const read = (array: StoredArray, columns: number): DenseMatrix[] =>
    matricesOf(array, columns, sides.draws, flags.drawAxis);
  const [G, H] = [read(named.G, sides.M), read(named.H, sides.N)];
  const [D, faults] = [named.D && read(named.D, sides.N), named.faults && read(named.faults, 1)];
  const [cells, receivers, weights] = [named.cells, named.receivers, named.weights].map((list) => list && listOf(list));
  const common = { transmitSnr, cells, receivers, weights };
  const channels = G.map((_, k) => {
    const input = { ...common, G: G[k], H: faults ? scaledRows(H[k], faults[k]) : H[k], D: D?.[k] };
    const check = (): Channels => createChannels(input, { kernel: "float64" });
    return sides.draws > 1 ? inDraw(k, check) : check();
  });
  const [{ cellCount }, draws] = [channels[0], channels.map((draw) => draw.arrays())];
  const passedOver = [
    overruled,
    stored.has("states") &&
      !flags.bits &&
      `${file} holds state numbers, but not the states themselves, so each cell takes any phase, at its saved amplitude. Give --bits, or optimize the scenario.`,
    faults?.some(hasFaults) &&
      `The search knows each draw's faults, so it undoes the phase errors and does without the dead cells. For a controller that does not know them, use xlirs fade.`,
  ];
  return {
    draws,
    cellCount,
    amplitudes: named.amplitudes && byCell(named.amplitudes, draws[0].cells, cellCount),
    phases: named.phases && byCell(named.phases, draws[0].cells, cellCount),
    warnings: [
      ...unusedArrays(stored, named, sides, file),
      ...passedOver.flatMap((message): Warning[] => (message ? [{ code: "data-unused", message }] : [])),
    ],
  };
}
