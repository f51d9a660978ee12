import { resolve } from "node:path";
import { defineConfig } from "vite";
import { engineFiles } from "./scripts/engine-files.ts";
import { isolationHeaders } from "./www/cli/isolation.ts";
import { stampRelease } from "./www/site/release-plugin.ts";

const fromRoot = (path: string): string => resolve(import.meta.dirname, path);

export default defineConfig({
  root: fromRoot("www"),
  base: "./",
  plugins: [engineFiles(), stampRelease()],
  server: { headers: isolationHeaders },
  build: {
    outDir: fromRoot("dist"),
    emptyOutDir: true,
    assetsDir: "",
    target: "es2022",
    license: { fileName: "licenses.md" },
    // A user's bundler renames our scripts, and cannot follow a list of them to preload.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (_, files, { hostType }) => (hostType === "js" ? [] : files),
    },
    rolldownOptions: {
      input: {
        index: fromRoot("www/index.html"),
        frame: fromRoot("www/embed.html"),
        "rdd-playground": fromRoot("www/rdd-playground.ts"),
      },
      preserveEntrySignatures: "exports-only",
      output: { entryFileNames: ({ name }) => (name === "rdd-playground" ? "[name].js" : "[name]-[hash].js") },
    },
  },
});
