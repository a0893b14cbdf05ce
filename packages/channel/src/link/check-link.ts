import { elementCount, type Vec3 } from "@xlirs/geometry";
import { fieldError, requireOneOf } from "@xlirs/geometry/checks";
import { requireCount } from "../math/complex.js";
import { checkScene, isOnBsAntenna } from "../scene/check-scene.js";
import type { Scene } from "../scene/scene.js";
import { sceneOfLink } from "./as-scene.js";
import type { Link } from "./link.js";

/** The link as a checked scene. */
export function checkedScene(link: Link): Scene {
  if (!link?.surface?.array || !link.user)
    throw fieldError(
      "link",
      "must come from createLink or linkOfScene; a scene has functions of its own, such as solveStream",
    );
  for (const end of ["bs", "user"] as const) requireOneOf(`${end}.pattern`, link[end].pattern, ["flat", "horn"]);
  const scene = checkScene(sceneOfLink(link));
  const { array, states, phases, stateNumbers } = link.surface;
  if (stateNumbers) {
    if (!states || !phases) throw fieldError("surface.stateNumbers", "needs surface.states and surface.phases");
    requireCount("surface.stateNumbers", stateNumbers, elementCount(array));
  }
  if (phases) requireCount("surface.phases", phases, elementCount(array));
  return scene;
}

/**
 * Returns `link`, or throws an `ArgumentError` whose message starts with the field that is wrong. Its cost does not
 * grow with the surface: the values of given phases are checked where they are used.
 */
export function checkLink(link: Link): Link {
  checkedScene(link);
  return link;
}

/** Whether a world point coincides with a base-station antenna, where a free-space path has no length. */
export function isOnAntenna(link: Link, position: Vec3): boolean {
  return isOnBsAntenna(sceneOfLink(link), position);
}
