// Code to blocks: pipelines of cards, and the code between them.
import type { SyntaxNode } from "@lezer/common";
import { childrenOf, lineEnd, lineStart, namesBoundIn, namesIn, parse, type Range, textOf } from "../python/syntax.ts";
import {
  type Block,
  type Card,
  hasEnding,
  hasSource,
  isAside,
  type Pipeline,
  type Program,
  rddName,
  type Statement,
} from "./model.ts";
import { readOffStatement, readStatement } from "./read-statement.ts";

/** A statement with the comments above it. It is plain code where `statement` is null. */
interface Piece extends Range {
  statement: Statement | null;
}

/** `setup` runs before the program, and may leave RDDs for it. */
export function readProgram(code: string, setup = ""): Program {
  const rdds = new Set<string>();
  readPieces(setup, rdds);
  const given = [...rdds];
  const blocks: Block[] = [];
  for (const { from, to, statement } of readPieces(code, rdds)) {
    const last = blocks.at(-1);
    if (!statement && last?.kind === "code") Object.assign(last, { to, text: code.slice(last.from, to) });
    else if (!statement)
      blocks.push({ kind: "code", id: `code ${blocks.length}`, from, to, text: code.slice(from, to) });
    else if (last?.kind === "pipeline" && continues(last, statement)) {
      last.statements.push({ ...statement, gap: code.slice(last.to, from) });
      last.to = to;
    } else blocks.push({ kind: "pipeline", from, to, statements: [statement], cards: [] });
  }
  for (const [index, pipeline] of blocks.filter((block) => block.kind === "pipeline").entries()) {
    pipeline.cards = cardsOf(pipeline.statements).map((card, position) => ({ ...card, id: `${index}.${position}` }));
  }
  return { code, blocks, given, reserved: namesIn(setup) };
}

function continues({ statements }: Pipeline, next: Statement): boolean {
  const maker = statements.findLast((statement) => !isAside(statement));
  const name = maker ? rddName(maker) : statements[0]?.root;
  // After `words = words.collect()`, the name no longer holds the RDD.
  const isOverwritten = statements.some((statement) => isAside(statement) && statement.target === name);
  return !hasSource(next) && next.root === name && !isOverwritten;
}

function cardsOf(statements: Statement[]): Omit<Card, "id">[] {
  return statements.flatMap((statement, index) => {
    const cards = statement.calls.map((call, position): Omit<Card, "id"> => {
      if (position === 0 && hasSource(statement)) return { role: "source", call, statement };
      return {
        role: position === statement.calls.length - 1 && hasEnding(statement) ? "ending" : "step",
        call,
        statement,
      };
    });
    return index === 0 && !hasSource(statement) ? [{ role: "input", call: null, statement }, ...cards] : cards;
  });
}

/** Keeps `rdds` to the variables that hold an RDD so far. */
function readPieces(code: string, rdds: Set<string>): Piece[] {
  const pieces: Piece[] = [];
  let offset = 0;

  const add = (from: number, to: number, statement: Statement | null): void => {
    const above = code.slice(offset, from);
    const start = above.trim() === "" ? from : lineStart(code, offset + above.search(/\S/));
    const notes = code.slice(start, from).split("\n").slice(0, -1);
    pieces.push({ from: start, to, statement: statement && { ...statement, notes } });
    offset = to;
  };

  const addOffStatementsBefore = (end: number): void => {
    let from = offset;
    const lines = code.slice(offset, end).split("\n");
    for (let index = 0; index < lines.length; ) {
      const [statement, count] = readOffStatement(lines.slice(index, index + 201), rdds) ?? [null, 1];
      const { length } = lines.slice(index, index + count).join("\n");
      if (statement) add(from, from + length, statement);
      from += length + 1;
      index += count;
    }
  };

  for (const node of childrenOf(parse(code))) {
    const end = endOf(code, node);
    const last = pieces.at(-1);
    if (end <= node.from || (last && node.from < offset)) {
      // The parser has stumbled, and what it found shares a line with the piece before.
      if (last && node.from <= offset) Object.assign(last, { to: Math.max(end, offset), statement: null });
      offset = last?.to ?? 0;
      continue;
    }
    const from = lineStart(code, node.from);
    addOffStatementsBefore(from);
    const statement = from === node.from ? readStatement(code, node, end, rdds) : null;
    add(from, end, statement);
    const name = statement && rddName(statement);
    if (name) rdds.add(name);
    else if (rdds.size > 0 && node.name === "AssignStatement") {
      for (const bound of namesBoundIn(textOf(code, node))) rdds.delete(bound);
    }
  }
  addOffStatementsBefore(code.length);
  const end = lineEnd(code, code.trimEnd().length);
  if (code.slice(offset).trim() !== "") add(end, end, null);
  return pieces;
}

/** The end of a statement's last line. The parser counts the comments after a loop or function as part of it. */
function endOf(code: string, node: SyntaxNode): number {
  let end = node.to;
  const cursor = node.cursor();
  for (;;) {
    while (end > node.from && /\s/.test(code.charAt(end - 1))) end -= 1;
    cursor.moveTo(end, -1);
    if (end <= node.from) return end;
    if (cursor.name !== "Comment" || lineStart(code, cursor.from) !== cursor.from) return lineEnd(code, end);
    end = cursor.from;
  }
}
