// The start of a file as text, decoded as the engine's `textFile` decodes it.
import { Gunzip } from "fflate";

export interface Head {
  text: string;
  hasMark: boolean;
  /** The file goes on, and `text` ends at the last whole line. */
  isCut: boolean;
}

export const MOST_BYTES = 2 ** 20;
const CHUNK = 4096;

/** A little more than the limit where there is more. A broken archive gives what could be read. */
function unpacked(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const head = new Uint8Array(MOST_BYTES + 1);
  let length = 0;
  const stream = new Gunzip((chunk) => {
    const kept = chunk.subarray(0, head.length - length);
    head.set(kept, length);
    length += kept.length;
  });
  try {
    for (let at = 0; at < bytes.length && length < head.length; at += CHUNK) {
      stream.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
    }
  } catch {
    // The engine reports the damage when it reads the file.
  }
  return head.subarray(0, length);
}

function utf16Of([first, second, third, fourth]: Uint8Array): string | null {
  if ((first === 0xff && second === 0xfe) || (second === 0 && fourth === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && third === 0) ? "utf-16be" : null;
}

export function decodeHead(file: Uint8Array): Head {
  const all = unpacked(file);
  const bytes = all.slice(0, MOST_BYTES);
  const isCut = all.length > MOST_BYTES;
  const utf16 = utf16Of(bytes);
  let text: string;
  try {
    text = new TextDecoder(utf16 ?? "utf-8", { fatal: !utf16, ignoreBOM: true }).decode(bytes, { stream: isCut });
  } catch {
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  const hasMark = text.startsWith("\ufeff");
  text = text.slice(Number(hasMark)).replace(/\r\n?/g, "\n");
  return { text: isCut ? text.slice(0, text.lastIndexOf("\n") + 1) : text, hasMark, isCut };
}
