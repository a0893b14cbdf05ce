import type { Link, Scene } from "@xlirs/channel";
import { whyNotConfigured, isCophased } from "../configured.js";
import { estimateSeconds } from "../cost.js";
import { MODELS, type Model } from "../models.js";
import { oneUser, type SubjectOptions } from "../subject.js";
import { antennaPairs, withIdealCells } from "../variants.js";

/** The options of a plan. */
export interface PlanOptions extends SubjectOptions {
  /** The time that there is, by the estimates of `estimateSeconds`. */
  readonly seconds: number;
}

/** The models that there is time for, and about how long they take. Formulas and fast sums are always among them. */
export function planModels(input: Link | Scene, options: PlanOptions): { models: Model[]; seconds: number } {
  const subject = oneUser(input, options);
  const { scene, given } = subject;
  const all = estimateSeconds(scene, "evaluate", { given });
  if (all <= options.seconds || isCophased(subject)) return { models: [...MODELS], seconds: all };
  const without = (...dropped: Model[]): Model[] => MODELS.filter((model) => !dropped.includes(model));
  const idealSeconds = estimateSeconds(withIdealCells(scene), "evaluate");
  // Past its limit, `configured` costs nothing, and brings its reason.
  const configured: Model[] = whyNotConfigured(subject) ? [] : ["configured"];
  const configuredSeconds = estimateSeconds(scene, "configured", { given });
  if (antennaPairs(scene) === 1) return { models: without(...configured), seconds: idealSeconds };
  if (configuredSeconds <= options.seconds)
    return { models: without("exact", "steered", "ceiling"), seconds: configuredSeconds };
  if (idealSeconds <= options.seconds) return { models: without(...configured), seconds: idealSeconds };
  return { models: without("exact", "steered", "ceiling", ...configured), seconds: 0 };
}
