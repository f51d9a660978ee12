// node scripts/check-git-install.mjs
// Runs the tests of the installed package on this clone's last commit, installed from a git+file:// URL.
// npm builds it in a clone of its own. No cargo folder can be shared with that, as the flags name the clone's path.
import { pathToFileURL } from "node:url";
import { root } from "./folders.mjs";
import { announce, ask, main, run, ScriptError } from "./shell.mjs";
import { nodeTool, setUpChromium, setUpNodePackages } from "./tools.mjs";

main(() => {
  const commit = ask(["git", "rev-parse", "HEAD"]);
  if (!commit) throw new ScriptError(`${root} is not a git clone with a commit.`);
  setUpNodePackages();
  setUpChromium();
  const source = `git+${pathToFileURL(root)}#${commit}`;
  announce(`Installing ${source}; this compiles the engine, and prints nothing meanwhile`);
  run(nodeTool("playwright", "test", "tests/package"), { env: { PACKAGE_SOURCE: source } });
});
