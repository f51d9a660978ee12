import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin, type Rolldown } from "vite";
import { PAGES, RELEASE_TAG, type Release, SERVICE_WORKER } from "./release.ts";

/** By itself, as a service worker cannot import the chunks that it would otherwise share with the pages. */
async function bundleServiceWorker(): Promise<string> {
  const input = join(import.meta.dirname, "service-worker.ts");
  const bundled = await build({
    configFile: false,
    logLevel: "warn",
    build: { write: false, target: "es2022", rolldownOptions: { input, output: { format: "iife" } } },
  });
  return (bundled as Rolldown.RolldownOutput).output[0].code;
}

/** Writes the service worker with the list of this release's files, and marks the pages as belonging to it. */
export function stampRelease(): Plugin {
  return {
    name: "stamp-release",
    // Only now are all names and contents final.
    async writeBundle({ dir = "" }, bundle) {
      const read = (name: string): string => readFileSync(join(dir, name), "utf8");
      const worker = await bundleServiceWorker();
      const unhashed = [...PAGES, "rdd-playground.js"];
      const assets = Object.keys(bundle)
        .filter((name) => !unhashed.includes(name))
        .sort();
      const contents = JSON.stringify([assets, PAGES.map(read), worker]);
      const release: Release = { id: createHash("sha256").update(contents).digest("hex").slice(0, 16), assets };
      const tag = `<meta name="${RELEASE_TAG}" content="${release.id}" />`;
      for (const page of PAGES) writeFileSync(join(dir, page), read(page).replace("</head>", `  ${tag}\n  </head>`));
      writeFileSync(join(dir, SERVICE_WORKER), `const RELEASE = ${JSON.stringify(release)};\n${worker}`);
    },
  };
}
