// A link's fragment is "v1." and a zlib stream of the bundle, in base64url.
import { Unzlib, zlibSync } from "fflate";
import { sum } from "../steps/lists.ts";
import type { Place } from "../steps/place.ts";
import { figure } from "../steps/sentence.ts";
import { fromBase64, toBase64 } from "./base64.ts";
import { type Bundle, joinBytes, packBundle, unpackBundle } from "./bundle.ts";
import { MAX_LINK_BYTES, MAX_LINK_CHARACTERS, sizeInWords, TooLarge } from "./limits.ts";
import type { Project } from "./project.ts";

const VERSION = 1;
/** Deflate expands at most about a thousandfold, so a slice overshoots the limit by a megabyte at worst. */
const SLICE_BYTES = 1024;
const CAPACITY = `a link holds at most ${sizeInWords(MAX_LINK_BYTES)}`;

/** The fragment, without "#". Throws `TooLarge` for a project that does not fit. */
export function encodeLink(project: Project, place?: Place): string {
  const pieces = packBundle({ project, place });
  const size = sum(pieces.map(({ length }) => length));
  if (size > MAX_LINK_BYTES) throw new TooLarge(`The code and files come to ${sizeInWords(size)}, and ${CAPACITY}.`);
  const packed = zlibSync(joinBytes(pieces));
  const prefix = `v${VERSION}.`;
  const length = prefix.length + Math.ceil((packed.length * 4) / 3);
  if (length > MAX_LINK_CHARACTERS) {
    const limit = figure(MAX_LINK_CHARACTERS);
    throw new TooLarge(`The code and files need a link of ${figure(length)} characters, and the limit is ${limit}.`);
  }
  return prefix + toBase64Url(packed);
}

/** Throws an error whose message is written for the learner. */
export function decodeLink(fragment: string): Bundle {
  // Full stops and brackets from the sentence around a link often get copied with it.
  const [, version, body = ""] = /^#?v(\d{1,6})\.([\w-]*)/.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new Error("This link was made by a newer version of RDD Playground. Reload the page to update it.");
  }
  try {
    if (Number(version) !== VERSION) throw new Error("There is no version.");
    return unpackBundle(expand(fromBase64Url(body)));
  } catch (cause) {
    if (cause instanceof TooLarge) throw new TooLarge(`This link is too large to open. ${cause.message}`);
    const advice = "Copy the whole of it, or ask its sender for a project file.";
    throw new Error(`This link is cut short or damaged. ${advice}`, { cause });
  }
}

function expand(packed: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((piece) => {
    size += piece.length;
    if (size > MAX_LINK_BYTES) throw new TooLarge(`Once expanded, ${CAPACITY}.`);
    pieces.push(piece);
  });
  for (let start = 0; start < packed.length; start += SLICE_BYTES) {
    stream.push(packed.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= packed.length);
  }
  const bytes = joinBytes(pieces);
  // fflate skips the checksum, and one wrong character could otherwise change the program unnoticed.
  const checksum = new DataView(packed.buffer).getUint32(packed.length - 4);
  if (checksum !== adler32(bytes)) throw new Error("The checksum differs.");
  return bytes;
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let index = 0; index < bytes.length; index += 1) {
    low = (low + bytes[index]) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

function toBase64Url(bytes: Uint8Array): string {
  return toBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array {
  return fromBase64(text.replaceAll("-", "+").replaceAll("_", "/"));
}
