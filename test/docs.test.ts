// Runs the manual. Installing, Python and Octave samples run in test/system.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { workspace } from "../apps/report/test/cli.js";
import { blocks, PAGES, promisedOutput, read, ROOT } from "./markdown.js";

// `explore` without --out serves until it is stopped.
const isRunnable = (line) => /^xlirs /.test(line) && !/^xlirs explore(?!.*--out)/.test(line);
const commandsOf = (code) =>
  code
    .split("\n")
    .map((line) => line.replace(/^npm start( -s)? --/, "xlirs"))
    .filter(isRunnable);

describe.each(PAGES)("%s", (page) => {
  const all = blocks(page);

  if (all.some(({ kind, code }) => kind === "yaml" || (kind === "sh" && commandsOf(code).length > 0)))
    test("its commands and scenarios work", () => {
      const { shell, write, ok, path } = workspace(
        Object.fromEntries(blocks(page, "csv").map(({ code }) => ["phases.csv", code])),
      );
      symlinkSync(join(ROOT, "examples"), path("examples"));
      let printed = "";
      for (const { kind, code } of all) {
        if (kind === "yaml") {
          // A first line such as `# hall.yaml` names the file for the commands that follow.
          const name = /^# (\S+\.yaml)$/m.exec(code)?.[1] ?? "sample.yaml";
          write(name, code);
          ok(["snr", name]);
        } else if (kind === "sh" && commandsOf(code).length > 0) {
          const { status, stdout, stderr } = shell(`set -e\n${commandsOf(code).join("\n")}`);
          expect(status, stderr).toBe(0);
          printed = stdout;
        } else if (kind === "output") expect(printed).toContain(code);
      }
    });

  if (all.some(({ kind }) => kind === "js"))
    test("its code prints what it says", () => {
      const cwd = join(ROOT, page.startsWith("packages/") ? dirname(page) : "apps/report");
      for (const { code } of blocks(page, "js")) {
        expect(promisedOutput(code)).not.toBe("");
        expect(execFileSync(process.execPath, ["--input-type=module"], { cwd, input: code, encoding: "utf8" })).toBe(
          promisedOutput(code),
        );
      }
    });

  test("its links lead somewhere", () => {
    const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
      const target = join(ROOT, file ? join(dirname(page), file) : page);
      if (!existsSync(target) || !anchor) return !existsSync(target);
      const headings = [...readFileSync(target, "utf8").matchAll(/^#+ (.*)$/gm)];
      return !headings.some(
        ([, title]) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, "")
            .replaceAll(" ", "-") === anchor,
      );
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test("the example of each command's help works", () => {
  const { ok, shell } = workspace();
  // `paper` and `merge` run with their own tests, and the second needs parts.
  const names = ["init", "snr", "size", "place", "sweep", "map", "band", "export", "explore", "slurm"];
  const commands = names.flatMap((name) => commandsOf(ok([name, "--help"]).replace(/^ +/gm, "")));
  expect(commands.length).toBeGreaterThan(names.length);
  const { status, stderr } = shell(`set -e\n${commands.join("\n")}`);
  expect(status, stderr).toBe(0);
});
