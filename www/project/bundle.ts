// What links and project files compress: a line of JSON, and then the files' bytes in the order that it lists them.
import { MAX_CORES } from "../runtime/limits.ts";
import type { PlannedLoss } from "../runtime/types.ts";
import { sum } from "../steps/lists.ts";
import { GRAINS, type Place } from "../steps/place.ts";
import { checkFileSizes, checkSourceSize, sizesOf } from "./limits.ts";
import type { Project } from "./project.ts";

export interface Bundle {
  project: Project;
  place?: Place;
}

interface Header extends Omit<Project, "files"> {
  files: [name: string, size: number][];
  place?: Place;
}

export const LINE_FEED = 10;

export function packBundle({ project, place }: Bundle): Uint8Array[] {
  const { code, cores, argv, files, seed, losses } = project;
  checkSourceSize(code.length);
  checkFileSizes(sizesOf(files));
  const listed = Object.entries(files).map(([name, { length }]): [string, number] => [name, length]);
  const header: Header = { code, cores, argv, seed, losses, place, files: listed };
  return [new TextEncoder().encode(`${JSON.stringify(header)}\n`), ...Object.values(files)];
}

/** Throws `TooLarge` past a limit, and another error for damage. */
export function unpackBundle(bytes: Uint8Array): Bundle {
  let offset = bytes.indexOf(LINE_FEED) + 1;
  const { code, cores, argv, seed, losses, place, files } = readHeader(bytes.subarray(0, offset));
  if (offset + sum(files.map(([, size]) => size)) !== bytes.length) throw new Error("The files' sizes do not add up.");
  const contents = files.map(([name, size]): [string, Uint8Array] => {
    offset += size;
    return [name, bytes.slice(offset - size, offset)];
  });
  const project: Project = { code, cores, argv, files: Object.fromEntries(contents) };
  if (seed !== undefined) project.seed = seed;
  if (losses) project.losses = losses;
  return place ? { project, place } : { project };
}

export function readHeader(line: Uint8Array): Header {
  const header: Header = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(line));
  const { code, cores, argv, seed, losses, place, files } = header;
  const isSound =
    isText(code) &&
    isId(cores) &&
    cores >= 1 &&
    cores <= MAX_CORES &&
    isListOf(argv, isText) &&
    isListOf(files, (file) => Array.isArray(file) && isText(file[0]) && isCount(file[1])) &&
    (seed === undefined || isId(seed)) &&
    (losses === undefined || isListOf(losses, isLoss)) &&
    (place === undefined || isPlace(place));
  if (!isSound) throw new Error("The header holds a value of the wrong kind.");
  checkSourceSize(code.length);
  checkFileSizes(files.map(([, size]) => size));
  return header;
}

export function joinBytes(pieces: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(sum(pieces.map(({ length }) => length)));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

const isText = (value: unknown): boolean => typeof value === "string";
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && Number(value) >= 0;
const isId = (value: unknown): boolean => isCount(value) && Number(value) < 2 ** 32;
const isListOf = <Item>(list: Item[], accepts: (item: Item) => boolean): boolean =>
  Array.isArray(list) && list.every(accepts);
const isLoss = (loss: PlannedLoss | null): boolean => isId(loss?.worker) && isId(loss?.afterStage);

function isPlace(place: Place | null): boolean {
  if (!place || !isId(place.job) || !isId(place.step)) return false;
  const { grain = "record", partition = 0, together = false, full = false } = place;
  return GRAINS.includes(grain) && isId(partition) && typeof together === "boolean" && typeof full === "boolean";
}
