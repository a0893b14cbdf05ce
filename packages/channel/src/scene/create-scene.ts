import { createPose, planarArray, type Pair, type PoseOptions, type Vec3 } from "@xlirs/geometry";
import { ArgumentError, fieldError, requireOptions } from "@xlirs/geometry/checks";
import { patternLaw } from "../antennas/patterns.js";
import { checkResponse, statesAt } from "../cells/response.js";
import { SPEED_OF_LIGHT } from "../units.js";
import { checkScene, itemKey, requireLength } from "./check-scene.js";
import type { CellPolarization, DirectPath, Fading, Panel, Polarization, Scene, Station, Wall } from "./scene.js";

/** A surface in {@link SceneOptions}. */
export interface PanelOptions extends PoseOptions {
  /** Default `surface0`, `surface1` and so on. */
  readonly name?: string;
  /** M_y and M_z, or one number for both. */
  readonly elements: number | Pair;
  /** Default λ/2. */
  readonly spacing?: number | Pair;
  /** Default ½, the cosine pattern. */
  readonly q?: number;
  /** Default `pattern`, as in the paper. */
  readonly aperture?: Panel["aperture"];
  /** The share of the power that is reflected. Default 1. */
  readonly efficiency?: number;
  /** The states of a cell; see `uniformStates`. */
  readonly states?: Panel["states"];
  /** The states over frequency, in place of `states`. */
  readonly response?: Panel["response"];
  /** Default `both`, once anything in the scene has a polarisation. */
  readonly polarization?: CellPolarization;
}

/** The base station or a user in {@link SceneOptions}. Points and directions are in the world's frame. */
export interface StationOptions extends PoseOptions {
  readonly position: Vec3;
  /** Peak gain as a ratio. Default: the pattern's own. A horn has none, and needs at least 2. */
  readonly gain?: number;
  /** Default `flat`. */
  readonly pattern?: Station["pattern"];
  /** Along the array's y and z, or one number for both. Default 1. */
  readonly antennas?: number | Pair;
  /** Default λ/2. */
  readonly spacing?: number | Pair;
  /** Default `vertical`, once anything in the scene has a polarisation. */
  readonly polarization?: Polarization;
}

/** A user in {@link SceneOptions}. */
export interface UserOptions extends StationOptions {
  /** Default `user0`, `user1` and so on. */
  readonly name?: string;
  /** Default 1. */
  readonly weight?: number;
}

/** The arguments of {@link createScene}, in SI units and linear ratios. */
export interface SceneOptions {
  readonly wavelength: number;
  readonly surfaces: readonly PanelOptions[];
  readonly bs: StationOptions;
  readonly users: readonly UserOptions[];
  readonly power: { readonly transmitSnr: number; readonly noise?: number; readonly bandwidth?: number };
  /** `{}` is a clear path in free space. Default: none. */
  readonly direct?: Partial<DirectPath>;
  readonly walls?: readonly (Omit<Wall, "bottom" | "top"> & Partial<Pick<Wall, "bottom" | "top">>)[];
  readonly fading?: Partial<Fading>;
}

const POSE_KEYS = ["position", "normal", "facing", "up"] as const;
const STATION_KEYS = [...POSE_KEYS, "gain", "pattern", "antennas", "spacing", "polarization"] as const;

/** The keys that each part of {@link SceneOptions} takes. Any other would be ignored in silence, so it is refused. */
const KEYS = {
  scene: ["wavelength", "surfaces", "bs", "users", "power", "direct", "walls", "fading"],
  surface: [
    ...POSE_KEYS,
    "name",
    "elements",
    "spacing",
    "q",
    "aperture",
    "efficiency",
    "states",
    "response",
    "polarization",
  ],
  bs: STATION_KEYS,
  user: [...STATION_KEYS, "name", "weight"],
  power: ["transmitSnr", "noise", "bandwidth"],
  direct: ["transmission", "exponent"],
  wall: ["from", "to", "bottom", "top", "transmission"],
  fading: ["bs", "user", "direct", "correlation", "phaseError", "deadCells"],
} as const;

