import { resolve } from "node:path";
import { defineConfig } from "vite";
import { engineFiles } from "./scripts/engine-files.ts";

// The command line and Node's `run` go to bin/, so that dist/ holds only the site.
export default defineConfig({
  plugins: [engineFiles()],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: "bin",
    target: "node20",
    license: { fileName: "licenses.md" },
    rolldownOptions: {
      input: {
        "rdd-playground": resolve(import.meta.dirname, "www/cli/main.ts"),
        "run-worker": resolve(import.meta.dirname, "www/cli/run-worker.ts"),
        node: resolve(import.meta.dirname, "www/runtime/node/index.ts"),
        "node-worker": resolve(import.meta.dirname, "www/runtime/node/worker.ts"),
      },
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});
