import type { Pair, Vec3 } from "@xlirs/geometry";
import type { ListShape } from "../entries/shape.js";
import { COORDINATE, quantity } from "./scalars.js";
import { converted, either, type Value } from "./value.js";

type Implied = ListShape["implied"];

/** A list of values of one kind. */
export function list<T>({ shape, read }: Value<T>, rules: Omit<ListShape, "type" | "item">): Value<T[]> {
  return {
    shape: [{ type: "list", item: shape, ...rules }],
    read: (entry, context) => (entry.items ?? []).map((item) => read(item, context, entry)),
  };
}

/** A number for each side, along y and then z, or one for both. */
export function sides(side: Value<number>, implied: Implied): Value<Pair> {
  const axes = [
    ["width", "y"],
    ["height", "z"],
  ];
  return either(
    converted(side, (both): Pair => [both, both]),
    converted(list(side, { axes, implied }), ([width, height = width]): Pair => [width, height]),
  );
}

function triple(item: Value<number>, implied: Implied): Value<Vec3> {
  return converted(list(item, { axes: [["x"], ["y"], ["z"]], implied }), ([x, y, z]): Vec3 => [x, y, z]);
}

/** [x, y, z] in metres. */
export function point(implied: Implied): Value<Vec3> {
  return triple(COORDINATE, implied);
}

/** [x, y, z] of any length. */
export function direction(implied: Implied): Value<Vec3> {
  return triple(quantity("number", ""), implied);
}
