// The codes of MathWorks' MAT-File Format, level 5.

/** Types of data element. */
export const MI = { int8: 1, int32: 5, uint32: 6, double: 9, matrix: 14, compressed: 15, utf16: 17 } as const;

/** The number type of each type of data element that holds numbers. */
export const NUMBER_TYPES: Readonly<Record<number, string | undefined>> = {
  1: "i1",
  2: "u1",
  3: "i2",
  4: "u2",
  5: "i4",
  6: "u4",
  7: "f4",
  9: "f8",
  12: "i8",
  13: "u8",
};

/** Classes of array. Those from `double` to `uint64` hold numbers. */
export const MX = { cell: 1, struct: 2, char: 4, sparse: 5, double: 6, uint64: 15, opaque: 17 } as const;

export const COMPLEX_FLAG = 0x800;

/** 116 bytes of text, 8 for the offset of MATLAB's own data, 2 of version, and 2 that show the byte order. */
export const HEADER_BYTES = 128;
