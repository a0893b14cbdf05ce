import { readMatrix, type Matrix, type SkipOptions } from "@xlirs/formats";
import { ScenarioError } from "../../error.js";
import { reading, refuseFile } from "../source.js";
import {
  describeNeed,
  matrixShape,
  TRANSPOSED,
  vectorOrder,
  type Codebook,
  type ConfigurationOptions,
} from "./codebook.js";

type Shape = readonly [rows: number | null, columns: number | null];

// Splitting one line of more values than this takes over a gigabyte.
const LONGEST_ROW = 4e6;

/** A text of numbers: a matrix, or with `orVector` also a row or a column; with an index, any number of these. */
export function matrixCells(text: string, options: ConfigurationOptions & SkipOptions, orVector = true): Codebook {
  const [rows, columns] = matrixShape(options.panel.array.counts, options.order);
  const cells = rows * columns;
  const isCodebook = options.index !== undefined;
  const row: Shape[] = cells <= LONGEST_ROW ? [[isCodebook ? null : 1, cells]] : [];
  const shapes: Shape[] = isCodebook
    ? [...row, [null, columns], [cells, null]]
    : [[rows, columns], ...(orVector ? [[cells, 1] as const, ...row] : [])];
  const { re, im, ...places } = readNumbers(text, shapes, describeNeed(options, orVector), options);
  const found = { re, im, count: re.length / cells, text: places };
  if (places.columns === columns && places.rows % rows === 0) {
    const doubt = `The ${places.rows} rows are taken as ${found.count} matrices, one under another, and not as a column each.`;
    const isInDoubt = found.count > 1 && rows > 1 && places.rows === cells;
    return { ...found, order: options.order ?? "rows", assumed: isInDoubt ? [doubt] : [] };
  }
  if (places.columns !== cells && places.rows !== cells) {
    refuseFile(options, `the phase table has ${places.rows} rows, but ${describeNeed(options)}`, places.lines[0]);
  }
  const { order, assumed } = vectorOrder(options);
  const square =
    found.count === cells && cells > 1 ? ["Each row is taken as a configuration, and not each column."] : [];
  return { ...found, order, interleaved: places.columns !== cells, assumed: [...assumed, ...square] };
}

function readNumbers(
  text: string,
  shapes: Shape[],
  expected: string,
  options: ConfigurationOptions & SkipOptions,
): Matrix {
  const { key, file, unit } = options;
  // A lost row would spoil one configuration's shape, but in a codebook it would only shift the index.
  const onSkip = options.index === undefined ? undefined : options.onSkip;
  const entries = unit === "complex" ? unit : unit === "state" ? "whole" : "real";
  try {
    const words = { what: "the phase table", expected, transposed: options.order ? "" : TRANSPOSED };
    return reading(key, () => readMatrix(text, { file, shapes, entries, onSkip, ...words }));
  } catch (error) {
    if (!(error instanceof ScenarioError) || error.line === undefined) throw error;
    const fitting = fittingUnit(text.slice(0, 2000));
    if (fitting && fitting !== unit) error.message += `; for ${FORMS[fitting]}, give ${key}.unit: ${fitting}`;
    throw error;
  }
}

const FORMS = { complex: "complex numbers", state: "TRUE and FALSE, rows of bits or hexadecimal" };

function fittingUnit(start: string): keyof typeof FORMS | undefined {
  if (/\d ?[+-] ?[\d.]+(?:e[+-]?\d+)?[ij]\b/i.test(start)) return "complex";
  return /\b(?:true|false|0x[\da-f]+)\b|^[01]{4,}\r?$/im.test(start) ? "state" : undefined;
}
