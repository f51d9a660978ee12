// A .py or .ipynb file, in whatever encoding, to the editor's text.
import { checkSourceSize } from "../project/limits.ts";
import { decodeText, FALLBACK_ENCODING, formOf } from "./encodings.ts";
import { scriptOf } from "./notebook.ts";

export interface Program {
  code: string;
  /** Whether the file is in a code page that it does not name. */
  isGuess: boolean;
}

/** Python's names for encodings that the web knows by another. */
const WEB_NAMES: Record<string, string> = {
  "latin-1": "latin1",
  "mac-roman": "macintosh",
  "shift-jis": "shift_jis",
  cp874: "windows-874",
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
};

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

/** The code page that a `# coding: …` comment on the first two lines names, if the browser knows it. */
function declaredEncoding(bytes: Uint8Array): string | null {
  const lines = decodeText(bytes.subarray(0, 1000), "legacy").split(/\r\n?|\n/, 2);
  const written = /^[ \t]*#.*?coding[:=][ \t]*([\w.-]+)/m.exec(lines.join("\n"))?.[1];
  if (!written) return null;
  const label = written.toLowerCase().replaceAll("_", "-");
  try {
    const { encoding } = new TextDecoder(Object.hasOwn(WEB_NAMES, label) ? WEB_NAMES[label] : label);
    // The bytes have already shown that a claim of Unicode is false.
    return encoding.startsWith("utf-") ? null : encoding;
  } catch {
    return null;
  }
}
