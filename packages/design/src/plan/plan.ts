import { forUser, whyNoStream, type Link, type Scene } from "@xlirs/channel";
import { estimateSeconds } from "../cost.js";
import type { Model } from "../models.js";
import { hasReflectedPath } from "../sight.js";
import { subjectOf, type Subject } from "../subject.js";
import { antennaPairs, cellCount } from "../variants.js";
import { planBeam, planCoverage, type MapOptions, type MapPlan } from "./maps.js";
import { planModels, type PlanOptions } from "./models.js";
import { tooLong, type Omission } from "./omission.js";

/** Something that a scene may hold beyond the plain link, and that a page then shows. */
export type Topic = "users" | "walls" | "response" | "pattern" | "fading";

/** What a report or a page computes and shows for one user. A part that is left out has `omitted`. */
export interface Plan {
  readonly topics: readonly Topic[];
  readonly models: readonly Model[];
  /** Whether to call `findSetting`. The beam map and the band response hold that setting. */
  readonly setting: { readonly seconds: number } | Omission;
  readonly beam: MapPlan | Omission;
  readonly coverage: MapPlan | Omission;
  readonly band: { readonly points: number } | Omission;
}

// The shares of the time. What the models and the setting leave goes to the other three alike.
const SHARES = { models: 0.45, withSetting: 0.6 };

// The search for the 3 dB band takes about as many again.
const FREQUENCIES = 401;

function topicsOf({ users, surfaces, walls, bs, fading }: Scene): Topic[] {
  const holds: Record<Topic, boolean> = {
    users: users.length > 1,
    walls: walls.length > 0,
    response: surfaces.some(({ response }) => response),
    pattern: [bs, ...users].some(({ pattern }) => pattern !== "flat"),
    fading: fading !== null,
  };
  return (Object.keys(holds) as Topic[]).filter((topic) => holds[topic]);
}

function planSetting({ scene, given }: Subject, seconds: number): Plan["setting"] {
  const reason = hasReflectedPath(scene) ? whyNoStream(scene, "setting", given) : "no signal goes by the surface";
  if (reason) return { omitted: reason, seconds: Infinity };
  const needed = estimateSeconds(scene, "setting", { given });
  return needed <= seconds ? { seconds: needed } : tooLong(needed);
}

// Nearly all of a band's time is two passes over the paths, whatever its frequencies.
function planBand({ scene, given }: Subject, seconds: number): Plan["band"] {
  const needed =
    1.2e-7 * cellCount(scene) * antennaPairs(scene) + 2 * FREQUENCIES * estimateSeconds(scene, "band", { given });
  return needed <= seconds ? { points: FREQUENCIES } : tooLong(needed);
}

/**
 * Chooses how much of each view of one user fits in about `seconds`. It reads no clock, so a scenario always gets the
 * same plan. For a coarse pass and then a fine one, call it twice.
 *
 * @example
 * const { beam } = planViews(scene, { seconds: 5 });
 * if (!("omitted" in beam)) mapSnr(beam.scene, "beam", beam.axes, { setting: findSetting(scene) });
 */
export function planViews(input: Link | Scene, options: PlanOptions & MapOptions): Plan {
  const { scene: whole, given } = subjectOf(input, options);
  const subject = { scene: forUser(whole, options.user), given };
  const { models, seconds } = planModels(subject.scene, { given, seconds: SHARES.models * options.seconds });
  // Finding the setting repeats most of the work of `configured`, where that is computed.
  const setting = planSetting(subject, SHARES.withSetting * options.seconds - seconds / 3);
  const isHeld = !("omitted" in setting);
  const spent = Math.min(SHARES.withSetting * options.seconds, seconds + (isHeld ? setting.seconds : 0));
  const each = (options.seconds - spent) / (isHeld ? 3 : 2);
  return {
    topics: topicsOf(whole),
    models,
    setting,
    beam: "omitted" in setting ? setting : planBeam(subject.scene, each, options),
    coverage: planCoverage(whole, subject.scene, each, options),
    band: "omitted" in setting ? setting : planBand(subject, each),
  };
}
