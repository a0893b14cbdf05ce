import type { Column } from "@xlirs/formats";
import { listHeadings, refuseHeader, type NamedTable } from "../../columns.js";
import { GAIN } from "./gain-columns.js";

/** The columns of gains whose headings fix the same variables. */
export interface Trace {
  /** Each a name and its value, as written. */
  readonly variables: readonly (readonly [name: string, value: string])[];
  /** Their headings are without the variables. */
  readonly columns: Column[];
}

/** A table's columns of gains, by what HFSS puts after their names: `dB(GainTotal) [] - Freq='10GHz' Phi='90deg'`. */
export function tracesOf(from: NamedTable): Trace[] {
  const traces = new Map<string, Trace>();
  for (const column of from.table.columns) {
    const [, before, after = ""] = /^(.*?) - (\S{1,99}=.*)$/.exec(column.heading.slice(0, 1000)) ?? [];
    const [, name = before, unit = ""] = /^(.*) \[([^[]*)\]$/.exec(before ?? "") ?? [];
    const own = before === undefined ? column : { ...column, heading: before, name, unit };
    if (!GAIN.test(own.name)) continue;
    const variables = [...after.matchAll(/(?<!\S)([^\s=]+)='?([^\s']*)/g)].map(
      ([, key, value]) => [key, value] as const,
    );
    const trace = traces.get(after) ?? { variables, columns: [] };
    trace.columns.push(own);
    traces.set(after, trace);
  }
  if (traces.size === 0)
    refuseHeader(from, `the table has no column for gain; it has ${listHeadings(from.table.columns)}`);
  return [...traces.values()];
}
