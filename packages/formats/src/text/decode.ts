import { failIn, type ReadOptions } from "../error.js";
import { binaryFormat, SAVE_AS_TEXT, textFormat, type KnownFormat } from "../known-formats.js";
import { FORMAT_LIMITS } from "../limits.js";

// Node 20's TextDecoder reads windows-1252 as Latin-1, which has control codes at 0x80 to 0x9F.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The options of {@link decodeText}. */
export interface TextOptions extends ReadOptions {
  /** What errors call the text; by default "the file". */
  readonly what?: string;
  /** The most bytes to take, or characters of a string. */
  readonly limit?: number;
}

/**
 * A file's text without its byte-order mark: UTF-8, UTF-16 with or without a mark, UTF-32 with one, and otherwise
 * Windows-1252. Throws a `FormatError` for a file that is not text.
 */
export function decodeText(source: string | Uint8Array, options: TextOptions = {}): string {
  const { file, what = "the file" } = options;
  const limit = Math.min(options.limit ?? Infinity, FORMAT_LIMITS.textBytes);
  const refuse = (problem: string): never => failIn(file)(`${what} ${problem}`);
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) refuse("must be given as a string or a Uint8Array");
  const format = binaryFormat(source);
  if (format)
    refuseFormat(format.kind === "arrays" ? { ...format, advice: SAVE_AS_TEXT } : format, "plain text", options);
  if (source.length > limit) refuse(`is too large: it has ${source.length} bytes, and the limit is ${limit}`);
  const text = typeof source === "string" ? source : decodeBytes(source);
  // DOS programs end a file with Ctrl-Z, and some others pad it with zeros.
  let end = text.length;
  while (text[end - 1] === "\x1a" || text[end - 1] === "\0") end--;
  const trimmed = text.slice(0, end).replace(/^\ufeff+/, "");
  // eslint-disable-next-line no-control-regex
  if (/[\0-\x08\x0e-\x1f]/.test(trimmed)) refuse("holds binary data, not plain text; save it as UTF-8 text");
  return trimmed;
}

/** {@link decodeText} for a table or a matrix. Text in another known format is refused by that format's name. */
export function decodeRows(source: string | Uint8Array, options: TextOptions): string {
  const text = decodeText(source, options);
  const format = textFormat(text);
  return format && format.kind !== "matrix" ? refuseFormat(format, "plain rows and columns", options) : text;
}

/** Throws for a file in a known format that is not the `wanted` one. */
export function refuseFormat(
  { name, advice }: KnownFormat,
  wanted: string,
  { file, what = "the file" }: TextOptions,
): never {
  return failIn(file)(`${what} is ${name}, not ${wanted}${advice ? `; ${advice}` : ""}`);
}

function decodeBytes(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start.startsWith("\xff\xfe\0\0")) return decodeUtf32(bytes, true);
  if (start.startsWith("\0\0\xfe\xff")) return decodeUtf32(bytes, false);
  const utf16 = utf16Order(bytes, start);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const body = start.startsWith("\xef\xbb\xbf") ? bytes.subarray(3) : bytes;
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(body);
  } catch {
    const text = new TextDecoder("windows-1252").decode(body);
    return text.replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]);
  }
}

// Keys and digits are ASCII, so UTF-16 without a mark shows as a zero in every other byte.
function utf16Order(bytes: Uint8Array, start: string): string | undefined {
  if (start.startsWith("\xff\xfe")) return "utf-16le";
  if (start.startsWith("\xfe\xff")) return "utf-16be";
  const length = Math.min(bytes.length, 4096);
  const zeros = [0, 0];
  for (let i = 0; i < length; i++) if (bytes[i] === 0) zeros[i % 2]++;
  if (Math.abs(zeros[1] - zeros[0]) <= length / 8) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = "";
  for (let at = 0; at + 4 <= bytes.length;) {
    const points: number[] = [];
    for (; at + 4 <= bytes.length && points.length < 4096; at += 4) {
      const point = view.getUint32(at, littleEndian);
      points.push(point > 0x10ffff ? 0xfffd : point);
    }
    text += String.fromCodePoint(...points);
  }
  return text;
}
