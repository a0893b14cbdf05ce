import { fromSpherical, toLocal, toSpherical, toWorld, type Vec3 } from "@xlirs/geometry";
import { need, type Entry } from "../entries/entry.js";
import { convert } from "../units/units.js";
import { point } from "../values/lists.js";
import { mapping } from "../values/mapping.js";
import { ANGLE, length } from "../values/scalars.js";
import { converted, either, type Value } from "../values/value.js";
import { contextOf } from "./carrier.js";
import { firstPose } from "./pose.js";

const ANGLES = mapping(
  {
    distance: { ...length(0), description: "From the first surface's centre.", missing: "" },
    zenith: {
      ...ANGLE,
      description: "From the surface's own z; 90 deg is level with its centre.",
      excludes: ["elevation"],
      missing: "90 deg is level with the surface's centre, as is an elevation of 0 deg",
    },
    elevation: {
      ...converted(ANGLE, (elevation) => Math.PI / 2 - elevation),
      description: "90 deg less the zenith; 0 deg is level with the surface's centre.",
      field: "zenith",
      excludes: ["zenith"],
    },
    azimuth: {
      ...ANGLE,
      description: "From the surface's normal toward its own y.",
      missing: "0 deg is straight ahead of the surface",
    },
  },
  (root, position) => {
    const context = contextOf(root);
    const local = toLocal(firstPose(context), POSITION.read(position, context, root));
    const { distance, zenith, azimuth } = toSpherical(local);
    const degrees = (value: number): number => convert({ value, unit: "rad" }, "deg");
    return { distance, zenith: degrees(zenith), azimuth: degrees(azimuth) };
  },
);

/** A terminal's position: coordinates in the world's frame, or a distance and angles in the first surface's. */
export const POSITION: Value<Vec3> = either(
  point(positionOf),
  converted(ANGLES, (angles, _, context) => toWorld(firstPose(context), fromSpherical(angles))),
);

/** Where a terminal is, in the world's frame. */
export function positionOf(root: Entry, terminal: Entry): Vec3 {
  return POSITION.read(need(terminal, "position", "set the whole of it: [x, y, z]"), contextOf(root), terminal);
}
