import { ArgumentError } from "@xlirs/geometry/checks";

/** The least and the greatest of some values. */
export type Span = readonly [low: number, high: number];

/** Refuses an option that is no span. */
export function requireRange(name: string, range: Span): void {
  if (range.every(Number.isFinite) && range[0] <= range[1]) return;
  throw new ArgumentError(`${name} must be two finite numbers, the lower first, but is [${range.join(", ")}]`);
}

/** The span of the finite values; null where there are none. */
export function spanOf(lists: readonly ArrayLike<number>[]): Span | null {
  let [low, high] = [Infinity, -Infinity];
  for (const values of lists) {
    for (let i = 0; i < values.length; i++) {
      if (!Number.isFinite(values[i])) continue;
      low = Math.min(low, values[i]);
      high = Math.max(high, values[i]);
    }
  }
  return low <= high ? [low, high] : null;
}

/** The step of 1, 2 or 5 times a power of ten that cuts a length into at most `count` parts. */
export function roundStep(length: number, count: number): number {
  const rough = length / Math.max(1, count);
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
}

/** Round values within a span, at most `count` steps apart from end to end. */
function roundTicks([low, high]: Span, count: number): number[] {
  const step = roundStep(high - low, count);
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, k) => Number(((first + k) * step).toPrecision(14)));
}

/** A number with at most `digits` significant digits, and a true minus sign. */
export function formatNumber(value: number, digits = 12): string {
  return String(Number(value.toPrecision(digits))).replace("-", "−");
}

function powerOfTen(exponent: number): string {
  if (exponent === 0 || exponent === 1) return String(10 ** exponent);
  return `10${String(exponent).replace(/./g, (mark) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(mark)] ?? "⁻")}`;
}

/** Values along an axis, each with its label. */
export interface Ticks {
  readonly values: number[];
  readonly labels: string[];
}

function labelled(values: number[]): Ticks {
  return { values, labels: values.map((value) => formatNumber(value)) };
}

/** As many round values as have room for their labels side by side along `pixels`. */
export function linearTicks(span: Span, pixels: number): Ticks {
  const longest = Math.max(...labelled(roundTicks(span, pixels / 40)).labels.map((label) => label.length));
  return labelled(roundTicks(span, Math.max(2.5, Math.min(12, pixels / Math.max(36, 7 * longest + 14)))));
}

/** Round values for labels that stand one above another. */
export function uprightTicks(span: Span, pixels: number): Ticks {
  return labelled(roundTicks(span, Math.max(2.5, Math.min(11, pixels / 20))));
}

/** Powers of ten; over a short span, plain numbers between them too. */
export function logTicks(span: Span, pixels: number): Ticks {
  const [low, high] = span.map(Math.log10);
  if (high - low < 0.9) return linearTicks(span, 0.7 * pixels);
  const exponents = Array.from({ length: Math.ceil(high) - Math.floor(low) + 1 }, (_, k) => Math.floor(low) + k);
  const inside = (exponent: number): boolean => exponent >= low - 1e-9 && exponent <= high + 1e-9;
  if (high - low < 1.95) {
    const all = exponents.flatMap((exponent) => [1, 2, 5].map((factor) => Number(`${factor}e${exponent}`)));
    return labelled(all.filter((value) => inside(Math.log10(value))));
  }
  const stride = Math.ceil((34 * (high - low)) / pixels);
  const shown = exponents.filter((exponent) => inside(exponent) && exponent % stride === 0);
  return { values: shown.map((exponent) => Number(`1e${exponent}`)), labels: shown.map(powerOfTen) };
}
