// The words that the keys beside a file's path can take.

/** What the cells of a configuration hold. */
export const CELL_UNITS = ["deg", "rad", "state", "complex"] as const;

/**
 * The order of a configuration's cells, seen from the front: `index` runs up each column and `columns` down it, from
 * the left; `rows` runs along each row from the top, and `rows-from-bottom` from the bottom.
 */
export const CELL_ORDERS = ["index", "rows", "columns", "rows-from-bottom"] as const;

export const LENGTH_UNITS = ["m", "cm", "mm"] as const;
export const FREQUENCY_UNITS = ["Hz", "kHz", "MHz", "GHz", "THz"] as const;
export const ANGLE_UNITS = ["deg", "rad"] as const;
export const MAGNITUDE_UNITS = ["dB", "linear"] as const;
export const GAIN_UNITS = ["dBi", "dBd", "linear"] as const;

export type CellUnit = (typeof CELL_UNITS)[number];
export type CellOrder = (typeof CELL_ORDERS)[number];
