import { CELL_ORDERS, CELL_UNITS, LENGTH_UNITS } from "../files/choices.js";
import { mapping } from "../values/mapping.js";
import { choice, PATH, TEXT, whole } from "../values/scalars.js";
import { converted } from "../values/value.js";

/** A given configuration. Its file is read once the surface is known, so it keeps its entry for errors. */
export const PHASES = converted(
  mapping({
    file: {
      ...PATH,
      description: "A table of the surface seen from the front, or an .npy, .npz or .mat file, relative to this file.",
      missing: "",
      excludes: ["hex"],
    },
    hex: {
      ...TEXT,
      description: "In place of a file: one-bit states as a controller's command, such as 0x3E07.",
      excludes: ["file", "unit", "variable", "index", "lengthUnit"],
    },
    unit: {
      ...choice(CELL_UNITS),
      description: "deg, rad, state for state numbers from 0, or complex for each cell's reflection.",
      missing: "give deg, rad, state or complex",
      excludes: ["hex"],
    },
    variable: { ...TEXT, description: "Which array of an .npz or .mat file." },
    index: { ...whole(0, 1e9), description: "Which configuration of a codebook, from 0." },
    order: { ...choice(CELL_ORDERS), description: "How a vector runs over the surface. Default index, as exported." },
    lengthUnit: { ...choice(LENGTH_UNITS), description: "For columns y and z that do not state it." },
  }),
  (options, entry) => ({
    options: options.hex === undefined ? options : { ...options, unit: "state" as const },
    entry,
  }),
);
