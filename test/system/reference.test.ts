// The stored reference cases, against our own brute force in test/reference.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { read, ROOT } from "../markdown.js";
import { PYTHON } from "./python.js";

const isFigure = (path) => /\.(expect|snrDb|rankOneDb|steeredDb|bestKnownDb)\b/.test(path) && !/warnings/.test(path);

function mapFigures(value, change, path = "") {
  if (typeof value !== "object" || value === null) return isFigure(path) ? change(value, path) : value;
  const entries = Object.entries(value).map(([key, item]) => [key, mapFigures(item, change, `${path}.${key}`)]);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

function matcher(stored, path) {
  if (typeof stored !== "number") return stored;
  // These rest on a ceiling from a shorter search. One at or above the least ceiling is true.
  if (/(exact|ceiling)\.max$/.test(path))
    return expect.toSatisfy((least) => least <= stored + 1e-7 && least > stored - 0.15);
  // Searches were stored to fewer digits than sums and integrals.
  const digits = /position/.test(path) ? 3 : /min$|bestKnown|expect\.snrDb$/.test(path) ? 7 : 9;
  return expect.closeTo(stored, digits);
}

test.each([
  ...["link", "miso", "hardware", "design"].map((name) => `apps/report/test/cases/${name}.json`),
  "packages/analytic/test/cases/links.json",
  "packages/channel/test/cases/antennas.json",
])("the generator reproduces %s", (file) => {
  const stored = JSON.parse(read(file));
  const output = execFileSync(PYTHON, ["-B", join(ROOT, "test/reference/generate.py")], {
    // Without its figures, so that the generator cannot pass by copying them.
    input: JSON.stringify(mapFigures(stored, () => null)),
    env: { ...process.env, OPENBLAS_NUM_THREADS: "1" },
  });
  expect(JSON.parse(String(output))).toEqual(mapFigures(stored, matcher));
});
