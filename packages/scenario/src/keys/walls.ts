import { CHANNEL_LIMITS, WALL_MATERIALS } from "@xlirs/channel";
import type { Pair } from "@xlirs/geometry";
import { list } from "../values/lists.js";
import { mapping } from "../values/mapping.js";
import { choice, COORDINATE, LOSS } from "../values/scalars.js";
import { converted, either, type Value } from "../values/value.js";

const END = converted(list(COORDINATE, { axes: [["x"], ["y"]] }), ([x, y]): Pair => [x, y]);

// The loss or the material, either of which sets the wall's transmission.
type Transmission = Value<number | (typeof WALL_MATERIALS)[number]>;

const WALL_LOSS: Transmission = either(
  LOSS,
  converted(choice(["opaque"]), () => 0),
);

const MATERIAL: Transmission = choice(WALL_MATERIALS);

const WALL = mapping({
  from: { ...END, description: "One end, as [x, y] in the world's frame.", missing: "" },
  to: { ...END, description: "The other end.", missing: "" },
  bottom: { ...COORDINATE, description: "The world's z of the lower edge. Default unlimited." },
  top: { ...COORDINATE, description: "The world's z of the upper edge. Default unlimited." },
  loss: {
    ...WALL_LOSS,
    description: "What a path loses in crossing it, such as 7 dB; or opaque.",
    field: "transmission",
    excludes: ["material"],
    missing: "give it, such as 7 dB or opaque, or material",
  },
  material: {
    ...MATERIAL,
    description: "Sets the loss at each frequency, by 3GPP TR 38.901.",
    field: "transmission",
    excludes: ["loss"],
  },
});

/** Upright walls. */
export const WALLS = list(WALL, { minLength: 0, maxLength: CHANNEL_LIMITS.walls });
