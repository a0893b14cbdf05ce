import { FormatError, type SkipOptions } from "@xlirs/formats";
import { ScenarioError } from "../error.js";
import type { FileWarning, Warn } from "./warning.js";

/** A file's contents. */
export type Source = string | Uint8Array;

/** A file that a scenario names. */
export interface NamedFile {
  /** The dotted key of the mapping that names it, such as `surface.phases`. */
  readonly key: string;
  /** Its path as written. */
  readonly file: string | undefined;
}

/** A file that is being read, with where its warnings go. */
export interface OpenFile extends NamedFile {
  readonly warn: Warn;
}

/** Warns of something in the file, at a line if one is given. `sentences` follow the file's name and a colon. */
export function warnFile({ file, warn }: OpenFile, code: FileWarning["code"], sentences: string, line?: number): void {
  warn({ code, message: `${file}${line === undefined ? "" : `:${line}`}: ${sentences}` });
}

/** The options with which a format's reader names the file, and warns of the lines that it passes over. */
export function skipOptions({ file, warn }: OpenFile): SkipOptions {
  return { file, onSkip: (message) => warn({ code: "row-skipped", message }) };
}

/** Throws a `ScenarioError` for a problem at a place in the file. */
export function refuseFile({ key, file }: NamedFile, problem: string, line?: number, column?: number): never {
  throw new ScenarioError(problem, { file, line, column }, key);
}

/** Runs a reader, and throws its `FormatError` as a `ScenarioError` about `key`. */
export function reading<T>(key: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new ScenarioError(error.problem, error, key);
  }
}

/** A number for a message, to six digits. */
export function brief(value: number): number {
  return Number(value.toPrecision(6));
}
