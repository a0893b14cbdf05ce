// A link is the scene with one surface, one user and none of the later features.
import type { PlanarArray } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import type { GivenCells } from "../cells/setting.js";
import { sceneFeatures, type Feature } from "../scene/features.js";
import type { Scene, Station } from "../scene/scene.js";
import type { Link, Terminal } from "./link.js";

// A link has no fading, but nor does any figure of one depend on it.
const LINK_FEATURES: readonly Feature["kind"][] = ["horn-pattern", "bs-array", "fading"];

function station({ position, gain, pattern }: Terminal, array: PlanarArray): Station {
  return { position, gain, pattern, array, normal: null, facing: null, up: null, polarization: null };
}

/** The link as a scene. Its given phases are no part of that; {@link givenOfLink} has them. */
export function sceneOfLink({ wavelength, surface, bs, user, power, direct }: Link): Scene {
  const { array, pose, q, aperture, efficiency, states } = surface;
  const single: PlanarArray = { counts: [1, 1], spacing: [wavelength / 2, wavelength / 2] };
  return {
    wavelength,
    surfaces: [{ name: "surface0", array, pose, q, aperture, efficiency, states, response: null, polarization: null }],
    bs: station(bs, bs.array),
    users: [{ name: "user0", weight: 1, ...station(user, single) }],
    power,
    direct: direct && { transmission: direct.transmission, exponent: 2 },
    walls: [],
    fading: null,
  };
}

/** The cells that a link gives in advance. */
export function givenOfLink({ surface: { phases, stateNumbers } }: Link): GivenCells {
  return [phases && { phases, ...(stateNumbers && { stateNumbers }) }];
}

/** Why a `Link` cannot hold this scene, as a clause for a reader; null where it can. */
export function whyNoLink(scene: Scene, given: GivenCells = []): string | null {
  const beyond = sceneFeatures(scene).find(({ kind }) => !LINK_FEATURES.includes(kind))?.text;
  const text = beyond ?? (given[0]?.amplitudes && "a given amplitude for each cell");
  return text ? `the scene has ${text}, which a single link cannot hold` : null;
}

/** The link that a scene is. Throws an `ArgumentError` where {@link whyNoLink} gives a reason. */
export function linkOfScene(scene: Scene, given: GivenCells = []): Link {
  const reason = whyNoLink(scene, given);
  if (reason) throw new ArgumentError(reason);
  const sketch = linkSketch(scene);
  const cells = {
    states: scene.surfaces[0].states,
    phases: given[0]?.phases ?? null,
    stateNumbers: given[0]?.stateNumbers ?? null,
  };
  return {
    ...sketch,
    surface: { ...sketch.surface, ...cells },
    direct: scene.direct && { transmission: scene.direct.transmission },
  };
}

/**
 * The geometry of one surface and one user as a link, with ideal cells and no direct path. Any pattern but a horn's
 * becomes flat, and all else that a link cannot hold is dropped, so its SNR is not the scene's.
 */
export function linkSketch({ wavelength, surfaces, bs, users, power }: Scene, surface = 0, user = 0): Link {
  const { array, pose, q, aperture, efficiency } = surfaces[surface];
  const terminal = ({ position, gain, pattern }: Station): Terminal => ({
    position,
    gain,
    pattern: pattern === "horn" ? "horn" : "flat",
  });
  return {
    wavelength,
    surface: { array, pose, q, aperture, efficiency, states: null, phases: null, stateNumbers: null },
    bs: { ...terminal(bs), array: bs.array },
    user: terminal(users[user]),
    power,
    direct: null,
  };
}
