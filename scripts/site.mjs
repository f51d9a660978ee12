import { setUpRust } from "./rust.mjs";
import { announce, run } from "./shell.mjs";
import { nodeTool, setUpNodePackages, setUpWasmBindgen } from "./tools.mjs";
import { buildTypes } from "./types.mjs";
import { buildEngine } from "./wasm.mjs";

/**
 * Installs what is missing, then writes the site to dist/, what Node runs to bin/, and the types to types/.
 * @param {boolean} quick
 */
export function buildSite(quick) {
  setUpNodePackages();
  const rust = setUpRust();
  setUpWasmBindgen();
  buildEngine(rust, quick);
  announce("Bundling the site and the command line");
  run(nodeTool("vite", "build"));
  run(nodeTool("vite", "build", "--config", "vite.cli.config.ts"));
  buildTypes();
}
