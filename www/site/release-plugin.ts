import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { PAGES, RELEASE_TAG, type Release, SERVICE_WORKER } from "./release.ts";

/** Tells the built service worker which files make up this release, and marks the pages as belonging to it. */
export function stampRelease(): Plugin {
  return {
    name: "stamp-release",
    // Only now are all names and contents final.
    writeBundle({ dir = "" }, bundle) {
      const read = (name: string): string => readFileSync(join(dir, name), "utf8");
      const unhashed = [...PAGES, SERVICE_WORKER, "rdd-playground.js"];
      const assets = Object.keys(bundle)
        .filter((name) => !unhashed.includes(name))
        .sort();
      const contents = JSON.stringify([assets, unhashed.map(read)]);
      const release: Release = { id: createHash("sha256").update(contents).digest("hex").slice(0, 16), assets };
      const tag = `<meta name="${RELEASE_TAG}" content="${release.id}" />`;
      for (const page of PAGES) writeFileSync(join(dir, page), read(page).replace("</head>", `  ${tag}\n  </head>`));
      writeFileSync(join(dir, SERVICE_WORKER), `const RELEASE = ${JSON.stringify(release)};\n${read(SERVICE_WORKER)}`);
    },
  };
}
