// npm runs this before it packs the package, as it does to install from a git URL, and also after `npm ci` or
// `npm install` in a clone. Only packing needs a build.
import { realpathSync } from "node:fs";
import { root } from "./folders.mjs";
import { main } from "./shell.mjs";
import { buildSite } from "./site.mjs";

const { npm_command: command = "", npm_config_local_prefix: project = root } = process.env;

// Installing from git runs this twice: for an `npm install` inside a new clone, and then for the user's own project.
const isForAnotherProject = realpathSync(project) !== realpathSync(root);
const isWanted = isForAnotherProject || ["pack", "publish"].includes(command);

// npm 10 runs this script for `npm pack --ignore-scripts` too.
if (isWanted && process.env.npm_config_ignore_scripts !== "true") {
  // The build's own `npm ci` must not inherit these from the command that started it.
  Object.assign(process.env, { npm_config_global: "false", npm_config_dry_run: "false" });
  main(() => buildSite(false));
}
