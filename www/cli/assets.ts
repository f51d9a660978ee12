import { createHash } from "node:crypto";
import fs from "node:fs";
import { dirname, join, sep } from "node:path";
import { reasonFor } from "./reasons.ts";

/** Lists the digests of what was copied, so that a later version can tell our files from the author's. */
const RECORD = ".rdd-playground.json";

type Digests = Map<string, string>;

function digestOf(file: string): string {
  return fs.lstatSync(file).isFile() ? createHash("sha256").update(fs.readFileSync(file)).digest("hex") : "no file";
}

function filesIn(folder: string): string[] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => !fs.lstatSync(join(folder, name)).isDirectory())
    .map((name) => name.replaceAll(sep, "/"));
}

function readRecord(folder: string): Digests {
  try {
    return new Map(Object.entries(JSON.parse(fs.readFileSync(join(folder, RECORD), "utf8"))));
  } catch {
    // Without a record, nothing there counts as ours.
    return new Map();
  }
}

function copy(site: string, folder: string): number {
  fs.mkdirSync(folder, { recursive: true });
  const wanted: Digests = new Map(filesIn(site).map((name) => [name, digestOf(join(site, name))]));
  const recorded = readRecord(folder);
  const isUntouched = (name: string): boolean =>
    [wanted.get(name), recorded.get(name)].includes(digestOf(join(folder, name)));

  const isThere = (name: string): boolean => Boolean(fs.lstatSync(join(folder, name), { throwIfNoEntry: false }));
  const inTheWay = [...wanted.keys()].filter((name) => isThere(name) && !isUntouched(name));
  if (inTheWay.length > 0) {
    throw new Error(`it would overwrite your ${inTheWay.join(", ")}. Name a folder for the playground alone.`);
  }

  for (const name of wanted.keys()) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), fs.readFileSync(join(site, name)));
  }
  for (const name of recorded.size > 0 ? filesIn(folder) : []) {
    if (recorded.has(name) && !wanted.has(name) && isUntouched(name)) fs.rmSync(join(folder, name));
  }
  fs.writeFileSync(join(folder, RECORD), `${JSON.stringify(Object.fromEntries(wanted), null, 2)}\n`);
  return wanted.size;
}

/** Copies the site into a folder, in place of any earlier copy, and returns how many files it has. */
export function copyAssets(site: string, folder: string): number {
  try {
    return copy(site, folder);
  } catch (error) {
    throw new Error(`cannot copy into ${folder}: ${reasonFor(error)}`);
  }
}
