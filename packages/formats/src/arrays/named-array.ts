/** Consecutive entries of an array. */
export interface Run {
  readonly re: Float64Array;
  readonly im?: Float64Array;
}

/** An array of doubles for a data file. It is read in runs, so it need never be held whole. */
export interface NumberArray {
  readonly name: string;
  /** Empty for a scalar. */
  readonly shape: readonly number[];
  readonly isComplex: boolean;
  /** With the last index fastest, as in NumPy. */
  readonly byRows: () => Iterable<Run>;
  /** With the first index fastest, as in MATLAB. */
  readonly byColumns: () => Iterable<Run>;
}

/** A list of strings for a data file. */
export interface TextArray {
  readonly name: string;
  readonly texts: readonly string[];
}

/** An array to write, with its name. */
export type NamedArray = NumberArray | TextArray;

const RUN_LENGTH = 1 << 17;

export function entryCount(shape: readonly number[]): number {
  return shape.reduce((product, side) => product * side, 1);
}

/** An array whose entries come from functions of the flat index, which has the last index fastest. */
export function computedArray(
  name: string,
  shape: readonly number[],
  re: (index: number) => number,
  im?: (index: number) => number,
): NumberArray {
  const count = entryCount(shape);
  function* runs(indexOf: (place: number) => number): Generator<Run> {
    for (let start = 0; start < count; start += RUN_LENGTH) {
      const fill = (entry: (index: number) => number): Float64Array =>
        new Float64Array(Math.min(RUN_LENGTH, count - start)).map((_, i) => entry(indexOf(start + i)));
      yield { re: fill(re), im: im && fill(im) };
    }
  }
  const transposed = (place: number): number => {
    let index = 0;
    for (const side of shape) {
      index = index * side + (place % side);
      place = Math.floor(place / side);
    }
    return index;
  };
  return {
    name,
    shape,
    isComplex: im !== undefined,
    byRows: () => runs((place) => place),
    byColumns: () => runs(transposed),
  };
}

/** An array from flat values with the last index fastest. By default it is a vector. */
export function realArray(
  name: string,
  values: ArrayLike<number>,
  shape: readonly number[] = [values.length],
): NumberArray {
  return computedArray(name, shape, (index) => values[index]);
}

/** A complex array from flat parts with the last index fastest. By default it is a vector. */
export function complexArray(
  name: string,
  { re, im }: { readonly re: ArrayLike<number>; readonly im: ArrayLike<number> },
  shape: readonly number[] = [re.length],
): NumberArray {
  return computedArray(
    name,
    shape,
    (index) => re[index],
    (index) => im[index],
  );
}
