import { failIn, type Fail, type ReadOptions } from "../error.js";
import { textFormat } from "../known-formats.js";
import { FORMAT_LIMITS } from "../limits.js";
import { decodeText, refuseFormat } from "../text/decode.js";
import { reportSkipped, type SkipOptions } from "../text/skipped.js";
import { readPorts, type NetworkPort } from "./touchstone-ports.js";
import { sortLines, type TouchstoneText } from "./touchstone-text.js";

/** The reflection S11 of a one-port, or any one S-parameter of a network, over frequency. */
export interface OnePort {
  /** Ascending, in hertz. */
  readonly frequencies: readonly number[];
  /** Ratios of fields. */
  readonly magnitudes: readonly number[];
  /** In radians. */
  readonly phases: readonly number[];
}

/** The S-parameters in a Touchstone file. */
export interface Network {
  readonly ports: readonly NetworkPort[];
  /** The line on which each frequency starts. */
  readonly lines: readonly number[];
  /** What leaves port `to` for a wave into port `from`, both counted from 1: `parameter(2, 1)` is S21. */
  readonly parameter: (to: number, from: number) => OnePort;
}

const OPTION_LINE = /^ ?#(?: ?(?:[kmgt]?hz|[syzgh]|db|ma|ri|r(?: ?[\d.,e+]+)?)\b)+ ?(?:!|$)/im;
// A bare # may also be an empty comment, so only Touchstone's own comments may precede it, and numbers must follow.
const BARE_OPTION_LINE = /^\s*#\s*^ ?\d\S* [\d.+-]/m;

/** Whether text has the option line of a Touchstone file, such as `# GHz S MA R 50`. */
export function isTouchstone(text: string): boolean {
  const start = text.slice(0, 100_000).replace(/[^\S\r\n]+/g, " ");
  if (OPTION_LINE.test(start) || textFormat(start)?.kind === "touchstone") return true;
  return BARE_OPTION_LINE.exec(start.replace(/!.*/g, "").trimStart().slice(0, 1000))?.index === 0;
}

/** Reads a Touchstone file of version 1 or 2 with the S-parameters of one port, in any unit and as MA, DB or RI. */
export function readTouchstone(source: string | Uint8Array, options: ReadOptions = {}): OnePort {
  const { ports, lines, parameter } = readNetwork(source, options);
  if (ports.length === 1) return parameter(1, 1);
  return failIn(options.file)(
    `the file has ${ports.length} ports; read it with readNetwork, or save an .s1p file`,
    lines[0],
  );
}

/** Reads a Touchstone file of version 1 or 2 with the S-parameters of any number of ports. Noise data are left out. */
export function readNetwork(source: string | Uint8Array, options: SkipOptions = {}): Network {
  const { file } = options;
  const fail: Fail = failIn(file);
  const what = "the Touchstone file";
  const content = decodeText(source, { file, what, limit: FORMAT_LIMITS.tableBytes });
  const format = textFormat(content);
  if (format && format.kind !== "touchstone") refuseFormat(format, "Touchstone", { file });
  const text = sortLines(content, fail);
  if (!text.options || text.rows.length === 0) fail(`${what} has no lines of data`);
  const { exponent, format: form } = text.options;
  const ports = readPorts(text, file, fail);
  const { pairs, pairOf } = matrixLayout(text, ports.length, fail);
  const size = 1 + 2 * pairs;
  const lines = frequencyLines(text, size, ports.length, fail);
  const frequencies = lines.map((line, k) => {
    const frequency = text.values[k * size] * 10 ** exponent;
    if (!(frequency >= 0 && frequency < Infinity)) fail("a frequency must be finite, and cannot be negative", line);
    return k > 0 && text.values[k * size] <= text.values[(k - 1) * size]
      ? fail("the frequencies must rise from line to line", line)
      : frequency;
  });
  const promised = Number(text.keywords.get("number of frequencies")?.text);
  if (promised >= 0 && promised !== lines.length)
    fail(`the file promises ${promised} frequencies, but has ${lines.length}`);
  reportSkipped(
    text.ignored,
    "as Touchstone has no place for it. If it should count, give it a file of its own.",
    options,
  );
  const parameter = (to: number, from: number): OnePort => {
    if (![to, from].every((port) => ports[port - 1]))
      fail(`the file has no S(${to},${from}), as its last port is ${ports.length}`);
    const at = 1 + 2 * pairOf(to - 1, from - 1);
    const samples = lines.map((line, k) =>
      polar(text.values[k * size + at], text.values[k * size + at + 1], form, line, fail),
    );
    return {
      frequencies,
      magnitudes: samples.map(([magnitude]) => magnitude),
      phases: samples.map(([, phase]) => phase),
    };
  };
  return { ports, lines, parameter };
}

// The matrix goes row by row, but for a two-port, whose default is S11, S21, S12, S22. A triangle implies its mirror.
function matrixLayout(
  { keywords }: TouchstoneText,
  n: number,
  fail: Fail,
): { pairs: number; pairOf: (row: number, column: number) => number } {
  const choice = (keyword: string, words: readonly string[]): string => {
    const { text, line } = keywords.get(keyword) ?? { text: words[0] };
    return words.includes(text) ? text : fail(`[${keyword}] must be one of ${words.join(", ")}`, line);
  };
  const shape = choice("matrix format", ["full", "lower", "upper"]);
  if (shape === "full") {
    const byColumns = n === 2 && choice("two-port data order", ["21_12", "12_21"]) === "21_12";
    return { pairs: n * n, pairOf: (row, column) => (byColumns ? column * n + row : row * n + column) };
  }
  const pairOf = (row: number, column: number): number => {
    const [low, high] = [Math.min(row, column), Math.max(row, column)];
    return shape === "lower" ? (high * (high + 1)) / 2 + low : low * n - (low * (low + 1)) / 2 + high;
  };
  return { pairs: (n * (n + 1)) / 2, pairOf };
}

// Each frequency starts a line, and its `size` values may wrap over several.
function frequencyLines({ rows, values }: TouchstoneText, size: number, ports: number, fail: Fail): number[] {
  const lines: number[] = [];
  const misfit = (found: number): never =>
    fail(
      `this frequency has ${found} values, but ${ports === 1 ? "one port has" : `${ports} ports have`} ${size}`,
      lines.at(-1),
    );
  let held = 0;
  for (const [k, { line, count }] of rows.entries()) {
    if (held === 0) {
      // In version 1, a two-port's noise data follow, five values a line, from where the frequency stops rising.
      const at = lines.length * size;
      if (
        ports === 2 &&
        values[at] <= values[at - size] &&
        count === 5 &&
        rows.slice(k).every((row) => row.count === 5)
      )
        break;
      lines.push(line);
    }
    if (held + count > size) misfit(held || count);
    held = (held + count) % size;
  }
  return held > 0 ? misfit(held) : lines;
}

function polar(a: number, b: number, form: string, line: number, fail: Fail): [magnitude: number, phase: number] {
  const magnitude = form === "RI" ? Math.hypot(a, b) : form === "DB" ? 10 ** (a / 20) : a;
  const phase = form === "RI" ? Math.atan2(b, a) : (b / 180) * Math.PI;
  if (magnitude < 0) fail("a magnitude cannot be negative; if it is in decibels, the option line needs DB", line);
  return Number.isFinite(magnitude + phase)
    ? [magnitude, phase]
    : fail("this line has a value that is too large", line);
}
