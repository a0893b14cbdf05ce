import type { CellSetting } from "@xlirs/channel";
import { refuser } from "../error.js";
import { selectValues, toSetting } from "./configuration/cell-values.js";
import type { Codebook, ConfigurationOptions } from "./configuration/codebook.js";
import { readCodebook } from "./configuration/read-codebook.js";
import { pitchMismatch } from "./configuration/saved-pitch.js";
import { labelSuspicion, unitSuspicion } from "./configuration/suspicions.js";
import type { Source } from "./source.js";
import type { FileWarning } from "./warning.js";

/** A surface's given cells, with what they were made from. It is plain data. */
export interface GivenCellsFile {
  readonly cells: CellSetting;
  readonly warnings: readonly FileWarning[];
  /** Those of `warnings` that hold for as long as the codebook does. */
  readonly readerWarnings: readonly FileWarning[];
  readonly codebook: Codebook;
  readonly options: ConfigurationOptions;
}

/** The cells that `surface.phases` names. Whatever still holds of `known` is not done again. */
export function readGivenCells(
  load: () => Source,
  options: ConfigurationOptions,
  known?: GivenCellsFile,
): GivenCellsFile {
  const { key, file } = options;
  const earlier = known?.options.file === file ? known : undefined;
  const [before, now] = [earlier?.options ?? options, options].map((one) => one.panel.array.counts.join(" × "));
  if (before !== now) {
    refuser(key, { file })(
      `is a table for ${before} elements, but the surface now has ${now}; keep the number of elements, or set ${key}=null`,
    );
  }
  const isRead = earlier && layoutOf(earlier.options) === layoutOf(options);
  if (isRead && meaningOf(earlier.options, earlier) === meaningOf(options, earlier)) return earlier;
  const readerWarnings = isRead ? [...earlier.readerWarnings] : [];
  const codebook = isRead
    ? earlier.codebook
    : readCodebook(load(), { ...options, warn: (warning) => readerWarnings.push(warning) });
  const values = selectValues(codebook, options);
  const cells = toSetting(values, options);
  const warn = (code: FileWarning["code"], sentences: readonly (string | undefined)[]): FileWarning[] =>
    sentences.flatMap((sentence) => (sentence ? [{ code, message: `${file ?? key}: ${sentence}` }] : []));
  const warnings = [
    ...readerWarnings,
    ...warn("table-suspect", [unitSuspicion(values.re, options), labelSuspicion(codebook, options)]),
    ...warn("order-assumed", codebook.assumed),
    ...warn("panel-rescaled", [pitchMismatch(codebook.savedPitch, options.panel.array)]),
  ];
  return { cells, warnings, readerWarnings, codebook, options };
}

// What decides how the file is read, and what decides which setting its values then give.
function layoutOf(options: ConfigurationOptions): string {
  const { key, unit, hex, variable, order, lengthUnit, index, firstCell, panel } = options;
  // The amplitudes that `export` saves hold the surface's loss, which reading takes out.
  const efficiency = unit === "complex" && panel.efficiency;
  return JSON.stringify([key, unit, hex, variable, order, lengthUnit, index === undefined, firstCell, efficiency]);
}

function meaningOf({ index, panel }: ConfigurationOptions, { codebook }: GivenCellsFile): string {
  return JSON.stringify([index, panel.states, codebook.savedPitch && panel.array.spacing]);
}
