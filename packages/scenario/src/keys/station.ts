import { BORESIGHTS, CHANNEL_LIMITS, fromDb, PATTERN_NAMES, SPEED_OF_LIGHT, toDb } from "@xlirs/channel";
import type { Vec3 } from "@xlirs/geometry";
import { refuseEntry, type Entry } from "../entries/entry.js";
import { ANGLE_UNITS, GAIN_UNITS } from "../files/choices.js";
import { readPatternFile } from "../files/pattern-file.js";
import { patternAt } from "../files/pattern/frequency.js";
import { direction, point, sides } from "../values/lists.js";
import { mapping, type Keys } from "../values/mapping.js";
import { ANGLE, choice, numberOf, PATH, quantity, whole } from "../values/scalars.js";
import { converted, either, type Value } from "../values/value.js";
import { contextOf } from "./carrier.js";
import { firstPose } from "./pose.js";
import { POSITION, positionOf } from "./position.js";
import { SPACING } from "./surface.js";

const MAX_GAIN_DB = toDb(CHANNEL_LIMITS.gain);

// A horn's gain sets its width, and no horn is wider than a half space.
const NAMED_PATTERN = converted(choice(PATTERN_NAMES), (name, entry, _, station) => {
  if (name !== "horn") return name;
  const gain =
    station.keys?.gain ?? refuseEntry(entry, `is horn, which needs ${station.key}.gain of at least 3.02 dBi`);
  if (fromDb(numberOf(gain, "dBi")) < 2) refuseEntry(gain, `must be at least 3.02 dBi for a horn, but is ${gain.text}`);
  return name;
});

const PATTERN_FILE = converted(
  mapping({
    file: {
      ...PATH,
      description: "A table of gains, an MSI file, or a far field from CST, HFSS, GRASP or NEC.",
      missing: "",
    },
    angleUnit: { ...choice(ANGLE_UNITS), description: "For a table that does not state it." },
    gainUnit: { ...choice(GAIN_UNITS), description: "For a table that does not state it." },
    boresight: {
      ...choice(BORESIGHTS),
      description: "The file's axis that the beam lies along. Its z stays up, or its x for z and -z. Default x.",
    },
  }),
  (options, entry, { files, wavelength }, station) => {
    const file = { ...options, key: entry.key };
    // Neither the carrier nor the gain goes to the reader, so that a sweep of them reads the file once.
    const { patterns, levelWarnings } = files.parsed("pattern", options, entry, (source, warn) =>
      readPatternFile(source, { ...file, warn }),
    );
    if (!station.keys?.gain) levelWarnings.forEach(files.warn);
    return patternAt(patterns, SPEED_OF_LIGHT / wavelength, { ...file, warn: files.warn });
  },
);

const NORMAL: Value<Vec3> = direction((root, station) => {
  const position = positionOf(root, station);
  return aimOf(root, station).map((coordinate, i) => coordinate - position[i]);
});

const FACING: Value<Vec3> = point(aimOf);

// A point on the boresight.
function aimOf(root: Entry, station: Entry): readonly number[] {
  const [{ normal, facing }, context] = [station.keys ?? {}, contextOf(root)];
  if (facing) return FACING.read(facing, context, station);
  if (!normal) return firstPose(context).position;
  const position = positionOf(root, station);
  return NORMAL.read(normal, context, station).map((step, i) => position[i] + step);
}

/** A terminal's antennas: all of its keys but where it is. */
export const ANTENNA_KEYS = {
  gain: {
    ...converted(quantity("gain", "dBi", { min: -MAX_GAIN_DB, max: MAX_GAIN_DB }), (db) => fromDb(db)),
    description: "The peak gain of each antenna. Default: the pattern's own, 0 dBi for flat.",
  },
  pattern: {
    ...either(NAMED_PATTERN, PATTERN_FILE),
    description: `Of each antenna: ${PATTERN_NAMES.join(", ")}, or {file}. Default flat.`,
  },
  antennas: {
    ...sides(whole(1, CHANNEL_LIMITS.antennas), () => [1, 1]),
    description: "Antennas along y, then z; or one for both. Default 1.",
  },
  spacing: { ...SPACING, description: "Between antennas; one value or two. Default λ/2." },
  normal: {
    ...NORMAL,
    description: "The boresight. By default the array is parallel to the first surface, and aims at its centre.",
    excludes: ["facing"],
  },
  facing: { ...FACING, description: "A point for the boresight to aim at.", excludes: ["normal"] },
  up: { ...direction(() => [0, 0, 1]), description: "The antenna's own z. Default +z." },
  polarization: {
    ...either(choice(["vertical", "horizontal", "rhcp", "lhcp"]), ANGLE),
    description: "A name, or a slant such as 45 deg. Default vertical where anything is polarised.",
  },
} as const satisfies Keys;

/** The keys of the base station, which every user takes too. */
export const STATION_KEYS = {
  position: {
    ...POSITION,
    description: "[x, y, z] in the world's frame, or a distance and angles in the first surface's own.",
    missing: "",
  },
  ...ANTENNA_KEYS,
} as const satisfies Keys;
