import { createPose, planarArray, type Pair, type PoseOptions, type Vec3 } from "@xlirs/geometry";
import { ArgumentError, requireInteger, requirePoint } from "@xlirs/geometry/checks";
import { checkLink, requireLength } from "./check-link.js";
import type { Aperture, CellState, Link, Surface, Terminal, TerminalPattern } from "./link.js";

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

/** A checked link with the defaults filled in. Throws an `ArgumentError` that names a field it cannot take. */
export function createLink({ wavelength, surface, bs, user, power, direct }: LinkOptions): Link {
  const halfWave = requireLength("wavelength", wavelength) / 2;
  const { position, normal, facing, up } = surface;
  for (const [key, point] of Object.entries({ position, normal, facing, up })) {
    if (point) requirePoint(`surface.${key}`, point);
  }
  return checkLink({
    wavelength,
    surface: {
      array: planarArray(surface.elements, surface.spacing ?? halfWave, ["surface.elements", "surface.spacing"]),
      pose: createPose({ position, normal, facing, up }),
      q: surface.q ?? 0.5,
      aperture: surface.aperture ?? "pattern",
      efficiency: surface.efficiency ?? 1,
      states: surface.states ?? null,
      ...givenConfiguration(surface),
    },
    bs: {
      ...terminal(bs),
      array: planarArray(bs.antennas ?? 1, bs.spacing ?? halfWave, ["bs.antennas", "bs.spacing"]),
    },
    user: terminal(user),
    power: { transmitSnr: power.transmitSnr, noise: power.noise ?? null, bandwidth: power.bandwidth ?? null },
    direct: direct ?? null,
  });
}

function givenConfiguration({
  states,
  phases,
  stateNumbers,
}: SurfaceOptions): Pick<Surface, "phases" | "stateNumbers"> {
  if (!stateNumbers) return { phases: phases ? Float64Array.from(phases) : null, stateNumbers: null };
  if (!states || phases) throw new ArgumentError("surface.stateNumbers needs surface.states, and no surface.phases");
  const numbers = Uint8Array.from(stateNumbers, (k) => requireInteger("surface.stateNumbers", k, 0, states.length - 1));
  return { phases: Float64Array.from(numbers, (k) => states[k].phase), stateNumbers: numbers };
}

function terminal({ position, gain = 1, pattern = "flat" }: TerminalOptions): Terminal {
  return { position, gain, pattern };
}
