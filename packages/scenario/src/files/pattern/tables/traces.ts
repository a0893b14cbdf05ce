import { readTrace, type Column, type Trace } from "@xlirs/formats";
import { listHeadings, refuseHeader, type NamedTable } from "../../columns.js";
import { GAIN } from "./gain-columns.js";

/** The columns of gains whose headings fix the same variables. */
export interface TraceGroup extends Pick<Trace, "variables"> {
  readonly columns: Column[];
}

/** A table's columns of gains, by what HFSS puts after their names: `dB(GainTotal) [] - Freq='10GHz' Phi='90deg'`. */
export function tracesOf(from: NamedTable): TraceGroup[] {
  const groups = new Map<string, TraceGroup>();
  for (const trace of from.table.columns.map(readTrace).filter(({ name }) => GAIN.test(name))) {
    const { variables, heading } = trace;
    const group = groups.get(variables.join()) ?? { variables, columns: [] };
    group.columns.push(variables.length > 0 ? { ...trace, heading: heading.split(" - ")[0] } : trace);
    groups.set(variables.join(), group);
  }
  if (groups.size > 0) return [...groups.values()];
  return refuseHeader(from, `the table has no column for gain; it has ${listHeadings(from.table.columns)}`);
}
