// A program written against commit 06e4180, which must compile and print the same figures for ever. Never adapt it.
import { figures as analytic } from "./analytic.js";
import { figures as channel } from "./channel.js";
import { figures as charts } from "./charts.js";
import { figures as design } from "./design.js";
import { figures as geometry } from "./geometry.js";
import { figures as jobs } from "./jobs.js";
import { figures as quadrature } from "./quadrature.js";
import { figures as scenario } from "./scenario.js";
import { figures as special } from "./special.js";

function plainData(_: string, value: unknown): unknown {
  if (value instanceof Float64Array || value instanceof Uint8Array) return [...value];
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

console.log(
  JSON.stringify({ special, quadrature, geometry, channel, analytic, scenario, design, jobs, charts }, plainData),
);
