import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** A text file of the checkout, with LF whatever line ends it has there. */
export const read = (path: string) => readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n");

// An editor's lock, or a file manager's notes, start with a dot.
const namesIn = (folder: string) => readdirSync(join(ROOT, folder)).filter((name) => !name.startsWith("."));

const pagesIn = (folder: string): string[] =>
  namesIn(folder).flatMap((name) => {
    const path = `${folder}/${name}`;
    if (statSync(join(ROOT, path)).isDirectory()) return path === "docs/api" ? [] : pagesIn(path);
    return name.endsWith(".md") ? [path] : [];
  });

/** The folder of every package and app. */
export const FOLDERS = ["packages", "apps"]
  .flatMap((parent) => namesIn(parent).map((name) => `${parent}/${name}`))
  .filter((folder) => existsSync(join(ROOT, folder, "package.json")));

export const manifest = (folder: string) => JSON.parse(read(`${folder}/package.json`));

/** Every page of the manual. */
export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...pagesIn("docs"),
  ...FOLDERS.map((folder) => `${folder}/README.md`).filter((path) => existsSync(join(ROOT, path))),
];

/** A page's fenced blocks, of one language or of all. */
export function blocks(page: string, language?: string) {
  return [...read(page).matchAll(/^```(\w*)\n([^]*?)^```$/gm)]
    .map(([, kind, code]) => ({ kind, code }))
    .filter(({ kind }) => language === undefined || kind === language);
}

/** What a sample says that it prints: the comment after each console.log. */
export function promisedOutput(code: string) {
  return [...code.matchAll(/^\s*console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => `${line}\n`).join("");
}
