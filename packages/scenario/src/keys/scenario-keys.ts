import { CHANNEL_LIMITS } from "@xlirs/channel";
import { excerpt } from "@xlirs/formats";
import { list } from "../values/lists.js";
import { mapping } from "../values/mapping.js";
import { LOSS, quantity, TEXT } from "../values/scalars.js";
import { converted } from "../values/value.js";
import { CARRIER_KEYS } from "./carrier.js";
import { FADING } from "./fading.js";
import { POWER } from "./power.js";
import { STATION_KEYS } from "./station.js";
import { SURFACE } from "./surface.js";
import { USER, USERS, type UserOptions } from "./users.js";
import { WALLS } from "./walls.js";

// The newest version of the scenario format.
const FORMAT_VERSION = 1;

const VERSION = quantity("number", "", {
  min: 1,
  max: FORMAT_VERSION,
  whole: true,
  check: ({ value }, text) =>
    value > FORMAT_VERSION &&
    `is ${excerpt(text)}, but this release reads up to version ${FORMAT_VERSION}; upgrade xlirs to read it`,
});

const DIRECT = mapping({
  loss: {
    ...LOSS,
    description: "The loss on top of the distance's; 0 dB for a clear path.",
    field: "transmission",
    missing: "0 dB is a clear path",
  },
  exponent: {
    ...quantity("number", "", { min: 1, max: 10 }),
    description: "Past 1 m, the power falls with this power of the distance. Default 2, for free space.",
  },
});

/** Every key of a scenario. The reader, overrides, the JSON Schema and the scene's options all follow from it. */
export const SCENARIO = mapping({
  $schema: { ...TEXT, description: "Where an editor finds this format's JSON Schema." },
  version: { ...VERSION, description: "The version of the scenario format." },
  ...CARRIER_KEYS,
  surface: {
    ...converted(SURFACE, (surface) => [surface]),
    description: "The reflecting surface. It needs size or elements.",
    field: "surfaces",
    itemOf: "surfaces",
    excludes: ["surfaces"],
    missing: "",
  },
  surfaces: {
    ...list(SURFACE, { maxLength: CHANNEL_LIMITS.surfaces, named: "surface" }),
    description: "Several surfaces. Distances and angles refer to the first.",
    excludes: ["surface"],
  },
  bs: { ...mapping(STATION_KEYS), description: "The base station.", missing: "" },
  user: {
    ...converted(USER, (user): UserOptions[] => [user]),
    description: "The receiver.",
    field: "users",
    itemOf: "users",
    excludes: ["users"],
    missing: "",
  },
  users: {
    ...USERS,
    description: "Several receivers: a list, {file}, or a grid {x, y, z}. Keys beside file or x apply to all.",
    excludes: ["user"],
  },
  power: {
    ...POWER,
    description: "transmitSnr; or transmit with noise; or transmit with bandwidth and noiseFigure.",
    missing: "give it with transmit and noise, or with transmitSnr: 0 dB for a plain path gain",
  },
  direct: { ...DIRECT, description: "Paths straight from the base station to the users. Absent means none." },
  walls: { ...WALLS, description: "Upright walls, which take power from each path that crosses them." },
  fading: { ...FADING, description: "Scattering and faulty cells, for the fade command." },
});
