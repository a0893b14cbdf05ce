// Prints a Markdown table of every benchmark, or of the groups that are named. Run it with nothing else running.
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { basename } from "node:path";
import { pathOf } from "./processes.js";
import { duration, type Row } from "./row.js";

type Group = () => Iterable<Row> | AsyncIterable<Row>;

// A group is a file in groups/ that exports a generator of rows, named as the file is.
async function loadGroup(name: string): Promise<Group> {
  const exported = name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const group = ((await import(`./groups/${name}.js`)) as Partial<Record<string, Group>>)[exported];
  if (!group) throw new Error(`groups/${name}.ts must export ${exported}`);
  return group;
}

const groups = readdirSync(pathOf("src/groups"))
  .filter((file) => /^\w.*\.ts$/.test(file))
  .map((file) => basename(file, ".ts"))
  .sort();
const names = process.argv.slice(2).filter((name) => name !== "--");
const unknown = names.find((name) => !groups.includes(name));
if (unknown !== undefined) {
  console.error(`There is no group ${unknown}. The groups are ${groups.join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}\n`);
console.log("| Task | Measured | Beside its baseline |\n| --- | --- | --- |");
const times: string[] = [];
for (const name of names.length > 0 ? names : groups) {
  const start = performance.now();
  try {
    for await (const { task, measured, ratio } of (await loadGroup(name))())
      console.log(`| ${task} | ${measured} | ${ratio} |`);
  } catch (error) {
    // The other groups are still worth their minutes.
    console.error(`The group ${name} failed: ${String(error)}`);
    process.exitCode = 1;
  }
  times.push(`${name} ${duration((performance.now() - start) / 1000)}`);
}
console.error(`\nThe groups took: ${times.join(", ")}.`);
