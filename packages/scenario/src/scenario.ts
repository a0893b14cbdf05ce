import type { Link } from "@xlirs/channel";
import { blaming } from "./blame.js";
import { buildLink } from "./build-link.js";
import { decodeSource } from "./decode.js";
import type { Override } from "./error.js";
import { givenPhases, type GivenPhases, type ReadFile } from "./given-phases.js";
import { SCENARIO_SHAPE } from "./keys.js";
import { SCENARIO_LIMITS } from "./limits.js";
import { overrideSettings } from "./override.js";
import { readSettings } from "./read-settings.js";
import type { Setting } from "./setting.js";

/** A scenario that has been read. It is plain data, so it can be sent to a worker. */
export interface Scenario {
  readonly link: Link;
  /** The decoded source, without the overrides; `formatScenario` folds them in. */
  readonly text: string;
  /** What `applyOverrides` and `formatScenario` work from. Its layout is not a promise. */
  readonly state: { readonly settings: Setting; readonly phases: GivenPhases | undefined };
}

/** The options of {@link parseScenario}. */
export interface ScenarioOptions {
  /** What errors call the source. */
  readonly file?: string;
  /** Applied in order, before the link is built. */
  readonly overrides?: readonly Override[];
  /** Gets the phase table's path as it is written. Without it, `surface.phases` is refused. */
  readonly readFile?: ReadFile;
}

/** Reads a scenario in YAML or JSON. Throws a `ScenarioError` for anything that it cannot take. */
export function parseScenario(source: string | Uint8Array, options: ScenarioOptions = {}): Scenario {
  const { file, overrides = [], readFile } = options;
  const text = decodeSource(source, "the scenario", SCENARIO_LIMITS.scenarioBytes, file);
  return assemble(text, overrideSettings(readSettings(text, SCENARIO_SHAPE, "", { file }), overrides), readFile);
}

/**
 * The scenario with more overrides, applied in order. It parses no YAML again and shares an unchanged phase table.
 * `readFile` is needed only where an override names another table.
 */
export function applyOverrides(
  { text, state }: Scenario,
  overrides: readonly Override[],
  { readFile }: Pick<ScenarioOptions, "readFile"> = {},
): Scenario {
  return assemble(text, overrideSettings(state.settings, overrides), readFile, state.phases);
}

function assemble(text: string, settings: Setting, readFile?: ReadFile, known?: GivenPhases): Scenario {
  return blaming(settings, () => {
    const bare = buildLink(settings);
    const setting = settings.keys?.surface.keys?.phases;
    const phases = setting && givenPhases(setting, bare.surface, readFile, known);
    // Attached afterwards, because createLink would copy the table for every row of a sweep.
    const link = phases
      ? { ...bare, surface: { ...bare.surface, phases: phases.radians, stateNumbers: phases.stateNumbers } }
      : bare;
    return { link, text, state: { settings, phases } };
  });
}
