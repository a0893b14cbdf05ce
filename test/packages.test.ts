import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { workspace } from "../apps/report/test/cli.js";
import { blocks, FOLDERS, manifest, read, ROOT } from "./markdown.js";

const LIBRARIES = FOLDERS.filter((folder) => folder.startsWith("packages/"));

// Each export's declaration without its comments, by name.
function declarations(entry: string) {
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const [checker, printer] = [
    program.getTypeChecker(),
    ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed }),
  ];
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap(
      (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations!,
    )
    .map((node) =>
      printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^export (declare )?/, ""),
    )
    .join("\n");
}

describe.each(LIBRARIES)("%s", (folder) => {
  test("has the shape of every package", () => {
    expect(manifest(folder)).toMatchObject({
      name: folder.replace("packages", "@xlirs"),
      license: "MIT",
      type: "module",
      sideEffects: false,
      exports: { ".": { types: "./dist/index.d.ts", default: "./dist/index.js" } },
      scripts: { build: expect.any(String), typecheck: expect.any(String), test: expect.any(String) },
    });
    for (const name of ["LICENSE", "CHANGELOG.md", "test"])
      expect(existsSync(join(ROOT, folder, name)), name).toBe(true);
    expect(blocks(`${folder}/README.md`, "js").length).toBeGreaterThan(0);
  });

  // Add to the record with `npm test -- packages.test --update`. A line that goes or changes may break a user's program.
  test("exports what its record says", async () => {
    const entries = Object.entries(manifest(folder).exports).filter(([, entry]) => entry.types);
    const record = entries.map(
      ([path, { types }]) =>
        `// ${posix.join(manifest(folder).name, path)}\n${declarations(join(ROOT, folder, types))}\n`,
    );
    await expect(record.join("\n")).toMatchFileSnapshot(`exports/${folder.split("/")[1]}.txt`);
  });
});

test("the page on installing lists every package", () => {
  const published = FOLDERS.filter((folder) => !manifest(folder).private);
  expect(published.filter((folder) => !read("docs/install.md").includes(`(../${folder})`))).toEqual([]);
});

test("the root, which a git install uses, has the libraries that the bundled command loads", () => {
  const loaded = Object.entries(manifest("apps/report").dependencies).filter(
    ([name]) => !/^(@xlirs\/|commander$)/.test(name),
  );
  expect(manifest(".").dependencies).toEqual(Object.fromEntries(loaded));
});

test.each([
  ["special", "patch", ["special"]],
  ["special", "major", ["analytic", "special"]],
  ["charts", "major", ["charts", "explorer", "report"]],
  ["report", "patch", ["report"]],
])("a change to %s (%s) bumps it, and only those whose range it leaves", (name, kind, bumped) => {
  const files = [
    "package.json",
    "pnpm-workspace.yaml",
    ".changeset/config.json",
    ...FOLDERS.map((folder) => `${folder}/package.json`),
  ];
  const { cwd, write, path, read: readCopy } = workspace(Object.fromEntries(files.map((file) => [file, read(file)])));
  write(".changeset/config.json", JSON.stringify({ ...JSON.parse(read(".changeset/config.json")), prettier: false }));
  write(".changeset/change.md", `---\n"@xlirs/${name}": ${kind}\n---\n\nSomething that users can see.\n`);
  execFileSync(process.execPath, [join(ROOT, "node_modules/@changesets/cli/bin.js"), "version"], {
    cwd,
    stdio: "pipe",
  });
  const changed = FOLDERS.filter(
    (folder) => JSON.parse(String(readCopy(`${folder}/package.json`))).version !== manifest(folder).version,
  );
  expect(changed.map((folder) => folder.split("/")[1]).sort()).toEqual(bumped);
  expect(FOLDERS.filter((folder) => readdirSync(path(folder)).includes("CHANGELOG.md"))).toEqual(
    expect.arrayContaining(changed),
  );
});
