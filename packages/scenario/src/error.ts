import { excerpt } from "@xlirs/formats";
import { ArgumentError } from "@xlirs/geometry/checks";

/** Where a value was written: at a place in a file, or in an override. */
export interface Origin {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly override?: Override;
}

/** One change to a scenario. */
export interface Override {
  /** A dotted key in any letter case, such as `surface.size` or `user.position.x`. */
  readonly key: string;
  /** Text as typed on a command line (`null` removes the key), or a number in m, Hz, deg, dB, dBi or dBm. */
  readonly value: string | number;
}

/** Input that cannot be read. The message gives the place, the key and what was expected. */
export class ScenarioError extends ArgumentError {
  override name = "ScenarioError";
  readonly file: string | undefined;
  /** From 1. Undefined for a value that came from an override. */
  readonly line: number | undefined;
  /** From 1. In a phase table it counts cells. */
  readonly column: number | undefined;
  /** The dotted key, such as `surface.size`. */
  override readonly key: string | undefined;
  /** The message without the place. */
  override readonly problem: string;

  constructor(problem: string, origin: Origin = {}, key?: string) {
    super(prefix(origin) + problem);
    this.file = origin.file;
    this.line = origin.line;
    this.column = origin.column;
    this.key = key || undefined;
    this.problem = problem;
  }
}

function prefix({ file, line, override }: Origin): string {
  if (override) return `override ${excerpt(`${override.key}=${override.value}`, 80)}: `;
  if (file === undefined) return line === undefined ? "" : `line ${line}: `;
  return line === undefined ? `${file}: ` : `${file}:${line}: `;
}

/** Throws for a problem worded to follow the name of what was being read. */
export type Refuse = (problem: string) => never;

/** A {@link Refuse} for the value of this key. */
export function refuser(key: string, origin?: Origin): Refuse {
  return (problem) => {
    throw new ScenarioError(`${key || "the scenario"} ${problem}`, origin, key);
  };
}
