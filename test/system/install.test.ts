// Installs as docs/install.md says, in folders outside the checkout.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { blocks, FOLDERS, manifest, promisedOutput, ROOT } from "../markdown.js";

const home = mkdtempSync(join(tmpdir(), "xlirs-install-"));
const steps = blocks("docs/install.md", "sh").map(({ code }) => code);
const step = (word) => steps.find((code) => code.includes(word))!;

// As a user's shell has it: without what pnpm and this checkout add.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|pnpm_|XLIRS_|NODE_PATH$|INIT_CWD$)/.test(name) || /registry/.test(name),
    ),
  ),
  PATH: process.env
    .PATH!.split(":")
    .filter((folder) => !folder.startsWith(ROOT))
    .join(":"),
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
};

async function shell(cwd, script, clone = home) {
  const { stdout } = await promisify(execFile)("bash", ["-ec", script], { cwd, env: { ...env, CLONE: clone } }).catch(
    (error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    },
  );
  return stdout;
}

function project(name) {
  const cwd = join(home, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, type: "module" }));
  return cwd;
}

// The package and the siblings that it needs, by short name.
function closure(folder) {
  const needs = FOLDERS.filter((other) => manifest(other).name in (manifest(folder).dependencies ?? {}));
  return [...new Set([folder.split("/")[1], ...needs.flatMap(closure)])].sort();
}

const installTarballs = (cwd, names) =>
  shell(cwd, step(".tgz").replace(/\{.*\}/, names.length > 1 ? `{${names}}` : names[0]));

async function expectWorkingCommand(cwd) {
  await shell(
    cwd,
    `npx --no xlirs paper --out paper
    npx --no xlirs init my.yaml
    npx --no xlirs map my.yaml --kind beam --x 1..9:9 --threads 2 --out two.csv --out map.png
    npx --no xlirs map my.yaml --kind beam --x 1..9:9 --threads 1 --out one.csv
    npx --no xlirs explore my.yaml --out page.html`,
  );
  const text = (name) => readFileSync(join(cwd, name), "utf8");
  expect(readdirSync(join(cwd, "paper"))).toEqual(expect.arrayContaining(["index.html", "fig7b.pdf", "fig10.png"]));
  expect(text("two.csv")).toBe(text("one.csv"));
  expect(text("page.html")).toContain('"name":"my.yaml"');
  expect(await shell(cwd, "npx --no -- xlirs --version")).toBe(`${manifest("apps/report").version}\n`);
}

beforeAll(() => shell(ROOT, step("pack-destination")));
afterAll(() => rmSync(home, { recursive: true, force: true }));

test.concurrent("the command installs from a git URL", async () => {
  const cwd = project("git");
  await shell(cwd, step("git+file"), ROOT);
  await expectWorkingCommand(cwd);
});

describe.concurrent("from tarballs", () => {
  test.sequential.each(FOLDERS.filter((folder) => folder.startsWith("packages/")))(
    "%s runs its example as JavaScript and as TypeScript",
    async (folder) => {
      const cwd = project(folder.split("/")[1]);
      await installTarballs(cwd, closure(folder));
      expect(readdirSync(join(cwd, "node_modules/@xlirs")).sort()).toEqual(closure(folder));
      const [{ code }] = blocks(`${folder}/README.md`, "js");
      for (const name of ["plain.js", "typed.ts"]) writeFileSync(join(cwd, name), code);
      const tsc = `"${ROOT}/node_modules/.bin/tsc" --strict --module nodenext --target es2023 typed.ts`;
      expect(await shell(cwd, `node plain.js; ${tsc}; node typed.js`)).toBe(promisedOutput(code).repeat(2));
    },
  );

  test.sequential("the command works", async () => {
    const cwd = project("command");
    await installTarballs(cwd, closure("apps/report"));
    await expectWorkingCommand(cwd);
  });
});
