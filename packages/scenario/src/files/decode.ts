import { decodeText as decode, FORMAT_LIMITS } from "@xlirs/formats";
import { reading, type NamedFile, type Source } from "./source.js";

/**
 * A file's text without its byte-order mark: UTF-8, UTF-16 with or without a mark, UTF-32 with one, and otherwise
 * Windows-1252. Throws a `ScenarioError` for a file that is not text.
 */
export function decodeText(bytes: Uint8Array): string {
  return decodeSource(bytes, "the file", Infinity);
}

/** {@link decodeText} for bytes or text of at most `limit` in size. Errors name `what` and `file`. */
export function decodeSource(source: Source, what: string, limit: number, file?: string): string {
  return reading(undefined, () => decode(source, { what, limit, file }));
}

/** The text of a file that should be a table of `what`, and so no antenna pattern. */
export function tableText(
  source: Source,
  what: string,
  named: NamedFile,
  limit: number = FORMAT_LIMITS.tableBytes,
): string {
  return reading(named.key, () => decode(source, { what, limit, file: named.file }));
}
