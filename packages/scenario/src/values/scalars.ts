import { CHANNEL_LIMITS, fromDb } from "@xlirs/channel";
import { refuseEntry, type Entry } from "../entries/entry.js";
import type { NumberShape } from "../entries/shape.js";
import { convert, type Kind, type Unit } from "../units/units.js";
import { converted, type Value } from "./value.js";

/** The largest ratio, in decibels either way, that a scene takes. */
export const MAX_DB = 400;

const { minLength, maxLength } = CHANNEL_LIMITS;

type Rules = Omit<NumberShape, "type" | "kind">;

/** The number that an entry holds, in `unit`. `scale` is as for `convert`. */
export function numberOf({ quantity }: Entry, unit: Unit, scale?: number): number {
  return quantity ? convert(quantity, unit, scale) : NaN;
}

/** A number of some kind, read in `unit`. */
export function quantity(kind: Kind, unit: Unit, rules: Rules = {}): Value<number> {
  return { shape: [{ type: "number", kind, ...rules }], read: (entry) => numberOf(entry, unit) };
}

/** A whole number. */
export function whole(min: number, max: number): Value<number> {
  return quantity("number", "", { min, max, whole: true });
}

/** A length of at least `min`, in metres. */
export function length(min: number = minLength): Value<number> {
  return {
    shape: [{ type: "number", kind: "length", min, max: maxLength }],
    read: (entry, { wavelength }) => {
      const metres = numberOf(entry, "m", wavelength);
      // Only a length in λ can still be out of range.
      if (metres >= min && metres <= maxLength) return metres;
      return refuseEntry(entry, `must be from ${min} m to ${maxLength.toExponential()} m, but is ${metres} m`);
    },
  };
}

/** One of a few names. */
export function choice<const N extends string>(names: readonly N[]): Value<N> {
  return { shape: [{ type: "text", names }], read: ({ text }) => text as N };
}

/** A coordinate, in metres. */
export const COORDINATE = length(-maxLength);

/** In radians. */
export const ANGLE = quantity("angle", "rad");

/** A loss, in decibels. */
export const LOSS_DB = quantity("decibels", "dB", {
  min: 0,
  max: MAX_DB,
  negative: "write a loss as a positive number",
});

/** A loss, as the share of the power that is left. */
export const LOSS = converted(LOSS_DB, (db) => fromDb(-db));

/** Any text. */
export const TEXT: Value<string> = { shape: [{ type: "text" }], read: ({ text = "" }) => text };

/** What `--user`, `--surface` and a dotted key call an item. */
export const NAME = converted(TEXT, (name, entry) =>
  /^\d+$/.test(name) ? refuseEntry(entry, `must not be a number, as items are also counted, but is ${name}`) : name,
);

/** The path of a file, as it is written. */
export const PATH: Value<string> = { ...TEXT, shape: [{ type: "text", path: true }] };
