// Runs the commands and scenarios that a page of the manual shows.
import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { expect } from "vitest";
import { workspace } from "../apps/report/test/cli.js";
import { blocks, ROOT } from "./markdown.js";

// `explore` without --out serves until it is stopped.
const isRunnable = (line) => /^xlirs /.test(line) && !/^xlirs explore(?!.*--out)/.test(line);
export const commandsOf = (code) =>
  code
    .split("\n")
    .map((line) => line.replace(/^npm start( -s)? --/, "xlirs"))
    .filter(isRunnable);

export const copyExamples = (to) =>
  cpSync(join(ROOT, "examples"), to, { recursive: true, filter: (from) => !basename(from).startsWith(".") });

// A first line such as `# hall.yaml` names a block's file, for the commands that follow.
const UNNAMED = { yaml: "sample.yaml", csv: "phases.csv" };
const fileOf = ({ kind, code }) => new RegExp(`^# (\\S+\\.${kind})$`, "m").exec(code)?.[1] ?? UNNAMED[kind];

export const hasSamples = (page) =>
  blocks(page).some(({ kind, code }) => kind === "yaml" || (kind === "sh" && commandsOf(code).length > 0));

export function runSamples(page) {
  const { shell, write, ok, path } = workspace(
    Object.fromEntries(blocks(page, "csv").map((block) => [fileOf(block), block.code])),
  );
  copyExamples(path("examples"));
  let printed = "";
  for (const { kind, code } of blocks(page)) {
    if (kind === "yaml") {
      const name = fileOf({ kind, code });
      write(name, code);
      ok(["snr", name, ...(/^users:/m.test(code) ? ["--user", "0"] : [])]);
    } else if (kind === "sh" && commandsOf(code).length > 0) {
      const { status, stdout, stderr } = shell(`set -e\n${commandsOf(code).join("\n")}`);
      expect(status, stderr).toBe(0);
      printed = stdout;
    } else if (kind === "output") expect(printed).toContain(code);
  }
}
