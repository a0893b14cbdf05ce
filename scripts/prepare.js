// npm runs this when it installs xlirs from a git URL. Under pnpm, contributors build when they choose.
import { BOOTSTRAPPING, setUp } from "./workspace.js";

if (!process.env[BOOTSTRAPPING] && !process.env.npm_config_user_agent?.startsWith("pnpm")) setUp();
