import type { Vec3 } from "@xlirs/geometry";
import type { PatternTable } from "../../scene/scene.js";

type Boresight = NonNullable<PatternTable["boresight"]>;

// prettier-ignore
const AXES: Readonly<Record<Boresight, readonly [x: Vec3, y: Vec3, z: Vec3]>> = {
  "x": [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
  "-x": [[-1, 0, 0], [0, -1, 0], [0, 0, 1]],
  "y": [[0, -1, 0], [1, 0, 0], [0, 0, 1]],
  "-y": [[0, 1, 0], [-1, 0, 0], [0, 0, 1]],
  "z": [[0, 0, 1], [0, -1, 0], [1, 0, 0]],
  "-z": [[0, 0, 1], [0, 1, 0], [-1, 0, 0]],
};

/** The axes of a {@link PatternTable} that can be its `boresight`. */
export const BORESIGHTS = Object.keys(AXES) as readonly Boresight[];

/** A table's x, y and z in its antenna's frame. Each set is a rotation, so no pattern is mirrored. */
export function tableAxes({ boresight = "x" }: PatternTable): readonly [x: Vec3, y: Vec3, z: Vec3] {
  return AXES[boresight];
}
