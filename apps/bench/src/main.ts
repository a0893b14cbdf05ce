// Prints a Markdown table of every benchmark, or of the groups that are named. Run it with nothing else running.
import { availableParallelism, cpus } from "node:os";
import { antennas } from "./groups/antennas.js";
import { beam } from "./groups/beam.js";
import { commands } from "./groups/commands.js";
import { design } from "./groups/design.js";
import { elliptic } from "./groups/elliptic.js";
import { explorer } from "./groups/explorer.js";
import { states } from "./groups/states.js";
import { sum } from "./groups/sum.js";

const groups = new Map(Object.entries({ sum, elliptic, commands, antennas, states, design, beam, explorer }));
const names = process.argv.slice(2).filter((name) => name !== "--");
const unknown = names.find((name) => !groups.has(name));
if (unknown !== undefined) {
  console.error(`There is no group ${unknown}. The groups are ${[...groups.keys()].join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}\n`);
console.log("| Task | Measured | Beside its baseline | Target |\n| --- | --- | --- | --- |");
for (const [name, group] of groups) {
  if (names.length > 0 && !names.includes(name)) continue;
  for (const { task, measured, ratio, target, met } of group()) {
    console.log(`| ${task} | ${measured} | ${ratio} | ${target}${met === false ? ": **missed**" : ""} |`);
  }
}
