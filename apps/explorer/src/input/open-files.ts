import { formatQuantity } from "@xlirs/charts";
import { FORMAT_LIMITS } from "@xlirs/formats";
import { decodeText, SCENARIO_LIMITS } from "@xlirs/scenario";
import { baseName, type Draft } from "./draft.js";

// Tables, arrays, Touchstone files and antenna patterns.
const DATA_FILE = /\.(csv|tsv|npy|npz|mat|hex|s\dp|ts|msi|pln)$/i;

function isScenario({ name }: File): boolean {
  return /\.(ya?ml|json)$/i.test(name);
}

function requireAtMost(file: File, limit: number): File {
  if (file.size <= limit) return file;
  throw new Error(`${file.name} has ${formatQuantity(file.size, "B")}, and the limit is ${formatQuantity(limit, "B")}`);
}

/** The draft after opening a scenario, the files that it names, or both. Those alone join the current scenario. */
export async function openFiles(current: Draft, chosen: readonly File[]): Promise<Draft> {
  const sources = chosen.filter(isScenario);
  if (sources.length > 1) throw new Error("open one scenario at a time");
  const wanted = (file: File): boolean => DATA_FILE.test(file.name) || current.text.includes(file.name);
  const source = sources.at(0) ?? chosen.find((file) => !wanted(file));
  const named = chosen
    .filter((file) => file !== source)
    .map((file) => [file.name, requireAtMost(file, FORMAT_LIMITS.arrayFileBytes)] as const);
  if (!source) {
    const kept = [...current.files].filter(([path]) => !named.some(([name]) => baseName(path) === name));
    return { ...current, files: new Map([...kept, ...named]) };
  }
  const bytes = new Uint8Array(await requireAtMost(source, SCENARIO_LIMITS.scenarioBytes).arrayBuffer());
  return { ...current, name: source.name, text: decodeText(bytes), files: new Map(named) };
}
