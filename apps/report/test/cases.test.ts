// The cases come from a separate brute-force implementation of the model.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { EXAMPLES, workspace } from "./cli.js";

function contentOf(file) {
  if (typeof file === "string") return file;
  return file.base64 ? Buffer.from(file.base64, "base64") : JSON.stringify(file, null, 2);
}

function check(found, wanted, tolerance, path) {
  if (Array.isArray(wanted)) {
    expect(found, path).toHaveLength(wanted.length);
    wanted.forEach((item, k) => check(found[k], item, tolerance, `${path}.${k}`));
  } else if (typeof wanted === "number") check(found, { min: wanted - tolerance, max: wanted + tolerance }, 0, path);
  else if (typeof wanted !== "object" || wanted === null) expect(found, path).toBe(wanted);
  else if (wanted.hasCode ?? wanted.lacksCode) {
    expect(
      found.some(({ code }) => code === (wanted.hasCode ?? wanted.lacksCode)),
      path,
    ).toBe("hasCode" in wanted);
  } else {
    expect(found, path).toBeGreaterThanOrEqual(wanted.min ?? -Infinity);
    expect(found, path).toBeLessThanOrEqual(wanted.max ?? Infinity);
  }
}

describe.each(["link", "miso", "hardware", "design", "input"])("%s", (kind) => {
  const cases = JSON.parse(readFileSync(new URL(`cases/${kind}.json`, import.meta.url), "utf8"));
  test.each(cases)("$name", ({ files, args, expect: wanted, tolerance = 0, exit, mentions }) => {
    const { ok, refusal } = workspace(
      Object.fromEntries(Object.entries(files).map(([name, file]) => [name, contentOf(file)])),
    );
    if (exit) {
      const message = refusal(args);
      for (const word of mentions ?? []) expect(message).toContain(word);
      return;
    }
    const output = JSON.parse(ok(args));
    for (const [path, value] of Object.entries(wanted)) {
      check(
        path.split(".").reduce((part, key) => part[key], output),
        value,
        tolerance,
        path,
      );
    }
  });
});

test.each(readdirSync(EXAMPLES))("the example %s runs, with no warning but the paper's aperture", (name) => {
  const { snrDb, warnings } = workspace().json(["snr", join(EXAMPLES, name)]);
  expect(snrDb.configured).toBeGreaterThan(10);
  expect(warnings.map(({ code }) => code)).toEqual(name === "paper.yaml" ? ["aperture-exceeds-cell"] : []);
});
