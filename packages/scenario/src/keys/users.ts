import { CHANNEL_LIMITS } from "@xlirs/channel";
import type { Vec3 } from "@xlirs/geometry";
import { refuseEntry, type Entry } from "../entries/entry.js";
import { refuser, type Origin } from "../error.js";
import { LENGTH_UNITS } from "../files/choices.js";
import { readUsersFile } from "../files/users-file.js";
import { rangeCount, readRange } from "../units/range.js";
import { list } from "../values/lists.js";
import { mapping, type Keys } from "../values/mapping.js";
import { choice, COORDINATE, NAME, PATH, quantity, TEXT } from "../values/scalars.js";
import { converted, either, type Meaning, type Value } from "../values/value.js";
import { ANTENNA_KEYS, STATION_KEYS } from "./station.js";

const WEIGHT_KEYS = {
  weight: {
    ...quantity("number", "", { min: 0, max: 1e12 }),
    description: "What the user's rate counts for in a sum. Default 1.",
  },
} as const satisfies Keys;

/** One receiver. */
export const USER = mapping({
  name: { ...NAME, description: "What --user and --set call it. Default user0, user1 and so on." },
  ...STATION_KEYS,
  ...WEIGHT_KEYS,
});

/** A user's options. One from a file knows its `row`, for errors. */
export type UserOptions = Meaning<typeof USER> & { readonly row?: Origin };

function requireFew(count: number, entry: Entry): void {
  if (count > CHANNEL_LIMITS.users)
    refuseEntry(entry, `gives ${count} users, but the limit is ${CHANNEL_LIMITS.users}`);
}

const FROM_FILE = converted(
  mapping({
    file: {
      ...PATH,
      description: "A table with the columns x, y and z, and perhaps name and weight; or an .npy, .npz or .mat file.",
      missing: "give it, or x, y and z for a grid",
    },
    lengthUnit: { ...choice(LENGTH_UNITS), description: "For columns that do not state it." },
    variable: { ...TEXT, description: "Which array of an .npz or .mat file." },
    ...ANTENNA_KEYS,
    ...WEIGHT_KEYS,
  }),
  ({ file, lengthUnit, variable, ...shared }, entry, { files }): UserOptions[] => {
    const options = { file, lengthUnit, variable };
    const rows = files.parsed("users", options, entry, (source, warn) =>
      readUsersFile(source, { ...options, key: entry.key, warn }),
    );
    requireFew(rows.length, entry);
    if (entry.keys?.weight && rows.every(({ weight }) => weight !== undefined)) {
      refuseEntry(entry.keys.weight, "would have no effect, as the file gives every user a weight; remove one of them");
    }
    return rows.map(({ position, name, weight = shared.weight, line }) => ({
      ...shared,
      position,
      name,
      weight,
      row: { file, line },
    }));
  },
);

const RANGE: Value<number[]> = {
  shape: [{ type: "text", range: true }],
  read: (entry, { wavelength }) => {
    const { text = "", key, origin } = entry;
    requireFew(rangeCount(text) ?? 0, entry);
    return readRange(text, { kind: "length", unit: "m", wavelength, refuse: refuser(key, origin) });
  },
};

const AXIS = {
  ...either(
    converted(COORDINATE, (value) => [value]),
    RANGE,
    list(COORDINATE, { maxLength: CHANNEL_LIMITS.users }),
  ),
  description: "The grid's values along this axis of the world: a range such as 2..6:9, a list, or one value.",
  missing: "a grid needs x, y and z, each a range such as 2..6:9 or one value",
};

// x runs slowest, and z fastest.
const ON_GRID = converted(
  mapping({ x: AXIS, y: AXIS, z: AXIS, ...ANTENNA_KEYS, ...WEIGHT_KEYS }),
  ({ x: xs, y: ys, z: zs, ...shared }, entry): UserOptions[] => {
    requireFew(xs.length * ys.length * zs.length, entry);
    const positions = xs.flatMap((x) => ys.flatMap((y) => zs.map((z): Vec3 => [x, y, z])));
    return positions.map((position) => ({ ...shared, position }));
  },
);

/** Several receivers: from a list, a file or a grid. */
export const USERS: Value<UserOptions[]> = either(
  list(USER, { maxLength: CHANNEL_LIMITS.users, named: "user" }),
  FROM_FILE,
  ON_GRID,
);
