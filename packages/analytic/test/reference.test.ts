import { createLink, fromDb, toDb } from "@xlirs/channel";
import { describe, expect, it } from "vitest";
import { asymptoticSnr, closedFormSnr, farFieldSnr, integralSnr, snrBounds } from "../src/index.js";
import cases from "./cases/links.json" with { type: "json" };

const models = {
  integral: integralSnr,
  lowerBound: (link) => snrBounds(link).lower,
  upperBound: (link) => snrBounds(link).upper,
  closedForm: closedFormSnr,
  limit: asymptoticSnr,
  farField: farFieldSnr,
};

describe.each(cases)("$name", ({ transmitSnrDb, snrDb, ...options }) => {
  const link = createLink({ ...options, power: { transmitSnr: fromDb(transmitSnrDb) } });
  it.each(Object.entries(snrDb))("has the reference %s to 1e-9 dB", (model, expected) => {
    if (expected === "Infinity") expect(models[model](link)).toBe(Infinity);
    else expect(Math.abs(toDb(models[model](link)) - expected)).toBeLessThan(1e-9);
  });
});
