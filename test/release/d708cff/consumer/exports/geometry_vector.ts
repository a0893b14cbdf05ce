export { type Pair, type Vec3, add, cross, dot, norm, scale, subtract } from "@xlirs/geometry/vector";
