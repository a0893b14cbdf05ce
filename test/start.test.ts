// `npm start`'s set-up, in a mock checkout whose installer and builder only say that they ran.
import { spawnSync } from "node:child_process";
import { chmodSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../apps/report/test/cli.js";
import { read } from "./markdown.js";
import { needs } from "./needs.js";

function mockCheckout() {
  const copied = ["package.json", "scripts/start.js", "scripts/workspace.js"];
  const made = ["pnpm-lock.yaml", "node_modules/.modules.yaml", "apps/report/dist/main.js", "examples/paper.yaml"];
  const { cwd, path, write } = workspace({
    ...Object.fromEntries([...copied.map((file) => [file, read(file)]), ...made.map((file) => [file, ""])]),
    "apps/report/bin/xlirs.js": 'console.error("ran");',
  });
  for (const tool of ["npx", "turbo"]) {
    write(`node_modules/.bin/${tool}`, `#!/bin/sh\necho ${tool}\n`);
    chmodSync(path(`node_modules/.bin/${tool}`), 0o755);
  }
  const start = (version: string) => {
    write(
      "as-version.cjs",
      `Object.defineProperty(process, "version", { value: "v${version}" });
      Object.defineProperty(process.versions, "node", { value: "${version}" });`,
    );
    return spawnSync(process.execPath, ["-r", "./as-version.cjs", "scripts/start.js"], { cwd, encoding: "utf8" });
  };
  return { path, start };
}

test.each(["18.20.4", "20.18.3", "21.7.3", "22.11.0"])("Node %s is refused first, in one line", (version) => {
  const { status, stderr } = mockCheckout().start(version);
  expect([status, stderr]).toEqual([1, expect.stringMatching(new RegExp(`^.*22\\.12.*${version}.*\\n$`))]);
});

test("another Node installs and builds again, and the same one does not", () => {
  needs("bash");
  const { start } = mockCheckout();
  expect(["20.19.0", "20.19.0", "22.12.0", "24.0.0"].map((version) => start(version).stderr)).toEqual([
    "npx\nturbo\nran\n",
    "ran\n",
    "npx\nturbo\nran\n",
    "npx\nturbo\nran\n",
  ]);
});

test("a link that leads nowhere is passed over", () => {
  needs("bash", "symbolic links");
  const { start, path } = mockCheckout();
  start("24.0.0");
  symlinkSync("someone@host.1234", path("examples/.#paper.yaml"));
  symlinkSync("loop", path("examples/loop"));
  expect(start("24.0.0")).toMatchObject({ status: 0, stderr: "ran\n" });
});
