// The program that an embed's author gave it: its markup, with the lesson and the files that its attributes name.
import type { Lesson } from "../lessons/catalog.ts";
import { fromBase64 } from "../project/base64.ts";
import { checkFileSizes, checkSourceSize, sizesOf } from "../project/limits.ts";
import type { Files, Project } from "../project/project.ts";
import { PROGRAM_ATTRIBUTES } from "./attribute-names.ts";
import { codeIn, dedent, FILE_BLOCKS } from "./code-block.ts";
import { type FileAddress, readProgramSettings } from "./settings.ts";

/** What is left out, a session's earlier blocks may supply. */
export interface Program extends Partial<Project> {
  code: string;
  files: Files;
  setup: string;
  lesson?: Lesson;
}

type NamedFile = [name: string, bytes: Uint8Array];

const loaded = new WeakMap<Element, { markup: string; program: Promise<Program> }>();

async function download({ name, url }: FileAddress): Promise<NamedFile> {
  const fail = (reason: string): never => {
    throw new Error(`The file ${name} could not be loaded from ${url}: ${reason}.`);
  };
  const response = await fetch(url).catch(() => fail("the host did not answer, or does not share it with this page"));
  if (!response.ok) fail(`the host answered with status ${response.status}`);
  return [name, new Uint8Array(await response.arrayBuffer())];
}

function readFileBlock(block: HTMLElement): NamedFile {
  const { rddFile: name, rddBase64 } = block.dataset;
  if (!name) throw new TypeError("data-rdd-file must give the file's name.");
  if (rddBase64 === undefined) return [name, new TextEncoder().encode(block.textContent)];
  try {
    return [name, fromBase64(block.textContent)];
  } catch {
    throw new TypeError(`The file ${name} is marked as base64, but is not.`);
  }
}

export async function lessonProgram(id: string): Promise<Program> {
  const lesson = await (await import("../lessons/catalog.ts")).loadLesson(id);
  return { code: lesson.code, files: lesson.files, cores: lesson.cores, setup: "", lesson };
}

async function load(element: Element): Promise<Program> {
  const { lesson, files: addresses, cores, ...settings } = readProgramSettings((name) => element.getAttribute(name));
  const code = codeIn(element);
  const setup = dedent(element.getAttribute("setup") ?? "");
  const inline = Array.from(element.querySelectorAll<HTMLElement>(FILE_BLOCKS), readFileBlock);
  const [base, ...downloads] = await Promise.all([
    lesson === undefined ? undefined : lessonProgram(lesson),
    ...addresses.map(download),
  ]);
  const files = { ...base?.files, ...Object.fromEntries([...downloads, ...inline]) };
  checkSourceSize(code.length);
  checkFileSizes(sizesOf(files));
  return { ...base, ...settings, code: code || (base?.code ?? ""), cores: cores ?? base?.cores, files, setup };
}

/** The same object until the element's markup changes. A failure is tried again. */
export function authoredProgram(element: Element): Promise<Program> {
  const markup = JSON.stringify([
    PROGRAM_ATTRIBUTES.map((name) => element.getAttribute(name)),
    codeIn(element),
    Array.from(element.querySelectorAll(FILE_BLOCKS), ({ outerHTML }) => outerHTML),
  ]);
  const known = loaded.get(element);
  if (known?.markup === markup) return known.program;
  const program = load(element);
  loaded.set(element, { markup, program });
  program.catch(() => loaded.delete(element));
  return program;
}
