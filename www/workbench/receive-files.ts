// What becomes of the files that the learner brings. Each step changes all or nothing.
import { picker } from "../app/controls.ts";
import type { Brought } from "../files/browser-files.ts";
import { CODE_PAGES, FALLBACK_ENCODING } from "../files/encodings.ts";
import { cleanName, isProgram, lastPart, namesToSupply, withFiles, withoutFiles } from "../files/names.ts";
import { readProgram } from "../files/program.ts";
import { checkFileSizes, sizesOf } from "../project/limits.ts";
import type { Files } from "../project/project.ts";
import { PROJECT_EXTENSION, readProjectFile } from "../project/project-file.ts";
import { counted } from "../steps/sentence.ts";
import { messageOf } from "./notices.ts";
import type { Workbench } from "./workbench.ts";

/** What file managers and tools leave in a folder. */
const CLUTTER = /\/(\.DS_Store|Thumbs\.db|desktop\.ini)$|\/(\.git|__pycache__|\.ipynb_checkpoints)\//;

const isProjectFile = (name: string): boolean => name.toLowerCase().endsWith(PROJECT_EXTENSION);

/** A drop or a paste. One loose program or project file opens, and all else is input. */
export async function takeFiles(host: Workbench, brought: Brought[]): Promise<void> {
  const openable = brought.filter(({ path }) => !path.includes("/") && (isProgram(path) || isProjectFile(path)));
  if (openable.length !== 1) return addFiles(host, brought);
  const inputs = brought.filter((other) => other !== openable[0]);
  return openFile(host, openable[0], inputs);
}

export async function addFiles(host: Workbench, brought: Brought[]): Promise<void> {
  await store(host, brought);
  host.tab = "files";
}

export function supplyFiles(host: Workbench, missing: string, brought: Brought[]): Promise<void> {
  const chosen = brought.map(({ path }) => path);
  const named = namesToSupply(missing, chosen).map((path, index) => ({ path, file: brought[index].file }));
  return store(host, named);
}

export async function openFile(host: Workbench, { path, file }: Brought, inputs: Brought[] = []): Promise<void> {
  const title = lastPart(path);
  try {
    if (!isProgram(path)) {
      const { project, place } = await readProjectFile(file);
      const files = withFiles(project.files, await read(project.files, inputs));
      host.offer({ title: title.replace(/\.\w+$/, ""), project: { ...project, files }, place });
      return;
    }
    checkFileSizes([file.size]);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const { code, isGuess } = readProgram(path, bytes);
    const added = await read(host.project.files, inputs);
    const { cores, argv, files } = host.project;
    host.offer({ title, project: { code, cores, argv, files: withFiles(files, added) } });
    if (isGuess) askForCodePage(host, title, bytes, FALLBACK_ENCODING);
  } catch (cause) {
    throw new Error(`${title} was not opened. ${messageOf(cause)}`, { cause });
  }
}

function askForCodePage(host: Workbench, name: string, bytes: Uint8Array, chosen: string): void {
  const choose = (codePage: string): void => {
    host.change({ code: readProgram(name, bytes, codePage).code });
    askForCodePage(host, name, bytes, codePage);
  };
  host.notices.show("files", {
    text: `${name} is not UTF-8, and does not name its encoding. If letters look wrong, choose another:`,
    controls: picker("Encoding", Object.keys(CODE_PAGES), chosen, (label) => CODE_PAGES[label], choose),
  });
}

async function store(host: Workbench, brought: Brought[]): Promise<void> {
  try {
    const added = await read(host.project.files, brought);
    const { files } = host.project;
    const replaced = Object.keys(added).filter((name) => Object.hasOwn(files, name));
    const loss = replaced.length === 1 ? replaced[0] : counted(replaced.length, "file");
    host.intake.setFiles(withFiles(files, added), replaced.length > 0 ? `Replaced ${loss}.` : undefined);
  } catch (cause) {
    throw new Error(`Nothing was added. ${messageOf(cause)}`, { cause });
  }
}

/** Checks the sizes before it reads a byte. */
async function read(present: Files, brought: Brought[]): Promise<Files> {
  const wanted = new Map(
    brought.filter(({ path }) => !CLUTTER.test(path)).map((one) => [cleanName(one.path), one.file]),
  );
  const kept = withoutFiles(present, (name) => wanted.has(name));
  checkFileSizes([...sizesOf(kept), ...Array.from(wanted.values(), ({ size }) => size)]);
  const contents: [string, Uint8Array][] = [];
  for (const [name, file] of wanted) contents.push([name, new Uint8Array(await file.arrayBuffer())]);
  return Object.fromEntries(contents);
}
