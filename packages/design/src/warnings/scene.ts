import { effectiveAperture, toDb, whyNoStream, type GivenCells, type Panel, type Scene } from "@xlirs/channel";
import { surfaceKey } from "../subject.js";
import { presentWarnings, type Warning } from "../warning.js";

/** The area over which an element collects power, over that of its cell. */
export function apertureRatio({ wavelength }: Scene, surface: Panel): number {
  return effectiveAperture({ wavelength, surface }) / (surface.array.spacing[0] * surface.array.spacing[1]);
}

/** The surfaces, by number, whose elements collect more than falls on them. */
export function oversizedApertures(scene: Scene): number[] {
  return scene.surfaces.flatMap((panel, k) => (apertureRatio(scene, panel) > 1 + 1e-9 ? [k] : []));
}

/** The largest amplitude of any state at the carrier, or of any given cell. */
export function largestAmplitude({ surfaces }: Scene, given: GivenCells = []): number {
  const ofStates = surfaces.flatMap(({ states }) => states?.map(({ amplitude }) => amplitude) ?? []);
  const ofCells = given.map((cells) => cells?.amplitudes?.reduce((most, each) => Math.max(most, each), 0) ?? 0);
  return Math.max(1, ...ofStates, ...ofCells);
}

function apertureMessage(scene: Scene): string | false {
  const oversized = oversizedApertures(scene);
  if (oversized.length === 0) return false;
  const ratio = Math.max(...oversized.map((k) => apertureRatio(scene, scene.surfaces[k])));
  return (
    `Each element collects power over ${ratio.toFixed(2)} times its cell's area, as in the paper's model. That makes ` +
    `the reflected signal ${(2 * toDb(ratio)).toFixed(2)} dB stronger than a real surface can. For real hardware set ` +
    `${oversized.map((k) => surfaceKey(scene, k, "aperture")).join(" and ")} to cell.`
  );
}

function fadingMessage(scene: Scene): string {
  const obstacle = whyNoStream({ ...scene, users: [scene.users[0]] }, "exact");
  return (
    "This answer leaves out the scenario's fading: it is for the line of sight, with faultless cells. " +
    (obstacle
      ? `The fading cannot be drawn, as ${obstacle}.`
      : "Run xlirs fade for the mean SNR, its spread and the outage.")
  );
}

// Rounding in a table of unit reflections is not worth a warning.
const ACTIVE_AMPLITUDE = 1.0005;

/** What every command says of a scene, whatever it is asked. `given` has the amplitudes of given cells checked too. */
export function sceneWarnings(scene: Scene, options: { readonly given?: GivenCells } = {}): Warning[] {
  const amplitude = largestAmplitude(scene, options.given);
  const hasWalls = scene.walls.length > 0;
  return presentWarnings([
    ["aperture-exceeds-cell", apertureMessage(scene)],
    [
      "active-cell",
      amplitude > ACTIVE_AMPLITUDE &&
        `A cell reflects ${(2 * toDb(amplitude)).toFixed(2)} dB more than falls on it, which a passive cell cannot. ` +
          "The value is used as given. If it was measured, check the calibration, or take the excess off with the surface's loss.",
    ],
    ["fading-ignored", scene.fading !== null && fadingMessage(scene)],
    [
      "walls-without-direct",
      hasWalls &&
        !scene.direct &&
        "The scenario has walls but no direct path, so only what a surface reflects is counted, even where the base " +
          "station is in plain view. To count the straight path too, less what the walls take, add direct: {loss: 0 dB}.",
    ],
    [
      "simple-walls",
      hasWalls &&
        "Walls here only weaken the paths that cross them. Real ones also reflect, and waves bend round their ends, " +
          "so real shadows are less deep. For those effects, give xlirs optimize the channels from a ray tracer.",
    ],
  ]);
}
