import { excerpt, readArrays } from "@xlirs/formats";
import { chooseArray, describeArray } from "../choose-array.js";
import { refuseFile, warnFile } from "../source.js";
import { positionIn, requireFew, type ListedUser, type UsersFileOptions } from "./listed-user.js";

/** The users in an NPY, NPZ or MAT file: an array with x, y and z in each row, or in each column. */
export function arrayUsers(bytes: Uint8Array, options: UsersFileOptions): ListedUser[] {
  const arrays = readArrays(bytes, options);
  const array = chooseArray(arrays, options, ["users", "userPositions"]);
  const sides = array.shape.filter((side) => side !== 1);
  const count = sides.reduce((product, side) => product * side, 1) / 3;
  if (sides.length > 2 || !sides.includes(3) || count === 0) {
    refuseFile(options, `${describeArray(array)}, but users need N × 3 or 3 × N, for x, y and z`);
  }
  requireFew(count, options);
  const { re, im } = array.read();
  if (im?.some((part) => part !== 0)) refuseFile(options, "the positions must be real, but are complex");
  if (sides.join() === "3,3") {
    warnFile(
      options,
      "order-assumed",
      "The array is 3 × 3, and each row is taken as a user. If each column is one, transpose it.",
    );
  }
  const others = [...arrays.keys()].filter((name) => name !== array.name);
  if (others.length > 0 && options.variable === undefined) {
    const fix = `Confirm that with ${options.key}.variable: ${array.name}. Names and weights need a table.`;
    warnFile(
      options,
      "data-unused",
      `Only the positions in ${array.name} are read, and not ${excerpt(others.join(", "), 200)}. ${fix}`,
    );
  }
  const isByRows = sides.at(-1) === 3;
  return Array.from({ length: count }, (_, k) => {
    const position = positionIn(options, (axis) => re[isByRows ? 3 * k + axis : axis * count + k]);
    return position.every(Number.isFinite)
      ? { position }
      : refuseFile(options, `the position of user ${k} must be finite`);
  });
}
