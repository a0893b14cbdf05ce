import { excerpt, refuser, ScenarioError, type Origin, type Refuse } from "./error.js";
import { FORMAT_VERSION } from "./keys.js";
import { readQuantity } from "./quantity.js";
import { describeShape, formOf, type NumberShape, type Shape } from "./shape.js";
import { findName, nearestName } from "./spelling.js";
import { convert, KINDS, type Quantity } from "./units.js";

/** Where a value stands in a scenario's text, as offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** The start and end of its key, where it has one. */
  readonly key?: readonly [number, number];
  /** Laid out by indentation, not in brackets. */
  readonly block?: boolean;
}

/** A checked value with its place: a single value (`text`), a list (`items`) or a mapping (`keys`). Plain data. */
export interface Setting {
  /** The canonical dotted key; "" for the whole scenario. */
  readonly key: string;
  readonly origin: Origin;
  readonly span?: Span;
  readonly text?: string;
  readonly quantity?: Quantity;
  readonly items?: readonly Setting[];
  readonly keys?: Readonly<Record<string, Setting>>;
}

/** The dotted key of a child. */
export function childKey(parent: string, name: string | number): string {
  return parent ? `${parent}.${name}` : String(name);
}

/** Throws a `ScenarioError` about a setting. `problem` follows its key. */
export function refuseSetting({ key, origin }: Setting, problem: string): never {
  return refuser(key, origin)(problem);
}

/** The child of a mapping that has to be there. `instead` words what else would do. */
export function need(parent: Setting, name: string, instead = ""): Setting {
  const child = parent.keys?.[name];
  if (child) return child;
  const key = childKey(parent.key, name);
  throw new ScenarioError(`${key} is missing${instead}`, parent.origin, key);
}

/** A single value, from text or from a number in the key's display unit. */
export function singleSetting(shape: Shape, typed: string | number, key: string, origin: Origin): Setting {
  const refuse: Refuse = refuser(key, origin);
  const form = formOf(shape, "number");
  if (form && typeof typed === "number") {
    const unit = KINDS[form.kind].display;
    const setting = { key, origin, text: unit ? `${typed} ${unit}` : String(typed), quantity: { value: typed, unit } };
    checkNumber(form, setting.quantity, setting.text, key, refuse);
    return setting;
  }
  const text = String(typed);
  const unexpected = (hint = ""): never =>
    refuse(`must be ${describeShape(shape)}, but is ${text ? `"${excerpt(text)}"` : "empty"}${hint}`);
  if (form) {
    if (formOf(shape, "list")) {
      if (!form.whole && /^[1-9]\d*,[1-9]\d*$/.test(text)) {
        refuse(
          `has an ambiguous comma; write ${excerpt(text.replace(",", "."))} or [${excerpt(text.replace(",", ", "))}]`,
        );
      }
      if (/\S, |\D,|[\dm] ?[x×;] ?\d/i.test(text) || (form.whole && /^\d+,\d\d?$/.test(text))) unexpected();
    }
    const quantity = readQuantity(form.kind, text, refuse);
    checkNumber(form, quantity, text, key, refuse);
    return { key, origin, text, quantity };
  }
  const { names } = formOf(shape, "text") ?? unexpected(/^\w+:\S/.test(text) ? "; put a space after the colon" : "");
  if (!names) return { key, origin, text: text || unexpected() };
  const name = findName(text, names);
  if (name) return { key, origin, text: name };
  const nearest = nearestName(text, names);
  return unexpected(nearest ? `; did you mean ${nearest}?` : "");
}

function checkNumber(form: NumberShape, quantity: Quantity, text: string, key: string, refuse: Refuse): void {
  const { min = -Infinity, max = Infinity, whole } = form;
  const unit = KINDS[form.kind].display;
  if (quantity.unit === "λ" && key === "wavelength") refuse("cannot be given in wavelengths; write it in metres");
  // A length in λ gets its sign checked here, and its size once the link is built.
  const value = convert(quantity, unit, 1);
  if (!Number.isFinite(value)) refuse(`must be a finite number, but is ${text}`);
  if (value >= min && value <= max && (!whole || Number.isInteger(value))) return;
  if (key === "version" && value > FORMAT_VERSION) {
    refuse(`is ${excerpt(text)}, but this release reads up to version ${FORMAT_VERSION}; upgrade xlirs to read it`);
  }
  const show = (limit: number): string =>
    `${Math.abs(limit) >= 1e7 ? limit.toExponential().replace("+", "") : limit} ${unit}`.trim();
  const hint = /loss$/.test(key) && value < 0 ? "; write a loss as a positive number" : "";
  refuse(`must be ${whole ? "a whole number " : ""}from ${show(min)} to ${show(max)}, but is ${excerpt(text)}${hint}`);
}
