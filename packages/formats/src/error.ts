/** Where in a file something is. Lines and columns count from 1; in a table, `column` counts cells. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** A file that cannot be read for certain, or data that a format cannot hold. The message gives the place. */
export class FormatError extends RangeError {
  override name = "FormatError";
  /** The message without the place. */
  readonly problem: string;
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(problem: string, { file, line, column }: Place = {}) {
    const place = line === undefined ? file : file === undefined ? `line ${line}` : `${file}:${line}`;
    super(place === undefined ? problem : `${place}: ${problem}`);
    this.problem = problem;
    this.file = file;
    this.line = line;
    this.column = column;
  }
}

/** The options of every reader. */
export interface ReadOptions {
  /** What errors call the source. */
  readonly file?: string;
}

/** Throws for a problem at a place in one file. */
export type Fail = (problem: string, line?: number, column?: number) => never;

export function failIn(file: string | undefined): Fail {
  return (problem, line, column) => {
    throw new FormatError(problem, { file, line, column });
  };
}
