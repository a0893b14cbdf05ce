// Bundles the command. Loading its few hundred modules one by one would take several times as long as Node's own start.
import { copyFileSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "esbuild";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

// What every run needs is bundled. The large libraries for drawing and threads are loaded only when they are used.
const external = Object.keys(dependencies).filter((name) => !name.startsWith("@xlirs/") && name !== "commander");

const require = createRequire(import.meta.url);
const matrixEntry = createRequire(require.resolve("@xlirs/channel")).resolve("ml-matrix");

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { main: "src/main.ts", worker: "src/threads/worker.ts", "progress-bar": "src/terminal/progress-bar.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  // Loading is half of a short run. The portable builds of yaml and fflate, and the sources of ml-matrix, are ES
  // modules, from which what is unused can be dropped. Names stay, for stack traces.
  platform: "neutral",
  mainFields: ["module", "main"],
  alias: { "ml-matrix": join(dirname(matrixEntry), "src", "index.js") },
  minifyWhitespace: true,
  lineLimit: 200,
  target: "node20",
  external: [...external, "node:*"],
  // Bundled CommonJS code calls require for Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  logLevel: "warning",
});
copyFileSync(require.resolve("@xlirs/explorer/index.html"), "dist/explorer.html");
