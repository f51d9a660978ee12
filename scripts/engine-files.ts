// Gives Vite the engine that scripts/wasm.mjs built. www/runtime/virtual.d.ts describes the modules.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { root, target } from "./folders.mjs";

const SCRIPT = "\0virtual:engine/";
const ADDRESS = "\0virtual:engine-address/";

const built = (build: string, file: string): string => join(target, "public/engine", build, file);

/** wasm-bindgen's JavaScript, as part of whatever imports it. A worker is thus one file, which imports nothing. */
function engineScripts(): Plugin {
  return {
    name: "engine-scripts",
    enforce: "pre",
    resolveId(source, importer) {
      if (source.startsWith(SCRIPT.slice(1))) return `\0${source}`;
      if (!importer?.startsWith(SCRIPT) || !source.startsWith("./")) return undefined;
      if (source.includes("/workerHelpers.")) return join(root, "www/runtime/browser/pool.ts");
      return built(importer.slice(SCRIPT.length), source);
    },
    load(id) {
      if (!id.startsWith(SCRIPT)) return undefined;
      const file = built(id.slice(SCRIPT.length), "engine.js");
      // A quick build has no threads.
      if (!existsSync(file)) return "export {};";
      // The module is always passed in, and its default address would have Vite look for a second copy.
      return readFileSync(file, "utf8").replace(/new URL\('engine_bg\.wasm', import\.meta\.url\)/, "undefined");
    },
  };
}

/** Each wasm file becomes an asset, whose name changes with its bytes. */
function engineAddresses(): Plugin {
  return {
    name: "engine-addresses",
    resolveId: (source) => (source.startsWith(ADDRESS.slice(1)) ? `\0${source}` : undefined),
    load(id) {
      if (!id.startsWith(ADDRESS)) return undefined;
      const build = id.slice(ADDRESS.length);
      const file = built(build, "engine_bg.wasm");
      if (!existsSync(file)) return "export default undefined;";
      if (this.environment.mode === "dev") return `export { default } from ${JSON.stringify(`${file}?url`)};`;
      const asset = this.emitFile({ type: "asset", name: `engine-${build}.wasm`, source: readFileSync(file) });
      return `export default import.meta.ROLLUP_FILE_URL_${asset};`;
    },
  };
}

export function engineFiles(): Plugin[] {
  const inWorkers: Plugin = {
    name: "engine-in-workers",
    config: () => ({ worker: { format: "es", plugins: () => [engineScripts()] } }),
  };
  return [engineScripts(), engineAddresses(), inWorkers];
}
