import type { Pair, PoseOptions, Vec3 } from "@xlirs/geometry";
import { fieldError, requireInteger, requireOneOf } from "@xlirs/geometry/checks";
import { createScene } from "../scene/create-scene.js";
import type { Aperture, CellState } from "../scene/scene.js";
import { SPEED_OF_LIGHT } from "../units.js";
import { linkOfScene } from "./as-scene.js";
import { checkLink } from "./check-link.js";
import type { Link, TerminalPattern } from "./link.js";

/** A terminal in {@link LinkOptions}. */
export interface TerminalOptions {
  /** In the world's frame. */
  readonly position: Vec3;
  /** Peak gain as a ratio. Default 1; a horn needs at least 2. */
  readonly gain?: number;
  /** Default `flat`. */
  readonly pattern?: TerminalPattern;
}

/** The surface in {@link LinkOptions}. */
export interface SurfaceOptions extends PoseOptions {
  /** M_y and M_z, or one number for both. */
  readonly elements: number | Pair;
  /** Default λ/2. */
  readonly spacing?: number | Pair;
  /** Default ½, the cosine pattern. */
  readonly q?: number;
  /** Default `pattern`, as in the paper. */
  readonly aperture?: Aperture;
  /** The share of the power that is reflected. Default 1. */
  readonly efficiency?: number;
  /** The states of a cell; see `uniformStates`. */
  readonly states?: readonly CellState[];
  /** A given configuration in radians, by element index. */
  readonly phases?: ArrayLike<number>;
  /** A given configuration as numbers into `states`, by element index, in place of `phases`. */
  readonly stateNumbers?: ArrayLike<number>;
}

/** The arguments of {@link createLink}, in SI units and linear ratios. */
export interface LinkOptions {
  readonly wavelength: number;
  readonly surface: SurfaceOptions;
  /** One antenna by default; several are λ/2 apart by default. */
  readonly bs: TerminalOptions & { readonly antennas?: number | Pair; readonly spacing?: number | Pair };
  readonly user: TerminalOptions;
  readonly power: { readonly transmitSnr: number; readonly noise?: number; readonly bandwidth?: number };
  readonly direct?: { readonly transmission: number };
}

const SCENE = "use createScene";
const TRANSMIT_SNR = "give transmitSnr, the transmit power over the noise power";
const POINTING = { normal: SCENE, facing: SCENE, up: SCENE, polarization: SCENE };

// Keys of scenarios and scenes that would change the answer, with what to use in their place.
const FOREIGN_KEYS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "": { surfaces: SCENE, users: SCENE, walls: SCENE, fading: SCENE },
  surface: {
    size: "give elements: countsForSize(size, spacing)",
    bits: "give states: uniformStates(bits)",
    loss: "give efficiency: fromDb(-loss)",
    pattern: "give its exponent q",
    amplitudes: "pass them to settingSnr, in the setting",
    polarization: SCENE,
    response: SCENE,
  },
  bs: POINTING,
  user: { ...POINTING, antennas: SCENE },
  power: { transmit: TRANSMIT_SNR, noiseFigure: TRANSMIT_SNR },
  direct: { loss: "give transmission: fromDb(-loss)", exponent: SCENE },
};

/**
 * A checked link with the defaults filled in. Throws an `ArgumentError` that names a field it cannot take.
 *
 * @example
 * const link = createLink({
 *   wavelength: 0.125,
 *   surface: { elements: 64 },
 *   bs: { position: [10, -4, 2] },
 *   user: { position: [3, 2, 0] },
 *   power: { transmitSnr: 1e9 },
 * });
 */
export function createLink(options: LinkOptions): Link {
  refuseForeignKeys(options);
  for (const key of ["surface", "bs", "user", "power"] as const)
    if (!options?.[key]) throw fieldError(key, "is missing");
  const { wavelength, surface, bs, user, power, direct } = options;
  for (const end of ["bs", "user"] as const)
    requireOneOf(`${end}.pattern`, options[end].pattern ?? "flat", ["flat", "horn"]);
  // A scene refuses the keys that it does not know, and a link allows them.
  const { position, normal, facing, up, elements, q, aperture, efficiency, states } = surface;
  const terminal = ({ position, gain, pattern }: TerminalOptions): TerminalOptions => ({ position, gain, pattern });
  const link = linkOfScene(
    createScene({
      wavelength,
      surfaces: [
        {
          position,
          normal,
          facing,
          up,
          elements,
          spacing: surface.spacing ?? undefined,
          q,
          aperture,
          efficiency,
          states,
        },
      ],
      bs: { ...terminal(bs), antennas: bs.antennas, spacing: bs.spacing ?? undefined },
      users: [terminal(user)],
      power: { transmitSnr: power.transmitSnr, noise: power.noise, bandwidth: power.bandwidth },
    }),
  );
  return checkLink({ ...link, surface: { ...link.surface, ...givenCells(surface) }, direct: direct ?? null });
}

function refuseForeignKeys(options: LinkOptions & { readonly frequency?: number }): void {
  const { frequency, wavelength } = options ?? {};
  // A frequency that is the wavelength's own changes nothing.
  if (frequency && !(Math.abs((frequency * wavelength) / SPEED_OF_LIGHT - 1) < 1e-3))
    throw fieldError("frequency", "is no option of createLink; give wavelength: SPEED_OF_LIGHT / frequency");
  for (const [part, keys] of Object.entries(FOREIGN_KEYS)) {
    const given = (part ? options?.[part as keyof LinkOptions] : options) as Record<string, unknown> | undefined;
    for (const [key, advice] of Object.entries(keys)) {
      const value = given?.[key] ?? null;
      if (value === null || (key === "antennas" && [value].flat().every((count) => count === 1))) continue;
      throw fieldError(part ? `${part}.${key}` : key, `is no option of createLink; ${advice}`);
    }
  }
}

function givenCells({
  states,
  phases,
  stateNumbers,
}: SurfaceOptions): Pick<Link["surface"], "phases" | "stateNumbers"> {
  if (!stateNumbers) return { phases: phases ? Float64Array.from(phases) : null, stateNumbers: null };
  if (!states || phases) throw fieldError("surface.stateNumbers", "needs surface.states, and no surface.phases");
  const numbers = Uint8Array.from(stateNumbers, (k) => requireInteger("surface.stateNumbers", k, 0, states.length - 1));
  return { phases: Float64Array.from(numbers, (k) => states[k].phase), stateNumbers: numbers };
}
