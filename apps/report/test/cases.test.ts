// Runs every file in cases/. The figures come from implementations of the model that share no code with xlirs.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { EXAMPLES, workspace } from "./cli.js";
import { hostedCommand } from "./hosted.js";

const CASES = fileURLToPath(new URL("cases", import.meta.url));
const filesIn = (folder, extension) =>
  readdirSync(folder).filter((name) => name.endsWith(extension) && !name.startsWith("."));

const run = hostedCommand(100);

async function outcome(files, args, exit = 0) {
  const { status, stdout, stderr } = await run(workspace(files).cwd, args);
  expect(status, stderr).toBe(exit);
  expect(stderr).not.toMatch(/^\s+at .*:\d+:\d+/m);
  return { stdout, stderr };
}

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
  else if (wanted.hasCode)
    expect(
      found.map(({ code }) => code),
      path,
    ).toContain(wanted.hasCode);
  else if (wanted.lacksCode)
    expect(
      found.map(({ code }) => code),
      path,
    ).not.toContain(wanted.lacksCode);
  else {
    expect(Object.keys(wanted).join(), `the case's bounds on ${path}`).toMatch(/min|max/);
    const figure = found === "-Infinity" ? -Infinity : found;
    expect(figure, path).toBeGreaterThanOrEqual(wanted.min ?? -Infinity);
    expect(figure, path).toBeLessThanOrEqual(wanted.max ?? Infinity);
  }
}

describe.each(filesIn(CASES, ".json"))("%s", (name) => {
  const cases = JSON.parse(readFileSync(join(CASES, name), "utf8"));
  test.each(cases)("$name", async ({ files, args, expect: wanted = {}, tolerance = 0, exit, mentions = [] }) => {
    const contents = Object.fromEntries(Object.entries(files).map(([path, file]) => [path, contentOf(file)]));
    const { stdout, stderr } = await outcome(contents, args, exit);
    if (exit) {
      expect(stdout).toBe("");
      for (const word of mentions) expect(stderr).toContain(word);
      return;
    }
    const output = JSON.parse(stdout);
    for (const [path, value] of Object.entries(wanted)) {
      const found = path.split(".").reduce((part, key) => part?.[key], output);
      check(found, value, tolerance, path);
    }
  });
});

// Warnings that say what a model leaves out, not that something is amiss.
const CAVEATS = ["by-quadrature", "fading-ignored", "simple-walls"];

test.each(filesIn(EXAMPLES, ".yaml"))("the example %s runs, with no fault but the paper's aperture", async (name) => {
  const path = join(EXAMPLES, name);
  const user = /^users:/m.test(readFileSync(path, "utf8")) ? ["--user", "0"] : [];
  const { snrDb, warnings } = JSON.parse((await outcome({}, ["snr", path, ...user, "--json"])).stdout);
  expect(snrDb.configured).toBeGreaterThan(10);
  expect(warnings.map(({ code }) => code).filter((code) => !CAVEATS.includes(code))).toEqual(
    name === "paper.yaml" ? ["aperture-exceeds-cell"] : [],
  );
});
