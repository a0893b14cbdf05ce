import { dirname, isAbsolute, join } from "node:path";
import { parseOverride, parseScenario, SCENARIO_LIMITS, type Scenario } from "@xlirs/scenario";
import { readInput } from "./read.js";

/** A scenario from disk, with the means to read the phase tables that it names. */
export interface ScenarioFile extends Scenario {
  /** Reads a path that is relative to the scenario's file. */
  readonly readFile: (path: string) => Uint8Array;
  /** What `readFile` has read, by path as it was written. */
  readonly tables: ReadonlyMap<string, Uint8Array>;
}

/** Reads a scenario, and applies each `key=value` of `settings`. */
export function loadScenario(file: string, settings: readonly string[] = []): ScenarioFile {
  const tables = new Map<string, Uint8Array>();
  const readFile = (path: string): Uint8Array => {
    const table =
      tables.get(path) ??
      readInput(isAbsolute(path) ? path : join(dirname(file), path), SCENARIO_LIMITS.phaseTableBytes, "");
    tables.set(path, table);
    return table;
  };
  const source = readInput(file, SCENARIO_LIMITS.scenarioBytes);
  const options = { file: file === "-" ? "standard input" : file, overrides: settings.map(parseOverride), readFile };
  return { ...parseScenario(source, options), readFile, tables };
}
