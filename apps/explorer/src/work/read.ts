import { parseScenario, ScenarioError, type ParsedScenario } from "@xlirs/scenario";
import { baseName, type Draft } from "../input/draft.js";

/** Why a text is not a scenario. The line and column count from 1, and are absent for a fault in a file that it names. */
export interface Problem {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

/** Reads a scenario. It is work for a worker because its files can take seconds. */
export async function* read({ text, files }: Pick<Draft, "text" | "files">): AsyncGenerator<ParsedScenario | Problem> {
  const contents = new Map<string, Uint8Array>();
  for (const [path, file] of files) contents.set(path, new Uint8Array(await file.arrayBuffer()));
  // The path for which each file was taken.
  const taken = new Map<string, string>();
  const readFile = (path: string): Uint8Array => {
    const name = contents.has(path) ? path : baseName(path);
    const [bytes, other] = [contents.get(name), taken.get(name) ?? path];
    if (!bytes) throw new Error("the page does not have it; choose it with Open");
    if (other !== path)
      throw new Error(`a browser cannot tell it from ${other}; rename one, or open the scenario with xlirs explore`);
    taken.set(name, path);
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
