// When npm builds the package. A copy of it has the real scripts/prepare.mjs, over a build that only takes a note.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { userEnvironment } from "./user.ts";

const base = fs.mkdtempSync(join(tmpdir(), "rdd-prepare-"));
const [clone, project, log] = ["clone", "project", "builds"].map((name) => join(base, name));

// Like the real one, it runs `npm ci`, which runs scripts/prepare.mjs again.
const BUILD = `
import fs from "node:fs";
import { run } from "./shell.mjs";
export function buildSite() {
  fs.appendFileSync(${JSON.stringify(log)}, "+");
  if (fs.statSync(${JSON.stringify(log)}).size > 1) return;
  run(["npm", "ci"]);
  fs.mkdirSync("dist", { recursive: true });
  fs.writeFileSync("dist/built", "");
}`;

function buildsDuring(line, cwd = clone) {
  fs.writeFileSync(log, "");
  const [program, ...args] = Array.isArray(line) ? line : line.split(" ");
  const quiet = {
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
    npm_config_cache: join(base, "cache"),
  };
  execFileSync(program, args, { cwd, env: { ...userEnvironment, ...quiet }, stdio: "pipe" });
  return fs.statSync(log).size;
}

beforeAll(() => {
  const { name, version, files, scripts } = JSON.parse(fs.readFileSync("package.json", "utf8"));
  for (const file of ["scripts/prepare.mjs", "scripts/shell.mjs", "scripts/folders.mjs", ".gitignore"]) {
    fs.cpSync(file, join(clone, file));
  }
  fs.writeFileSync(join(clone, "scripts/site.mjs"), BUILD);
  fs.writeFileSync(join(clone, "package.json"), JSON.stringify({ name, version, files, scripts }));
  fs.writeFileSync(
    join(clone, "package-lock.json"),
    JSON.stringify({ name, lockfileVersion: 3, packages: { "": {} } }),
  );
  const commit = "git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm Start";
  for (const line of ["git init -q", "git add .", commit]) buildsDuring(line);
  fs.mkdirSync(project);
  fs.writeFileSync(join(project, "package.json"), "{}");
  return () => fs.rmSync(base, { recursive: true });
});

test.each([
  ["npm ci", 0],
  ["npm pack", 1],
])("`%s` in a clone builds %i times", (line, builds) => {
  expect(buildsDuring(line)).toBe(builds);
});

test("installing from a git URL builds once, and delivers what was built", () => {
  expect(buildsDuring(["npm", "install", `git+${pathToFileURL(clone)}`], project)).toBe(1);
  expect(fs.readdirSync(join(project, "node_modules/rdd-playground/dist"))).toEqual(["built"]);
});
