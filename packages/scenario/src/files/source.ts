import { FormatError } from "@xlirs/formats";
import { ScenarioError } from "../error.js";

/** A file's contents. */
export type Source = string | Uint8Array;

/** A file that a scenario names. */
export interface NamedFile {
  /** The dotted key of the mapping that names it, such as `surface.phases`. */
  readonly key: string;
  /** Its path as written. */
  readonly file: string | undefined;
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
