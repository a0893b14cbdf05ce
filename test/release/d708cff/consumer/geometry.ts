import { distanceBetween } from "@xlirs/geometry";
import { fieldError, requireOptions } from "@xlirs/geometry/checks";
import { add, cross, dot, norm, scale, subtract, type Vec3 } from "@xlirs/geometry/vector";

const [a, b]: Vec3[] = [
  [1, 2, 3],
  [-2, 0.5, 4],
];
const error = fieldError("bs.gain", "is wrong");

export const figures = {
  vectors: [add(a, b), subtract(a, b), cross(a, b), scale(a, 2), dot(a, b), norm(a), distanceBetween(a, b)],
  checks: [error.key, error.problem, requireOptions("options", { a: 1 }, ["a"])],
};
