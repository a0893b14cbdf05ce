import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { fromJSONSchema } from "zod";
import { scenarioJsonSchema, scenarioTemplate } from "../src/index.js";
import { fixture } from "./samples.js";

const fixtures = ["wall.yaml", "panel.json", "least.yaml"].map((name) =>
  parse(new TextDecoder().decode(fixture(name))),
);

// Every key of every object in a tree, with its value.
function entries(tree: unknown): [string, unknown][] {
  if (typeof tree !== "object" || tree === null) return [];
  return Object.entries(tree).flatMap((entry) => [entry, ...entries(entry[1])]);
}

test("the committed schema is current", () => {
  const committed = JSON.parse(readFileSync(new URL("../scenario.schema.json", import.meta.url), "utf8"));
  expect(scenarioJsonSchema()).toEqual(committed);
});

test("every key has a description, and a version 1 fixture uses it", () => {
  const keys = entries(scenarioJsonSchema()).flatMap(([name, value]) =>
    name === "properties" ? Object.entries(value as object) : [],
  );
  expect(keys.length).toBeGreaterThan(40);
  for (const [name, schema] of keys) {
    expect(schema.description, name).toMatch(/\.$/);
    expect(entries(fixtures).map(([used]) => used)).toContain(name);
  }
});

test("the schema takes good scenarios and refuses an unknown key", () => {
  const schema = fromJSONSchema(scenarioJsonSchema() as Parameters<typeof fromJSONSchema>[0]);
  for (const scenario of [...fixtures, parse(scenarioTemplate())]) schema.parse(scenario);
  expect(schema.safeParse({ ...fixtures[0], colour: "red" }).success).toBe(false);
});
