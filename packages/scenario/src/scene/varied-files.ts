import type { Entry } from "../entries/entry.js";
import { ScenarioError } from "../error.js";
import { resolveKey } from "../overrides/key-path.js";
import { overrideEntries, overrideValue } from "../overrides/override.js";
import type { Variation } from "../overrides/variation.js";
import { NamedFiles } from "../values/named-files.js";
import { buildScene } from "./build-scene.js";
import { assemble, type ParsedScenario, type Scenario, type ScenarioOptions } from "./scenario.js";

/**
 * The same scenario, with every file that a value of the variations names added to its `files`. `applyOverrides` then
 * needs no `readFile` for any combination of the values, so the result can go to a worker. Throws a `ScenarioError`
 * for a file that is missing or bad.
 */
export function withVariedFiles(
  scenario: Scenario,
  variations: readonly Pick<Variation, "key" | "values">[],
  { readFile }: Pick<ScenarioOptions, "readFile"> = {},
): ParsedScenario {
  const { entries, tables } = scenario.state;
  const files = new NamedFiles(scenario.state.files, readFile);
  for (const { key, values } of variations) {
    for (const value of new Set(values.filter((value) => typeof value === "string"))) {
      const origin = { override: { key, value } };
      const paths = pathsIn(overrideValue(resolveKey(entries, key, origin), value, origin));
      if (paths.length === 0) continue;
      for (const path of paths) files.source(path);
      try {
        buildScene(overrideEntries(entries, [origin.override]), files, tables);
      } catch (error) {
        // Any other fault may be mended by what varies beside it.
        if (!(error instanceof ScenarioError) || paths.some(({ text }) => text === error.file)) throw error;
      }
    }
  }
  return assemble(scenario.text, entries, files, tables);
}

function pathsIn(entry: Entry | undefined): Entry[] {
  if (entry?.path) return [entry];
  return (entry?.items ?? Object.values(entry?.keys ?? {})).flatMap(pathsIn);
}
