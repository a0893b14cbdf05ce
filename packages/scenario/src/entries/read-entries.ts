import { excerpt, unquote } from "@xlirs/formats";
import { isAlias, isMap, isScalar, isSeq, type ParsedNode, type YAMLMap, type YAMLSeq } from "yaml";
import { refuseDecimalCommas } from "../units/decimal.js";
import { refuser, type Origin, type Refuse } from "../error.js";
import { childKey, type Entry } from "./entry.js";
import { describeShape, findKey, formOf, itemKey, type GroupShape, type Shape } from "./shape.js";
import { singleEntry } from "./single-entry.js";
import { unknownKey } from "./unknown-key.js";
import { findName } from "../spelling.js";
import { parseYaml, type YamlDocument } from "./yaml-document.js";

/** Whether text is YAML's way of saying "no value". */
export function isNull(text: string): boolean {
  return /^(?:null|~)$/i.test(text);
}

/** Reads YAML as the value of `key`, checking each key and value. Missing keys are left for the scene to find. */
export function readEntries(text: string, shape: Shape, key: string, origin: Origin): Entry {
  const yaml = parseYaml(text, origin);
  return readNode(yaml, yaml.document.contents, shape, key, origin);
}

// The walk follows the shape, which is finite, so an alias can neither loop nor multiply the work.
function readNode(yaml: YamlDocument, typed: ParsedNode | null, shape: Shape, key: string, origin: Origin): Entry {
  const refuse: Refuse = refuser(key, origin);
  let node = typed;
  if (isAlias(typed)) {
    node = (typed.resolve(yaml.document) ?? null) as ParsedNode | null;
    if (!node) refuse(`refers to *${excerpt(typed.source)}, but no anchor of that name comes before it`);
  }
  const [group, list] = [formOf(shape, "group"), formOf(shape, "list")];
  let entry: Entry;
  if (isMap(node)) {
    if (!group) refuse(`must be ${describeShape(shape)}, but is a mapping`);
    entry = { key, origin, keys: readKeys(yaml, node, group, key) };
  } else if (isSeq(node)) {
    if (!list) refuse(`must be ${describeShape(shape)}, but is a list`);
    entry = { key, origin, items: readItems(yaml, node, shape, key, refuse) };
  } else {
    entry = singleEntry(shape, scalarText(node), key, origin);
  }
  if (!typed) return entry;
  const block = (isMap(typed) || isSeq(typed)) && !typed.flow;
  // A block's own range runs on over the comments after it.
  const children = block ? (entry.items ?? Object.values(entry.keys ?? {})) : [];
  const end = block ? Math.max(typed.range[0], ...children.map(({ span }) => span?.end ?? 0)) : typed.range[1];
  return { ...entry, span: { start: typed.range[0], end, block } };
}

function scalarText(node: ParsedNode | null): string {
  if (!isScalar(node)) return "";
  return node.type === "PLAIN" ? unquote(node.source) : node.source.trim();
}

function readItems(yaml: YamlDocument, node: YAMLSeq.Parsed, shape: Shape, key: string, refuse: Refuse): Entry[] {
  const { item, axes, minLength = 1, maxLength = 0 } = formOf(shape, "list") ?? refuse("must not be a list");
  const { items } = node;
  const oneForAll = items.length === 1 && formOf(shape, "number");
  const fits = axes
    ? items.length === axes.length || oneForAll
    : items.length >= minLength && items.length <= maxLength;
  if (node.flow) {
    const spaced = items.map(
      ({ range }) => (yaml.text[range[0] - 1] === "," ? "" : " ") + yaml.text.slice(range[0], range[1]),
    );
    refuseDecimalCommas(spaced, axes !== undefined && !fits, refuse);
  }
  if (!fits)
    refuse(`must be ${describeShape(shape)}, but has ${items.length} ${items.length === 1 ? "item" : "items"}`);
  return items.map((child, slot) => {
    const origin = yaml.originAt(child.range[0]);
    const entry = readNode(yaml, child, item, itemKey(shape, key, slot), origin);
    return origin.override ? entry : { ...entry, slot };
  });
}

function readKeys(yaml: YamlDocument, node: YAMLMap.Parsed, group: GroupShape, parent: string): Record<string, Entry> {
  const keys: Record<string, Entry> = {};
  const seen = new Map<string, Origin>();
  // A newer format may have keys that this one lacks, so its version has to be read first.
  const version = node.items.find(({ key }) => !parent && findName(scalarText(key), ["version"]));
  if (version && !isNull(scalarText(version.value))) {
    readNode(yaml, version.value, group.keys.version.shape, "version", yaml.originAt(version.key.range[0]));
  }
  for (let i = 0; i < node.items.length; i++) {
    const { key: keyNode, value } = node.items[i];
    const origin = yaml.originAt(keyNode.range[0]);
    // YAML reads {q:1} as a key with no value.
    const tight = node.flow && !value ? /^(\w+):(.+)$/.exec(scalarText(keyNode)) : null;
    const typed = tight?.[1] ?? scalarText(keyNode);
    const found = findKey(group, typed, keys);
    if (!found) throw unknownKey(typed, parent, Object.keys(group.keys), origin);
    const [name, { shape, excludes = [] }] = found;
    const key = childKey(parent, name);
    const refuse = refuser(key, origin);
    const first = seen.get(name);
    if (first) refuse(`is repeated${first.line ? `; it is also on line ${first.line}` : ""}`);
    seen.set(name, origin);
    if (isScalar(value) && value.type === "PLAIN" && isNull(value.source)) continue;
    const rival = excludes.find((other) => other in keys);
    if (rival) refuse(`cannot stand beside ${childKey(parent, rival)}; give only one of them`);
    const [start, end] = (value ?? keyNode).range;
    const fraction = node.flow ? decimalTail(yaml, node.items[i + 1], end) : undefined;
    let entry: Entry;
    if (tight || fraction) {
      const text = unquote((tight?.[2] ?? yaml.text.slice(start, end)) + (fraction ?? ""));
      entry = { ...singleEntry(shape, text, key, origin), span: { start, end: end + (fraction?.length ?? 0) } };
      if (fraction) i++;
    } else {
      entry = readNode(yaml, value, shape, key, origin);
    }
    keys[name] = { ...entry, span: entry.span && { ...entry.span, key: [keyNode.range[0], keyNode.range[1]] } };
  }
  return keys;
}

// YAML reads {distance: 12,5 m} as a distance of 12 and a key "5 m". No key starts with a digit, so it is a fraction.
function decimalTail(
  yaml: YamlDocument,
  next: YAMLMap.Parsed["items"][number] | undefined,
  end: number,
): string | undefined {
  if (!next || next.value || !/^\d,\d/.test(yaml.text.slice(end - 1, end + 2))) return undefined;
  return yaml.text.slice(end, next.key.range[1]);
}
