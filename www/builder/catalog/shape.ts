// What the records at some point have in common, judged from a sample that the engine took.
import { isNumber } from "../python/literals.ts";

/** One value, as preview/probe.py describes it. A number is its `repr`, and a long list or string is cut. */
export type Sketch =
  | [kind: "int" | "float" | "str", text: string]
  | [kind: "tuple" | "list" | "group", items: Sketch[], length: number]
  | [kind: "dict", fields: [string, Sketch][]]
  | [kind: "none" | "bool" | "other"];

export type Shape =
  | { kind: "number"; isWhole: boolean; hasZero: boolean; middle: string }
  | { kind: "text"; samples: string[] }
  | { kind: "tuple"; items: Shape[] }
  /** A group is a `ResultIterable`. `columns` is there where all the lists are equally long. */
  | { kind: "list" | "group"; item: Shape; hasEmpty: boolean; columns: Shape[] | null }
  | { kind: "dict"; fields: [string, Shape][] }
  | { kind: "optional"; value: Shape }
  | { kind: "bool" | "other" };

export const UNKNOWN: Shape = { kind: "other" };

export function shapeOf(sketches: Sketch[]): Shape {
  const values = sketches.filter(([kind]) => kind !== "none");
  if (values.length === 0) return UNKNOWN;
  if (values.length < sketches.length) return { kind: "optional", value: shapeOf(values) };
  const allOf = <Kind extends Sketch[0]>(...kinds: Kind[]) =>
    values.every(([kind]) => kinds.includes(kind as Kind)) ? (values as (Sketch & { 0: Kind })[]) : null;

  const numbers = allOf("int", "float")?.map(([, text]) => text);
  if (numbers) {
    const ordered = numbers.filter(isNumber).sort((a, b) => Number(a) - Number(b));
    const middle = ordered[(ordered.length - 1) >> 1] ?? "0";
    return { kind: "number", isWhole: allOf("int") !== null, hasZero: numbers.some((n) => Number(n) === 0), middle };
  }
  const samples = allOf("str")?.map(([, text]) => text);
  if (samples) return { kind: "text", samples };
  if (allOf("bool")) return { kind: "bool" };
  const dicts = allOf("dict")?.map(([, fields]) => new Map(fields));
  if (dicts) {
    const shared = [...(dicts[0]?.keys() ?? [])].filter((name) => dicts.every((fields) => fields.has(name)));
    return { kind: "dict", fields: shared.map((name) => [name, shapeOf(dicts.map((f) => f.get(name) as Sketch))]) };
  }
  const sequences = allOf("tuple") ?? allOf("list") ?? allOf("group");
  if (!sequences?.[0]) return UNKNOWN;
  const [kind, first, width] = sequences[0];
  const isEven = first.length === width && sequences.every(([, , length]) => length === width);
  const columns = isEven
    ? first.map((_, index) => shapeOf(sequences.map(([, items]) => items[index] as Sketch)))
    : null;
  if (kind === "tuple") return columns ? { kind, items: columns } : UNKNOWN;
  const item = shapeOf(sequences.flatMap(([, items]) => items));
  return {
    kind,
    item,
    hasEmpty: sequences.some(([, , length]) => length === 0),
    columns: kind === "list" ? columns : null,
  };
}

export function pairOf(shape: Shape): { key: Shape; value: Shape } | null {
  const [key, value, more] = shape.kind === "tuple" ? shape.items : [];
  return key && value && !more ? { key, value } : null;
}

export function isOrderable(shape: Shape): boolean {
  if (shape.kind === "tuple") return shape.items.every(isOrderable);
  if (shape.kind === "list") return isOrderable(shape.item);
  return shape.kind === "number" || shape.kind === "text" || shape.kind === "bool";
}

export function isHashable(shape: Shape): boolean {
  if (shape.kind === "tuple") return shape.items.every(isHashable);
  if (shape.kind === "optional") return isHashable(shape.value);
  return shape.kind === "number" || shape.kind === "text" || shape.kind === "bool";
}

export function hasSpaces(shape: Shape): boolean {
  return shape.kind === "text" && shape.samples.some((text) => /\S\s+\S/.test(text));
}
