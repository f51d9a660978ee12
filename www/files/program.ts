// A .py or .ipynb file, in whatever encoding, to the editor's text.
import { checkSourceSize } from "../project/limits.ts";
import { declaredEncoding } from "./coding-comment.ts";
import { decodeText, FALLBACK_ENCODING, formOf } from "./encodings.ts";
import { scriptOf } from "./notebook.ts";

export interface Program {
  code: string;
  /** Whether the file is in a code page that it does not name. */
  isGuess: boolean;
}

/** Throws an error whose message is written for the learner. */
export function readProgram(name: string, bytes: Uint8Array, codePage = FALLBACK_ENCODING): Program {
  const form = formOf(bytes);
  if (form === "binary") throw new Error("It is not text in a known encoding. Save it as UTF-8.");
  const isNotebook = /\.ipynb$/i.test(name);
  const declared = form === "legacy" && !isNotebook ? declaredEncoding(bytes) : null;
  const text = decodeText(bytes, form, declared ?? codePage);
  const code = (isNotebook ? scriptOf(text) : text).replace(/\r\n?/g, "\n");
  checkSourceSize(code.length);
  return { code, isGuess: form === "legacy" && !declared };
}
