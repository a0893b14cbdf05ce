// The schema follows from the keys, so it is built with them.
import { writeFileSync } from "node:fs";
import { scenarioJsonSchema } from "./dist/index.js";

writeFileSync("scenario.schema.json", `${JSON.stringify(scenarioJsonSchema(), null, 2)}\n`);
