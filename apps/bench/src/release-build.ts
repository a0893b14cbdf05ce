import { execFileSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathOf } from "./processes.js";

/** The release that speed is held to. */
export const RELEASE = "06e4180";

/**
 * A built checkout of the release: the one that XLIRS_RELEASE names, or else one made from this clone's history and
 * kept in out/. Null where there is no such history.
 */
export function releaseBuild(): string | null {
  if (process.env.XLIRS_RELEASE) return resolve(process.env.XLIRS_RELEASE);
  const folder = pathOf(`../../out/release-${RELEASE}`);
  const step = (program: string, ...args: string[]): void =>
    void execFileSync(program, args, { stdio: ["ignore", 2, 2] });
  if (!existsSync(join(folder, "scripts/start.js"))) {
    try {
      step("git", "clone", "--quiet", "--no-checkout", pathOf("../.."), folder);
      step("git", "-C", folder, "checkout", "--quiet", RELEASE);
    } catch {
      rmSync(folder, { recursive: true, force: true });
      return null;
    }
  }
  step(process.execPath, join(folder, "scripts/start.js"), "--version");
  return folder;
}
