import { execFileSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "../../apps/report/test/cli.js";
import { FOLDERS, ROOT } from "../markdown.js";

const isSource = (path) => !/^(node_modules|dist|generated|\.turbo)$/.test(basename(path));

test("a copy that an outer repository ignores is built again when, and only when, a source changes", () => {
  const { cwd, path, write } = workspace({ "../.gitignore": "copy/\n" }, "copy");
  const git = (words) => execFileSync("git", words.split(" "), { cwd: path("..") });
  git("init --quiet");
  // Turbo asks git only where there is a commit.
  git("-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit --allow-empty -m Start");
  const settings = ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", "tsconfig.base.json", "turbo.json"];
  for (const name of [...settings, ".gitignore", "examples", ...FOLDERS])
    cpSync(join(ROOT, name), path(name), { recursive: true, filter: isSource });
  const hash = () => {
    const plan = execFileSync(join(ROOT, "node_modules/.bin/turbo"), ["run", "build", "--dry=json"], {
      cwd,
      env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
      stdio: "pipe",
      maxBuffer: 1e8,
    });
    return JSON.parse(String(plan)).tasks.find(({ taskId }) => taskId === "@xlirs/report#build").hash;
  };
  const hashes = [hash()];
  for (const file of [
    "packages/special/src/index.ts",
    "packages/channel/assembly/index.ts",
    "apps/explorer/index.html",
    "apps/explorer/src/main.ts",
    "apps/report/build.js",
    "examples/paper.yaml",
  ]) {
    write(file, "changed");
    hashes.push(hash());
    expect(hashes.at(-1), file).not.toBe(hashes.at(-2));
  }
  for (const file of ["packages/special/dist/index.js", "packages/channel/src/generated/a.ts", "apps/report/test/a.ts"])
    write(file, "changed");
  symlinkSync("someone@host.1234", path("examples/.#paper.yaml"));
  symlinkSync("someone@host.1234", path("packages/special/src/.#index.ts"));
  expect(hash()).toBe(hashes.at(-1));
});
