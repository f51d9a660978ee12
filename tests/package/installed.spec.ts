// The package as a user gets it, installed in an empty folder. PACKAGE_SOURCE replaces the packed tarball.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { build, createServer, preview } from "vite";
import { open, runIn } from "../browser/run-page.ts";
import { userEnvironment } from "./user.ts";

const code = fs.readFileSync("tests/programs/aggregate.py", "utf8");
const printed = fs.readFileSync("tests/programs/aggregate.out", "utf8");

let base: string;
let folder: string;

const inFolder = (program, args, cwd = folder) =>
  execFileSync(program, args, { cwd, env: userEnvironment, encoding: "utf8", stdio: "pipe" });
const command = () => join(folder, "node_modules/.bin/rdd-playground");

// A failure would otherwise install again for the next test.
test.describe.configure({ mode: "serial" });

test.beforeAll(() => {
  // A git URL compiles the engine.
  if (process.env.PACKAGE_SOURCE) test.setTimeout(0);
  base = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "rdd-package-")));
  folder = join(base, "project");
  fs.mkdirSync(folder);
  fs.writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  const pack = () => inFolder("npm", ["pack", "--silent", "--ignore-scripts", "--pack-destination", base], ".");
  inFolder("npm", ["install", "--no-audit", "--no-fund", process.env.PACKAGE_SOURCE ?? join(base, pack().trim())]);

  fs.cpSync("tests/package/consumer", folder, { recursive: true });
  fs.writeFileSync(join(folder, "aggregate.py"), code);
  fs.writeFileSync(join(folder, "program.js"), `export const code = ${JSON.stringify(code)};\n`);
});

test.afterAll(() => fs.rmSync(base, { recursive: true }));

test("it installs alone, with both engines and no source to build", () => {
  const visible = (path) => fs.readdirSync(join(folder, path)).filter((name) => !name.startsWith("."));
  expect(visible("node_modules")).toEqual(["rdd-playground"]);
  expect(visible("node_modules/rdd-playground").sort().join(" ")).toBe(
    "LICENSE README.md bin dist docs package.json types",
  );
  expect(visible("node_modules/rdd-playground/dist").filter((name) => name.endsWith(".wasm"))).toEqual([
    expect.stringContaining("single"),
    expect.stringContaining("threads"),
  ]);
});

test("the command runs a program, and gives help", () => {
  expect(inFolder(command(), ["run", "aggregate.py"])).toBe(printed);
  expect(inFolder(command(), ["--help"])).toContain("rdd-playground assets DIR");
});

test("Node imports run", () => {
  expect(inFolder(process.execPath, ["script.mjs"])).toBe(printed);
});

test("serve gives a playground with threads", async ({ page }) => {
  const server = spawn(command(), ["serve", "--port", "0"], { cwd: folder });
  try {
    const site = /http:\S+/.exec(String(await once(server.stdout, "data")))[0];
    await open(page, site);
    expect(await runIn(page, code, { threads: 2 })).toMatchObject({ stdout: printed, threads: 2 });
    await page.goto(site);
    await expect(page.locator("rdd-player")).toBeVisible();
  } finally {
    server.kill();
  }
});

const local = { host: "127.0.0.1", port: 0 };

test("assets copies all that a static host needs", async ({ page }) => {
  inFolder(command(), ["assets", "site/playground"]);
  const host = await preview({ root: folder, appType: "mpa", build: { outDir: "site" }, preview: local });
  try {
    await open(page, `${host.resolvedUrls.local[0]}playground/`);
    expect((await runIn(page, code)).stdout).toBe(printed);
  } finally {
    await host.close();
  }
});

for (const [mode, start] of Object.entries({
  development: async () => (await createServer({ root: folder, logLevel: "error", server: local })).listen(),
  production: () => build({ root: folder, logLevel: "error" }).then(() => preview({ root: folder, preview: local })),
})) {
  test(`a Vite app with no configuration runs a program and shows the element, in ${mode}`, async ({ page }) => {
    const server = await start();
    // Vite answers for a missing file with the app's page.
    const missing = [];
    page.on("response", (response) => {
      const isPage = response.headers()["content-type"]?.includes("html") && !response.request().isNavigationRequest();
      if (isPage || response.status() >= 400) missing.push(response.url());
    });
    try {
      await page.goto(server.resolvedUrls.local[0]);
      await expect(page.locator("#printed")).toHaveText(printed);
      await expect(page.locator("rdd-player")).toBeVisible();
      expect(missing).toEqual([]);
    } finally {
      await server.close();
    }
  });
}

for (const [file, module] of [
  ["app.ts", "preserve"],
  ["script.mjs", "nodenext"],
]) {
  test(`the types check ${file} under module ${module}`, () => {
    const options = ["--strict", "--noEmit", "--checkJs", "--target", "es2022", "--module", module];
    const result = spawnSync(resolve("node_modules/.bin/tsc"), [...options, file], { cwd: folder, encoding: "utf8" });
    expect(result).toMatchObject({ stdout: "", status: 0 });
  });
}
