// The map kernel's share of the reserved memory. Its lanes are four points, and a pass runs over the cells of a patch.

/** The most cells along a side of a patch. A patch then fills the buffers of one chunk. */
const PATCH_SIDE: usize = 8;
const CELLS: usize = PATCH_SIDE * PATCH_SIDE;

const START: usize = 0xc0000;

// One f32 vector for each row or column of a patch: its offset from the centre in wavelengths, and a pass's own use.
export const ROWS: usize = START;
export const COLUMNS: usize = ROWS + 16 * PATCH_SIDE;
export const BY_COLUMN: usize = COLUMNS + 16 * PATCH_SIDE;

// A real and an imaginary f32 vector for each cell.
export const WEIGHTS: usize = START + 1024;
export const SECOND_WEIGHTS: usize = WEIGHTS + 32 * CELLS;
export const MIXED_WEIGHTS: usize = SECOND_WEIGHTS + 32 * CELLS;

// An f32 vector for each port of each cell.
export const COUPLINGS: usize = MIXED_WEIGHTS + 32 * CELLS;
export const POLE_COUPLINGS: usize = COUPLINGS + 32 * CELLS;

// Two f64 vectors for each cell: the way to it in the antenna's frame, and the angles of that direction.
export const WAY_X: usize = POLE_COUPLINGS + 32 * CELLS;
export const WAY_Y: usize = WAY_X + 32 * CELLS;
export const WAY_Z: usize = WAY_Y + 32 * CELLS;
export const ZENITHS: usize = WAY_Z + 32 * CELLS;
export const AZIMUTHS: usize = ZENITHS + 32 * CELLS;

/** A mask for each cell. */
export const SHADED: usize = AZIMUTHS + 32 * CELLS;

/** Splatted f64 constants. */
export const WIDE_CONSTANTS: usize = SHADED + 16 * CELLS;

/** One f64 vector for each node of an interpolation. */
export const BY_NODE: usize = WIDE_CONSTANTS + 512;
