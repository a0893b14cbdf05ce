import { isNull } from "./read-settings.js";
import type { Setting } from "./setting.js";

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;

/** A setting on one line, as YAML or as JSON. */
export function renderInline({ text = "", quantity, items, keys }: Setting, json = false): string {
  if (items) return `[${items.map((item) => renderInline(item, json)).join(", ")}]`;
  if (keys) {
    const pairs = Object.entries(keys).map(
      ([name, value]) => `${json ? `"${name}"` : name}: ${renderInline(value, json)}`,
    );
    return `{${pairs.join(", ")}}`;
  }
  if (quantity && JSON_NUMBER.test(text)) return text;
  const plain = /^(?!- )[\p{L}\p{N}+./_-](?:[\p{L}\p{N} +*./_°-]*[\p{L}\p{N}°])$/u.test(text) && !isNull(text);
  return plain && !json ? text : JSON.stringify(text);
}

/** The YAML lines of one key. The scenario's own groups get a line for each of their keys. */
export function renderEntry(name: string, setting: Setting): string[] {
  if (!setting.keys || setting.key !== name) return [`${name}: ${renderInline(setting)}`];
  return [`${name}:`, ...Object.entries(setting.keys).map(([inner, value]) => `  ${inner}: ${renderInline(value)}`)];
}

/** A whole scenario, as YAML or as JSON. */
export function renderScenario({ keys = {} }: Setting, json: boolean): string {
  const entries = Object.entries(keys);
  if (json) return `{\n${entries.map(([name, value]) => `  "${name}": ${renderInline(value, true)}`).join(",\n")}\n}\n`;
  return `${entries.flatMap(([name, value]) => renderEntry(name, value)).join("\n")}\n`;
}
