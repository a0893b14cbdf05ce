// `npm test [-- FILTER…]`: sets up, then runs the tests that need nothing but Node. A filter reaches the long ones too.
import { run, setUp } from "./workspace.js";

const filters = process.argv.slice(2).filter((arg) => arg !== "--");
const projects = ["shared", "isolated", ...(filters.length > 0 ? ["long"] : [])];

setUp();
run("vitest", ["run", ...projects.map((name) => `--project=${name}`), ...filters], 1);
