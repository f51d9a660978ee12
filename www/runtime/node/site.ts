import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The package's dist/. Everything for Node is bundled into bin/, beside it. */
export const site = fileURLToPath(new URL(/* @vite-ignore */ "../dist/", import.meta.url));

/** Node uses the site's own copy of the single-thread engine, whose name holds a hash. */
export function readEngine(): Uint8Array<ArrayBuffer> {
  const name = readdirSync(site).find((name) => /^engine-single-.*\.wasm$/.test(name));
  if (!name) throw new Error(`${site} holds no engine`);
  return readFileSync(join(site, name));
}
