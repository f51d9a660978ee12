// Someone else's site, which holds embeds, and what a reader does with one.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test as base, expect } from "@playwright/test";
import sirv from "sirv";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");

/** A program's paragraphs, and the lines that PySpark printed for it. */
export function recorded(name) {
  const code = read(`programs/embeds/${name}.py`).trimEnd();
  return { code, blocks: code.split("\n\n"), lines: read(`programs/embeds/${name}.out`).trimEnd().split("\n") };
}

export const WORDS = recorded("session");
export const ORCHARD = read("conformance/data/orchard.txt");

export const pre = (code) => `<pre><code>${code.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</code></pre>`;
export const tag = (attributes, code = WORDS.code) => `<rdd-playground ${attributes}>${pre(code)}</rdd-playground>`;
export const SCRIPT = '<script type="module" src="/rdd/rdd-playground.js"></script>';
export const FAR = '<div style="height: 5000px"></div>';

const TYPES = { js: "text/javascript", txt: "text/plain", css: "text/css" };

/** Sends no headers unless asked to. */
export class Host {
  /** Paths to their text. */
  pages = {};
  /** Path prefixes to folders. */
  folders = { "/rdd/": "dist" };
  headers = {};
  requests = [];
  isDown = false;

  async start() {
    this.server = createServer((request, response) => this.answer(request, response));
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.url = `http://127.0.0.1:${this.server.address().port}`;
  }

  answer(request, response) {
    if (this.isDown) return request.socket.destroy();
    const path = new URL(request.url, this.url).pathname;
    this.requests.push(path);
    response.setHeaders(new Headers(this.headers));
    if (path in this.pages) {
      const type = TYPES[path.split(".")[1]] ?? "text/html";
      return response.writeHead(200, { "Content-Type": `${type}; charset=utf-8` }).end(this.pages[path]);
    }
    const prefix = Object.keys(this.folders).find((start) => path.startsWith(start));
    if (!prefix) return response.writeHead(404).end();
    request.url = request.url.slice(prefix.length - 1);
    sirv(this.folders[prefix], { dev: true })(request, response);
  }
}

/** `root` is the element, a frame or the playground's page. */
export function reader(root) {
  const button = (name) => root.getByRole("button", { name, exact: true });
  const editor = root.getByRole("textbox", { name: "PySpark code" });
  return {
    root,
    button,
    editor,
    output: root.getByRole("region", { name: "Output" }),
    board: root.getByRole("region", { name: "Board" }),
    sentence: root.getByRole("status", { name: "This step" }),
    scrubber: root.getByRole("slider", { name: "Step" }),
    alert: root.getByRole("alert").filter({ hasText: "RDD Playground:" }),
    link: root.getByRole("link", { name: "Open in playground" }),
    async type(code) {
      // The site's editor is locked and empty until the saved work has loaded.
      await expect(editor).toBeEditable();
      await editor.press("ControlOrMeta+a");
      await editor.page().keyboard.insertText(code);
    },
  };
}

export const embedAt = (page, index = 0) => reader(page.locator("rdd-playground").nth(index));

export const test = base.extend({
  reducedMotion: "reduce",
  host: async ({ page }, use) => {
    const host = new Host();
    await host.start();
    host.show = (body, head = SCRIPT) => {
      host.pages["/tutorial"] = `<!doctype html><html lang="en"><title>Tutorial</title>${head}<body>${body}`;
      return page.goto(`${host.url}/tutorial`);
    };
    const faults = [];
    page.on("pageerror", (error) => faults.push(error));
    await use(host);
    host.server.close().closeAllConnections();
    expect(faults).toEqual([]);
  },
});
