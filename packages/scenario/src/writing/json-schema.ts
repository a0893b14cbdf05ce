import * as z from "zod/mini";
import { SCENARIO } from "../keys/scenario-keys.js";
import type { Form, GroupShape, Shape } from "../entries/shape.js";
import { KINDS } from "../units/units.js";

interface Rules {
  readonly allOf?: object[];
  readonly dependencies?: Record<string, object>;
}

// Zod has no words for keys that stand in place of each other, so these are in JSON Schema's own.
function rulesBetween({ keys }: GroupShape): Rules {
  const anyKey = (names: readonly string[]): object => ({ anyOf: names.map((name) => ({ required: [name] })) });
  const rivalled = Object.entries(keys).flatMap(([name, { missing, excludes = [] }]) =>
    excludes.length > 0 ? [{ name, missing, excludes }] : [],
  );
  const allOf = rivalled.flatMap(({ name, missing, excludes }) =>
    missing === undefined ? [] : [anyKey([name, ...excludes])],
  );
  const dependencies = Object.fromEntries(rivalled.map(({ name, excludes }) => [name, { not: anyKey(excludes) }]));
  return { ...(allOf.length > 0 && { allOf }), ...(rivalled.length > 0 && { dependencies }) };
}

/**
 * The JSON Schema (draft 7) of a scenario in its canonical spelling, for editors. It checks the keys, which of them
 * are needed or exclude each other, and the form of values; units, limits and geometry are left to `parseScenario`.
 */
export function scenarioJsonSchema(): object {
  // Built on each call, so that a bundle which never asks for the schema holds no zod.
  const metadata = z.registry<{ title?: string; description?: string } & Rules>();
  const ofShape = (shape: Shape): z.ZodMiniType => (shape.length === 1 ? ofForm(shape[0]) : z.union(shape.map(ofForm)));
  const ofForm = (form: Form): z.ZodMiniType => {
    switch (form.type) {
      case "number": {
        const { bare } = KINDS[form.kind];
        if (!bare(1e9)) return bare(0) ? z.union([z.literal(0), z.string()]) : z.string();
        if (form.kind !== "number") return z.union([z.number(), z.string()]);
        const limits = form.min === undefined || form.max === undefined ? [] : [z.gte(form.min), z.lte(form.max)];
        return (form.whole ? z.int() : z.number()).check(...limits);
      }
      case "text":
        return form.names ? z.enum(form.names) : z.string();
      case "list":
        return z
          .array(ofShape(form.item))
          .check(
            z.minLength(form.axes?.length ?? form.minLength ?? 1),
            z.maxLength(form.axes?.length ?? form.maxLength ?? 1),
          );
      case "group": {
        if (form.others) return z.record(z.string(), z.union([z.number(), z.string()]));
        const keys = Object.entries(form.keys).map(([name, { shape, description, missing, excludes }]) => {
          const required = missing !== undefined && !excludes?.length;
          const schema = required ? ofShape(shape) : z.optional(ofShape(shape));
          metadata.add(schema, { ...metadata.get(schema), description });
          return [name, schema] as const;
        });
        const group = z.strictObject(Object.fromEntries(keys));
        metadata.add(group, rulesBetween(form));
        return group;
      }
    }
  };
  const scenario = ofShape(SCENARIO.shape);
  metadata.add(scenario, {
    ...metadata.get(scenario),
    title: "xlirs scenario",
    description: "Radio links through reflecting surfaces.",
  });
  // The spread leaves out the functions that zod hides on its result.
  return { ...z.toJSONSchema(scenario, { target: "draft-7", metadata }) };
}
