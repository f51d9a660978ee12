// A project as an embed's attributes and file blocks.
import { toBase64 } from "../project/base64.ts";
import type { Project } from "../project/project.ts";
import { DEFAULT_CORES } from "../runtime/limits.ts";
import type { Place } from "../steps/place.ts";

export interface FileBlock {
  name: string;
  text: string;
  isBase64: boolean;
}

/** The reverse of how settings.ts splits a list. */
export function quoted(word: string): string {
  return /^[^\s"']+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}

/** Every run has a seed, which would only clutter the tag of a program that draws nothing. */
function mayBeRandom({ code, files }: Project): boolean {
  return /rand|sample|uuid/i.test(code) || Object.keys(files).some((name) => name.endsWith(".py"));
}

export function attributesOf(project: Project, place?: Place): Record<string, string> {
  const { cores, argv, seed, losses } = project;
  const attributes = {
    cores: cores === DEFAULT_CORES ? undefined : cores,
    args: argv.map(quoted).join(" ") || undefined,
    seed: mayBeRandom(project) ? seed : undefined,
    lose: losses?.map(({ worker, afterStage }) => `${worker}@${afterStage}`).join(" ") || undefined,
    job: place?.job,
    step: place && place.step + 1,
    grain: place?.grain,
    partition: place?.partition,
    together: place?.together ? "" : undefined,
    full: place?.full ? "" : undefined,
  };
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
}

export function fileBlock([name, bytes]: [string, Uint8Array]): FileBlock {
  try {
    const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    // HTML has no way to write some control characters.
    if (!/[^\P{Cc}\t\n\r]/u.test(text)) return { name, text, isBase64: false };
  } catch {}
  return { name, text: toBase64(bytes), isBase64: true };
}
