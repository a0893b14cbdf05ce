import { excerpt } from "@xlirs/formats";
import { need, refuseEntry, type Entry } from "../entries/entry.js";
import { ScenarioError } from "../error.js";
import type { Source } from "../files/source.js";

/** Gets a path as a scenario writes it, and returns the file's contents. */
export type ReadFile = (path: string) => Source;

/** The files that a scenario has read, and what their readers made of them. Plain data. */
export interface KnownFiles {
  /** By path as it is written. */
  readonly sources: ReadonlyMap<string, Source>;
  /** By reader and options. */
  readonly parsed: ReadonlyMap<string, unknown>;
}

/** What a scenario starts from. */
export const NO_FILES: KnownFiles = { sources: new Map(), parsed: new Map() };

/** Reads the files that a scenario names, each once. It never changes the `known` that it starts from. */
export class NamedFiles {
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
  parsed<T>(reader: string, options: object, owner: Entry, parse: (source: Source) => T): T {
    const id = reader + JSON.stringify(options);
    if (!this.known.parsed.has(id)) {
      const result = parse(this.source(need(owner, "file")));
      this.known = { ...this.known, parsed: new Map(this.known.parsed).set(id, result) };
    }
    return this.known.parsed.get(id) as T;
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
