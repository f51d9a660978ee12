/** What the page reads a file as until a code page is named. The engine makes its own guess. */
export const FALLBACK_ENCODING = "windows-1252";

/** Labels that `TextDecoder` knows, under the names that a learner would look for. */
export const CODE_PAGES: Record<string, string> = {
  "windows-1252": "Western European (Windows-1252)",
  "iso-8859-15": "Western European (ISO-8859-15)",
  macintosh: "Western European (Mac)",
  "windows-1250": "Central European (Windows-1250)",
  "iso-8859-2": "Central European (ISO-8859-2)",
  "windows-1251": "Cyrillic (Windows-1251)",
  "koi8-r": "Cyrillic (KOI8-R)",
  ibm866: "Cyrillic (DOS 866)",
  "windows-1253": "Greek (Windows-1253)",
  "windows-1254": "Turkish (Windows-1254)",
  "windows-1255": "Hebrew (Windows-1255)",
  "windows-1256": "Arabic (Windows-1256)",
  "windows-1257": "Baltic (Windows-1257)",
  "windows-1258": "Vietnamese (Windows-1258)",
  "windows-874": "Thai (Windows-874)",
  shift_jis: "Japanese (Shift JIS)",
  "euc-jp": "Japanese (EUC-JP)",
  gb18030: "Simplified Chinese (GBK, GB18030)",
  big5: "Traditional Chinese (Big5)",
  "euc-kr": "Korean (EUC-KR)",
};

/** "legacy" is text in a code page, which the bytes alone cannot name. */
export type Form = "utf-8" | "utf-16le" | "utf-16be" | "legacy" | "binary";

const SAMPLE_BYTES = 2000;
const CHECK_BYTES = 1 << 20;

const knownForms = new WeakMap<Uint8Array, Form>();

export function formOf(bytes: Uint8Array): Form {
  const form = knownForms.get(bytes) ?? detectForm(bytes);
  knownForms.set(bytes, form);
  return form;
}

function detectForm(bytes: Uint8Array): Form {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? "binary" : "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return isUtf8(bytes) ? "utf-8" : "legacy";
  // In UTF-16, every ASCII character has a zero byte, always on the same side.
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2] += 1;
  const isLopsided = Math.max(...zeros) > sample.length / 8 && Math.min(...zeros) < Math.max(...zeros) / 10;
  if (!isLopsided) return "binary";
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (let start = 0; start < bytes.length; start += CHECK_BYTES) {
      decoder.decode(bytes.subarray(start, start + CHECK_BYTES), { stream: true });
    }
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}

/** Drops a byte-order mark. `codePage` applies to legacy text only. */
export function decodeText(bytes: Uint8Array, form: Form, codePage = FALLBACK_ENCODING): string {
  return new TextDecoder(form === "legacy" || form === "binary" ? codePage : form).decode(bytes);
}

/** Refuses bytes that the code page lacks, as converting would lose them. */
export function convertToUtf8(bytes: Uint8Array, codePage: string): Uint8Array {
  try {
    return new TextEncoder().encode(new TextDecoder(codePage, { fatal: true }).decode(bytes));
  } catch {
    throw new Error(
      `Parts of the file are not ${CODE_PAGES[codePage]}, so it was left as it is. Try another encoding.`,
    );
  }
}
