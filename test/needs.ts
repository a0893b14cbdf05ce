import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TestRunner } from "vitest";

const isPosix = () => process.platform !== "win32";

// Windows allows them only to administrators and in developer mode.
function canLink() {
  const folder = mkdtempSync(join(tmpdir(), "xlirs-link-"));
  try {
    symlinkSync("target", join(folder, "link"));
    return true;
  } catch {
    return false;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const FEATURES = {
  bash: () => isPosix() && spawnSync("bash", ["-c", "true"]).status === 0,
  "firefox-esr": () => spawnSync("firefox-esr", ["--version"]).status === 0,
  "symbolic links": canLink,
  signals: isPosix,
  "file modes": isPosix,
  "/dev/full": () => existsSync("/dev/full"),
};

const found = new Map();

/** Skips the running test, naming what this system lacks. Where XLIRS_FULL_TESTS is set, it fails instead. */
export function needs(...features: (keyof typeof FEATURES)[]) {
  for (const feature of features) {
    if (!found.has(feature)) found.set(feature, FEATURES[feature]());
    if (found.get(feature)) continue;
    if (process.env.XLIRS_FULL_TESTS) throw new Error(`XLIRS_FULL_TESTS is set, but this system has no ${feature}`);
    TestRunner.getCurrentTest()!.context.skip(`needs ${feature}`);
  }
}
