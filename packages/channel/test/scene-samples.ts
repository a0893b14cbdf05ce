import fc from "fast-check";
import { createScene, type Scene, type SceneOptions } from "../src/index.js";
import { logUniform, uniform } from "./samples.js";

/** A small scene, with any of its options replaced. */
export function sampleScene(changes: Partial<SceneOptions> = {}): Scene {
  return createScene({
    wavelength: 0.125,
    surfaces: [{ elements: [6, 5], aperture: "cell" }],
    bs: { position: [3, -1, 0.5] },
    users: [{ position: [1.5, 0.7, -0.4] }],
    power: { transmitSnr: 1e9 },
    ...changes,
  });
}

const maybe = <T>(value: fc.Arbitrary<T>) => fc.oneof(fc.constant(undefined), value);
const around = (reach: number) => fc.tuple(uniform(-reach, reach), uniform(-reach, reach), uniform(-reach, reach));
const sides = (most: number) =>
  fc.noBias(fc.tuple(fc.integer({ min: 1, max: most }), fc.integer({ min: 1, max: most })));

/** The options of random scenes at λ = 0.125 m, with every feature. Each direction is given, so they can be turned. */
export function sceneOptions({ side = 5, antennas = 1, surfaces = 2, walls = 2 } = {}): fc.Arbitrary<SceneOptions> {
  const reach = Math.max(1, side / 40);
  const up = around(0.6).map(([x, y, z]) => [x, y, z + 1] as const);
  return fc.boolean().chain((isPolarized) => {
    const polarized = <T>(value: fc.Arbitrary<T>) => (isPolarized ? value : fc.constant(undefined));
    const station = fc.record({
      position: fc.tuple(uniform(0.5 * reach, 4 * reach), uniform(-3 * reach, 3 * reach), uniform(-reach, reach)),
      pattern: fc.constantFrom("flat", "horn", "dipole", "tr38901"),
      gain: logUniform(2, 50),
      antennas: sides(antennas),
      facing: maybe(around(0.4 * reach)),
      up,
      polarization: polarized(fc.oneof(fc.constantFrom("vertical", "horizontal", "rhcp", "lhcp"), uniform(-3, 3))),
    });
    const surface = fc.record({
      elements: sides(side),
      position: around(0.3),
      normal: around(0.3).map(([, y, z]) => [1, y, z] as const),
      up,
      q: fc.constantFrom(0, 0.5, 1, 0.285),
      aperture: fc.constantFrom("pattern", "cell"),
      efficiency: uniform(0.2, 1),
      polarization: polarized(fc.constantFrom("vertical", "horizontal", "both")),
    });
    const end = fc.tuple(uniform(0, reach), uniform(-reach, reach));
    const wall = fc.record({
      from: end,
      to: end,
      top: maybe(uniform(0, 0.3)),
      bottom: maybe(uniform(-0.3, -0.01)),
      transmission: fc.constantFrom(0, 0.3, "glass", "concrete"),
    });
    return fc.record({
      wavelength: fc.constant(0.125),
      surfaces: fc.array(surface, { minLength: 1, maxLength: surfaces }),
      bs: station,
      users: fc.tuple(station),
      walls: fc.array(wall, { maxLength: walls }),
      direct: maybe(fc.record({ transmission: logUniform(1e-4, 1), exponent: uniform(2, 4) })),
      power: fc.constant({ transmitSnr: 1e9 }),
    });
  });
}

export const scenes = (ranges?: Parameters<typeof sceneOptions>[0]) => sceneOptions(ranges).map(createScene);
