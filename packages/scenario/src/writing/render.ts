import { isNull } from "../entries/read-entries.js";
import type { Entry } from "../entries/entry.js";

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;

/** An entry on one line, as YAML or as JSON. */
export function renderInline({ text = "", quantity, items, keys }: Entry, json = false): string {
  if (items) return `[${items.map((item) => renderInline(item, json)).join(", ")}]`;
  if (keys) {
    const pairs = Object.entries(keys).map(
      ([name, value]) =>
        `${json || !/^[\w$]+$/.test(name) ? JSON.stringify(name) : name}: ${renderInline(value, json)}`,
    );
    return `{${pairs.join(", ")}}`;
  }
  if (quantity && JSON_NUMBER.test(text)) return text;
  const plain = /^(?!- )[\p{L}\p{N}+./_-](?:[\p{L}\p{N} +*./_°-]*[\p{L}\p{N}°])$/u.test(text) && !isNull(text);
  return plain && !json ? text : JSON.stringify(text);
}

/** The YAML lines of one key. The scenario's own keys, at the `top`, get a line for each of their keys or items. */
export function renderEntry(name: string, entry: Entry, top: boolean): string[] {
  const keys = Object.entries(entry.keys ?? {}).map(([inner, value]) => `  ${inner}: ${renderInline(value)}`);
  const lines = entry.items?.map((item) => `  - ${renderInline(item)}`) ?? keys;
  return top && lines.length > 0 ? [`${name}:`, ...lines] : [`${name}: ${renderInline(entry)}`];
}

/** A whole scenario, as YAML or as JSON. */
export function renderScenario({ keys = {} }: Entry, json: boolean): string {
  const entries = Object.entries(keys);
  if (json) return `{\n${entries.map(([name, value]) => `  "${name}": ${renderInline(value, true)}`).join(",\n")}\n}\n`;
  return `${entries.flatMap(([name, value]) => renderEntry(name, value, true)).join("\n")}\n`;
}
