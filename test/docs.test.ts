// Checks the manual's links and code, and the README's commands. The other samples run in test/system.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { blocks, PAGES, promisedOutput, read, ROOT } from "./markdown.js";
import { commandsOf, runSamples } from "./samples.js";

test("the manual has samples of each kind to run, and no fence that is passed over", () => {
  expect(blocks("README.md", "sh").flatMap(({ code }) => commandsOf(code))).not.toEqual([]);
  const kinds = PAGES.flatMap((page) => blocks(page)).map(({ kind }) => kind);
  expect(kinds).toEqual(expect.arrayContaining(["yaml", "csv", "js", "output"]));
  const fences = (page) => read(page).match(/^\s*(```|~~~)/gm)?.length ?? 0;
  expect(PAGES.filter((page) => fences(page) !== 2 * blocks(page).length)).toEqual([]);
});

test("the README's commands work", () => runSamples("README.md"));

describe.each(PAGES)("%s", (page) => {
  if (blocks(page, "js").length > 0)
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
      const headings = [...read(relative(ROOT, target)).matchAll(/^#+ (.*)$/gm)];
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
