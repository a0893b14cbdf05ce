/** One side of a rectangle centred on the origin. */
export interface Side {
  /** The number of equal cells. */
  readonly count: number;
  /** The width of a cell. */
  readonly spacing: number;
  /** Whether to integrate over the cells, as ∫ dx/spacing, rather than sum over their centres. */
  readonly continuous?: boolean;
}

/** A peak at (y, z): the function behaves like a power of width² + (distance from the peak)². */
export interface Peak {
  readonly y: number;
  readonly z: number;
  readonly width: number;
}

/** A rectangle by its lowest and highest coordinates. */
export interface Box {
  readonly yMin: number;
  readonly yMax: number;
  readonly zMin: number;
  readonly zMax: number;
}

/** Coordinates along one side with their weights. Only the first `length` entries count. */
export interface Samples {
  readonly length: number;
  readonly points: Float64Array;
  readonly weights: Float64Array;
}

/** A function of (y, z), with what is known of its shape. */
export interface PlaneFunction {
  /** Σᵢ Σⱼ y.weights[i]·z.weights[j]·f(y.points[i], z.points[j]). One call covers a block, so its loop can be tight. */
  readonly weightedSum: (y: Samples, z: Samples) => number;
  /** Blocks are graded toward these. */
  readonly peaks: readonly Peak[];
  /**
   * True where the peaks and `roughness` are its only features, and it falls off no faster than the distance to the
   * power −4. Grading alone is then accurate to 1e-13, and no second rule is spent on an error estimate.
   */
  readonly gentle?: boolean;
  /** For a box that a kink or a step crosses, a bound on the error of a rule's mean there; one on |f| will do. Otherwise 0. */
  readonly roughness?: (box: Box) => number;
  /** Values of y and of z at which the function steps. A lattice is parted there first, so those steps cost nothing. */
  readonly cuts?: { readonly y: readonly number[]; readonly z: readonly number[] };
  /** True for a box that no rule may stand in for. It is halved until each of its points is visited. */
  readonly needsEveryPoint?: (box: Box) => boolean;
  /**
   * The same function for the points of a box only, without the steps that miss the box. Each block is summed by the
   * function of its own box, so that a function with thousands of steps costs little more than one with a few.
   */
  readonly within?: (box: Box) => PlaneFunction;
}

/** A {@link PlaneFunction} from a plain function of a point. */
export function planeFunction(f: (y: number, z: number) => number, peaks: readonly Peak[] = []): PlaneFunction {
  const weightedSum = (y: Samples, z: Samples): number => {
    let sum = 0;
    for (let i = 0; i < y.length; i++) {
      for (let j = 0; j < z.length; j++) sum += y.weights[i] * z.weights[j] * f(y.points[i], z.points[j]);
    }
    return sum;
  };
  return { weightedSum, peaks };
}
