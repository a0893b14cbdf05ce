import { SPEED_OF_LIGHT, type CellSetting, type Scene, type Station } from "@xlirs/channel";
import { elementCount } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { applyOverrides, type Override, type ParsedScenario } from "@xlirs/scenario";
import { presentWarnings, type Warning } from "../warning.js";
import { cellsFixedWarnings } from "./cells-fixed.js";
import { inStates, isRescaled, latticePins } from "./hold.js";

/** A scenario with the hardware that a setting was made for, and that setting's cells at the scenario's frequency. */
export interface Retuned {
  readonly scenario: ParsedScenario;
  readonly cells: readonly CellSetting[];
  readonly warnings: readonly Warning[];
}

// The overrides that give a scenario's panels and arrays the sizes that they have in `original`, where those differ.
function hardwarePins({ scene, state }: ParsedScenario, original: Scene): Override[] {
  const stationPins = (key: string, { array }: Station, before: Station): Override[] =>
    elementCount(array) > 1 && isRescaled(array, scene, before.array, original)
      ? [{ key: `${key}.spacing`, value: JSON.stringify(before.array.spacing) }]
      : [];
  // Users from a file or a grid share their keys.
  const userKeys = state.entries.keys?.users?.keys ? ["users"] : scene.users.map((_, k) => `users.${k}`);
  return [
    ...original.surfaces.flatMap(({ array }, k) =>
      JSON.stringify(array) === JSON.stringify(scene.surfaces[k].array) ? [] : latticePins(array, k),
    ),
    ...stationPins("bs", scene.bs, original.bs),
    ...userKeys.flatMap((key, k) => stationPins(key, scene.users[k], original.users[k])),
  ];
}

/**
 * Carries a setting that was made at another `wavelength` to a scenario, as a band response does. Panels and arrays keep
 * the size that the scenario gives them at that wavelength, and cells their states. `cellsFor` gets the scene there.
 */
export function retuneSetting(
  scenario: ParsedScenario,
  wavelength: number,
  cellsFor: (scene: Scene) => readonly CellSetting[],
): Retuned {
  const { scene, given } = scenario;
  if (Math.abs(wavelength / scene.wavelength - 1) < 1e-7) return { scenario, cells: cellsFor(scene), warnings: [] };
  const saving = `saved at ${Number((SPEED_OF_LIGHT / wavelength / 1e9).toPrecision(6))} GHz`;
  const freed = given.flatMap((cells, k) => (cells ? [{ key: `surfaces.${k}.phases`, value: "null" }] : []));
  let original: Scene;
  try {
    original = applyOverrides(scenario, [...freed, { key: "wavelength", value: wavelength }]).scene;
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    throw new ArgumentError(`the setting was ${saving}, where the scenario does not hold: ${error.message}`);
  }
  const [saved, pins] = [cellsFor(original), hardwarePins(scenario, original)];
  const held = applyOverrides(scenario, [...freed, ...pins]);
  const message =
    `The setting was ${saving}, and a pitch in wavelengths would make other hardware at this frequency. So the panels ` +
    "and arrays keep the size that they had there, as in xlirs band. A pitch in metres says the same without this warning.";
  return {
    scenario: held,
    cells: saved.map((cells, k) => inStates(cells, held.scene.surfaces[k], original.surfaces[k])),
    warnings: [...presentWarnings([["panel-rescaled", pins.length > 0 && message]]), ...cellsFixedWarnings(scene)],
  };
}
