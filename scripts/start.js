// `npm start [-- COMMAND…]`: sets up, then runs xlirs in the folder that npm was called from. By default that is `paper`.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, setUp } from "./workspace.js";

setUp();
process.chdir(process.env.INIT_CWD ?? process.cwd());
const entry = join(ROOT, "apps", "report", "bin", "xlirs.js");
// pnpm passes on the -- that npm takes away.
const args = process.argv.slice(process.argv[2] === "--" ? 3 : 2);
process.argv.splice(1, Infinity, entry, ...(args.length > 0 ? args : ["paper"]));
await import(pathToFileURL(entry).href);
