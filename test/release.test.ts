// What commit 06e4180 offered must still be there. Later releases may add to it.
import { expect, test } from "vitest";
import { read, ROOT } from "./markdown.js";
import { commandFlags, consumerFigures, jsonKeys } from "./release/observe.js";

// XLIRS_RELEASE names a build of that commit, which shows that the records are true of it.
const checkout = process.env.XLIRS_RELEASE ?? ROOT;
const recorded = (name) => JSON.parse(read(`test/release/recorded/${name}.json`));

// The search for the best beam stops at a relative gain of 1e-7 a step, so its figures are no finer than this.
const TOLERANCE = 1e-6;

function differences(found, wanted, path) {
  if (typeof wanted === "object" && wanted !== null && (!Array.isArray(wanted) || found?.length === wanted.length))
    return Object.entries(wanted).flatMap(([key, item]) => differences(found?.[key], item, `${path}.${key}`));
  const isClose = typeof found === "number" && Math.abs(found - wanted) <= TOLERANCE * Math.abs(wanted) + 1e-15;
  return found === wanted || (typeof wanted === "number" && isClose)
    ? []
    : [`${path} is ${JSON.stringify(found)}, and was ${JSON.stringify(wanted)}`];
}

function lost(found, wanted) {
  // A figure that was absent may now be given.
  const isThere = (name, item) =>
    found[name].some((now) => now === item || (item.endsWith(": null") && now.startsWith(item.slice(0, -6))));
  return Object.entries(wanted).flatMap(([name, items]) =>
    items.filter((item) => !isThere(name, item)).map((item) => `${name}: ${item}`),
  );
}

test("a program written against the release compiles, and gives the release's figures", () => {
  expect(differences(consumerFigures(checkout), recorded("figures"), "figures")).toEqual([]);
});

test("every released command has its flags, with their choices and defaults", () => {
  expect(lost(commandFlags(checkout), recorded("flags"))).toEqual([]);
});

test("every released command prints its JSON keys, with their types", () => {
  expect(lost(jsonKeys(checkout), recorded("keys"))).toEqual([]);
});
