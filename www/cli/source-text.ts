import { readFileSync } from "node:fs";
import { declaredEncoding } from "../files/coding-comment.ts";
import { formOf } from "../files/encodings.ts";
import { reasonFor } from "./reasons.ts";

/** Null for a code page that the file does not name, as nobody is there to check a guess. */
function decode(bytes: Uint8Array): string | null {
  const form = formOf(bytes);
  const encoding = form === "binary" ? null : form === "legacy" ? declaredEncoding(bytes) : form;
  if (!encoding) return null;
  try {
    // Streamed, since some versions of Node otherwise read Windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

/** Reads a program in UTF-8, UTF-16 or the code page that it names. A byte-order mark is dropped. */
export function readSource(file: string): string {
  let text: string | null;
  try {
    text = decode(readFileSync(file));
  } catch (error) {
    throw new Error(`cannot read ${file}: ${reasonFor(error)}`);
  }
  if (text === null) throw new Error(`cannot read ${file}: it is not text in a known encoding; save it as UTF-8`);
  return text;
}
