import { CHANNEL_LIMITS, uniformStates } from "@xlirs/channel";
import { countsForSize, type Pair } from "@xlirs/geometry";
import { refuseEntry, type Entry } from "../entries/entry.js";
import { sides } from "../values/lists.js";
import { mapping, type Keys } from "../values/mapping.js";
import { choice, length, LOSS, NAME, quantity, whole } from "../values/scalars.js";
import { converted, either, type Context, type Value } from "../values/value.js";
import { contextOf } from "./carrier.js";
import { PHASES } from "./phases.js";
import { POSE_KEYS } from "./pose.js";
import { STATES, type Cells } from "./states.js";

// The exponent q of each named element pattern.
const ELEMENT_PATTERNS: Readonly<Record<string, number>> = { "semi-isotropic": 0, cosine: 0.5, "cosine-square": 1 };

/** The pitch of a surface's elements or of a terminal's antennas. */
export const SPACING = sides(length(), () => ["λ/2", "λ/2"]);

function spacingOf(surface: Entry, context: Context): Pair {
  const spacing = surface.keys?.spacing;
  return spacing ? SPACING.read(spacing, context, surface) : [context.wavelength / 2, context.wavelength / 2];
}

function countsOf(root: Entry, surface: Entry): Pair {
  return LATTICE.read(surface, contextOf(root), root).elements;
}

function impliedSize(root: Entry, surface: Entry): number[] {
  const spacing = spacingOf(surface, contextOf(root));
  return countsOf(root, surface).map((count, side) => count * spacing[side]);
}

function countsFor(size: Pair, entry: Entry, context: Context, surface: Entry): Pair {
  const counts = countsForSize(size, spacingOf(surface, context));
  const side = counts[0] >= counts[1] ? 0 : 1;
  const limit = CHANNEL_LIMITS.elementsPerSide;
  if (counts[side] <= limit) return counts;
  const found = `${counts[side].toPrecision(3)} elements a side at this spacing`;
  return refuseEntry(entry.items?.[side] ?? entry, `is too large: ${found}, and the limit is ${limit}`);
}

const LATTICE_KEYS = {
  size: {
    ...converted(sides(length(), impliedSize), countsFor),
    description: "Width (y), then height (z); one value means both.",
    field: "elements",
    excludes: ["elements"],
    missing: "give it, such as [2 m, 1 m], or elements",
  },
  elements: {
    ...sides(whole(1, CHANNEL_LIMITS.elementsPerSide), countsOf),
    description: "Elements along y, then z; or one for both.",
    excludes: ["size"],
  },
  spacing: { ...SPACING, description: "Between elements; one value or two. Default λ/2." },
} as const satisfies Keys;

const LATTICE: Value<{ readonly elements: Pair }> = mapping(LATTICE_KEYS);

const EXPONENT = mapping({
  q: {
    ...quantity("number", "", { min: 0, max: CHANNEL_LIMITS.q }),
    description: "The exponent in the pattern cos^(2q).",
    missing: "",
  },
});

/** One reflecting surface. */
export const SURFACE = mapping({
  name: { ...NAME, description: "What --surface and --set call it. Default surface0, surface1 and so on." },
  ...LATTICE_KEYS,
  pattern: {
    ...either(
      converted(choice(Object.keys(ELEMENT_PATTERNS)), (name) => ELEMENT_PATTERNS[name]),
      converted(EXPONENT, ({ q }) => q),
    ),
    description: "The element pattern: semi-isotropic, cosine (default), cosine-square, or {q: 0.285}.",
    field: "q",
  },
  aperture: {
    ...choice(["pattern", "cell"]),
    description: "What sets an element's area: its pattern (default) or its cell.",
  },
  ...POSE_KEYS,
  polarization: {
    ...choice(["vertical", "horizontal", "both"]),
    description: "A cell's ports: along its z, along its y, or both (default where anything is polarised).",
  },
  loss: { ...LOSS, description: "The loss of reflected power. Default 0 dB.", field: "efficiency" },
  bits: {
    ...converted(whole(1, Math.log2(CHANNEL_LIMITS.states)), (bits): Cells => ({ states: uniformStates(bits) })),
    description: "Gives each cell 2^bits evenly spaced phases.",
    field: "cells",
    excludes: ["states"],
  },
  states: {
    ...STATES,
    description: "A cell's states: a list, or a file of them over frequency.",
    field: "cells",
    excludes: ["bits"],
  },
  phases: { ...PHASES, description: "A given configuration, in place of the best one." },
});
