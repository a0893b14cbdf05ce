// `npm test [-- FILTER…]`: sets up, then runs the tests that need nothing but Node.
import { run, setUp } from "./workspace.js";

setUp();
run("vitest", ["run", ...process.argv.slice(2).filter((arg) => arg !== "--")], 1);
