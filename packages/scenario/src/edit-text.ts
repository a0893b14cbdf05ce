import { decodeSource } from "./decode.js";
import { ScenarioError, type Override } from "./error.js";
import { SCENARIO_SHAPE } from "./keys.js";
import { SCENARIO_LIMITS } from "./limits.js";
import { overrideSettings } from "./override.js";
import { readSettings } from "./read-settings.js";
import { renderEntry, renderInline, renderScenario } from "./render.js";
import type { Scenario } from "./scenario.js";
import type { Setting, Span } from "./setting.js";

type Splice = readonly [start: number, end: number, text: string];

interface Source {
  readonly text: string;
  readonly json: boolean;
}

/** YAML that gives the scenario's link, overrides included. It keeps the source's comments and layout, and JSON stays JSON. */
export function formatScenario({ text, state }: Scenario): string {
  return rewrite(text, read(text), state.settings);
}

/** A scenario's text with the overrides folded in. It checks each key and value, but builds no link and reads no table. */
export function editScenarioText(text: string, overrides: readonly Override[]): string {
  const source = decodeSource(text, "the scenario", SCENARIO_LIMITS.scenarioBytes);
  const settings = read(source);
  return rewrite(source, settings, overrideSettings(settings, overrides));
}

function read(text: string): Setting {
  return readSettings(text, SCENARIO_SHAPE, "", {});
}

function rewrite(text: string, before: Setting, after: Setting): string {
  if (same(before, after)) return text;
  const json = /^\s*\{\s*"/.test(text);
  let edited = text;
  // From the end backward, so that offsets hold. At one offset, an inner mapping's new line has to end up first.
  for (const [start, end, part] of splices({ text, json }, before, after)
    .reverse()
    .sort((a, b) => b[0] - a[0] || b[1] - a[1])) {
    edited = edited.slice(0, start) + part + edited.slice(end);
  }
  // Anchors and rarer layouts can defeat an edit in place; the values matter more than the comments.
  try {
    if (same(read(edited), after)) return edited;
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
  }
  return renderScenario(after, json);
}

function same(a: Setting, b: Setting | undefined): boolean {
  if (a === b) return true;
  if (a.items) return a.items.length === b?.items?.length && a.items.every((item, i) => same(item, b.items?.[i]));
  if (!a.keys) return a.text === b?.text;
  const entries = Object.entries(a.keys);
  if (!b?.keys || entries.length !== Object.keys(b.keys).length) return false;
  return entries.every(([name, value]) => same(value, b.keys?.[name]));
}

function splices(source: Source, before: Setting, after: Setting): Splice[] {
  const { span } = before;
  if (!span || same(before, after)) return [];
  const isAlias = source.text[span.start] === "*";
  const { items, keys } = after;
  if (!isAlias && items && before.items?.length === items.length) {
    return before.items.flatMap((item, i) => splices(source, item, items[i]));
  }
  if (!isAlias && keys && before.keys) {
    const old = Object.entries(before.keys);
    const removed = old.filter(([name]) => !keys[name]).map(([, value]) => value);
    const added = Object.entries(keys).filter(([name]) => !before.keys?.[name]);
    const kept = old.flatMap(([name, value]) => (keys[name] ? splices(source, value, keys[name]) : []));
    if (removed.length + added.length === 0) return kept;
    if (span.block) return [...kept, ...lineSplices(source.text, span, removed, added)];
    if (!before.key) return [[span.start, span.end, renderScenario(after, source.json).trimEnd()]];
  }
  const value = renderInline(after, source.json);
  return [span.block && span.key ? [span.key[1], span.end, `: ${value}`] : [span.start, span.end, value]];
}

// Takes out and puts in whole lines of an indented mapping. New keys go where an old one was, or else at the end.
function lineSplices(text: string, span: Span, removed: readonly Setting[], added: [string, Setting][]): Splice[] {
  const lineStart = (offset: number): number =>
    Math.max(text.lastIndexOf("\n", offset), text.lastIndexOf("\r", offset)) + 1;
  const lineEnd = (offset: number): number => offset + text.slice(offset).search(/[\r\n]|$/);
  const newline = /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";
  const indent = text.slice(lineStart(span.start), span.start).replace(/\S/g, " ");
  const lines = added.flatMap(([name, value]) => renderEntry(name, value)).map((line) => indent + line);
  const cuts = removed.map(({ span: { key, start, end } = span }, i): Splice => {
    const from = lineStart(key?.[0] ?? start);
    if (i === 0 && lines.length > 0) return [from, lineEnd(end), lines.join(newline)];
    return [from, lineEnd(end) + newline.length, ""];
  });
  return removed.length > 0 ? cuts : [[lineEnd(span.end), lineEnd(span.end), newline + lines.join(newline)]];
}
