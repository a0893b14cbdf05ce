import { excerpt } from "@xlirs/formats";
import { need, refuseEntry, type Entry } from "../entries/entry.js";
import { ScenarioError } from "../error.js";
import type { Source } from "../files/source.js";
import type { FileWarning, Warn } from "../files/warning.js";

/** Gets a path as a scenario writes it, and returns the file's contents. */
export type ReadFile = (path: string) => Source;

/** The files that a scenario has read, and what their readers made of them. Plain data. */
export interface KnownFiles {
  /** By path as it is written. */
  readonly sources: ReadonlyMap<string, Source>;
  /** By reader and options. */
  readonly parsed: ReadonlyMap<string, { readonly result: unknown; readonly warnings: readonly FileWarning[] }>;
}

/** What a scenario starts from. */
export const NO_FILES: KnownFiles = { sources: new Map(), parsed: new Map() };

/** Reads the files that a scenario names, each once. It never changes the `known` that it starts from. */
export class NamedFiles {
  /** About the files that were asked for, whether they were read now or known before. */
  readonly warnings: FileWarning[] = [];

  /** Adds a warning, once however many keys name its file. */
  readonly warn: Warn = (warning) => {
    if (!this.warnings.some(({ message }) => message === warning.message)) this.warnings.push(warning);
  };

  constructor(
    public known: KnownFiles = NO_FILES,
    private readonly readFile?: ReadFile,
  ) {}

  /** The contents of the file whose path is this entry. */
  source(entry: Entry): Source {
    const path = entry.text ?? "";
    const held = this.known.sources.get(path);
    if (held !== undefined) return held;
    const source = this.load(path, entry);
    this.known = { ...this.known, sources: new Map(this.known.sources).set(path, source) };
    return source;
  }

  /** What `parse` makes of the `file` of a mapping. It is done once for each `reader` and `options`. */
  parsed<T>(reader: string, options: object, owner: Entry, parse: (source: Source, warn: Warn) => T): T {
    const id = reader + JSON.stringify(options);
    let found = this.known.parsed.get(id);
    if (!found) {
      const warnings: FileWarning[] = [];
      found = { result: parse(this.source(need(owner, "file")), (warning) => warnings.push(warning)), warnings };
      this.known = { ...this.known, parsed: new Map(this.known.parsed).set(id, found) };
    }
    found.warnings.forEach(this.warn);
    return found.result as T;
  }

  private load(path: string, entry: Entry): Source {
    const [name, readFile] = [excerpt(path, 200), this.readFile];
    if (!readFile) refuseEntry(entry, `names ${name}, but files cannot be read here (no readFile was given)`);
    try {
      return readFile(path);
    } catch (error) {
      if (error instanceof ScenarioError) throw error;
      const reason = error instanceof Error ? error.message : String(error);
      return refuseEntry(entry, `names ${name}, which cannot be read: ${reason}`);
    }
  }
}
