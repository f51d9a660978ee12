import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { get } from "node:http";
import { beforeAll, expect, test } from "vitest";

const serve = ["bin/rdd-playground.js", "serve", "--port"];
let url: URL;

beforeAll(async () => {
  const server = spawn(process.execPath, [...serve, "0"]);
  url = new URL(/http:\S+/.exec(String(await once(server.stdout, "data")))[0]);
  return () => server.kill();
});

test("the page is served on loopback, isolated", async () => {
  const response = await fetch(url);
  expect(url.hostname).toBe("127.0.0.1");
  expect(response.headers.get("Content-Type")).toContain("text/html");
  expect(response.headers.get("Cross-Origin-Opener-Policy")).toBe("same-origin");
  expect(response.headers.get("Cross-Origin-Embedder-Policy")).toBe("require-corp");
});

test("other origins may load its scripts and frame it, with threads", async () => {
  expect(Object.fromEntries((await fetch(new URL("rdd-playground.js", url))).headers)).toMatchObject({
    "access-control-allow-origin": "*",
    "cross-origin-resource-policy": "cross-origin",
    "document-isolation-policy": "isolate-and-credentialless",
  });
});

test.each(["single", "threads"])(
  "the %s engine is served as wasm, and names no folder of this machine",
  async (build) => {
    const file = readdirSync("dist").find((name) => name.startsWith(`engine-${build}-`));
    const response = await fetch(new URL(file, url));
    expect(response.headers.get("Content-Type")).toBe("application/wasm");
    const text = Buffer.from(await response.arrayBuffer()).toString("latin1");
    expect(text.includes("crates/rayon-core")).toBe(true);
    const folders = [`${process.cwd()}/`, "/registry/src/", "/rustlib/", "/usr/src/"];
    expect(folders.filter((folder) => text.includes(folder))).toEqual([]);
  },
);

// `fetch` would resolve the dots before sending them.
test.each(["/package.json", "/../package.json", "/%2e%2e/package.json", "/..%2fpackage.json", "/%00", "/%"])(
  "%s is not found",
  async (path) => {
    const [response] = await once(get({ host: url.hostname, port: url.port, path }), "response");
    expect(response.resume().statusCode).toBe(404);
  },
);

test("a port that is taken is an error", () => {
  const { status, stderr } = spawnSync(process.execPath, [...serve, url.port], { encoding: "utf8", timeout: 20_000 });
  expect([status, stderr]).toEqual([2, expect.stringContaining("address already in use")]);
});
