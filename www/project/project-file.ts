// A project file is a line that names the format and its version, and then a gzip stream of the bundle.
// The browser's own streams do the work, as they check the CRC and let the page breathe between pieces.

import { sum } from "../steps/lists.ts";
import { type Bundle, joinBytes, LINE_FEED, packBundle, readHeader, unpackBundle } from "./bundle.ts";
import { MAX_SOURCE_CHARACTERS, sizeInWords, TooLarge } from "./limits.ts";

export const PROJECT_EXTENSION = ".rddproject";

const VERSION = 1;
const SIGNATURE = "RDD Playground project, version ";
/** JSON writes a character in six bytes at worst, and the files' names come on top. */
const MAX_HEADER_BYTES = 8 * MAX_SOURCE_CHARACTERS;
/** Small, as a slice can expand a thousandfold before it is measured. */
const READ_SLICE_BYTES = 32_768;
const WRITE_SLICE_BYTES = 262_144;

export async function writeProjectFile(bundle: Bundle): Promise<Blob> {
  const plain = new Blob(packBundle(bundle) as BlobPart[]);
  const packed = slices(plain, WRITE_SLICE_BYTES).pipeThrough(new CompressionStream("gzip"));
  return new Blob([`${SIGNATURE}${VERSION}\n`, await new Response(packed).blob()]);
}

/** Rejects with an error whose message is written for the learner. */
export async function readProjectFile(file: Blob): Promise<Bundle> {
  const [firstLine, version] = new RegExp(`^${SIGNATURE}(\\d+)\\n`).exec(await file.slice(0, 64).text()) ?? [];
  if (!firstLine || Number(version) < 1) throw new Error("It is not a project file, or its start is damaged.");
  if (Number(version) > VERSION) {
    throw new Error("It was made by a newer version of RDD Playground. Reload the page to update it.");
  }
  try {
    return unpackBundle(await expand(file.slice(firstLine.length)));
  } catch (cause) {
    if (cause instanceof TooLarge) throw cause;
    throw new Error("It is cut short or damaged. Download it again, or ask its sender for a new one.", { cause });
  }
}

/** The header states every size, so a file that is too large is refused before its contents are expanded. */
async function expand(packed: Blob): Promise<Uint8Array> {
  const reader = slices(packed, READ_SLICE_BYTES).pipeThrough(new DecompressionStream("gzip")).getReader();
  const pieces: Uint8Array[] = [];
  let size = 0;
  let statedSize: number | null = null;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      pieces.push(next.value);
      size += next.value.length;
      if (statedSize === null && next.value.includes(LINE_FEED)) statedSize = statedSizeOf(joinBytes(pieces));
      if (statedSize !== null && size > statedSize) throw new Error("It holds more than its header states.");
      if (statedSize === null && size > MAX_HEADER_BYTES) {
        throw new TooLarge(`Its code is past the limit of ${sizeInWords(MAX_SOURCE_CHARACTERS)}.`);
      }
    }
  } finally {
    reader.cancel().catch(() => {});
  }
  return joinBytes(pieces);
}

function statedSizeOf(start: Uint8Array): number {
  const line = start.subarray(0, start.indexOf(LINE_FEED) + 1);
  return line.length + sum(readHeader(line).files.map(([, size]) => size));
}

function slices(blob: Blob, sliceBytes: number): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    async pull(controller) {
      if (offset >= blob.size) return controller.close();
      offset += sliceBytes;
      controller.enqueue(new Uint8Array(await blob.slice(offset - sliceBytes, offset).arrayBuffer()));
    },
  });
}
