import { dirname, isAbsolute, join } from "node:path";
import { FORMAT_LIMITS, recogniseFormat } from "@xlirs/formats";
import { ArgumentError } from "@xlirs/geometry/checks";
import { parseOverride, parseScenario, SCENARIO_LIMITS, type ParsedScenario } from "@xlirs/scenario";
import { OversizeError, readInput } from "./read.js";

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
  const source = readScenario(file, read);
  const options = { file: file === "-" ? "standard input" : file, overrides: overrides.map(parseOverride), readFile };
  // A spread would drop the `link` that says why a scene has none.
  return Object.assign(parseScenario(source, options), { readFile, tables });
}

// A file of another kind is told so, whatever its size.
function readScenario(file: string, read: typeof readInput): Uint8Array {
  const refuseOther = (start: Uint8Array): void => {
    const format = recogniseFormat(start);
    if (!format || format.kind === "json") return;
    const use = format.kind === "arrays" ? ", and only optimize takes a file of channels" : "";
    throw new ArgumentError(
      `${file} is ${format.name}, not a scenario. A scenario is text that xlirs init can start${use}`,
    );
  };
  try {
    const source = read(file, SCENARIO_LIMITS.scenarioBytes);
    refuseOther(source);
    return source;
  } catch (error) {
    if (error instanceof OversizeError) refuseOther(error.start);
    throw error;
  }
}
