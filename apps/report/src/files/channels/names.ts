import type { Warning } from "@xlirs/design";
import type { StoredArray } from "@xlirs/formats";
import { ArgumentError } from "@xlirs/geometry/checks";
import { squeezed, type ChannelSides } from "./shapes.js";

const LISTS = ["transmitSnr", "cells", "receivers", "weights", "amplitudes", "phases"] as const;

/** The arrays of a file of channels, by their part in the model. */
export interface NamedChannels extends Partial<Record<"D" | "faults" | (typeof LISTS)[number], StoredArray>> {
  readonly G: StoredArray;
  readonly H: StoredArray;
}

type Stored = ReadonlyMap<string, StoredArray>;

// What xlirs writes beside the channels: the result that a search replaces, and where the channels came from.
const RESULTS = ["W", "v", "streams", "states", "snrDb", "positions", "elements", "wavelength"];

/** Finds each array by its name in a scene's export, or in a plain link's: g, h and direct. */
export function namedChannels(stored: Stored, file: string): NamedChannels {
  // Beside a G, an h is no part of a plain link. Many papers call the channel to the user so, and the other one G.
  const isLink = !stored.has("G") && stored.has("g");
  const either = (name: string, inLink: string): StoredArray | undefined =>
    stored.get(name) ?? (isLink ? stored.get(inLink) : undefined);
  const [G, H] = [either("G", "g"), either("H", "h")];
  if (!G || !H) {
    const held = [...stored.keys()].join(", ") || "no named array";
    throw new ArgumentError(
      `${file} has no ${G ? "H" : "G"}; it must hold H, from the base station to the elements, and G, from them to the users, and holds ${held}`,
    );
  }
  const faults = stored.has("seed") ? stored.get("faults") : undefined;
  return {
    ...Object.fromEntries(LISTS.map((name) => [name, stored.get(name)])),
    G,
    H,
    D: either("D", "direct"),
    faults,
  };
}

/** Warnings of the arrays that play no part. */
export function unusedArrays(
  stored: Stored,
  named: NamedChannels,
  { draws, R, N }: ChannelSides,
  file: string,
): Warning[] {
  const known = [...Object.values<StoredArray | undefined>({ ...named }).map((array) => array?.name), ...RESULTS];
  const unused = [...stored.values()].filter(({ name }) => !known.includes(name) && !(name === "seed" && named.faults));
  if (unused.length === 0) return [];
  const names = (arrays: readonly StoredArray[]): string => arrays.map(({ name }) => name).join(", ");
  const sides = (shape: readonly number[]): string => String(squeezed(shape).toSorted());
  const direct = named.D
    ? []
    : unused.filter(({ shape }) => [sides([R, N]), sides([draws, R, N])].includes(sides(shape)));
  const warnings: Warning[] = [
    {
      code: "arrays-ignored",
      message: `${file} also holds ${names(unused)}, which play no part. The names that count are G, H, D, ${LISTS.join(", ")}.`,
    },
  ];
  if (direct.length === 0) return warnings;
  const message = `${file} has no D, so there is no direct path. If that is ${names(direct).replaceAll(", ", " or ")}, save it as D.`;
  return [...warnings, { code: "data-unused", message }];
}
