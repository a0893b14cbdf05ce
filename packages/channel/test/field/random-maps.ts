import fc from "fast-check";
import { logUniform, uniform } from "../samples.js";
import { range, sampleScene, settingOf } from "./maps.js";

const vector = fc.tuple(uniform(-1, 1), uniform(-1, 1), uniform(-1, 1));
const sometimes = (changes) => fc.oneof({ arbitrary: fc.constant({}), weight: 3 }, changes);

const userParts = fc.tuple(
  fc.oneof(
    fc.constantFrom({}, {}, { pattern: "dipole" }, { pattern: "tr38901" }),
    logUniform(2, 1e4).map((gain) => ({ pattern: "horn", gain })),
  ),
  fc.constantFrom({}, {}, {}, { polarization: "vertical" }, { polarization: "rhcp" }, { polarization: 0.9 }),
  fc.oneof(
    fc.constant({}),
    fc.record({ up: vector }),
    fc.record({ normal: vector }),
    fc.record({ facing: vector, up: vector }),
  ),
  sometimes(fc.record({ antennas: fc.constantFrom([2, 1], [1, 2]), spacing: logUniform(0.03, 0.5) })),
);

const surface = fc.record({
  elements: fc.tuple(logUniform(4, 40).map(Math.round), logUniform(4, 40).map(Math.round)),
  spacing: uniform(0.02, 0.07),
  q: fc.oneof(fc.constantFrom(0, 0.5, 1), uniform(0, 5)),
  normal: fc.oneof(
    fc.constant([1, 0, 0]),
    vector.map(([, y, z]) => [1, y / 2, z / 2]),
  ),
});

const secondSurface = fc.option(
  vector.map(([x, y, z]) => ({ elements: 12, position: [1 + x, 2, z], normal: [y, -1, 0] })),
  { freq: 2 },
);

const corner = fc.tuple(logUniform(0.05, 3), uniform(-2, 2));
const wall = fc.record({
  from: corner,
  to: corner,
  top: fc.option(uniform(-0.5, 0.5), { freq: 2, nil: undefined }),
  transmission: fc.constantFrom(0, 1e-4, 0.3),
});

const surroundings = fc.tuple(
  sometimes(fc.record({ walls: fc.array(wall, { minLength: 1, maxLength: 3 }) })),
  sometimes(fc.constant({ direct: { transmission: 1e-3 } })),
);

// Planes from among the cells to 1,000 km away. They may graze the surface, or pass through it to its back.
const plane = fc
  .tuple(
    fc.oneof(logUniform(0.02, 10), logUniform(0.5, 10), logUniform(10, 1e6)),
    vector,
    logUniform(0.03, 1.5),
    fc.nat(2),
    fc.constantFrom(1, 1, 1, 1e-3),
  )
  .map(([distance, [x, y, z], width, flat, squeeze]) => {
    const values = [Math.abs(x), y, z].map((middle, axis) =>
      (axis === flat ? [middle] : range(middle - width, middle + width, 36)).map((value) => value * distance),
    );
    return { x: values[0].map((height) => height * squeeze), y: values[1], z: values[2] };
  });

/** Scenes with any mix of features, each with a kind of setting and a plane of points. */
export const randomMaps = fc.record({
  userParts,
  surface,
  secondSurface,
  surroundings,
  axes: plane,
  kind: fc.oneof(fc.constantFrom("corner", "random"), uniform(0, 1)),
});

export function mapOf({ userParts, surface, secondSurface, surroundings, axes, kind }) {
  const scene = sampleScene({
    surfaces: secondSurface ? [surface, secondSurface] : [surface],
    user: Object.assign({}, ...userParts),
    ...Object.assign({}, ...surroundings),
  });
  return [scene, settingOf(scene, kind), axes, kind === "random" ? 30 : 200] as const;
}
