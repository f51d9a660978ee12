// The pieces of a record that a function can reach, each with its Python and its name in plain words.
import { quoted } from "../python/literals.ts";
import { hasSpaces, pairOf, type Shape } from "./shape.ts";

export interface Part {
  code: string;
  /** Such as "the key" or "“price”". */
  noun: string;
  shape: Shape;
}

/** Beyond this many, a menu of suggestions is no help. */
const MOST_PARTS = 12;

/** The whole of a record or value, under a variable name that says what it is. */
export function wholeOf(shape: Shape): Part {
  const named = (code: string, noun: string): Part => ({ code, noun: `the ${noun}`, shape });
  switch (shape.kind) {
    case "number":
      return named("n", "number");
    case "text":
      return hasSpaces(shape) ? named("line", "line") : named("word", "word");
    case "tuple":
      return pairOf(shape) ? named("pair", "pair") : named("row", "row");
    case "dict":
      return named("row", "row");
    case "list":
    case "group":
      return named("items", shape.kind);
    default:
      return named("x", "record");
  }
}

export function piecesOf({ code, shape }: Part): Part[] {
  if (shape.kind === "dict") {
    return shape.fields
      .slice(0, MOST_PARTS)
      .map(([name, field]) => ({ code: `${code}[${quoted(name)}]`, noun: `“${name}”`, shape: field }));
  }
  const items = shape.kind === "tuple" ? shape.items : shape.kind === "list" ? (shape.columns ?? []) : [];
  return items
    .slice(0, MOST_PARTS)
    .map((item, index) => ({ code: `${code}[${index}]`, noun: `item ${index}`, shape: item }));
}

/** The pieces of a record. Those of a pair are its key, its value and the pieces of its value. */
export function partsOf(record: Part): Part[] {
  const pieces = piecesOf(record);
  const [key, value] = pieces;
  if (!pairOf(record.shape) || !key || !value) return pieces;
  const inner = piecesOf(value).map((piece) => ({ ...piece, noun: `${piece.noun} of the value` }));
  return [{ ...key, noun: "the key" }, { ...value, noun: "the value" }, ...inner];
}

/** An expression on a part, and what it does in plain words. */
export type Idea = [label: string, code: string];

export function when<T>(condition: unknown, ...items: T[]): T[] {
  return condition ? items : [];
}
