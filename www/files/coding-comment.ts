import { decodeText } from "./encodings.ts";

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

/** The code page that a `# coding: …` comment on the first two lines names, if the browser knows it. */
export function declaredEncoding(bytes: Uint8Array): string | null {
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
