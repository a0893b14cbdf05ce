import { excerpt, type StoredArray } from "@xlirs/formats";
import { refuseFile, type NamedFile } from "./source.js";

/** A file of arrays, with the key `variable` that names one. */
export interface ArrayFile extends NamedFile {
  /** The array to take from an NPZ or MAT file. */
  readonly variable?: string;
}

/** The array that `variable` names; without it, the only one, or the first of the `usual` names. */
export function chooseArray(
  arrays: ReadonlyMap<string, StoredArray>,
  options: ArrayFile,
  usual: readonly string[],
): StoredArray {
  const { key, variable } = options;
  const names = [...arrays.keys()];
  if (arrays.size === 0) refuseFile(options, "the file holds no arrays");
  if (variable !== undefined && arrays.has("")) refuseFile(options, `an NPY file has no names; remove ${key}.variable`);
  const name = variable ?? (names.length === 1 ? names[0] : usual.find((one) => arrays.has(one)));
  const list = excerpt(names.join(", "), 200);
  const problem = variable === undefined ? `name one in ${key}.variable` : `none is named ${excerpt(variable)}`;
  return (name !== undefined && arrays.get(name)) || refuseFile(options, `the file has the arrays ${list}; ${problem}`);
}

/** Such as "the array A has the shape 2 × 4". */
export function describeArray({ name, shape }: StoredArray): string {
  const found = shape.length > 0 ? `has the shape ${excerpt(shape.join(" × "))}` : "is one number";
  return `the array ${name && `${excerpt(name)} `}${found}`;
}
