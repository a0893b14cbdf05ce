import { elementCount } from "@xlirs/geometry";
import { fieldError } from "@xlirs/geometry/checks";
import { cellAmplitudes, requireCellSetting, type CellSetting } from "../cells/setting.js";
import { norm, type ComplexVector } from "../math/complex.js";
import { tracePaths } from "../propagation/field.js";
import { referenceCycles } from "../propagation/hop.js";
import { unitBeam } from "../stream/beams.js";
import { sceneSnr, type SceneSetting } from "../stream/setting.js";
import { endSource } from "./channels.js";
import { checkedScene } from "./check-link.js";
import type { Link } from "./link.js";
import { requireElementWork, requireOneAntenna } from "./work.js";

/** How the cells and the base station are set. */
export interface Setting extends CellSetting {
  /** v, of unit length, by antenna index. One antenna needs none. */
  readonly beam?: ComplexVector;
}

/**
 * The best phases (16) in [0, 2π), by element index, for one antenna. They are ideal whatever states the link has:
 * `configure` finds the best of those.
 */
export function bestPhases(link: Link): Float64Array {
  const [bs, user] = [endSource(link, "bs"), endSource(link, "user")];
  requireOneAntenna(link, "bestPhases", "optimizeBeam");
  requireElementWork(link);
  const common = referenceCycles(bs) + referenceCycles(user);
  const toUser = tracePaths(user, link.surface.array).excess;
  return tracePaths(bs, link.surface.array).excess.map((excess, m) => {
    const cycles = common + (excess + toUser[m]) / link.wavelength;
    return 2 * Math.PI * ((cycles - Math.floor(cycles)) % 1);
  });
}

/** A link's setting as its scene's. Throws an `ArgumentError` where it is no setting, or its beam is not of unit length. */
export function settingOfLink(link: Link, setting: Setting): SceneSetting {
  const { phases, stateNumbers, amplitudes } = requireCellSetting("setting", setting);
  const antennas = elementCount(link.bs.array);
  if (!setting.beam && antennas > 1) throw fieldError("setting.beam", `is needed for ${antennas} antennas`);
  const beam = setting.beam ?? unitBeam();
  if (beam.re.length === antennas && Math.abs(norm(beam) - 1) > 1e-6)
    throw fieldError("setting.beam", `must have length 1, but has ${norm(beam)}`);
  return { cells: [{ phases, stateNumbers, amplitudes }], beam };
}

/** The magnitude of each cell's reflection under a setting, with the surface's loss. */
export function reflectionAmplitudes({ surface }: Link, setting: CellSetting): Float64Array {
  return cellAmplitudes(surface, setting);
}

/** The SNR (15), (45) for any phases and beam, in double precision, with the direct path where the link has one. */
export function settingSnr(link: Link, setting: Setting): number {
  const scene = checkedScene(link);
  requireElementWork(link);
  return sceneSnr(scene, settingOfLink(link, setting));
}
