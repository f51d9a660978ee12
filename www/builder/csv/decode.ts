// The start of a file as text.
import { Gunzip } from "fflate";
import { decodeText, formOf } from "../../files/encodings.ts";

export interface Head {
  text: string;
  /** It begins with UTF-8's byte-order mark, which `text` lacks. */
  hasMark: boolean;
  /** It is not valid UTF-8 or UTF-16, so its letters are a guess. */
  isLegacy: boolean;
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
  // A character cut in half would make UTF-8 look invalid.
  if (length === head.length) head.fill(0x20, head.lastIndexOf(0x0a) + 1);
  return head.subarray(0, length);
}

export function decodeHead(file: Uint8Array): Head {
  const bytes = unpacked(file);
  const form = formOf(bytes);
  const text = decodeText(bytes.subarray(0, MOST_BYTES), form).replace(/\r\n?/g, "\n");
  const isCut = bytes.length > MOST_BYTES;
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return {
    text: isCut ? text.slice(0, text.lastIndexOf("\n") + 1) : text,
    hasMark,
    isLegacy: form === "legacy",
    isCut,
  };
}
