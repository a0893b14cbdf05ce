import type { StoredArray } from "@xlirs/formats";
import { ArgumentError } from "@xlirs/geometry/checks";

export const DRAW_AXES = ["first", "last"] as const;

/** The axis of every channel that counts the draws. */
export type DrawAxis = (typeof DRAW_AXES)[number];

/** G is R × M and H is M × N, in each of `draws`. */
export interface ChannelSides {
  readonly draws: number;
  readonly R: number;
  readonly M: number;
  readonly N: number;
}

type Shape = readonly number[];
type Shaped = Pick<StoredArray, "name" | "shape">;

export const shapeOf = ({ shape }: Shaped): string => shape.join(" × ") || "a single number";

/** A shape without its axes of length one, which do not change the order of its entries. */
export const squeezed = (shape: Shape): Shape => shape.filter((length) => length !== 1);

// The number of draws, and the shape of each.
function unstacked(shape: Shape, axis?: DrawAxis): [draws: number, shape: Shape] {
  if (!axis) return [1, shape];
  return axis === "first" ? [shape[0] ?? 1, shape.slice(1)] : [shape.at(-1) ?? 1, shape.slice(0, -1)];
}

// Two matrices that can be multiplied are taken as written. Else a vector runs along the elements.
function product(G: Shape, H: Shape): Omit<ChannelSides, "draws"> | undefined {
  for (const [g, h] of [[G, H], [G, H].map(squeezed)]) {
    const [[R, M], [rows, N]] = [[1, 1, ...g].slice(-2), [...h, 1, 1]];
    if (g.length <= 2 && h.length <= 2 && rows === M) return { R, M, N };
  }
  return undefined;
}

// What else G and H could be, where it took the dropping of axes to make them matrices.
function otherReading(G: Shape, H: Shape): string | undefined {
  if (G.length <= 2 && H.length <= 2) return undefined;
  if (squeezed(G).length + squeezed(H).length <= 2) {
    const [g, h] = [G, H].map((shape) => shape.findIndex((length) => length > 1));
    return G.length === H.length && g >= 0 && g < h ? "may be for a single element, or both be transposed" : undefined;
  }
  // Sionna has receivers and transmitters on four axes. A later one that only H has counts something else.
  const [lastOfG, lastOfH] = [G, H].map((shape) => shape.findLastIndex((length) => length > 1));
  if (G.length === H.length && lastOfH > Math.max(3, lastOfG))
    return `may be for ${H[lastOfH]} sending antennas, or for as many paths, times or frequencies`;
  // The same axis of both, counted from either end.
  const shared = G.find((length, k) =>
    [k, k + H.length - G.length].some(
      (j) => length > 1 && H[j] === length && product(G.toSpliced(k, 1), H.toSpliced(j, 1)),
    ),
  );
  return shared === undefined
    ? undefined
    : `may be one pair of matrices, or ${shared} draws or frequencies of a smaller pair`;
}

function sidesOf(G: Shaped, H: Shaped, axis?: DrawAxis): (ChannelSides & { readonly doubt?: string }) | undefined {
  const [[draws, g], [alsoDraws, h]] = [unstacked(G.shape, axis), unstacked(H.shape, axis)];
  const sides = product(g, h);
  return sides && draws === alsoDraws ? { draws, ...sides, doubt: otherReading(g, h) } : undefined;
}

// Each other use of --draw-axis under which the shapes would fit.
function otherFlags(G: Shaped, H: Shaped, given?: DrawAxis): string[] {
  return [undefined, ...DRAW_AXES].flatMap((axis) => {
    const sides = sidesOf(G, H, axis);
    if (axis === given || !sides || sides.doubt) return [];
    if (!axis) return ["If they are a single draw, leave out --draw-axis."];
    return sides.draws > 1 ? [`If their ${axis} axis counts ${sides.draws} draws, give --draw-axis ${axis}.`] : [];
  });
}

/** The sides that the shapes of G and H give. Throws an `ArgumentError` unless they fit in exactly one way. */
export function channelSides(G: Shaped, H: Shaped, axis?: DrawAxis): ChannelSides {
  const empty = [G, H].find(({ shape }) => shape.includes(0));
  if (empty) throw new ArgumentError(`${empty.name} is empty: it is ${shapeOf(empty)}`);
  const sides = sidesOf(G, H, axis);
  if (sides && !sides.doubt) return sides;
  const found = `${G.name} is ${shapeOf(G)} and ${H.name} is ${shapeOf(H)}`;
  const wanted = `${G.name} must be receiving antennas × elements and ${H.name} elements × sending antennas`;
  const problem = sides
    ? `${found}, which ${sides.doubt}. Save each draw with just two axes: ${wanted}.`
    : `${wanted}${axis ? `, with the same number of draws on the ${axis} axis of each` : ""}, but ${found}. ` +
      "Any other axis must have length one: choose one frequency, sum the paths, and join all users' antennas into one axis.";
  throw new ArgumentError([problem, ...otherFlags(G, H, axis)].join(" "));
}

/** Throws an `ArgumentError` unless each draw of an array has the `wanted` shape, apart from axes of length one. */
export function requireShape(array: Shaped, wanted: Shape, meaning: string, draws: number, axis?: DrawAxis): void {
  const [own, shape] = unstacked(array.shape, axis);
  if (own === draws && String(squeezed(shape)) === String(squeezed(wanted))) return;
  const stacked = axis === "first" ? [draws, ...wanted] : axis ? [...wanted, draws] : wanted;
  const stack = axis ? `, with the draws ${axis}` : "";
  throw new ArgumentError(
    `${array.name} must be ${stacked.join(" × ")} (${meaning}${stack}), but is ${shapeOf(array)}`,
  );
}
