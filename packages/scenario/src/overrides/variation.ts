import { unquote } from "@xlirs/formats";
import { refuser, ScenarioError } from "../error.js";
import { contextOf } from "../keys/carrier.js";
import { resolveKey } from "./key-path.js";
import { isNull } from "../entries/read-entries.js";
import { overrideValue, parseOverride } from "./override.js";
import { readRange } from "../units/range.js";
import type { Scenario } from "../scene/scenario.js";
import { isWords } from "../entries/single-entry.js";
import { describeShape, formOf } from "../entries/shape.js";
import { KINDS } from "../units/units.js";

/** The values that one key takes in a sweep. */
export interface Variation {
  /** The canonical dotted key. */
  readonly key: string;
  /** The unit of the numbers: m, Hz, deg, dB, dBi or dBm, or "" where there is none. */
  readonly unit: string;
  /** Each is the value of an `Override`. Names, lists, mappings and `null` are strings. */
  readonly values: readonly (number | string)[];
}

/**
 * Reads `KEY=RANGE`, where the range is as for `parseRange` or is a comma list of names, lists or mappings. Counts
 * are rounded to whole numbers, and λ is the scenario's own wavelength.
 */
export function parseVariation(scenario: Scenario, text: string): Variation {
  if (!/^[^=]+=/.test(text)) throw new ScenarioError("expected KEY=RANGE, such as surface.size=0.1..10m:20:log");
  const override = parseOverride(text);
  const origin = { override };
  const path = resolveKey(scenario.state.entries, override.key, origin);
  const [range, form] = [unquote(String(override.value)), formOf(path.shape, "number")];
  const [refuse, items] = [refuser(path.key, origin), splitList(range)];
  const unit = form ? KINDS[form.kind].display : "";
  const isName = (item: string): boolean => !range.includes("..") && isWords(path.shape, item);
  if (!form || items.some((item) => isNull(item) || /^[[{]/.test(item) || isName(item))) {
    if (!form && /\d\.\.[-\d]/.test(range)) {
      const part = Object.keys(formOf(path.shape, "group")?.keys ?? {})[0] ?? formOf(path.shape, "list")?.axes?.[0][0];
      refuse(
        `takes no range, as it is ${describeShape(path.shape)}${part ? `; vary a part, such as ${path.key}.${part}` : ""}`,
      );
    }
    const values = items.map((item) => {
      const entry = overrideValue(path, item, origin);
      return entry?.quantity?.unit === unit ? entry.quantity.value : (entry?.text ?? item);
    });
    return { key: path.key, unit, values };
  }
  if (form.kind === "noise" && /\/ ?hz/i.test(range)) {
    // As numbers they would be powers, which a density becomes only with the row's own bandwidth.
    const densities = readRange(range, { kind: form.kind, unit: "dBm/Hz", refuse });
    return { key: path.key, unit: "", values: densities.map((value) => `${value} dBm/Hz`) };
  }
  const { wavelength } = contextOf(scenario.state.entries);
  const values = readRange(range, { kind: form.kind, unit, wavelength, refuse });
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (form.whole) values[i] = Math.round(values[i]);
    least = Math.min(least, values[i]);
    most = Math.max(most, values[i]);
  }
  // Better to hear of a bad end now than at the last row of a long sweep.
  for (const end of [least, most]) overrideValue(path, end, origin);
  return { key: path.key, unit, values };
}

// Splits at the commas that are outside brackets.
function splitList(text: string): string[] {
  const items: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(/[[\]{},]/g)) {
    if (mark !== ",") depth += "[{".includes(mark) ? 1 : -1;
    else if (depth === 0) {
      items.push(text.slice(start, index).trim());
      start = index + 1;
    }
  }
  return [...items, text.slice(start).trim()];
}
