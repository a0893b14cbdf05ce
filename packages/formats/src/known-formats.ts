import { latin1Text, viewOf } from "./arrays/bytes.js";

/** A format that a file's first bytes or lines show. */
export interface KnownFormat {
  /** With its article, such as "a NumPy archive (.npz)". */
  readonly name: string;
  /** `arrays` and `binary` are not text. `matrix` is text that also reads as plain rows of numbers. */
  readonly kind: "arrays" | "binary" | "touchstone" | "matrix" | "json" | "text";
  /** How to save the same data so that it can be read, where the format itself cannot be. */
  readonly advice?: string;
}

type Signature = KnownFormat & { readonly pattern: RegExp };

export const SAVE_AS_V7 = "in MATLAB or Octave, write it with save('-v7', 'file.mat', 'name')";
export const SAVE_AS_TEXT = "save it as text (YAML for a scenario, CSV for a table)";
const SAVE_AS_NPZ = "save its arrays with numpy.savez";
const SAVE_AS_TOUCHSTONE = "save it as Touchstone or CSV";

const binary = (pattern: RegExp, name: string, advice = SAVE_AS_TEXT): Signature => ({
  pattern,
  name,
  kind: "binary",
  advice,
});

/* eslint-disable no-control-regex */
/** The one kind of MAT-file that can be read. */
export const LEVEL_5: Signature = {
  pattern: /^MATLAB 5\.0 MAT|^.{124}(?:\0\x01IM|\x01\0MI)/s,
  name: "a MAT-file",
  kind: "arrays",
};

const BINARY: readonly Signature[] = [
  { pattern: /^\x93NUMPY/, name: "a NumPy file (.npy)", kind: "arrays" },
  // The name of a zip archive's first entry follows 30 bytes of header.
  { pattern: /^PK\x03\x04.{26}[^\0]{0,200}?\.npy/s, name: "a NumPy archive (.npz)", kind: "arrays" },
  { pattern: /^MATLAB 7\.3 MAT/, name: "a MAT-file of version 7.3", kind: "arrays", advice: SAVE_AS_V7 },
  LEVEL_5,
  {
    pattern: /^\x89HDF\r\n/,
    name: "an HDF5 file",
    kind: "arrays",
    advice: `${SAVE_AS_V7}, or in Python ${SAVE_AS_NPZ}`,
  },
  { pattern: /^Octave-1-/, name: "in Octave's own binary format", kind: "arrays", advice: SAVE_AS_V7 },
  binary(/^PK\x03\x04.{26}[^\0]{0,200}?data\.pkl/s, "a PyTorch file", SAVE_AS_NPZ),
  binary(/^\x80[\x02-\x05][\x95\]}(c]/, "a Python pickle", SAVE_AS_NPZ),
  binary(/^PK\x03\x04/, "a spreadsheet, document or zip archive"),
  binary(/^\xd0\xcf\x11\xe0/, "an Excel or Word file"),
  binary(/^%PDF-/, "a PDF file"),
  binary(/^\{\\rtf/, "a rich-text file"),
  binary(/^PAR1\x15/, "a Parquet file"),
  binary(/^\x1f\x8b/, "a gzip archive", "unpack it"),
  binary(/^\x89PNG|^\xff\xd8\xff/, "a picture", "export the numbers behind it"),
];
/* eslint-enable no-control-regex */

const TEXT: readonly Signature[] = [
  // Only a whole option line is certain: "# GHz" alone may be a table's comment.
  {
    pattern:
      /^ ?(?:\[Version\] ?2\.\d|#(?=.*\b[kmgt]?Hz\b)(?=.*\b[SYZGH]\b)(?: ?(?:[kmgt]?Hz|[SYZGH]|DB|MA|RI|R ?[\d.,e+]*)\b){3,4} ?(?:!|$))/im,
    name: "a Touchstone file",
    kind: "touchstone",
  },
  { pattern: /^ ?CITIFILE A\./m, name: "a CITIfile", kind: "text", advice: SAVE_AS_TOUCHSTONE },
  { pattern: /^ ?BEGIN ACDATA\b/im, name: "an MDIF file", kind: "text", advice: SAVE_AS_TOUCHSTONE },
  {
    pattern: /^\$begin '(?:Ansoft|Ansys)Project'/,
    name: "an Ansys project",
    kind: "text",
    advice: "export its results",
  },
  {
    pattern: /^# type: [^]*^# name: \w+\r?\n# type: /m,
    name: "an Octave text file of several variables",
    kind: "text",
    advice: SAVE_AS_V7,
  },
  { pattern: /^# name: \w+\r?\n# type: /m, name: "an Octave text file", kind: "matrix", advice: SAVE_AS_V7 },
  { pattern: /^\s*<(?:\?xml|!doctype|html)/i, name: "an XML or HTML file", kind: "text", advice: SAVE_AS_TEXT },
  { pattern: /^\s*(?:\{\s*"[^"\n]*" ?:|\[\s*[[{])/, name: "JSON", kind: "json", advice: "save a table as CSV" },
];

const LEVEL_4: KnownFormat = { name: "a MAT-file of level 4", kind: "arrays", advice: SAVE_AS_V7 };

// Level 4 has no magic number. A variable starts with five 32-bit words: its type MOPT, rows, columns, whether it is
// complex, and the length of the name that follows with a closing zero.
function isLevel4(bytes: Uint8Array, start: string): boolean {
  const length = /^.{20}([a-z]\w{0,62}\0)/is.exec(start)?.[1].length;
  if (!length) return false;
  return [true, false].some((littleEndian) => {
    const [type, complex, nameLength] = [0, 12, 16].map((at) => viewOf(bytes).getUint32(at, littleEndian));
    return type < 5000 && type % 1000 < 60 && complex <= 1 && nameLength === length;
  });
}

/** The format that is not text, if the first bytes show one. */
export function binaryFormat(source: string | Uint8Array): KnownFormat | undefined {
  const start = typeof source === "string" ? source.slice(0, 256) : latin1Text(source.subarray(0, 256));
  if (typeof source !== "string" && isLevel4(source, start)) return LEVEL_4;
  return BINARY.find(({ pattern }) => pattern.test(start));
}

/** The format of text that is neither a table nor a scenario, if its first lines show one. */
export function textFormat(text: string): KnownFormat | undefined {
  const start = text.slice(0, 100_000).replace(/[^\S\r\n]+/g, " ");
  return TEXT.find(({ pattern }) => pattern.test(start));
}

/** The format that a file's start shows, whether or not it can be read here; undefined for a table or other plain text. */
export function recogniseFormat(source: string | Uint8Array): KnownFormat | undefined {
  const text = typeof source === "string" ? source : new TextDecoder().decode(source.subarray(0, 100_000));
  return binaryFormat(source) ?? textFormat(text);
}
