import * as z from "zod/mini";
import { SCENARIO_SHAPE } from "./keys.js";
import type { Form, Shape } from "./shape.js";
import { KINDS } from "./units.js";

/**
 * The JSON Schema (draft 7) of a scenario in its canonical spelling, for editors. It checks keys and the form of
 * values; units, limits and the rules between keys are left to `parseScenario`.
 */
export function scenarioJsonSchema(): object {
  // Built on each call, so that a bundle which never asks for the schema holds no zod.
  const metadata = z.registry<{ title?: string; description: string }>();
  const ofShape = (shape: Shape): z.ZodMiniType => (shape.length === 1 ? ofForm(shape[0]) : z.union(shape.map(ofForm)));
  const ofForm = (form: Form): z.ZodMiniType => {
    switch (form.type) {
      case "number": {
        if (form.kind !== "number")
          return KINDS[form.kind].bare(1e9) ? z.union([z.number(), z.string()]) : z.union([z.literal(0), z.string()]);
        const limits = form.min === undefined || form.max === undefined ? [] : [z.gte(form.min), z.lte(form.max)];
        return (form.whole ? z.int() : z.number()).check(...limits);
      }
      case "text":
        return form.names ? z.enum(form.names) : z.string();
      case "list":
        return z
          .array(ofShape(form.item))
          .check(z.minLength(form.axes?.length ?? 1), z.maxLength(form.axes?.length ?? form.maxLength ?? 1));
      case "group": {
        const keys = Object.entries(form.keys).map(([name, { shape, description, required }]) => {
          const schema = required ? ofShape(shape) : z.optional(ofShape(shape));
          metadata.add(schema, { description });
          return [name, schema] as const;
        });
        return z.strictObject(Object.fromEntries(keys));
      }
    }
  };
  const scenario = ofShape(SCENARIO_SHAPE);
  metadata.add(scenario, { title: "xlirs scenario", description: "One radio link through a reflecting surface." });
  // The spread leaves out the functions that zod hides on its result.
  return { ...z.toJSONSchema(scenario, { target: "draft-7", metadata }) };
}
