/** The seconds that the page offers to the plans of `@xlirs/design`, which choose what fits. */
export const SECONDS = {
  /** The figures that follow each move. */
  move: 0.01,
  /** A first pass at the pictures, of which each gets about a third. */
  glance: 0.3,
  /** A second, for the map under the plan. */
  look: 2,
  /** What is done unasked, once the input rests. */
  rest: 15,
  /** The most that is offered on request. */
  most: 8000,
} as const;
