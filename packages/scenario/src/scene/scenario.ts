import { whyNoLink, linkOfScene, type GivenCells, type Link, type Scene } from "@xlirs/channel";
import type { Entry } from "../entries/entry.js";
import { readEntries } from "../entries/read-entries.js";
import { ScenarioError, type Override } from "../error.js";
import { decodeSource } from "../files/decode.js";
import type { FileWarning } from "../files/warning.js";
import { SCENARIO } from "../keys/scenario-keys.js";
import { SCENARIO_LIMITS } from "../limits.js";
import { overrideEntries } from "../overrides/override.js";
import { NamedFiles, NO_FILES, type KnownFiles, type ReadFile } from "../values/named-files.js";
import { buildScene, type Tables } from "./build-scene.js";

/** A scenario that has been read. It is plain data, so it can be sent to a worker. */
export interface Scenario {
  /** Where the scene is more than a link can hold, reading this throws, and a copy of the scenario lacks it. */
  readonly link: Link;
  /** The decoded source, without the overrides; `formatScenario` folds them in. */
  readonly text: string;
  /** What `applyOverrides` and `formatScenario` work from. Its layout is not a promise. */
  readonly state: { readonly entries: Entry; readonly files: KnownFiles; readonly tables: Tables };
}

/** A scenario with all that follows from it. `applyOverrides(scenario, [])` makes one of any {@link Scenario}. */
export interface ParsedScenario extends Scenario {
  readonly scene: Scene;
  /** By surface: the configuration that `phases` gives it, or null where it is free. */
  readonly given: GivenCells;
  /** What looked doubtful in the files that it names. */
  readonly warnings: readonly FileWarning[];
  /** Every file that has been read for it, by its path as it is written. */
  readonly files: ReadonlyMap<string, Uint8Array | string>;
}

/** The options of {@link parseScenario}. */
export interface ScenarioOptions {
  /** What errors call the source. */
  readonly file?: string;
  /** Applied in order, before the scene is built. */
  readonly overrides?: readonly Override[];
  /** Gets the path of each file that the scenario names, as it is written. Without it, every `file` is refused. */
  readonly readFile?: ReadFile;
}

/**
 * Reads a scenario in YAML or JSON. Throws a `ScenarioError` for anything that it cannot take.
 *
 * @example
 * const { scene, given } = parseScenario(text, { file: "hall.yaml", readFile: (path) => readFileSync(path) });
 */
export function parseScenario(source: string | Uint8Array, options: ScenarioOptions = {}): ParsedScenario {
  const { file, overrides = [], readFile } = options;
  const text = decodeSource(source, "the scenario", SCENARIO_LIMITS.scenarioBytes, file);
  const entries = overrideEntries(readEntries(text, SCENARIO.shape, "", { file }), overrides);
  return assemble(text, entries, new NamedFiles(NO_FILES, readFile), []);
}

/**
 * The scenario with more overrides, applied in order. It parses no YAML again, and shares what it has read from files.
 * `readFile` is needed only where an override names a file that is not in `scenario.files`.
 */
export function applyOverrides(
  { text, state }: Scenario,
  overrides: readonly Override[],
  { readFile }: Pick<ScenarioOptions, "readFile"> = {},
): ParsedScenario {
  const named = new NamedFiles(state.files, readFile);
  return assemble(text, overrideEntries(state.entries, overrides), named, state.tables);
}

/** The scenario of these entries. `known` holds the tables of the one that they came from. */
export function assemble(text: string, entries: Entry, named: NamedFiles, known: Tables): ParsedScenario {
  const { scene, tables } = buildScene(entries, named, known);
  const given = tables.map((table) => table?.cells ?? null);
  const warnings = [...named.warnings, ...tables.flatMap((table) => table?.warnings ?? [])];
  const [files, state] = [named.known.sources, { entries, files: named.known, tables }];
  const reason = whyNoLink(scene, given);
  if (reason === null) return { scene, given, link: linkOfScene(scene, given), warnings, files, text, state };
  const scenario = {
    scene,
    given,
    get link(): never {
      throw new ScenarioError(`${reason}; use the scenario's scene in place of its link`);
    },
    warnings,
    files,
    text,
    state,
  };
  // Copying it, or sending it to a worker, must not read the link.
  return Object.defineProperty(scenario, "link", { enumerable: false });
}
