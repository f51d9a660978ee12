// Edits to whole blocks. Each gives the program's new code.
import { childrenOf, parse, replaced, textOf } from "../python/syntax.ts";
import { type Block, type Call, hasSource, newStatement, type Pipeline, type Program, pipelinesOf } from "./model.ts";
import { namesBoundBy, namesUsedBy } from "./names.ts";
import { writeStatements } from "./write.ts";

/** With "" for `text`, the block goes, and so do the blank lines after it. */
export function replaceBlock({ code, blocks }: Program, block: Block, text: string): string {
  if (text !== "") return replaced(code, block, text);
  const next = blocks[blocks.indexOf(block) + 1];
  if (next) return replaced(code, { from: block.from, to: next.from }, "");
  const previous = blocks.at(-2);
  return previous ? `${code.slice(0, previous.to)}\n` : "";
}

/** Puts code before a block, or else at the end, though not after the context has stopped. */
function insertCode(program: Program, text: string, before?: Block): string {
  const { code, blocks } = program;
  const last = blocks.at(-1);
  if (before) return replaced(code, { from: before.from, to: before.from }, `${text}\n\n`);
  if (!last) return `${text}\n`;
  const stop = last.kind === "code" ? last.text.search(/^[\w.]+\.stop\(\)/m) : -1;
  if (stop === -1) return `${code.slice(0, last.to)}\n\n${text}\n`;
  return replaced(code, { from: last.from + stop, to: last.from + stop }, `${text}\n\n`);
}

export function addPipeline(program: Program, target: string, calls: Call[], before?: Block): string {
  const sources = pipelinesOf(program).flatMap(({ statements }) => statements.filter(hasSource));
  const root = sources.find(({ root }) => /^[\w.]+$/.test(root))?.root ?? "sc";
  return insertCode(program, writeStatements([newStatement({ target, root, calls })]), before);
}

/** Whether `later` can run before `earlier` with neither it nor the blocks it passes meaning anything else. */
export function canHoist({ blocks }: Program, later: Pipeline, earlier: Pipeline): boolean {
  const [used, bound] = [namesUsedBy(later), namesBoundBy(later)];
  return blocks.slice(blocks.indexOf(earlier), blocks.indexOf(later)).every((passed) => {
    const isNeeded = [...namesBoundBy(passed)].some((name) => used.has(name) || bound.has(name));
    return !isNeeded && (passed === earlier || ![...namesUsedBy(passed)].some((name) => bound.has(name)));
  });
}

export function hoist(program: Program, later: Pipeline, earlier: Pipeline): string {
  const code = replaceBlock(program, later, "");
  return insertCode({ ...program, code }, textOf(program.code, later), earlier);
}

/** Imports a module at the top, unless the program already does so there. */
export function withImport(code: string, module: string): string {
  const statements = childrenOf(parse(code));
  const isHeader = (text: string): boolean => /^(import |from |[rR]?("""|'''))/.test(text);
  const count = statements.findIndex((node) => !isHeader(textOf(code, node)));
  const header = statements.slice(0, count === -1 ? undefined : count);
  const line = `import ${module}`;
  if (header.some((node) => textOf(code, node) === line)) return code;
  const last = header.at(-1);
  if (!last) return code.replace(/^(#!.*\n)?/, `$1${line}\n\n`);
  const end = `${code}\n`.indexOf("\n", last.to);
  return replaced(code, { from: end, to: end }, `\n${line}`);
}
