import { readFileSync } from "node:fs";
import { reasonFor } from "./reasons.ts";

function encodingOf([first, second]: Uint8Array): string {
  // With no mark, the zero byte beside a program's first letter tells.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** Reads a program saved as UTF-8 or, as Windows tools do, as UTF-16. A byte-order mark is dropped. */
export function readSource(file: string): string {
  try {
    const bytes = readFileSync(file);
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch (error) {
    const reason = error instanceof TypeError ? "it is not UTF-8 or UTF-16 text; save it as UTF-8" : reasonFor(error);
    throw new Error(`cannot read ${file}: ${reason}`);
  }
}
