import { ArgumentError } from "@xlirs/geometry/checks";
import { ScenarioError } from "./error.js";
import type { Setting } from "./setting.js";

// The fields of a link that a scenario spells another way.
const SCENARIO_KEYS: Readonly<Record<string, string>> = {
  normal: "surface.normal",
  facing: "surface.facing",
  up: "surface.up",
  "surface.efficiency": "surface.loss",
  "direct.transmission": "direct.loss",
};

/** Runs `work`, and turns a complaint from the layers below into one about the scenario's own key and line. */
export function blaming<T>(root: Setting, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ArgumentError) || error instanceof ScenarioError) throw error;
    const [field] = error.message.split(" ", 1);
    const key = SCENARIO_KEYS[field] ?? field;
    let setting = root;
    for (const name of key.split(".")) setting = setting.keys?.[name] ?? setting;
    const problem = error.message.slice(field.length);
    const inMetres = /(?:spacing|position|wavelength)$/.test(key) && /\d$/.test(problem);
    throw new ScenarioError(key + problem + (inMetres ? " m" : ""), setting.origin, key);
  }
}
