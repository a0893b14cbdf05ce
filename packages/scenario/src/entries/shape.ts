import { findName } from "../spelling.js";
import { KINDS, type Kind, type Quantity } from "../units/units.js";
import type { Entry } from "./entry.js";

/** A number. Its limits are in the kind's display unit. */
export interface NumberShape {
  readonly type: "number";
  readonly kind: Kind;
  readonly min?: number;
  readonly max?: number;
  readonly whole?: boolean;
  /** Advice for a negative value that the limits refuse. */
  readonly negative?: string;
  /** A rule beside the limits. It returns the problem, worded to follow the key, or false. */
  readonly check?: (quantity: Quantity, text: string) => string | false;
}

/** One of a few names, or any text where there are no `names`. */
interface TextShape {
  readonly type: "text";
  readonly names?: readonly string[];
  /** It names a file. */
  readonly path?: boolean;
  /** It is `FROM..TO:COUNT`. */
  readonly range?: boolean;
}

/** A list. Where its items have `axes`, each with its spellings, it has one item for each. */
export interface ListShape {
  readonly type: "list";
  readonly item: Shape;
  readonly axes?: readonly (readonly string[])[];
  /** Default 1. */
  readonly minLength?: number;
  readonly maxLength?: number;
  /** Its items may have a `name`; by default this word and their number. */
  readonly named?: string;
  /** The items that hold where it is not written as a list, so that an override can set one of them. */
  readonly implied?: (root: Entry, owner: Entry) => readonly (string | number)[];
}

/** A mapping with known keys. */
export interface GroupShape {
  readonly type: "group";
  readonly keys: Readonly<Record<string, Key>>;
  /** In place of `keys`, where the names are the user's own: what each takes. */
  readonly others?: Key;
  /** The keys that mean the same as a value in another form, so that an override can set one of them. */
  readonly implied?: (root: Entry, current: Entry) => Readonly<Record<string, string | number>>;
}

/** A single value, a list or a mapping. */
export type Form = NumberShape | TextShape | ListShape | GroupShape;

/** The forms that a value may take, at most one of each type. */
export type Shape = readonly Form[];

/** One key of a mapping. */
export interface Key {
  readonly shape: Shape;
  readonly description: string;
  /** The option that it fills, where that has another name. */
  readonly field?: string;
  /** Makes it required, unless a key that it excludes is there. It is the advice for one who left it out, or "". */
  readonly missing?: string;
  /** The key of the list of which it is the only item. */
  readonly itemOf?: string;
  /** The keys beside it that it stands in place of. */
  readonly excludes?: readonly string[];
}

/** The form of one type among those of a shape. */
export function formOf<T extends Form["type"]>(shape: Shape, type: T): Extract<Form, { type: T }> | undefined {
  return shape.find((form): form is Extract<Form, { type: T }> => form.type === type);
}

/** The key of a mapping that `typed` spells, with its canonical name. `written` are the names that the mapping has so far. */
export function findKey(group: GroupShape | undefined, typed: string, written: object = {}): [string, Key] | undefined {
  if (!group) return undefined;
  const name = findName(typed, Object.keys(group.others ? written : group.keys));
  if (!group.others) return name ? [name, group.keys[name]] : undefined;
  return typed === "" || typed in Object.prototype ? undefined : [name ?? typed, group.others];
}

/** The canonical key of a list's item: by its axis where it has one. */
export function itemKey(shape: Shape, parent: string, index: number): string {
  return `${parent}.${formOf(shape, "list")?.axes?.[index][0] ?? index}`;
}

/** A shape in words, to follow "must be". */
export function describeShape(shape: Shape): string {
  return shape.map(describeForm).join(", or ");
}

function describeForm(form: Form): string {
  switch (form.type) {
    case "number":
      return form.whole ? "a whole number" : KINDS[form.kind].expected;
    case "text":
      if (form.names) return form.names.length > 1 ? `one of ${form.names.join(", ")}` : form.names[0];
      return form.range ? "a range, such as 2..6:9" : "text";
    case "list":
      return form.axes
        ? `a list [${form.axes.map(([axis]) => axis).join(", ")}]`
        : `a list of ${form.minLength ?? 1} to ${form.maxLength}`;
    case "group":
      return form.others ? "a mapping of names to values" : `a mapping with ${Object.keys(form.keys).join(", ")}`;
  }
}
