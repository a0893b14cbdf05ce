import type { Entry } from "../entries/entry.js";
import { readEntries } from "../entries/read-entries.js";
import { ScenarioError, type Override } from "../error.js";
import { decodeSource } from "../files/decode.js";
import { SCENARIO } from "../keys/scenario-keys.js";
import { SCENARIO_LIMITS } from "../limits.js";
import { ONE_AND_SEVERAL } from "../overrides/one-or-several.js";
import { overrideEntries } from "../overrides/override.js";
import type { Scenario } from "../scene/scenario.js";
import { commentsIn } from "./comments.js";
import { sourceOf, spliced } from "./lines.js";
import { renderScenario } from "./render.js";
import { listingSplices, same, splices } from "./splices.js";

/** YAML that gives the scenario's scene, overrides included. It keeps the source's comments and layout, and JSON stays JSON. */
export function formatScenario({ text, state }: Scenario): string {
  return rewrite(text, read(text), state.entries);
}

/** A scenario's text with the overrides folded in. It checks each key and value, but builds no scene and reads no file. */
export function editScenarioText(text: string, overrides: readonly Override[]): string {
  const source = decodeSource(text, "the scenario", SCENARIO_LIMITS.scenarioBytes);
  const entries = read(source);
  return rewrite(source, entries, overrideEntries(entries, overrides));
}

function read(text: string): Entry {
  return readEntries(text, SCENARIO.shape, "", {});
}

function rewrite(text: string, before: Entry, after: Entry): string {
  if (same(before, after)) return text;
  // Anchors and rarer layouts can defeat an edit in place; the text is then written anew, beneath its comments.
  try {
    const edited = editedInPlace(text, before, after);
    if (same(read(edited), after)) return edited;
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
  }
  return [...commentsIn(text), renderScenario(after, sourceOf(text).json)].join("\n");
}

function editedInPlace(text: string, before: Entry, after: Entry): string {
  const source = sourceOf(text);
  // A lone user first becomes a list of one, so that its comments stay with it.
  const listing = ONE_AND_SEVERAL.flatMap(({ one, several }) => {
    const lone = before.keys?.[one];
    return lone && after.keys?.[several]?.items && before.span?.block ? listingSplices(source, lone, several) : [];
  });
  if (listing.length === 0) return spliced(text, splices(source, before, after));
  const listed = spliced(text, listing);
  return spliced(listed, splices(sourceOf(listed), read(listed), after));
}
