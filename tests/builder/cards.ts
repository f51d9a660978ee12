// Finds a program's cards, and previews them on the built engine.
import { takePreviews } from "../../www/builder/preview/take-previews.ts";
import { pipelinesOf } from "../../www/builder/program/model.ts";
import { readProgram } from "../../www/builder/program/read.ts";
import { run } from "../engine.ts";

export async function previewsOf(code: string, options: { setup?: string; files?: Record<string, Uint8Array> } = {}) {
  const previews = new Map();
  const onPreview = (id: string, preview: unknown) => previews.set(id, preview);
  const { signal } = new AbortController();
  await takePreviews(readProgram(code, options.setup), { ...options, run, signal, limitMs: 60_000, onPreview });
  return previews;
}

/** The place of the first card with this method or id. */
export function spotIn(code: string, wanted: string) {
  const program = readProgram(code);
  for (const pipeline of pipelinesOf(program)) {
    const card = pipeline.cards.find(({ id, call }) => id === wanted || call?.method === wanted);
    if (card) return { program, pipeline, card };
  }
  throw new Error(`There is no card ${wanted} in:\n${code}`);
}
