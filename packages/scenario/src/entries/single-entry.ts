import { excerpt, plainText } from "@xlirs/formats";
import { refuser, type Origin, type Refuse } from "../error.js";
import { findName, nearestName } from "../spelling.js";
import { readQuantity } from "../units/quantity.js";
import { convert, KINDS, type Quantity } from "../units/units.js";
import type { Entry } from "./entry.js";
import { describeShape, formOf, type NumberShape, type Shape } from "./shape.js";

/** A single value, from text or from a number in the key's display unit. */
export function singleEntry(shape: Shape, typed: string | number, key: string, origin: Origin): Entry {
  const refuse: Refuse = refuser(key, origin);
  const [number, words] = [formOf(shape, "number"), formOf(shape, "text")];
  if (number && typeof typed === "number") {
    const unit = KINDS[number.kind].display;
    const entry = { key, origin, text: unit ? `${typed} ${unit}` : String(typed), quantity: { value: typed, unit } };
    checkNumber(number, entry.quantity, entry.text, refuse);
    return entry;
  }
  const text = String(typed);
  const unexpected = (hint = ""): never =>
    refuse(`must be ${describeShape(shape)}, but is ${text ? `"${excerpt(text)}"` : "empty"}${hint}`);
  if (number && !isWords(shape, text)) {
    if (formOf(shape, "list")) {
      if (!number.whole && /^[1-9]\d*,[1-9]\d*$/.test(text)) {
        const [decimal, list] = [".", ", "].map((mark) => excerpt(text.replace(",", mark)));
        refuse(`has an ambiguous comma; write ${decimal} or [${list}]`);
      }
      if (/\S, |\D,|[\dm] ?[x×;] ?\d/i.test(text) || (number.whole && /^\d+,\d\d?$/.test(text))) unexpected();
    }
    const quantity = readQuantity(number.kind, text, refuse);
    checkNumber(number, quantity, text, refuse);
    return { key, origin, text, quantity };
  }
  if (formOf(shape, "group")?.keys.file && /\.[a-z]\w*$/i.test(text)) {
    refuse(`takes a file as {file: ${excerpt(text)}}`);
  }
  const { names, path } = words ?? unexpected(/^\w+:\S/.test(text) ? "; put a space after the colon" : "");
  if (!names) return { key, origin, text: text || unexpected(), path };
  const name = findName(text, names);
  if (name) return { key, origin, text: name };
  const nearest = nearestName(text, names);
  return unexpected(nearest ? `; did you mean ${nearest}?` : "");
}

/** Whether text is meant as a name or a range, where a number could stand too. */
export function isWords(shape: Shape, text: string): boolean {
  const form = formOf(shape, "text");
  if (!form) return false;
  return form.range ? /\.\.|:/.test(plainText(text)) : /^(?!pi)[a-z]/i.test(plainText(text));
}

function checkNumber(form: NumberShape, quantity: Quantity, text: string, refuse: Refuse): void {
  const { min = -Infinity, max = Infinity, whole, negative } = form;
  const unit = KINDS[form.kind].display;
  // A length in λ gets its sign checked here, and its size once the wavelength is known.
  const value = convert(quantity, unit, 1);
  if (!Number.isFinite(value)) refuse(`must be a finite number, but is ${text}`);
  const problem = form.check?.(quantity, text);
  if (problem) refuse(problem);
  if (value >= min && value <= max && (!whole || Number.isInteger(value))) return;
  const show = (limit: number): string =>
    `${Math.abs(limit) >= 1e7 ? limit.toExponential().replace("+", "") : limit} ${unit}`.trim();
  const hint = negative && value < 0 ? `; ${negative}` : "";
  refuse(`must be ${whole ? "a whole number " : ""}from ${show(min)} to ${show(max)}, but is ${excerpt(text)}${hint}`);
}
