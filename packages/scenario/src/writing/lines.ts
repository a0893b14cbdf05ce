/** Puts `text` in place of what lies between two offsets. */
export type Splice = readonly [start: number, end: number, text: string];

/** A scenario's text, with what an edit has to match. */
export interface Source {
  readonly text: string;
  readonly json: boolean;
  readonly newline: string;
}

export function sourceOf(text: string): Source {
  return { text, json: /^\s*\{\s*"/.test(text), newline: /\r\n|\r|\n/.exec(text)?.[0] ?? "\n" };
}

/** The text with all the splices made. Of several at one offset, the earlier ends up first. */
export function spliced(text: string, splices: readonly Splice[]): string {
  let edited = text;
  // From the end backward, so that offsets hold.
  for (const [start, end, part] of [...splices].reverse().sort((a, b) => b[0] - a[0] || b[1] - a[1])) {
    edited = edited.slice(0, start) + part + edited.slice(end);
  }
  return edited;
}

export function lineStart({ text }: Source, offset: number): number {
  return Math.max(text.lastIndexOf("\n", offset), text.lastIndexOf("\r", offset)) + 1;
}

/** Where the line's own text ends, before its line break. */
export function lineEnd({ text }: Source, offset: number): number {
  return offset + text.slice(offset).search(/[\r\n]|$/);
}

/** White space as wide as what comes before `offset` on its line. */
export function indentAt(source: Source, offset: number): string {
  return source.text.slice(lineStart(source, offset), offset).replace(/\S/g, " ");
}

/** Adds lines after the one that holds `offset`. */
export function linesAfter(source: Source, offset: number, lines: readonly string[]): Splice {
  const end = lineEnd(source, offset);
  return [end, end, lines.map((line) => source.newline + line).join("")];
}

/** Takes out the whole lines from `start` to `end`, with the line break before them. */
export function withoutLines(source: Source, start: number, end: number): Splice {
  const [from, to, { length }] = [lineStart(source, start), lineEnd(source, end), source.newline];
  return from > 0 ? [from - length, to, ""] : [0, to + length, ""];
}
