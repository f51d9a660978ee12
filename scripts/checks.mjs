// Every check that `npm test` runs, by name, quickest first.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromiumFlags, findChromedriver, findChromium } from "./chromium.mjs";
import { target } from "./folders.mjs";
import { setUpRust } from "./rust.mjs";
import { run } from "./shell.mjs";
import { buildSite } from "./site.mjs";
import { nodeTool, setUpChromium, setUpPythonTools, setUpWasmBindgen, setUpWasmPack } from "./tools.mjs";
import { wasmEnvironment } from "./wasm.mjs";

let built = false;

function buildOnce() {
  if (!built) buildSite(false);
  built = true;
}

function checkPython() {
  const tools = setUpPythonTools();
  run([join(tools, "ruff"), "check"]);
  run([join(tools, "ruff"), "format", "--check"]);
  // The interpreter's own Python sources import its native modules, which mypy cannot see.
  run([join(tools, "mypy"), "--strict", "--cache-dir", join(target, "mypy"), "scripts"]);
}

function checkClippy() {
  setUpRust();
  run(["cargo", "clippy", "--locked", "--workspace", "--all-targets", "--", "-D", "warnings"]);
  run(["cargo", "clippy", "--locked", "--package", "rdd-wasm", "--features", "threads", "--", "-D", "warnings"]);
}

function testInWasm() {
  const rust = setUpRust();
  setUpWasmBindgen();
  setUpWasmPack();
  setUpChromium();
  const capabilities = join(target, "webdriver.json");
  const args = [...chromiumFlags, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];
  mkdirSync(target, { recursive: true });
  writeFileSync(capabilities, JSON.stringify({ "goog:chromeOptions": { binary: findChromium(), args } }));
  const options = ["--headless", "--chrome", "--mode", "no-install", "--chromedriver", String(findChromedriver())];
  run(["wasm-pack", "test", ...options, "crate/wasm", "--test", "engine"], {
    env: {
      ...wasmEnvironment(rust, "single"),
      WASM_BINDGEN_TEST_WEBDRIVER_JSON: capabilities,
      WASM_BINDGEN_TEST_TIMEOUT: "120",
    },
  });
}

/** @type {Record<string, () => void>} */
export const checks = {
  biome: () => run(nodeTool("biome", "check", "--error-on-warnings")),
  tsc: () => run(nodeTool("tsc")),
  python: checkPython,
  rustfmt() {
    setUpRust();
    run(["cargo", "fmt", "--all", "--check"]);
  },
  clippy: checkClippy,
  cargo() {
    setUpRust();
    run(["cargo", "test", "--locked", "--workspace"]);
  },
  wasm: testInWasm,
  vitest() {
    buildOnce();
    run(nodeTool("vitest", "run"));
  },
  playwright() {
    buildOnce();
    setUpChromium();
    run(nodeTool("playwright", "test"));
  },
  firefox() {
    buildOnce();
    run([process.execPath, "scripts/firefox.mjs"]);
  },
};
