// Makes a release's records and stored files from a build of it. It never replaces a file:
//   node test/release/record.js COMMIT CHECKOUT
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { commandFlags, consumerFigures, here, jsonKeys, releaseOf, storedAnswers, writtenFiles } from "./observe.js";

const [release, checkout] = [await releaseOf(process.argv[2]), resolve(process.argv[3])];

function keep(name, content) {
  const path = here(`${release.commit}/${name}`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { flag: "wx" });
}

// For each entry of each package, a module of the consumer's that imports every name in the release's test/exports.
function keepExports() {
  const folder = join(checkout, "test/exports");
  const entries = readdirSync(folder).flatMap((name) =>
    `\n${readFileSync(join(folder, name))}`.split("\n// ").slice(1),
  );
  const lines = entries.map((text) => {
    const [entry] = text.split("\n", 1);
    const names = [...text.matchAll(/^(?:(interface |type )|class |function )?(\w+)/gm)].map(
      ([, type, name]) => (type ? "type " : "") + name,
    );
    const module = entry.replace("@xlirs/", "").replace("/", "_");
    keep(`consumer/exports/${module}.ts`, `export { ${[...new Set(names)].join(", ")} } from "${entry}";\n`);
    return `export * as ${module} from "./${module}.js";\n`;
  });
  keep("consumer/exports/index.ts", lines.join(""));
}

keepExports();
for (const [name, bytes] of Object.entries(writtenFiles(checkout, release))) keep(`stored/${name}`, bytes);
const observers = { figures: consumerFigures, flags: commandFlags, keys: jsonKeys, answers: storedAnswers };
for (const [name, observe] of Object.entries(observers))
  keep(`recorded/${name}.json`, `${JSON.stringify(observe(checkout, release))}\n`);
