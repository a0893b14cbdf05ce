import { CHANNEL_LIMITS } from "@xlirs/channel";
import type { Vec3 } from "@xlirs/geometry";
import { parseQuantity } from "../../units/quantity.js";
import type { ArrayFile } from "../choose-array.js";
import { refuseFile, type NamedFile, type OpenFile } from "../source.js";

export interface UsersFileOptions extends OpenFile, ArrayFile {
  /** Of coordinates that state none; metres by default. */
  readonly lengthUnit?: string;
}

/** One row of a file of users. The position is in metres, in the world's frame. */
export interface ListedUser {
  readonly position: Vec3;
  readonly name?: string;
  readonly weight?: number;
  readonly line?: number;
}

/** The position whose coordinates, in `lengthUnit`, are `at(0)`, `at(1)` and `at(2)`. */
export function positionIn({ lengthUnit = "m" }: UsersFileOptions, at: (axis: number) => number): Vec3 {
  const scale = parseQuantity("length", `1 ${lengthUnit}`);
  return [scale * at(0), scale * at(1), scale * at(2)];
}

export function requireFew(count: number, file: NamedFile): void {
  if (count > CHANNEL_LIMITS.users) refuseFile(file, `the table has over ${CHANNEL_LIMITS.users} users`);
}
