import { elementCount } from "@xlirs/geometry";
import { resolveCells, type CellSetting, type GivenCells } from "../cells/setting.js";
import type { DenseMatrix } from "../math/dense.js";
import { once } from "../math/once.js";
import { itemKey } from "../scene/check-scene.js";
import type { Panel, Scene } from "../scene/scene.js";
import { ascents } from "./ascent.js";
import { strongestStream } from "./beams.js";
import { tracedReflector } from "./cascade.js";
import { amplitudeOf, figureOf, type StreamFigure } from "./figure.js";
import { hasArrays, idealAmplitude, type FoundBeams, type IdealStream } from "./ideal.js";
import type { SearchOptions } from "./levels.js";
import { requireStream } from "./refusals.js";
import { searchBeams, type BeamSearch } from "./search.js";
import { cellsForBeams, fixedChannel, snrOfSetting, type SceneConfiguration } from "./setting.js";

/** One stream with the real cells and the direct path. Each part is computed when it is first asked for. */
export interface ConfiguredStream {
  readonly configured: () => StreamFigure;
  readonly setting: () => SceneConfiguration;
}

// Given cells that take a surface's states get those states' exact phases.
function settle(panel: Panel, given: CellSetting, key: string): CellSetting {
  const cells = resolveCells(panel, given, key);
  const [{ states }, { stateNumbers }] = [panel, cells];
  return states && stateNumbers
    ? { ...cells, phases: cells.phases.map((_, m) => states[stateNumbers[m]].phase) }
    : cells;
}

// The best beams for free surfaces beside a fixed channel. With states, the best beams for ideal cells are the start.
function beamsForCells(
  scene: Scene,
  free: readonly Panel[],
  fixed: DenseMatrix,
  search: BeamSearch,
  options: SearchOptions,
): FoundBeams {
  if (free.every(({ states }) => !states)) return search.beside(fixed);
  const reflectors = search.reflectors().map((held, k) => {
    const { states } = free[k];
    return states && search.isSampled ? tracedReflector(scene, free[k], options) : { ...held, states };
  });
  const alongFixed = strongestStream(fixed)?.beams;
  const starts =
    alongFixed && search.isSampled
      ? [search.beside(fixed).beams]
      : [search.ascent().beams, ...(alongFixed ? [alongFixed] : [])];
  return ascents({ reflectors, fixed }, starts)[0];
}

/** The configured stream of a checked scene with one user. */
export function configuredStream(
  scene: Scene,
  ideal: IdealStream,
  given: GivenCells,
  options: SearchOptions,
): ConfiguredStream {
  const { surfaces, direct, power } = scene;
  const settled = once(() =>
    surfaces.map((panel, k) => given[k] && settle(panel, given[k], itemKey("surface", k, surfaces.length))),
  );
  const unset = surfaces.filter((_, k) => !given[k]);
  const free = ideal.lit.filter((panel) => unset.includes(panel));
  const discrete = free.filter(({ states }) => states);
  const isIdeal = !direct && free.length === ideal.lit.length && discrete.length === 0;
  const fixed = once(() => fixedChannel(scene, ideal.lit, settled(), options));
  const best = once((): FoundBeams => {
    if (isIdeal || !hasArrays(scene)) return ideal.best();
    if (free.length === 0) return { beams: strongestStream(fixed())?.beams ?? ideal.steering().beams, converged: true };
    const search =
      free.length === ideal.lit.length && ideal.search ? ideal.search() : searchBeams(scene, free, options);
    return beamsForCells(scene, free, fixed(), search, options);
  });
  const setCells = (panels: readonly Panel[]): ReturnType<typeof cellsForBeams> =>
    cellsForBeams(scene, panels, fixed(), best().beams, options);
  const everyCell = once(() => setCells(unset));

  const configured = once(() => {
    if (isIdeal) return ideal.exact();
    requireStream(scene, "configured", given);
    const { beams, converged } = best();
    // Ideal cells line up with whatever the others and the fixed paths bring, so they need not be visited.
    const { amplitude } = discrete.length === unset.length ? everyCell() : setCells(discrete);
    const continuous = free.filter(({ states }) => !states);
    if (continuous.length === 0) return figureOf(scene, { value: amplitude, error: 0, method: "elements" }, converged);
    const rest =
      continuous.length === ideal.lit.length && !ideal.search
        ? amplitudeOf(scene, ideal.exact())
        : idealAmplitude(scene, continuous, beams, options);
    return figureOf(scene, { ...rest, value: rest.value + amplitude }, converged);
  });
  const setting = once((): SceneConfiguration => {
    requireStream(scene, "setting", given);
    const { cells, amplitude } = everyCell();
    const found = {
      cells: surfaces.map((panel, k) => settled()[k] ?? cells[unset.indexOf(panel)]),
      beam: best().beams[0],
    };
    // A user's array gains a little more by combining anew for the final cells.
    const snr =
      elementCount(scene.users[0].array) > 1 ? snrOfSetting(scene, found, options) : power.transmitSnr * amplitude ** 2;
    return { ...found, snr, converged: best().converged };
  });
  return { configured, setting };
}
