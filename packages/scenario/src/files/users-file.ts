import { isArrayFile } from "@xlirs/formats";
import { tableText } from "./table-text.js";
import { reading, refuseFile, type Source } from "./source.js";
import type { ListedUser, UsersFileOptions } from "./users/listed-user.js";
import { arrayUsers } from "./users/user-array.js";
import { tableUsers } from "./users/user-table.js";

/** The users in a table, or in an NPY, NPZ or MAT file. */
export function readUsersFile(source: Source, options: UsersFileOptions): ListedUser[] {
  const { key, variable } = options;
  return reading(key, () => {
    if (source instanceof Uint8Array && isArrayFile(source)) return arrayUsers(source, options);
    const text = tableText(source, "the table", options);
    if (variable !== undefined)
      refuseFile(options, `${key}.variable is only for an NPZ or MAT file, but this one is text`);
    return tableUsers(text, options);
  });
}
