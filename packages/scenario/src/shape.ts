import { KINDS, type Kind } from "./units.js";

/** A number. Its limits are in the kind's display unit. */
export interface NumberShape {
  readonly type: "number";
  readonly kind: Kind;
  readonly min?: number;
  readonly max?: number;
  readonly whole?: boolean;
}

/** One of a few names, or any text where there are no `names`. */
interface TextShape {
  readonly type: "text";
  readonly names?: readonly string[];
}

/** A list. Where its items have `axes`, each with its spellings, it has one item for each. */
interface ListShape {
  readonly type: "list";
  readonly item: Shape;
  readonly axes?: readonly (readonly string[])[];
  readonly maxLength?: number;
}

/** A mapping with known keys. */
export interface GroupShape {
  readonly type: "group";
  readonly keys: Readonly<Record<string, Key>>;
}

/** A single value, a list or a mapping. */
export type Form = NumberShape | TextShape | ListShape | GroupShape;

/** The forms that a value may take, at most one for each of YAML's three kinds of node. */
export type Shape = readonly Form[];

/** One key of a mapping. */
export interface Key {
  readonly shape: Shape;
  readonly description: string;
  readonly required?: boolean;
  /** The keys beside it that it stands in place of. */
  readonly excludes?: readonly string[];
}

/** The form of one type among those of a shape. */
export function formOf<T extends Form["type"]>(shape: Shape, type: T): Extract<Form, { type: T }> | undefined {
  return shape.find((form): form is Extract<Form, { type: T }> => form.type === type);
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
      return form.names ? `one of ${form.names.join(", ")}` : "text";
    case "list":
      return form.axes ? `a list [${form.axes.map(([axis]) => axis).join(", ")}]` : `a list of 1 to ${form.maxLength}`;
    case "group":
      return `a mapping with ${Object.keys(form.keys).join(", ")}`;
  }
}
