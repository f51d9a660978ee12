// Blocks of one session share no live interpreter: each runs the earlier ones again first, unseen. So the order in which
// the reader runs them, and a stopped run, change nothing.
import type { Files, Project } from "../project/project.ts";
import type { RunResult } from "../runtime/types.ts";
import { authoredProgram, type Program } from "./program.ts";
import { joinScripts } from "./scripts.ts";

/** What a block takes over from those before it. */
export interface Inheritance extends Partial<Pick<Project, "cores" | "argv" | "seed">> {
  setup: string;
  files: Files;
}

/** A block that has loaded. */
export interface Member {
  /** As the reader has edited it. Undefined while it has none open. */
  readonly edited: Project | undefined;
  followSession(options: { run: boolean }): Promise<void>;
}

export const members = new WeakMap<Element, Member>();

/** For all sessions of the page, so that a block's random numbers come out the same in the blocks after it. */
const [SESSION_SEED] = crypto.getRandomValues(new Uint32Array(1));

function blocksAround(element: Element): { earlier: Element[]; later: Element[] } {
  const name = element.getAttribute("session");
  const all = (element.getRootNode() as ParentNode).querySelectorAll("rdd-playground[session]");
  const blocks = [...all].filter((block) => block.getAttribute("session") === name);
  const own = blocks.indexOf(element);
  return own < 0 ? { earlier: [], later: [] } : { earlier: blocks.slice(0, own), later: blocks.slice(own + 1) };
}

async function currentProgram(block: Element, index: number): Promise<Program> {
  const authored = await authoredProgram(block).catch((cause) => {
    throw new Error(`Block ${index + 1} of this session has a fault. ${cause.message}`, { cause });
  });
  return { ...authored, ...members.get(block)?.edited, seed: authored.seed };
}

export async function inheritanceOf(element: Element): Promise<Inheritance> {
  if (!element.hasAttribute("session")) return { setup: "", files: {} };
  const earlier = await Promise.all(blocksAround(element).earlier.map(currentProgram));
  const latest = <Key extends keyof Program>(key: Key): Program[Key] | undefined =>
    earlier.findLast((program) => program[key] !== undefined)?.[key];
  return {
    setup: joinScripts(earlier.flatMap(({ setup, code }) => [setup, code])),
    files: Object.fromEntries(earlier.flatMap(({ files }) => Object.entries(files))),
    cores: latest("cores"),
    argv: latest("argv"),
    seed: latest("seed") ?? SESSION_SEED,
  };
}

/** A block's files once its inheritance has changed, or undefined where they stay as they are. */
export function withInheritedFiles(files: Files, before: Inheritance, now: Inheritance): Files | undefined {
  const own = Object.entries(files).filter(([name, bytes]) => before.files[name] !== bytes);
  const merged = Object.entries({ ...now.files, ...Object.fromEntries(own) });
  const isSame = merged.length === Object.keys(files).length && merged.every(([name, bytes]) => files[name] === bytes);
  return isSame ? undefined : Object.fromEntries(merged);
}

export const EARLIER_BLOCK_FAILED =
  "This code continues an earlier block, which raises an error. Fix or reset that one.";

/** No line of the block's own code was running. */
export function failedInSetup(result: RunResult | null): boolean {
  return result?.error?.line === undefined && Boolean(result?.error?.traceback.includes('"<setup>"'));
}

/** In order, as each passes its files on to the next. */
export async function tellLaterBlocks(element: Element, options: { run: boolean }): Promise<void> {
  for (const block of blocksAround(element).later) await members.get(block)?.followSession(options);
}
