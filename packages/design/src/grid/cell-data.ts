import { responseRange, statesAt, type Scene, type SceneSetting, type StateResponse } from "@xlirs/channel";

/** The scene without the response of any surface whose cells are given as reflections, and so are in no state. */
export function withUsedResponses(scene: Scene, { cells }: SceneSetting): Scene {
  const surfaces = scene.surfaces.map((panel, k) =>
    cells[k].amplitudes && !cells[k].stateNumbers ? { ...panel, response: null } : panel,
  );
  return { ...scene, surfaces };
}

const varyingStates = ({ surfaces }: Scene): StateResponse[] => surfaces.flatMap(({ response }) => response ?? []);

/** The frequencies in hertz between which all cells that vary are known; null where none vary. */
export function dataRange(scene: Scene): [low: number, high: number] | null {
  const states = varyingStates(scene);
  return states.length > 0 ? responseRange(states) : null;
}

/** Throws an `ArgumentError` that gives the data's range, unless every frequency is within it. */
export function requireWithinData(scene: Scene, frequencies: readonly number[]): void {
  const ends = [Math.min, Math.max].map((most) => frequencies.reduce((a, b) => most(a, b)));
  for (const end of ends) statesAt(varyingStates(scene), end);
}
