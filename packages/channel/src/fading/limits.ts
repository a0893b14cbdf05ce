/** The largest fading that the package draws. Past one, a function throws before it starts. */
export const FADING_LIMITS = {
  draws: 1e7,
  /** Entries of G and H together, where each cell is drawn. */
  entries: 1e7,
  /** Cells of one surface with isotropic scattering, and the plane waves that stand for it. */
  correlatedCells: 2 ** 20,
  planeWaves: 1e7,
  /** The work of all the draws, in units of one independent entry: about an hour of one core. */
  work: 4e11,
} as const;
