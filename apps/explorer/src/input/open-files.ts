import { formatQuantity } from "@xlirs/charts";
import { decodeText, SCENARIO_LIMITS } from "@xlirs/scenario";
import type { Draft } from "./draft.js";

function isScenario({ name }: File): boolean {
  return /\.(ya?ml|json)$/i.test(name);
}

function requireAtMost(file: File, limit: number): File {
  if (file.size <= limit) return file;
  throw new Error(`${file.name} has ${formatQuantity(file.size, "B")}, and the limit is ${formatQuantity(limit, "B")}`);
}

/** The draft after opening a scenario, its phase tables, or both. Tables alone join the current scenario. */
export async function openFiles(current: Draft, chosen: readonly File[]): Promise<Draft> {
  const sources = chosen.filter(isScenario);
  if (sources.length > 1) throw new Error("open one scenario at a time");
  const wanted = (file: File): boolean => /\.(csv|tsv)$/i.test(file.name) || current.text.includes(file.name);
  const source = sources.at(0) ?? chosen.find((file) => !wanted(file));
  const tables = chosen
    .filter((file) => file !== source)
    .map((file) => [file.name, requireAtMost(file, SCENARIO_LIMITS.phaseTableBytes)] as const);
  if (!source) {
    const kept = [...current.files].filter(([path]) => !tables.some(([name]) => path.split(/[\\/]/).at(-1) === name));
    return { ...current, files: new Map([...kept, ...tables]) };
  }
  const bytes = new Uint8Array(await requireAtMost(source, SCENARIO_LIMITS.scenarioBytes).arrayBuffer());
  return { ...current, name: source.name, text: decodeText(bytes), files: new Map(tables) };
}
