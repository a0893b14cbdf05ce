import { decodeText, FORMAT_LIMITS } from "@xlirs/formats";
import { patternFormatOf } from "./pattern-file.js";
import { reading, refuseFile, type NamedFile, type Source } from "./source.js";

/** The text of a file that should hold `what`. An antenna's pattern in its place is refused by its format's name. */
export function tableText(
  source: Source,
  what: string,
  named: NamedFile,
  limit: number = FORMAT_LIMITS.tableBytes,
): string {
  const text = reading(named.key, () => decodeText(source, { what, limit, file: named.file }));
  const format = patternFormatOf(text);
  return format
    ? refuseFile(named, `${what} is ${format}, which is for an antenna's pattern, and not for ${named.key}`)
    : text;
}
