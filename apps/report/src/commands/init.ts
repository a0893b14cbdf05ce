import { existsSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { ArgumentError } from "@xlirs/geometry/checks";
import { scenarioJsonSchema, scenarioTemplate } from "@xlirs/scenario";
import type { Content } from "../files/chunks.js";
import { writeFiles } from "../files/write.js";
import { print } from "../terminal/streams.js";

// Beside the scenario, so that editors find it offline and on any machine that the folder is copied to.
const SCHEMA_NAME = "xlirs.schema.json";

export async function init(file: string): Promise<void> {
  if (extname(file).toLowerCase() === ".json")
    throw new ArgumentError(`${file} would hold YAML, for its comments; name it .yaml`);
  if (existsSync(file)) throw new ArgumentError(`${file} exists already; give another name`);
  const schema = join(dirname(file), SCHEMA_NAME);
  const files: [string, Content][] = [[file, [scenarioTemplate(`./${SCHEMA_NAME}`)]]];
  if (!existsSync(schema)) files.push([schema, [`${JSON.stringify(scenarioJsonSchema(), null, 2)}\n`]]);
  await writeFiles(files);
  print(
    `Wrote ${file}${files.length > 1 ? `, and ${schema} for your editor` : ""}. Edit it, then give it to the snr command.\n`,
  );
}
