import * as geometry from "@xlirs/geometry";
import * as checks from "@xlirs/geometry/checks";
import { throws } from "./links.js";

const counts: geometry.Pair = [5, 3];
const array: geometry.PlanarArray = { counts, spacing: [0.5, 0.25] };
const point: geometry.Vec3 = [3, 2, 1];
const options: geometry.PoseOptions = { position: [1, 0, 2], normal: [1, 1, 0], up: [0, 0, 1] };
const pose: geometry.Pose = geometry.createPose(options);
const spherical: geometry.Spherical = { distance: 2, zenith: 1, azimuth: 0.5 };

export const figures = {
  pose,
  planarArray: geometry.planarArray(4, [1, 2], ["counts", "spacing"]) satisfies geometry.PlanarArray,
  angularSpan: geometry.angularSpan(array, point, 1) satisfies { lower: number; upper: number },
  diskRadii: geometry.diskRadii(array) satisfies { inner: number; outer: number },
  pairs: [geometry.arraySize(array), geometry.countsForSize(2, 0.25)] satisfies geometry.Pair[],
  axisOffsets: geometry.axisOffsets(array, 0) satisfies Float64Array,
  numbers: [
    geometry.distanceBetween(point, [0, 1, 0]),
    geometry.elementCount(array),
    geometry.incidenceCosine(point, [0, 1, 0]),
    geometry.rayleighDistance(array, 0.1),
  ] satisfies number[],
  points: [
    geometry.elementPosition(array, 7),
    geometry.fromSpherical(spherical),
    geometry.toLocal(pose, point),
    geometry.toWorld(pose, point),
  ] satisfies geometry.Vec3[],
  spherical: geometry.toSpherical(point) satisfies geometry.Spherical,
  region: geometry.fieldRegion(array, 0.1, 50) satisfies geometry.FieldRegion,
  rowAxis: geometry.rowAxis({ ...array, counts: [1, 9] }) satisfies 0 | 1 | null,
  checked: [
    checks.requireBetween("a", 1, 0, 2),
    checks.requireFinite("a", 2),
    checks.requireInteger("a", 3, 0, 9),
    checks.requirePositive("a", 4),
    checks.requireOneOf("a", "b", ["b", "c"]),
    checks.requirePoint("a", point),
  ],
  refusals: [
    throws(checks.ArgumentError, () => checks.requirePositive("a", 0)),
    new checks.ArgumentError("a") instanceof RangeError,
  ],
  message: new checks.ArgumentError("as written", { cause: 1 }).message,
};
