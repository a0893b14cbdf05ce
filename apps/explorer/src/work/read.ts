import { parseScenario, ScenarioError, type Scenario } from "@xlirs/scenario";
import type { Draft } from "../input/draft.js";

/** Why a text is not a scenario. The line and column count from 1, and are absent for a fault in a phase table. */
export interface Problem {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

/** Reads a scenario. It is work for a worker because a phase table can take seconds. */
export async function* read({ text, files }: Pick<Draft, "text" | "files">): AsyncGenerator<Scenario | Problem> {
  const tables = new Map<string, Uint8Array>();
  for (const [path, file] of files) tables.set(path, new Uint8Array(await file.arrayBuffer()));
  const readFile = (path: string): Uint8Array => {
    const bytes = tables.get(path) ?? tables.get(path.split(/[\\/]/).at(-1) ?? path);
    if (!bytes) throw new Error("the page does not have it; choose it with Open");
    return bytes;
  };
  try {
    yield parseScenario(text, { readFile });
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    const { message, file, line, column } = error;
    yield file === undefined ? { message, line, column } : { message };
  }
}
