import { readHeading, type Heading } from "../tables/heading.js";

/** One side of an S-parameter: a port as the file names it, such as 2, FloquetPort1 or Zmax, with its mode if given. */
interface TracePort {
  readonly port: string;
  readonly mode?: string;
}

/** What a solver's or a network analyser's heading says of its column. */
export interface Trace extends Heading {
  /** Which part of a complex number its words name, if any. */
  readonly part?: "magnitude" | "phase" | "real" | "imaginary";
  /** The S-parameter that it names, if any. */
  readonly parameter?: { readonly to: TracePort; readonly from: TracePort; readonly written: string };
  /** The run's variables, as in HFSS's `- C='0.4pF' Theta='30deg'` and CST's `(theta=30)`. The name is without them. */
  readonly variables: readonly (readonly [name: string, value: string])[];
  /** What is left of the name without the words for its part and unit, to match it with its other part. */
  readonly label: string;
}

// Words between non-letters, so that they match in dB(S11), cang_deg(S11), mag0 and "ON phase" alike.
const word = (words: string): RegExp => new RegExp(`(?<![a-z])(?:${words})(?![a-z])`, "i");

const PARTS = [
  ["phase", word("phase|phs|c?ang|arg")],
  ["magnitude", word("magnitude|mag|amplitude|ampl?|abs|db")],
  ["real", word("re|real")],
  ["imaginary", word("im|imag|imaginary")],
] as const;
const UNIT_WORDS = word("db|deg(?:rees?)?|rad(?:ians?)?");
const ALL_WORDS = new RegExp(
  [...PARTS.map(([, names]) => names), UNIT_WORDS].map(({ source }) => source).join("|"),
  "gi",
);

const PARAMETERS = [
  // HFSS's S(FloquetPort1:1,FloquetPort1:2) and St(T1,T2), and S(2,1) or S[2,1].
  /(?<![a-z])St?[[(] ?([^,:()[\]]+?)(?::(\d+))? ?[,;] ?([^,:()[\]]+?)(?::(\d+))? ?[\])]/i,
  // CST's SZmax(1),Zmin(1) and S2,1.
  /(?<![a-z])S(Zm(?:in|ax)|\d+)(?:\((\d+)\))?,(Zm(?:in|ax)|\d+)(?:\((\d+)\))?/i,
  /(?<![a-z])S[_(]?([1-9])()([1-9])()(?!\d)/i,
];

/** Reads a heading such as `dB(S(2,1)) [] - C='0.4pF'`, `S21(DEG)` or `re:Trc1_S21`. Its unit may be inside its name. */
export function readTrace<T extends Heading>(column: T): T & Trace {
  const [, hfss, listed] = /^(.*?) - ((?:\$?\w+='[^']*' ?)+)$/.exec(column.heading.slice(0, 2000)) ?? [];
  const { name: whole, unit: stated } = hfss ? readHeading(hfss) : column;
  const [inBrackets = "", assigned = listed ?? ""] = / ?\(([^()]*=[^()]*)\)/.exec(whole.slice(0, 2000)) ?? [];
  const name = whole.replace(inBrackets, "");
  const words = name.replace(/([a-z])([A-Z][a-z])/g, "$1 $2");
  const partIn = (text: string): Trace["part"] => PARTS.find(([, names]) => names.test(text))?.[0];
  // A part's name may stand where a unit would, as in S11 [Re] and S11 [Magnitude].
  const unit = stated || (hfss && column.unit) || UNIT_WORDS.exec(name)?.[0] || "";
  const [written, to, toMode, from, fromMode] =
    PARAMETERS.map((form) => form.exec(name.slice(0, 200))).find(Boolean) ?? [];
  return {
    ...column,
    name,
    unit: /^(?:magnitude|mag|phase|re|real|im|imag)$/i.test(unit) ? "" : unit,
    part: partIn(words) ?? partIn((hfss ?? column.heading).replace(inBrackets, "").replace(UNIT_WORDS, "")),
    parameter: written
      ? { to: { port: to, mode: toMode || undefined }, from: { port: from, mode: fromMode || undefined }, written }
      : undefined,
    variables: readVariables(assigned),
    label: words
      .replace(ALL_WORDS, "")
      .replace(/(?<![\p{L}\d])-(?=\.?\d)/gu, "minus")
      .replace(/[^\p{L}\d.]/gu, "")
      .toLowerCase(),
  };
}

/** The names and values in a solver's list of variables, such as `C='0.4pF' Theta='30deg'` or `{C=0.4; theta=30}`. */
export function readVariables(text: string): [name: string, value: string][] {
  const found = text.slice(0, 20_000).matchAll(/(?<![\w$])(\$?[a-z_]\w*) ?= ?(?:'([^']*)'|([^\s;,{}]+))/gi);
  return Array.from(found, ([, name, quoted, bare]) => [name, quoted ?? bare]);
}
