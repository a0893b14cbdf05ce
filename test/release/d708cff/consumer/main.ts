// A program written against commit d708cff, which must compile and print the same figures for ever. Never adapt it.
import { figures as channels } from "./channels.js";
import { figures as charts } from "./charts.js";
import { figures as design } from "./design.js";
import * as entries from "./exports/index.js";
import { figures as fading } from "./fading.js";
import { figures as formats } from "./formats.js";
import { figures as geometry } from "./geometry.js";
import { figures as jobs } from "./jobs.js";
import { figures as optimize } from "./optimize.js";
import { figures as scenario } from "./scenario.js";
import { figures as scene } from "./scene.js";

function plainData(_: string, value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return [...(value as Float64Array)];
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

// The values of each entry are counted, since one that had become a mere type would still compile.
const exported = Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, Object.keys(entry).length]));

const figures = { exported, geometry, formats, scene, channels, fading, optimize, scenario, design, jobs, charts };
console.log(JSON.stringify(figures, plainData));
