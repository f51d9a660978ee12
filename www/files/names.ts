// Which names a project's files may have.
import type { Files } from "../project/project.ts";

export const isProgram = (name: string): boolean => /\.(py|ipynb)$/i.test(name);

export const lastPart = (path: string): string => path.split(/[/\\]/).findLast(Boolean) ?? path;

/** Throws an error whose message is written for the learner. */
export function cleanName(typed: string): string {
  const parts = typed
    .trim()
    .split(/[/\\]/)
    .filter((part) => part !== "" && part !== ".");
  if (parts.length === 0) throw new Error("A file needs a name.");
  if (parts.includes("..")) throw new Error("A name cannot contain “..”, as files stay in the program's folder.");
  return parts.join("/");
}

/** A file of the same name is replaced. */
export function withFiles(files: Files, added: Files): Files {
  const all = { ...files, ...added };
  for (const name of Object.keys(all)) {
    for (let end = name.indexOf("/"); end > 0; end = name.indexOf("/", end + 1)) {
      const folder = name.slice(0, end);
      if (Object.hasOwn(all, folder)) throw new Error(`${folder} cannot be both a file and a folder.`);
    }
  }
  return all;
}

export function withoutFiles(files: Files, isGone: (name: string) => boolean): Files {
  return Object.fromEntries(Object.entries(files).filter(([name]) => !isGone(name)));
}

/** Stores `bytes` under the typed name, in place of the file `oldName` if there is one. */
export function withRenamed(files: Files, oldName: string | null, typed: string, bytes: Uint8Array): Files {
  const name = cleanName(typed);
  const others = withoutFiles(files, (other) => other === oldName);
  if (Object.hasOwn(others, name)) throw new Error(`There is already a file named ${name}.`);
  return withFiles(others, { [name]: bytes });
}

/** The name under which the engine finds a path that a program wrote. Paths on other machines match by their end. */
function nameFor(written: string): string {
  const isElsewhere = /^([/\\~]|\w+:)|(^|[/\\])\.\.([/\\]|$)/.test(written);
  const parts = written.split(/[/\\]/).filter((part) => !["", ".", ".."].includes(part) && !part.endsWith(":"));
  const endsInPattern = /[*?[{]/.test(parts.at(-1) ?? "");
  return (isElsewhere ? parts.slice(endsInPattern ? -2 : -1) : parts).join("/");
}

/** Names for the files that the learner chose to stand for a missing input, be it a file, a folder or a pattern. */
export function namesToSupply(written: string, chosen: string[]): string[] {
  const wanted = nameFor(written);
  const pattern = /[^/]*[*?[{].*/.exec(wanted);
  if (pattern) return chosen.map((name) => wanted.slice(0, pattern.index) + name);
  if (chosen.length > 1 || /[/\\]$/.test(written)) return chosen.map((name) => `${wanted}/${name}`);
  return [wanted];
}