function checkKeys(options: SceneOptions): SceneOptions {
  const { surfaces, bs, users, power, direct, walls, fading } = requireOptions("options", options, KEYS.scene);
  for (const [key, list] of Object.entries({ surfaces, users, walls: walls ?? [] }))
    if (!Array.isArray(list)) throw fieldError(key, "must be a list");
  surfaces.forEach((surface, k) => requireOptions(itemKey("surface", k, surfaces.length), surface, KEYS.surface));
  requireOptions("bs", bs, KEYS.bs);
  users.forEach((user, k) => requireOptions(itemKey("user", k, users.length), user, KEYS.user));
  requireOptions("power", power, KEYS.power);
  if (direct) requireOptions("direct", direct, KEYS.direct);
  walls?.forEach((wall, k) => requireOptions(`walls.${k}`, wall, KEYS.wall));
  if (fading) requireOptions("fading", fading, KEYS.fading);
  return options;
}

/**
 * A checked scene with the defaults filled in. Throws an `ArgumentError` whose `key` is the field it cannot take.
 *
 * @example
 * const scene = createScene({
 *   wavelength: 0.0857,
 *   surfaces: [{ elements: 64, aperture: "cell" }],
 *   bs: { position: [8, -2, 3], pattern: "tr38901", antennas: [4, 2] },
 *   users: [{ position: [4, 1, 0], polarization: "rhcp" }],
 *   power: { transmitSnr: 1e8 },
 * });
 */
export function createScene(options: SceneOptions): Scene {
  const { wavelength, surfaces, bs, users, power, direct, walls, fading } = checkKeys(options);
  requireLength("wavelength", wavelength);
  const isPolarized = [...surfaces, bs, ...users].some(({ polarization }) => (polarization ?? null) !== null);
  return checkScene({
    wavelength,
    surfaces: surfaces.map((surface, k) => ({
      name: surface.name ?? `surface${k}`,
      ...panel(surface, itemKey("surface", k, surfaces.length), wavelength),
      polarization: surface.polarization ?? (isPolarized ? "both" : null),
    })),
    bs: station(bs, "bs", wavelength, isPolarized),
    users: users.map((user, k) => ({
      name: user.name ?? `user${k}`,
      weight: user.weight ?? 1,
      ...station(user, itemKey("user", k, users.length), wavelength, isPolarized),
    })),
    power: { transmitSnr: power.transmitSnr, noise: power.noise ?? null, bandwidth: power.bandwidth ?? null },
    direct: direct ? { transmission: direct.transmission ?? 1, exponent: direct.exponent ?? 2 } : null,
    walls: (walls ?? []).map(({ from, to, bottom = null, top = null, transmission }) => ({
      from,
      to,
      bottom,
      top,
      transmission,
    })),
    fading: fading ? withFadingDefaults(fading) : null,
  });
}

function panel(options: PanelOptions, key: string, wavelength: number): Omit<Panel, "name" | "polarization"> {
  const { elements, spacing = wavelength / 2, q = 0.5, aperture = "pattern", efficiency = 1 } = options;
  const response = options.response ? checkResponse(`${key}.response`, options.response) : null;
  if (response && options.states) throw fieldError(`${key}.states`, "follow from response; give only one of them");
  return {
    array: planarArray(elements, spacing, [`${key}.elements`, `${key}.spacing`]),
    pose: createPose(options, key),
    q,
    aperture,
    efficiency,
    states: response ? carrierStates(response, key, wavelength) : (options.states ?? null),
    response,
  };
}

function carrierStates(response: NonNullable<Panel["response"]>, key: string, wavelength: number): Panel["states"] {
  try {
    return statesAt(response, SPEED_OF_LIGHT / wavelength);
  } catch (error) {
    throw error instanceof ArgumentError
      ? fieldError(`${key}.states`, `must cover the carrier: ${error.message}`)
      : error;
  }
}

function station(options: StationOptions, key: string, wavelength: number, isPolarized: boolean): Station {
  const { position, pattern = "flat", antennas = 1, spacing = wavelength / 2, normal, facing, up } = options;
  return {
    position,
    gain: options.gain ?? patternLaw(pattern, `${key}.pattern`).ownGain,
    pattern,
    array: planarArray(antennas, spacing, [`${key}.antennas`, `${key}.spacing`]),
    normal: normal ?? null,
    facing: facing ?? null,
    up: up ?? null,
    polarization: options.polarization ?? (isPolarized ? "vertical" : null),
  };
}

function withFadingDefaults(fading: Partial<Fading>): Fading {
  const { bs = null, user = null, direct = null, correlation = "independent", phaseError = 0, deadCells = 0 } = fading;
  return { bs, user, direct, correlation, phaseError, deadCells };
}
