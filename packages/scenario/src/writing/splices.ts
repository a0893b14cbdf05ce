import type { Entry, Span } from "../entries/entry.js";
import { keepingComments } from "./comments.js";
import { indentAt, lineEnd, linesAfter, lineStart, withoutLines, type Source, type Splice } from "./lines.js";
import { renderEntry, renderInline, renderScenario } from "./render.js";

/** Whether two entries are written with the same values. */
export function same(a: Entry, b: Entry | undefined): boolean {
  if (a === b) return true;
  if (a.items) return a.items.length === b?.items?.length && a.items.every((item, i) => same(item, b.items?.[i]));
  if (!a.keys) return a.text === b?.text;
  const entries = Object.entries(a.keys);
  if (!b?.keys || entries.length !== Object.keys(b.keys).length) return false;
  return entries.every(([name, value]) => same(value, b.keys?.[name]));
}

/** The smallest edits that turn the text of `before` into `after`. A comment goes only with a list's item that it is in. */
export function splices(source: Source, before: Entry, after: Entry): Splice[] {
  const { span } = before;
  if (!span || same(before, after)) return [];
  const isAlias = source.text[span.start] === "*";
  const inPlace = isAlias
    ? null
    : (listSplices(source, span, before, after) ?? mappingSplices(source, span, before, after));
  if (inPlace) return inPlace;
  const value = renderInline(after, source.json);
  const [start, text] = span.block && span.key ? [span.key[1], `: ${value}`] : [span.start, value];
  return keepingComments(source, [start, span.end, text]);
}

function listSplices(source: Source, span: Span, { items: old }: Entry, { items }: Entry): Splice[] | null {
  if (!old || !items?.length) return null;
  // A list that was given whole has no slots, and is matched in order.
  const hasSlots = items.some(({ slot }) => slot !== undefined);
  const successors = old.map((_, i) => (hasSlots ? items.find(({ slot }) => slot === i) : items.at(i)));
  const kept = old.flatMap((item, i) => (successors[i] ? splices(source, item, successors[i]) : []));
  const added = items.filter((item) => !successors.includes(item)).map((item) => renderInline(item, source.json));
  const spans = old.map((item) => item.span ?? span);
  const gone = old.flatMap((_, i) => (successors[i] ? [] : [i]));
  if (span.block) {
    const dash = (i: number): number => source.text.lastIndexOf("-", spans[i].start - 1);
    const lines = added.map((item) => `${indentAt(source, dash(0))}- ${item}`);
    const cuts = gone.map((i) => withoutLines(source, dash(i), spans[i].end));
    return [...kept, ...cuts, linesAfter(source, span.end, lines)];
  }
  const last = successors.findLastIndex(Boolean);
  if (last < 0) return null;
  const cuts = gone.filter((i) => i < last).map((i): Splice => [spans[i].start, spans[i + 1].start, ""]);
  return [...kept, ...cuts, [spans[last].end, spans[old.length - 1].end, added.map((item) => `, ${item}`).join("")]];
}

function mappingSplices(source: Source, span: Span, before: Entry, after: Entry): Splice[] | null {
  const [old, keys] = [before.keys, after.keys];
  if (!old || !keys) return null;
  const removed = Object.keys(old).flatMap((name) => (keys[name] ? [] : [old[name].span ?? span]));
  const added = Object.entries(keys).filter(([name]) => !old[name]);
  const kept = Object.entries(old).flatMap(([name, value]) => (keys[name] ? splices(source, value, keys[name]) : []));
  if (removed.length + added.length === 0) return kept;
  if (!span.block && before.key) return null;
  if (!span.block) return keepingComments(source, [span.start, span.end, renderScenario(after, source.json).trimEnd()]);
  const indent = indentAt(source, span.start);
  const lines = added.flatMap(([name, value]) => renderEntry(name, value, !before.key)).map((line) => indent + line);
  // New keys go where an old one was, or else at the end.
  if (removed.length === 0) return [...kept, linesAfter(source, span.end, lines)];
  const cut = (from: number, end: number, isFirst: boolean): Splice => {
    const to = lineEnd(source, end);
    if (isFirst && lines.length > 0) return [from, to, lines.join(source.newline).trimStart()];
    const followsDash = source.text.slice(lineStart(source, from), from).trim() !== "";
    return followsDash ? [from, to + source.text.slice(to).search(/\S|$/), ""] : withoutLines(source, from, end);
  };
  const cuts = removed.flatMap(({ key, start, end }, i) => {
    const from = key?.[0] ?? start;
    return keepingComments(source, cut(from, end, i === 0), from);
  });
  return [...kept, ...cuts];
}

/** The edits that turn a key of the scenario into the list `name`, with its value as the one item. */
export function listingSplices(source: Source, { span }: Entry, name: string): Splice[] {
  if (!span?.key) return [];
  const rename: Splice = [span.key[0], span.key[1], name];
  const gap = source.text.slice(span.key[1], span.start);
  if (!span.block && !/[\r\n]/.test(gap)) {
    return [
      rename,
      [span.key[1], span.start, `:${source.newline}${indentAt(source, span.key[0])}  -${gap.replace(/^\s*:/, "")}`],
    ];
  }
  const body = source.text.slice(span.start, span.end);
  return [rename, [span.start, span.end, `- ${body.replace(/(?<=[\r\n][ \t]*)(?=\S)/g, "  ")}`]];
}
