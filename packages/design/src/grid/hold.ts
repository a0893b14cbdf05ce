import {
  createSceneProbe,
  forUser,
  sceneSnr,
  stateNumbers,
  type CellSetting,
  type KernelName,
  type Panel,
  type Scene,
  type Station,
} from "@xlirs/channel";
import type { PlanarArray } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import {
  applyOverrides,
  type Override,
  type ParsedScenario,
  type Scenario,
  type ScenarioOptions,
} from "@xlirs/scenario";
import type { Warning } from "../warning.js";
import { settingWarnings } from "../warnings/index.js";
import { cellsFixedWarnings } from "./cells-fixed.js";
import { fixedSetting, type Fixed, type FixedOptions } from "./fixed-setting.js";

/** A scenario's panels, their setting and the beam, kept as they are while other keys vary. It is plain data. */
export interface Held extends Fixed {
  /** With each panel's counts and pitch written out, so that they follow nothing. */
  readonly scenario: Scenario;
  readonly keys: readonly string[];
  readonly user?: string | number;
  readonly kernel?: KernelName;
}

/** One row of held work. */
export interface HeldRow {
  /** With the one user. */
  readonly scene: Scene;
  readonly snr: number;
  readonly warnings: readonly Warning[];
}

const SURFACE = String.raw`^surfaces?\.(?:[^.]+\.)?`;
const REBUILDS = new RegExp(String.raw`${SURFACE}(elements|size|spacing|bits)\b|^bs\.antennas\b|^(surfaces?|bs)$`);
const SETS_CELLS = new RegExp(String.raw`${SURFACE}phases\b`);
const MOVES_USER = /^users?\.(?:[^.]+\.)?position\b/;

/** Whether an array's pitch, being written in wavelengths, has changed with the frequency. */
export function isRescaled(array: PlanarArray, scene: Scene, original: PlanarArray, originalScene: Scene): boolean {
  const scale = scene.wavelength / originalScene.wavelength;
  return scale !== 1 && array.spacing.some((pitch, k) => Math.abs(pitch / original.spacing[k] / scale - 1) < 1e-12);
}

/** The overrides that write out the counts and the pitch of surface `k`, so that they follow nothing. */
export function latticePins({ counts, spacing }: PlanarArray, k: number): Override[] {
  return [
    { key: `surfaces.${k}.elements`, value: JSON.stringify(counts) },
    { key: `surfaces.${k}.spacing`, value: JSON.stringify(spacing) },
  ];
}

/** Finds the scenario's own setting, unless `options` has one. `keys` are those that will vary. */
export function holdSetting(scenario: ParsedScenario, keys: readonly string[], options: FixedOptions = {}): Held {
  const rebuilding = keys.find((key) => REBUILDS.test(key));
  if (rebuilding)
    throw new ArgumentError(`${rebuilding} cannot vary while the panel, its setting and the beam are held`);
  const fixed = fixedSetting(scenario.scene, { given: scenario.given, ...options });
  const keepsTables = keys.some((key) => SETS_CELLS.test(key));
  const pins = scenario.scene.surfaces.flatMap(({ array }, k) => [
    ...latticePins(array, k),
    ...(scenario.given[k] && !keepsTables ? [{ key: `surfaces.${k}.phases`, value: "null" }] : []),
  ]);
  return { ...fixed, scenario: applyOverrides(scenario, pins), keys, user: options.user, kernel: options.kernel };
}

/** Cells that keep their states, whose reflections may have changed with the frequency or with a varied key. */
export function inStates(cells: CellSetting, { states }: Panel, original: Panel): CellSetting {
  if (states?.length !== original.states?.length)
    throw new ArgumentError("the number of a cell's states cannot change while its setting is held");
  if (!states || !original.states || cells.amplitudes) return cells;
  const numbers = cells.stateNumbers ?? stateNumbers(original.states, cells.phases);
  return { phases: cells.phases.map((_, m) => states[numbers[m]].phase), stateNumbers: numbers };
}

/** The SNR of the held setting under each row's overrides. A row that names a table of phases gets that table. */
export function createHeldSnr(
  held: Held,
  { readFile }: Pick<ScenarioOptions, "readFile"> = {},
): (overrides: readonly Override[]) => HeldRow {
  const { scene: original, setting, keys, kernel } = held;
  // Where only the user moves, the field on the cells is the same for every row.
  const probe = keys.every((key) => MOVES_USER.test(key)) ? createSceneProbe(original, setting, { kernel }) : null;
  return (overrides) => {
    const varied = applyOverrides(held.scenario, overrides, { readFile });
    const own = forUser(varied.scene, held.user);
    const keepArray = <T extends Station>(station: T, { array }: Station): T =>
      isRescaled(station.array, own, array, original)
        ? { ...station, array: { ...station.array, spacing: array.spacing } }
        : station;
    const scene = { ...own, bs: keepArray(own.bs, original.bs), users: [keepArray(own.users[0], original.users[0])] };
    const cells = (): CellSetting[] =>
      scene.surfaces.map((panel, k) => varied.given[k] ?? inStates(setting.cells[k], panel, original.surfaces[k]));
    const snr = probe ? probe(scene.users[0].position) : sceneSnr(scene, { cells: cells(), beam: setting.beam });
    const detuned = scene.wavelength === original.wavelength ? [] : cellsFixedWarnings(scene);
    return { scene, snr, warnings: [...varied.warnings, ...settingWarnings(scene, { snr }), ...detuned] };
  };
}
