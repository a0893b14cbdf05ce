import {
  forUser,
  sceneDirectSnr,
  SPEED_OF_LIGHT,
  whyNoStream,
  toDb,
  type Configuration,
  type KernelOptions,
  type Link,
  type Panel,
  type Scene,
  type SceneConfiguration,
} from "@xlirs/channel";
import { arraySize, distanceBetween, elementCount, fieldRegion, rayleighDistance } from "@xlirs/geometry";
import { isCophased } from "../configured.js";
import { selectModels, type Model } from "../models.js";
import { hasReflectedPath } from "../sight.js";
import { leadingSurface, subjectOf, type SubjectOptions } from "../subject.js";
import { errorDb, isApproximate } from "../warnings/index.js";
import { linkBudget } from "./budget.js";
import type { Evaluation, SurfaceFacts } from "./evaluation.js";
import { computeFigures } from "./figures.js";

/** The options of `evaluateLink`. */
export interface EvaluateOptions extends KernelOptions, SubjectOptions {
  /** The models to compute. Default: all. */
  readonly only?: readonly Model[];
  /**
   * Gets the setting where `configured` took a search, so that a beam map or an export need not search again. Its
   * `phases` are those of the evaluation's surface, and its `cells` those of all.
   */
  readonly onSetting?: (setting: Configuration & Partial<SceneConfiguration>) => void;
}

/**
 * The SNR of one user by every model that applies, with its budget, its rate and its warnings.
 *
 * @example
 * const { scene, given } = parseScenario(text);
 * evaluateLink(scene, { given, user: "desk" }).snrDb.configured;
 */
export function evaluateLink(input: Link | Scene, options: EvaluateOptions = {}): Evaluation {
  const { scene: whole, given } = subjectOf(input, options);
  const scene = forUser(whole, options.user);
  const [subject, surface, models] = [{ scene, given }, leadingSurface(scene, options), selectModels(options.only)];
  const { snr, reasons, details, warnings, rank, setting } = computeFigures(subject, models, options);
  const searched = details.configured && !isCophased(subject) && hasReflectedPath(scene);
  if (options.onSetting && searched && !whyNoStream(scene, "setting", given)) {
    const found = setting();
    options.onSetting({ ...found.cells[surface], ...found });
  }
  const { elements, size, normal, ...ranges } = surfaceFacts(scene, scene.surfaces[surface]);
  return {
    frequency: SPEED_OF_LIGHT / scene.wavelength,
    elements,
    size,
    normal,
    antennas: scene.bs.array.counts,
    snrDb: Object.fromEntries(models.map((model) => [model, snr[model] === undefined ? null : toDb(snr[model])])),
    reasons,
    warnings,
    ...ranges,
    budget: linkBudget(subject, surface, snr, options),
    ...reception(scene, snr.configured),
    rank: rank(),
    ...(whole.users.length > 1 && { user: scene.users[0].name }),
    ...sceneFacts(scene, surface),
    ...(details.exact && isApproximate(details.exact) && { exactErrorDb: errorDb(details.exact.relativeError) }),
  };
}

function surfaceFacts({ bs, users, wavelength }: Scene, { array, pose, states }: Panel): SurfaceFacts {
  const [toBs, toUser] = [bs, users[0]].map(({ position }) => distanceBetween(position, pose.position));
  return {
    elements: array.counts,
    ...(states && { states: states.length }),
    size: arraySize(array),
    normal: pose.normal,
    rayleighDistance: rayleighDistance(array, wavelength),
    distances: { bs: toBs, user: toUser },
    fieldRegions: { bs: fieldRegion(array, wavelength, toBs), user: fieldRegion(array, wavelength, toUser) },
  };
}

function sceneFacts(scene: Scene, surface: number): Partial<Evaluation> {
  const { surfaces, users, walls } = scene;
  const unwalled = walls.length > 0 ? sceneDirectSnr({ ...scene, walls: [] }) : 0;
  return {
    ...(elementCount(users[0].array) > 1 && { userAntennas: users[0].array.counts }),
    ...(surfaces.length > 1 && {
      surface: surfaces[surface].name,
      surfaces: surfaces.map((panel) => ({ name: panel.name, ...surfaceFacts(scene, panel) })),
    }),
    ...(unwalled > 0 && { directWallLossDb: toDb(unwalled) - toDb(sceneDirectSnr(scene)) }),
  };
}

type Reception = Pick<Evaluation, "receivedPowerDbm" | "spectralEfficiency" | "rate" | "gainOverDirectDb">;

function reception(scene: Scene, snr: number | undefined): Reception {
  if (snr === undefined)
    return { receivedPowerDbm: null, spectralEfficiency: null, rate: null, gainOverDirectDb: null };
  const { noise, bandwidth } = scene.power;
  const spectralEfficiency = Math.log1p(snr) / Math.LN2;
  const direct = sceneDirectSnr(scene);
  return {
    receivedPowerDbm: noise === null ? null : toDb(snr * noise) + 30,
    spectralEfficiency,
    rate: bandwidth === null ? null : bandwidth * spectralEfficiency,
    gainOverDirectDb: scene.direct && snr + direct > 0 ? toDb(snr) - toDb(direct) : null,
  };
}
