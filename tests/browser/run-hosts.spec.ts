// `run()` on pages that other people serve, under their headers.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { expect, test } from "@playwright/test";
import sirv from "sirv";
import { runIn } from "./run-page.ts";

const program = (name) => readFileSync(new URL(`../programs/${name}`, import.meta.url), "utf8");

const ISOLATED = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
const policy = (sources) => ({ "Content-Security-Policy": `default-src 'none'; ${sources}` });
const OWN_ORIGIN_ONLY = policy("script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'");
const allowing = (site, workers) =>
  policy(`script-src 'self' ${site} 'wasm-unsafe-eval'; connect-src ${site}; worker-src ${workers}`);

let server: ReturnType<typeof createServer>;
test.afterEach(() => server.close().closeAllConnections());

/** Opens a page that imports the module from `from`. The host also has its own copy of the site. */
async function visit(page, { from = "/", pageHeaders = {}, fileHeaders = {} }) {
  const sendFile = sirv("dist", { dev: true });
  server = createServer((request, response) => {
    const send = (type, body) => response.writeHead(200, { ...pageHeaders, "Content-Type": type }).end(body);
    if (request.url === "/host") return send("text/html", `<script type="module" src="/host.js"></script>`);
    if (request.url === "/host.js") {
      return send("text/javascript", `import { run } from "${from}rdd-playground.js"; window.run = run;`);
    }
    sendFile(request, response.setHeaders(new Headers(fileHeaders)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  await page.goto(`http://127.0.0.1:${server.address().port}/host`);
}

const other = process.env.ISOLATED_URL;
const strict = { ...ISOLATED, ...OWN_ORIGIN_ONLY };

for (const [name, threads, host] of [
  ["from another origin, on a plain page", 1, { from: other }],
  [
    "from another origin, isolated and under a CSP",
    2,
    { from: other, pageHeaders: { ...ISOLATED, ...allowing(other, "blob:") } },
  ],
  ["under a CSP that allows no blob and no eval", 2, { pageHeaders: strict, fileHeaders: strict }],
  ["where only the page has the isolation headers", 2, { pageHeaders: ISOLATED }],
]) {
  test(`a program runs ${name}`, async ({ page }) => {
    await visit(page, host);
    const result = await runIn(page, program("shuffle.py"), { threads: 2 });
    expect(result).toMatchObject({ stdout: program("shuffle.out"), error: null, threads });
  });
}

test("a CSP that forbids the worker gives an error that names the directive", async ({ page }) => {
  await visit(page, { from: other, pageHeaders: allowing(other, "'self'") });
  await expect(runIn(page, "")).rejects.toThrow(/could not be loaded.*worker-src/);
});
