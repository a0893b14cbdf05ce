import { excerpt, FORMAT_LIMITS } from "@xlirs/formats";
import type { Pair } from "@xlirs/geometry";
import { refuseFile, warnFile, type OpenFile } from "../source.js";
import { placeOf, type Codebook, type ConfigurationOptions } from "./codebook.js";

// The OpenSourceRIS controller takes !0x…, and replies #0X…, which in any other text is a comment.
const COMMAND = /^[ \t"']{0,40}!?0x/im;
const REPLY = /^[ \t"']{0,40}#0x[\da-f]/im;

/** Whether a text has a line that starts as hexadecimal does, and none that starts with any other number. */
export function isHex(text: string): boolean {
  const start = text.slice(0, 20_000);
  if (COMMAND.test(start)) return !/^[ \t"]{0,40}\d+[,;\t]/m.test(start);
  return REPLY.test(start) && !/^[ \t"]{0,40}\d+(?:[,;\t ]|$)/m.test(start);
}

/** Numbers such as `0x3E07`, `!0x3E07` or `#0X3E07`, one a line, with a bit for each cell: a whole configuration each, or a row. */
export function hexCells(text: string, options: ConfigurationOptions & OpenFile): Codebook {
  const { key, panel, order = "rows" } = options;
  if (panel.states?.length !== 2) {
    refuseFile(
      options,
      `hexadecimal is for cells with two states, but these have ${panel.states?.length ?? "no bits or states"}`,
    );
  }
  const [cells, perRow] = [panel.array.counts[0] * panel.array.counts[1], panel.array.counts[0]];
  const numbers = hexLines(text, options);
  const [wholeDigits, rowDigits] = [Math.ceil(cells / 4), Math.ceil(perRow / 4)];
  const byRows = numbers[0].digits.length === rowDigits && rowDigits < wholeDigits && order.startsWith("rows");
  const bits = byRows ? perRow : cells;
  if (numbers.length * bits > FORMAT_LIMITS.arrayEntries || (numbers.length * bits) % cells !== 0) {
    refuseFile(options, `the file has ${numbers.length} lines of ${bits} bits, but the surface has ${cells} cells`);
  }
  const [re, spare] = [new Float64Array(numbers.length * bits), -bits & 3];
  numbers.forEach(({ digits, line }, k) => {
    if (4 * digits.length !== bits + spare) {
      const need = `${cells} cells need ${wholeDigits}, with the zeros in front`;
      refuseFile(options, `this number has ${digits.length} hexadecimal digits, but ${need}`, line);
    }
    if (parseInt(digits[0], 16) >> (4 - spare)) {
      refuseFile(options, `this number has more than ${bits} bits; the spare ones must be zeros in front`, line);
    }
    for (let bit = spare; bit < bits + spare; bit++) {
      re[k * bits + bit - spare] = (parseInt(digits[bit >> 2], 16) >> (3 - (bit & 3))) & 1;
    }
  });
  const couldEndInSpare =
    spare > 0 && !options.order && numbers.every(({ digits }) => parseInt(digits.slice(-1), 16) % 2 ** spare === 0);
  const doubt = `The spare bits of the hexadecimal are taken to be the first, not the last. Confirm that with ${key}.order: rows.`;
  return { re, count: re.length / cells, order, assumed: couldEndInSpare && re.includes(1) ? [doubt] : [] };
}

function hexLines(text: string, options: ConfigurationOptions & OpenFile): { digits: string; line: number }[] {
  const numbers: { digits: string; line: number }[] = [];
  const readsReplies = !COMMAND.test(text);
  let [line, skipped] = [0, 0];
  for (const [typed] of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    if (++line > 1e6) refuseFile(options, "the file has over 1000000 lines");
    const content = typed.trim();
    // Titles and notes are passed over, but not what may be a spoilt number.
    if (/^["']?!?(?:0x|[\da-f]{2,}["']?$)/i.test(content) || (readsReplies && REPLY.test(content))) {
      const digits = /^["']?[!#]?0x([\da-f _]+)["']?[,;\t]*(?:[ \t](?:#|%|\/\/).*)?$/i
        .exec(content)?.[1]
        .replace(/[ _]/g, "");
      numbers.push({ line, digits: digits || refuseFile(options, `"${excerpt(content)}" is not like 0x3E07`, line) });
    } else {
      // A reply that only confirms the command before it is no further configuration.
      const digits = /0x([\da-f]+)/i.exec(content)?.[1];
      if (digits && digits.toLowerCase() !== numbers.at(-1)?.digits.toLowerCase()) skipped ||= line;
    }
  }
  if (numbers.length === 0) refuseFile(options, "the file has no line like 0x3E07");
  if (skipped) {
    const fix = "If it is a configuration, start the line with 0x; if not, delete it.";
    warnFile(
      options,
      "row-skipped",
      `This line is passed over as a comment or a reply, though it has a hexadecimal number. ${fix}`,
      skipped,
    );
  }
  return numbers;
}

/** One-bit state numbers, by element index, as the controller's command: the top bit is the top left cell. */
export function formatHex(stateNumbers: ArrayLike<number>, counts: Pair): string {
  const spare = -stateNumbers.length & 3;
  const digits = new Uint8Array((stateNumbers.length + spare) / 4);
  for (let element = 0; element < stateNumbers.length; element++) {
    const bit = spare + placeOf(element, counts, "rows");
    digits[bit >> 2] |= stateNumbers[element] << (3 - (bit & 3));
  }
  return `!0x${new TextDecoder().decode(digits.map((digit) => "0123456789ABCDEF".charCodeAt(digit)))}\n`;
}
