import { decodeText as decode } from "@xlirs/formats";
import { reading, type Source } from "./source.js";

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
