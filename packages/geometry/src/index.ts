export { angularSpan, diskRadii, fieldRegion, rayleighDistance, type FieldRegion } from "./aperture.js";
export {
  arraySize,
  axisOffsets,
  countsForSize,
  elementCount,
  elementPosition,
  planarArray,
  rowAxis,
  type PlanarArray,
} from "./planar-array.js";
export { distanceBetween, fromSpherical, incidenceCosine, toSpherical, type Spherical } from "./points.js";
export { createPose, directionToLocal, toLocal, toWorld, type Pose, type PoseOptions } from "./pose.js";
export type { Pair, Vec3 } from "./vector.js";
