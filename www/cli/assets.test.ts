import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { copyAssets } from "./assets.ts";

let base: string;

beforeEach(() => {
  base = fs.mkdtempSync(join(tmpdir(), "rdd-assets-"));
  return () => fs.rmSync(base, { recursive: true });
});

function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(base, folder, name)), { recursive: true });
    fs.writeFileSync(join(base, folder, name), text);
  }
  return join(base, folder);
}

const read = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .filter((name) => !name.startsWith(".") && fs.statSync(join(folder, name)).isFile())
      .map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]),
  );

test("a new version replaces the old, and leaves what the author added or edited", () => {
  const folder = join(base, "docs/playground");
  copyAssets(write("old", { "index.html": "old", "a-1.js": "a", "data/b-1.js": "b", "c-1.js": "c" }), folder);
  write("docs/playground", { "notes.txt": "mine", "c-1.js": "edited" });
  expect(copyAssets(write("new", { "index.html": "new", "a-2.js": "A" }), folder)).toBe(2);
  expect(read(folder)).toEqual({ "index.html": "new", "a-2.js": "A", "notes.txt": "mine", "c-1.js": "edited" });
});

test("a file of the author's is never overwritten, and then nothing is copied", () => {
  const folder = write("docs", { "index.html": "my home page" });
  expect(() => copyAssets(write("site", { "a.js": "a", "index.html": "ours" }), folder)).toThrow("your index.html");
  expect(read(folder)).toEqual({ "index.html": "my home page" });
});

test("a file in place of the folder is an error that names it", () => {
  const file = join(write("docs", { page: "text" }), "page");
  expect(() => copyAssets(write("site", { "a.js": "a" }), file)).toThrow(
    `cannot copy into ${file}: file already exists`,
  );
});
