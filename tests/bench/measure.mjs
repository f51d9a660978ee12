// Serves the site, measures each part, and sums up against the targets.
import { availableParallelism, cpus, loadavg } from "node:os";
import { join } from "node:path";
import { runnerImport } from "vite";
import { root } from "../../scripts/folders.mjs";
import { announce } from "../../scripts/shell.mjs";
import { inNewBrowser } from "./engine.mjs";
import { memory, scaling } from "./growth.mjs";
import { printTable } from "./report.mjs";
import { speed } from "./speed.mjs";
import { cold, rerun } from "./waits.mjs";

const PARTS = { speed, scaling, memory, cold, rerun };

/** @param {{ parts: string[], workloads: string[], peers: string[], scale: number, repeats: number }} settings */
export async function bench(settings) {
  const load = loadavg()[0].toFixed(1);
  const version = await inNewBrowser((browser) => browser.version());
  console.log(`${availableParallelism()} cores of ${cpus()[0].model}, at load ${load}; Chromium ${version}`);
  console.log(`Scale ${settings.scale}; medians of ${settings.repeats}`);

  const { module } = await runnerImport(join(root, "www/cli/serve.ts"));
  const server = await module.serve(join(root, "dist"), 0);
  const verdicts = [];
  try {
    for (const part of settings.parts) {
      announce(`Measuring: ${part}`);
      verdicts.push(...(await PARTS[part]({ ...settings, site: server.url })));
    }
  } finally {
    server.close();
  }
  printTable(
    ["Target", "Measured", ""],
    verdicts.map(([target, figure, isMet]) => [target, figure, isMet ? "met" : "MISSED"]),
  );
}
