import { formatQuantity } from "@xlirs/charts";
import { FORMAT_LIMITS } from "@xlirs/formats";
import { decodeText, SCENARIO_LIMITS } from "@xlirs/scenario";
import type { Store } from "../store.js";
import { baseName, heldFile, type HeldFile } from "./draft.js";

// Tables, arrays, Touchstone files and antenna patterns.
const DATA_FILE = /\.(csv|tsv|npy|npz|mat|hex|s\d+p|ts|msi|pln|ffs|ffd|cut|out)$/i;

function isScenario({ name }: File): boolean {
  return /\.(ya?ml|json)$/i.test(name);
}

async function bytesOf(file: File, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size <= limit) return new Uint8Array(await file.arrayBuffer());
  throw new Error(`${file.name} has ${formatQuantity(file.size, "B")}, and the limit is ${formatQuantity(limit, "B")}`);
}

/** Opens a scenario, the files that it names, or both. Those alone join the current scenario. */
export async function openFiles(store: Store, chosen: readonly File[]): Promise<void> {
  const sources = chosen.filter(isScenario);
  if (sources.length > 1) throw new Error("open one scenario at a time");
  const wanted = (file: File): boolean => DATA_FILE.test(file.name) || store.draft().text.includes(file.name);
  const source = sources.at(0) ?? chosen.find((file) => !wanted(file));
  const named = new Map<string, HeldFile>();
  for (const file of chosen.filter((each) => each !== source))
    named.set(file.name, heldFile(await bytesOf(file, FORMAT_LIMITS.arrayFileBytes)));
  if (!source) {
    const kept = [...store.draft().files].filter(([path]) => !named.has(baseName(path)));
    return store.load({ ...store.draft(), files: new Map([...kept, ...named]) }, "text");
  }
  const text = decodeText(await bytesOf(source, SCENARIO_LIMITS.scenarioBytes));
  store.load({ ...store.draft(), name: source.name, text, files: named });
}
