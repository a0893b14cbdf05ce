import { toDb } from "@xlirs/channel";
import {
  columnNumbers,
  excerpt,
  FormatError,
  readTrace,
  type Column,
  type Network,
  type Table,
  type Trace,
} from "@xlirs/formats";
import type { Warning } from "../warning.js";

/** One S-parameter between two different ports, as a network analyser measured it. */
export interface Transmission {
  /** As a flag spells it, such as S43, or S(10,1). */
  readonly name: string;
  readonly to: number;
  readonly from: number;
  /** By row, in dB. */
  readonly levels: () => number[];
}

// Two directions through one passive link agree far more closely than this, in dB.
const SAME_LEVEL = 1;

const nameOf = (to: number, from: number): string => (to > 9 || from > 9 ? `S(${to},${from})` : `S${to}${from}`);

/** Every transmission in a Touchstone file. */
export function networkTransmissions({ ports, parameter }: Network): Transmission[] {
  const numbers = ports.map((_, k) => k + 1);
  return numbers.flatMap((from) =>
    numbers
      .filter((to) => to !== from)
      .map((to) => ({
        name: nameOf(to, from),
        to,
        from,
        levels: () => parameter(to, from).magnitudes.map((size) => toDb(size ** 2)),
      })),
  );
}

/** The transmissions that have a level, and not only a phase, in a table whose every column names an S-parameter. */
export function tableTransmissions(table: Table): Transmission[] {
  const traces = table.columns.map(readTrace);
  // A solver's ports have names, and count in the order in which they first appear.
  const sides = traces.flatMap(({ parameter }) => (parameter ? [parameter.from, parameter.to] : []));
  const names = [...new Set(sides.map(({ port, mode }) => `${port}:${mode}`))];
  const isNumbered = sides.every(({ port, mode }) => /^\d+$/.test(port) && (mode ?? "1") === "1");
  const numbers = sides.map(({ port, mode }) => (isNumbered ? Number(port) : names.indexOf(`${port}:${mode}`) + 1));
  const byName = new Map<string, { to: number; from: number; parts: (Column & Trace)[] }>();
  traces.forEach((trace, k) => {
    const [from, to] = numbers.slice(2 * k, 2 * k + 2);
    if (to === from || trace.part === "phase" || /^(?:deg|rad|°)/i.test(trace.unit)) return;
    if (!byName.get(nameOf(to, from))?.parts.push(trace)) byName.set(nameOf(to, from), { to, from, parts: [trace] });
  });
  return [...byName].map(([name, { to, from, parts }]) => ({
    name,
    to,
    from,
    levels: () => levelsOf(table, name, parts),
  }));
}

// From a column in dB, from a magnitude that is a ratio of fields, or from the real and imaginary parts.
function levelsOf(table: Table, name: string, parts: readonly (Column & Trace)[]): number[] {
  const refuse = (problem: string, line = table.headerLine): never => {
    throw new FormatError(problem, { file: table.file, line });
  };
  const only = (test: (trace: Trace) => boolean): Column | undefined => {
    const found = parts.filter(test);
    return found.length > 1
      ? refuse(`${name} has ${found.length} columns, such as "${excerpt(found[1].heading)}"; keep one`)
      : found[0];
  };
  const numbers = (column: Column): number[] => [...columnNumbers(table, column)];
  const level = only(({ unit }) => /^db$/i.test(unit));
  if (level) return numbers(level);
  const [re, im] = [only(({ part }) => part === "real"), only(({ part }) => part === "imaginary")];
  if (re && im) {
    const imaginary = numbers(im);
    return numbers(re).map((real, row) => toDb(real ** 2 + imaginary[row] ** 2));
  }
  const ratio = only(
    ({ part, unit, name }) => /^(?:lin|u$)/i.test(unit) || (!unit && part === "magnitude" && !/log/i.test(name)),
  );
  if (!ratio) return refuse(`${name} needs a unit, as in "${name} (dB)", or both its real and its imaginary part`);
  return numbers(ratio).map((size, row) =>
    size < 0
      ? refuse(
          `${name} is ${size}, but a ratio cannot be negative; if it is in decibels, put (dB) in its heading`,
          table.lines[row],
        )
      : toDb(size ** 2),
  );
}

/**
 * The transmission to compare: the `wanted` one, or S21, or else the only link's, from its lower port to its higher.
 * It warns of any other that differs from it.
 */
export function chooseTransmission(
  all: readonly Transmission[],
  wanted: string | undefined,
  refuse: (problem: string) => never,
): { name: string; levels: number[]; warnings: Warning[] } {
  const list = (some: readonly Transmission[]): string => excerpt(some.map(({ name }) => name).join(", "), 200);
  if (all.length === 0) refuse("the file has no transmission between two ports, such as S21, to compare with");
  const plain = (name: string): string => name.toUpperCase().replace(/^S\(?(\d),(\d)\)?$/, "S$1$2");
  const isOneLink = new Set(all.flatMap(({ to, from }) => [to, from])).size === 2;
  const chosen =
    all.find(({ name }) => name === plain(wanted ?? "S21")) ??
    (wanted === undefined && isOneLink ? (all.find(({ to, from }) => to > from) ?? all[0]) : undefined) ??
    refuse(
      `the file has ${list(all)}${wanted ? `, and no ${excerpt(wanted)}` : ""}; name the one to compare with --parameter`,
    );
  const levels = chosen.levels();
  const differs = (other: Transmission): boolean =>
    !(Math.abs(other.levels().reduce((sum, level, row) => sum + level - levels[row], 0)) <= SAME_LEVEL * levels.length);
  const others = wanted === undefined ? all.filter((other) => other !== chosen && differs(other)) : [];
  const message = `${chosen.name} is compared, and not ${list(others)}, whose level differs. Confirm that with --parameter ${chosen.name}, or name another.`;
  return { name: chosen.name, levels, warnings: others.length > 0 ? [{ code: "data-unused", message }] : [] };
}
