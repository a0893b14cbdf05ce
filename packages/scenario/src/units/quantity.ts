import { excerpt, plainText } from "@xlirs/formats";
import { readDecimal } from "./decimal.js";
import { refuser, type Refuse } from "../error.js";
import { AMBIGUOUS_UNITS, convert, KINDS, type Kind, type Quantity, type Scale, type Unit } from "./units.js";

/** What a value measures. Results are in metres, hertz, radians, decibels and no unit, in this order. */
export type QuantityKind = "length" | "frequency" | "angle" | "decibels" | "number";

/** The options of `parseQuantity`, `parseRange` and `parseInterval`. */
export interface QuantityOptions {
  /** What errors call the value, such as `--x`. */
  readonly name?: string;
  /** In metres. Without it, a length in λ is refused. */
  readonly wavelength?: number;
}

/** How to read values: what they measure, the unit to give them in, and how to complain. */
export interface Reading {
  readonly kind: Kind;
  readonly unit: Unit;
  readonly wavelength?: number;
  readonly refuse: Refuse;
}

const NUMBER = String.raw`[\d.,](?:[\d.,_'’]| (?=\d))*(?:e[+-]?\d+)?`;
// A sign, a number or a fraction, a unit, a divisor (λ/2), and the "rad" that may follow π.
const QUANTITY = `^([+-]?) ?(?:(${NUMBER})(?: ?/ ?(${NUMBER}))?)? ?(?:[*×·] ?)?([a-zμλπ°%]*(?:/hz)?)(?: ?/ ?(${NUMBER}))?( ?rad)?$`;
const QUANTITY_PATTERN = /* @__PURE__ */ new RegExp(QUANTITY, "i");

// Far past any real value, and small enough that no step of a range overflows.
const LARGEST = 1e100;

function split(text: string): (string | undefined)[] {
  return (text.length <= 100 && QUANTITY_PATTERN.exec(plainText(text).replace(/ ?\/ ?(?=hz)/i, "/"))?.slice(1)) || [];
}

/** The unit in `text` that bare numbers before it may share, "" if it has no unit, or undefined if it cannot lend it. */
export function sharedUnit(text: string): string | undefined {
  const [, number, , unit, divisor] = split(text);
  // 0.5..2pi could start at 0.5 rad or at 0.5π.
  return number === undefined || divisor !== undefined || /^(?:pi|π)$/i.test(unit ?? "") ? undefined : unit;
}

/** Reads a number with its unit. */
export function readQuantity(kind: Kind, text: string, refuse: Refuse): Quantity {
  const { display, expected, bare } = KINDS[kind];
  const unreadable = (): never => refuse(`must be ${expected}, but is ${text.trim() ? `"${excerpt(text)}"` : "empty"}`);
  const [sign, number, denominator, typedUnit, divisor, radians] = split(text);
  const scale: Scale = typedUnit ? (findScale(kind, typedUnit, refuse) ?? unreadable()) : { unit: display };
  if (!scale.symbol && (number === undefined || divisor || radians)) unreadable();
  if (radians && scale.unit !== "rad") unreadable();
  let value = readDecimal(number ?? "1", scale.shift ?? 0, refuse) * (scale.factor ?? 1);
  for (const below of [denominator, divisor]) if (below) value /= readDecimal(below, 0, refuse);
  value = (sign === "-" ? -value : value) + (scale.offset ?? 0);
  if (Number.isNaN(value)) unreadable();
  if (Math.abs(value) > LARGEST) refuse(`is too large: "${excerpt(text)}"`);
  if (!typedUnit && !bare(value)) refuse(`needs a unit: it must be ${expected}, but is "${excerpt(text)}"`);
  if (scale.unit === "W" && value <= 0) refuse(`must be above 0 W, but is "${excerpt(text)}"`);
  return { value, unit: scale.unit };
}

function findScale(kind: Kind, typed: string, refuse: Refuse): Scale | undefined {
  const lower = typed.toLowerCase();
  const scale = KINDS[kind].scales.find(([spellings]) => spellings.split(" ").includes(lower))?.[1];
  const ambiguous = scale && AMBIGUOUS_UNITS.find(([pattern]) => pattern.test(typed));
  if (ambiguous) refuse(`has the ambiguous unit ${typed}; write ${ambiguous[1]}`);
  return scale;
}

/** A quantity in the unit that `reading` asks for. */
export function valueIn(quantity: Quantity, { unit, wavelength, refuse }: Reading): number {
  const value = convert(quantity, unit, wavelength);
  if (unit === "dBm/Hz" && Number.isNaN(value)) refuse("mixes powers and densities; give all in dBm or all in dBm/Hz");
  if (!Number.isFinite(value)) refuse("cannot be given in wavelengths here; write it in metres");
  return value;
}

/** The {@link Reading} that the public parsers use. */
export function publicReading(kind: QuantityKind, { name = "the value", wavelength }: QuantityOptions): Reading {
  if (!Object.hasOwn(KINDS, kind)) refuser("kind")("must be length, frequency, angle, decibels or number");
  if (wavelength !== undefined && !(wavelength > 0 && wavelength <= LARGEST)) {
    refuser("wavelength")(`must be a finite number above 0, but is ${wavelength}`);
  }
  return { kind, unit: kind === "angle" ? "rad" : KINDS[kind].display, wavelength, refuse: refuser(name) };
}

/** One value with its unit, such as `28 GHz`, `λ/2` or `pi/3`. Throws a `ScenarioError` for anything else. */
export function parseQuantity(kind: QuantityKind, text: string, options: QuantityOptions = {}): number {
  const reading = publicReading(kind, options);
  return valueIn(readQuantity(kind, String(text), reading.refuse), reading);
}
