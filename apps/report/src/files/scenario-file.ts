import { dirname, isAbsolute, join } from "node:path";
import { FORMAT_LIMITS } from "@xlirs/formats";
import { parseOverride, parseScenario, SCENARIO_LIMITS, type ParsedScenario } from "@xlirs/scenario";
import { readInput } from "./read.js";

/** A scenario from disk, with the means to read the files that it names. */
export interface ScenarioFile extends ParsedScenario {
  /** Reads a path that is relative to the scenario's file. */
  readonly readFile: (path: string) => Uint8Array;
  /** What `readFile` has read, by path as it was written. */
  readonly tables: ReadonlyMap<string, Uint8Array>;
}

/** Reads a scenario, and applies each `key=value` of `overrides`. Every file comes through `read`. */
export function loadScenario(file: string, overrides: readonly string[] = [], read = readInput): ScenarioFile {
  const tables = new Map<string, Uint8Array>();
  const readFile = (path: string): Uint8Array => {
    const known = tables.get(path);
    if (known) return known;
    const onDisk = isAbsolute(path) ? path : join(dirname(file), path);
    // Each kind of file has its own, lower limit, which its reader applies.
    const bytes = read(onDisk, FORMAT_LIMITS.arrayFileBytes, "");
    tables.set(path, bytes);
    return bytes;
  };
  const source = read(file, SCENARIO_LIMITS.scenarioBytes);
  const options = { file: file === "-" ? "standard input" : file, overrides: overrides.map(parseOverride), readFile };
  // A spread would drop the `link` that says why a scene has none.
  return Object.assign(parseScenario(source, options), { readFile, tables });
}
