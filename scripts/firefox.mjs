// node scripts/firefox.mjs [-g "part of a test's name"]: runs tests/firefox/ against the built site.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { installPackages } from "./debian.mjs";
import { root } from "./folders.mjs";
import { findProgram, main, run, ScriptError } from "./shell.mjs";
import { nodeTool } from "./tools.mjs";

const MAC_FIREFOX = "/Applications/Firefox.app/Contents/MacOS/firefox";

/** @returns {string | undefined} */
function findFirefox() {
  return (
    process.env.FIREFOX || findProgram("firefox-esr", "firefox") || (existsSync(MAC_FIREFOX) ? MAC_FIREFOX : undefined)
  );
}

function setUpFirefox() {
  if (findFirefox()) return;
  const advice = "Install Firefox, and put it on PATH or name it in FIREFOX.";
  installPackages("Firefox", ["firefox-esr", "fonts-dejavu-core"], advice);
}

main(() => {
  if (!existsSync(join(root, "dist/index.html"))) throw new ScriptError("There is no site to test: `npm run build`.");
  setUpFirefox();
  const command = nodeTool("playwright", "test", "--config", "tests/firefox", ...process.argv.slice(2));
  run(command, { env: { FIREFOX: findFirefox() } });
});
