import { Zip, ZipDeflate, ZipPassThrough } from "fflate";
import { joinBytes } from "../project/bundle.ts";
import { sizesOf } from "../project/limits.ts";
import type { Files } from "../project/project.ts";
import { sum } from "../steps/lists.ts";

/** Compressing more than this would freeze the page for seconds. */
const MOST_COMPRESSED_BYTES = 10_000_000;

export function zipOf(files: Files): Uint8Array {
  const names = Object.keys(files);
  const escaping = names.find((name) => /^([/\\]|[a-z]:)|(^|[/\\])\.\.([/\\]|$)/i.test(name));
  if (escaping) throw new Error(`${escaping} lies outside the program's folder. Rename it, and export again.`);

  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const add = (entry: ZipDeflate | ZipPassThrough, bytes: Uint8Array): void => {
    zip.add(entry);
    entry.push(bytes, true);
  };
  // Python imports from a folder in a zip only where the folder has an entry, or an __init__.py.
  const folders = names.flatMap((name) => Array.from(name.matchAll(/\//g), ({ index }) => name.slice(0, index + 1)));
  for (const folder of new Set(folders)) add(new ZipPassThrough(folder), new Uint8Array());
  const Entry = sum(sizesOf(files)) > MOST_COMPRESSED_BYTES ? ZipPassThrough : ZipDeflate;
  for (const name of names) add(new Entry(name), files[name]);
  zip.end();
  return joinBytes(chunks);
}
