import type { PatternTable } from "@xlirs/channel";
import type { NamedTable } from "../columns.js";
import type { OpenFile } from "../source.js";
import type { Warn } from "../warning.js";

/** A pattern file that is being read, with the keys beside its path. */
export interface PatternFile extends OpenFile {
  /** For what the file gives with no unit. */
  readonly angleUnit?: string;
  readonly gainUnit?: string;
  readonly boresight?: PatternTable["boresight"];
  /** Takes doubts about the level of the whole pattern, which do not count where the scenario gives the peak gain. */
  readonly warnLevel: Warn;
}

/** The lowest and the highest frequency that a pattern is for, in hertz. */
export type Band = readonly [low: number, high: number];

/** One of the patterns in a file. */
export interface FilePattern {
  readonly table: PatternTable;
  /** Undefined where the file does not say. */
  readonly band?: Band;
}

/** A format of pattern files. */
export interface PatternFormat {
  /** For messages, with its article. */
  readonly name: string;
  /** Whether a file that starts with this text is of the format, be it sound or not. */
  readonly matches: (start: string) => boolean;
  /** At least one pattern. */
  readonly read: (text: string, file: PatternFile) => FilePattern[];
}

/** A pattern file that has been read as a table. */
export type PatternColumns = PatternFile & NamedTable;
