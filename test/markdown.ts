import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export const read = (path: string) => readFileSync(join(ROOT, path), "utf8");

/** The folder of every package and app. */
export const FOLDERS = ["packages", "apps"].flatMap((parent) =>
  readdirSync(join(ROOT, parent)).map((name) => `${parent}/${name}`),
);

export const manifest = (folder: string) => JSON.parse(read(`${folder}/package.json`));

/** Every page of the manual. */
export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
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
