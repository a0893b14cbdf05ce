import type { Warning } from "@xlirs/design";
import { jsonPieces } from "../files/json.js";
import { print, printWarnings } from "./streams.js";

/** Prints a command's answer, as JSON or as lines for a reader, and then its warnings. */
export function printAnswer(
  json: boolean | undefined,
  answer: { readonly warnings: readonly Warning[] },
  lines: () => Iterable<string>,
): void {
  try {
    print(json ? jsonPieces(answer) : ended(lines()));
  } finally {
    printWarnings(answer.warnings);
  }
}

function* ended(lines: Iterable<string>): Generator<string> {
  for (const line of lines) yield `${line}\n`;
}
