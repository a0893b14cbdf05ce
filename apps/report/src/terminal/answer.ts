import { simdFallback } from "@xlirs/channel";
import type { Warning } from "@xlirs/design";
import { jsonPieces } from "@xlirs/formats";
import type { Scenario } from "@xlirs/scenario";
import { printVerbatim, printWarnings } from "./streams.js";
import { printableJson, printableLine } from "./text.js";

interface Warned {
  readonly warnings: readonly Warning[];
}

/** Prints a command's answer, as JSON or as lines for a reader, and then its warnings, after those of reading `scenario`. */
export function printAnswer(
  json: boolean | undefined,
  answer: Warned,
  lines: () => Iterable<string>,
  scenario?: Scenario & Partial<Warned>,
): void {
  const warnings = [...(scenario?.warnings ?? []), ...answer.warnings, ...kernelWarnings()];
  try {
    printVerbatim(
      json
        ? mapped(jsonPieces({ ...answer, warnings }), printableJson)
        : mapped(lines(), (line) => `${printableLine(line)}\n`),
    );
  } finally {
    printWarnings(warnings);
  }
}

function kernelWarnings(): Warning[] {
  const cause = simdFallback();
  if (cause === null) return [];
  const message =
    `The fast kernel could not start (${cause}), so plain arithmetic did the work: the answer is as good, and slower. ` +
    "If a limit on virtual memory (ulimit -v) is the cause, lift it; --kernel float64 skips the attempt.";
  return [{ code: "simd-unavailable", message }];
}

function* mapped(pieces: Iterable<string>, change: (piece: string) => string): Generator<string> {
  for (const piece of pieces) yield change(piece);
}
