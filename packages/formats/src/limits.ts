/** The largest inputs that the package reads. Past one, it throws a `FormatError` before it does the work. */
export const FORMAT_LIMITS = {
  /** Any text: bytes, or characters where it is given as a string. V8's strings end a little above this. */
  textBytes: 5e8,
  /** A table with named columns, or a Touchstone file. */
  tableBytes: 6.4e7,
  /** The cells of a table with named columns. */
  tableCells: 6e6,
  /** Titles, headers and notes around a matrix of numbers, in lines. */
  noteLines: 1000,
  /** The same, with the remarks beside its rows, in characters. */
  noteLength: 4e6,
  /** An NPY, NPZ or MAT file: just under 2 GiB. */
  arrayFileBytes: 2.14e9,
  /** The arrays in one such file. */
  arrays: 1e4,
  /** The entries of one array or matrix. Nothing is decompressed beyond what its entries take. */
  arrayEntries: 5e7,
} as const;
