import { Gunzip } from "fflate";
import { joinBytes, LINE_FEED } from "../project/bundle.ts";
import { decodeText, type Form, formOf } from "./encodings.ts";

/** The part of a file that the page shows. */
export interface Preview {
  form: Form;
  text: string;
  isCompressed: boolean;
  isWhole: boolean;
}

export const PREVIEW_BYTES = 20_000;
const GZIP_SLICE_BYTES = 512;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

export function previewOf(file: Uint8Array, codePage?: string): Preview {
  const isCompressed = isGzip(file);
  const bytes = isCompressed ? startOfGzip(file) : file;
  if (!bytes) return { form: "binary", text: "", isCompressed, isWhole: false };
  const form = formOf(bytes);
  const start = form === "legacy" ? firstForeignLine(bytes) : 0;
  const text = form === "binary" ? "" : decodeText(bytes.subarray(start, start + PREVIEW_BYTES), form, codePage);
  const isWhole = bytes.length <= PREVIEW_BYTES;
  // The cut may fall inside a character.
  return { form, text: isWhole ? text : text.replace(/\uFFFD$/, ""), isCompressed, isWhole };
}

/** To choose a code page, the learner must see letters that differ between them. */
function firstForeignLine(bytes: Uint8Array): number {
  const first = bytes.findIndex((byte) => byte > 127);
  if (first < PREVIEW_BYTES / 2 || bytes.length <= PREVIEW_BYTES) return 0;
  return Math.max(bytes.lastIndexOf(LINE_FEED, first) + 1, first - 200);
}

function startOfGzip(file: Uint8Array): Uint8Array | null {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((piece) => {
    pieces.push(piece);
    size += piece.length;
  });
  try {
    for (let start = 0; start < file.length && size <= 2 * PREVIEW_BYTES; start += GZIP_SLICE_BYTES) {
      stream.push(file.subarray(start, start + GZIP_SLICE_BYTES), start + GZIP_SLICE_BYTES >= file.length);
    }
  } catch {
    return null;
  }
  const bytes = joinBytes(pieces);
  // Ending on an ASCII byte keeps a cut character from passing for a code page.
  return size <= 2 * PREVIEW_BYTES ? bytes : bytes.subarray(0, bytes.findLastIndex((byte) => byte < 128) + 1);
}
