import { excerpt, plainText, unquote } from "@xlirs/formats";
import { refuseDecimalCommas } from "./decimal.js";
import { type Refuse } from "../error.js";
import { SCENARIO_LIMITS } from "../limits.js";
import {
  publicReading,
  readQuantity,
  sharedUnit,
  valueIn,
  type QuantityKind,
  type QuantityOptions,
  type Reading,
} from "./quantity.js";
import type { Quantity } from "./units.js";

// Up to this many values, each is rounded to 15 digits, so that 0.1..0.5:5 holds 0.3.
const TIDY_COUNT = 1e4;

/**
 * The values of `FROM..TO:COUNT` (with `:log` for geometric steps), of a comma list, or of one value. Both ends are
 * hit exactly, and a unit on the last value alone applies to all. Throws a `ScenarioError` for anything else.
 */
export function parseRange(kind: QuantityKind, text: string, options: QuantityOptions = {}): number[] {
  return readRange(String(text), publicReading(kind, options));
}

/** The lower and upper ends of `FROM..TO`, or one value twice. Throws a `ScenarioError` for anything else. */
export function parseInterval(kind: QuantityKind, text: string, options: QuantityOptions = {}): [number, number] {
  const reading = publicReading(kind, options);
  const plain = rangeText(String(text), reading.refuse);
  const ends = plain.split("..");
  if (plain.includes(":") || ends.length > 2 || plain.includes("...") || (ends.length === 1 && plain.includes(","))) {
    reading.refuse(`must be FROM..TO, with no count, or one value with a decimal point, but is "${excerpt(plain)}"`);
  }
  const values = readAll(ends, reading).map((end) => valueIn(end, reading));
  return [Math.min(...values), Math.max(...values)];
}

/** The valid COUNT of `FROM..TO:COUNT`, or else null. It makes no values, so a grid can be sized before it is built. */
export function rangeCount(text: string): number | null {
  const [span, countText = ""] = unquote(plainText(String(text))).split(":");
  return span.includes("..") ? readCount(countText.trim()) : null;
}

/** {@link parseRange} for any kind and unit. */
export function readRange(typed: string, reading: Reading): number[] {
  const { refuse } = reading;
  const text = rangeText(typed, refuse);
  if (!text.includes("..")) {
    if (text.includes(":")) refuseColons(text, refuse);
    const items = text.split(text.includes(";") ? ";" : ",");
    if (!text.includes(";")) refuseDecimalCommas(items, false, refuse);
    return readAll(items, reading).map((item) => valueIn(item, reading));
  }
  const [span, countText = "", mode = "lin", ...extra] = text.split(":").map((part) => part.trim());
  const ends = span.split("..");
  if (ends.length !== 2 || span.includes("...") || !countText || extra.length > 0 || !/^(?:log|lin)$/i.test(mode)) {
    refuse(`must be FROM..TO:COUNT or FROM..TO:COUNT:log, such as 1..10:5, but is "${excerpt(text)}"`);
  }
  const count =
    readCount(countText) ??
    refuse(`needs a whole COUNT of values from 1 to ${SCENARIO_LIMITS.rangeCount}, but has "${excerpt(countText)}"`);
  const [from, to] = readAll(ends, reading);
  // Steps between two powers in watts are steps in watts, although the result is in dBm; likewise amplitudes in dB.
  const asTyped = from.unit === to.unit && (from.unit === "W" || from.unit === "dB");
  const [first, last] = [from, to].map((end) => (asTyped ? end.value : valueIn(end, reading)));
  if (count === 1 && first !== last) refuse("needs a COUNT of at least 2 to reach both ends");
  const geometric = mode.toLowerCase() === "log";
  if (geometric && Math.sign(first) * Math.sign(last) <= 0) refuse("needs ends of one sign, and not 0, for :log");
  const values = steps(first, last, count, geometric);
  if (asTyped) values.forEach((value, i) => (values[i] = valueIn({ value, unit: from.unit }, reading)));
  return values;
}

function readCount(text: string): number | null {
  const count = /^\d+(?:\.\d+)?(?:e\+?\d+)?$/i.test(text) ? Number(text) : NaN;
  return Number.isInteger(count) && count >= 1 && count <= SCENARIO_LIMITS.rangeCount ? count : null;
}

function rangeText(text: string, refuse: Refuse): string {
  if (text.length > SCENARIO_LIMITS.scenarioBytes) refuse(`is longer than ${SCENARIO_LIMITS.scenarioBytes} characters`);
  return plainText(text);
}

function readAll(items: readonly string[], { kind, refuse }: Reading): Quantity[] {
  const bare = items.map((item) => sharedUnit(item) === "");
  const unit = bare.slice(0, -1).every(Boolean) ? sharedUnit(items[items.length - 1]) : undefined;
  const prefixed = items.some((item) => !/^(?:m|hz|)$/i.test(sharedUnit(item) ?? ""));
  return items.map((item, i) => {
    if (bare[i] && unit) return readQuantity(kind, `${item} ${unit}`, refuse);
    const quantity = readQuantity(kind, item, refuse);
    // In 10cm..50, the 50 could be metres or centimetres.
    if (bare[i] && quantity.value !== 0 && prefixed) {
      refuse(`has no unit on ${excerpt(item.trim())}; put one on every value, or on the last alone`);
    }
    return quantity;
  });
}

function refuseColons(text: string, refuse: Refuse): never {
  const parts = text.split(":");
  const [from, to] = [parts[0], parts[parts.length - 1]];
  const [first, step, last] = [parseFloat(from), parts.length === 3 ? parseFloat(parts[1]) : 1, parseFloat(to)];
  const count = Math.floor((last - first) / step + 1e-9) + 1;
  const end = `${tidy(first + (count - 1) * step)}${sharedUnit(to) ?? ""}`;
  const fix = parts.length <= 3 && count >= 1 && count < Infinity ? `${first}..${end}:${count}` : "1..10:5";
  return refuse(`is ambiguous as "${excerpt(text)}"; write FROM..TO:COUNT with the number of values, such as ${fix}`);
}

function tidy(value: number): number {
  return Number(value.toPrecision(15));
}

function steps(first: number, last: number, count: number, geometric: boolean): number[] {
  const [a, b] = geometric ? [Math.log10(Math.abs(first)), Math.log10(Math.abs(last))] : [first, last];
  const [least, most] = [Math.min(first, last), Math.max(first, last)];
  const values = new Array<number>(count).fill(first);
  for (let i = 1; i < count - 1; i++) {
    // Weighting both ends puts the middle of a symmetric range at exactly 0.
    const between = (a * (count - 1 - i) + b * i) / (count - 1);
    const value = geometric ? Math.sign(first) * 10 ** between : between;
    values[i] = Math.min(most, Math.max(least, count <= TIDY_COUNT ? tidy(value) : value));
  }
  values[count - 1] = last;
  return values;
}
