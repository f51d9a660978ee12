// The second RDD of a join or a set operation.

import type { Preview } from "../preview/take-previews.ts";
import { canHoist } from "../program/block-edits.ts";
import type { Spot } from "../program/card-edits.ts";
import { type Call, newCall, type Pipeline, pipelinesOf, rddName } from "../program/model.ts";
import { pipelineName } from "../program/names.ts";
import { commaSeparated, type Literal, quoted, readLiteral, WIDTH } from "../python/literals.ts";
import { parametersOf } from "./signatures.ts";

export interface Partner {
  name: string;
  /** The pipeline that ends in it. */
  pipeline?: Pipeline;
  /** That pipeline comes later in the code, and must move up. */
  isLater: boolean;
}

export function takesPartner(method: string): boolean {
  return parametersOf(method)[0] === "other";
}

/** The RDDs that a card at this spot can use. */
export function partnersAt({ program, pipeline, card }: Spot): Partner[] {
  const partners = new Map<string, Partner>(program.given.map((name) => [name, { name, isLater: false }]));
  for (const other of pipelinesOf(program)) {
    const last = pipelineName(other);
    if (other.from > pipeline.from) {
      if (last && !partners.has(last) && canHoist(program, other, pipeline))
        partners.set(last, { name: last, pipeline: other, isLater: true });
      continue;
    }
    const earlier =
      other === pipeline ? other.statements.slice(0, other.statements.indexOf(card.statement)) : other.statements;
    for (const name of earlier.map(rddName)) {
      if (name)
        partners.set(name, { name, pipeline: other !== pipeline && name === last ? other : undefined, isLater: false });
    }
  }
  return [...partners.values()];
}

function written(literal: Literal): string {
  if (typeof literal === "string") return quoted(literal);
  if ("number" in literal) return literal.number;
  if ("list" in literal) return `[${literal.list.map(written).join(", ")}]`;
  return `(${literal.tuple.map(written).join(", ")}${literal.tuple.length === 1 ? "," : ""})`;
}

/** A small source that shares some records or keys with `input`, so that the operation has something to show. */
export function partnerSource(method: string, input: Preview | undefined): Call {
  const isByKey = /join|ByKey|cogroup/i.test(method);
  const chips = input?.kind === "records" ? input.partitions.flatMap(({ chips }) => chips) : [];
  const texts = new Set(chips.map(({ key, text }) => (isByKey ? (key ?? "") : text)));
  const shared = [...texts]
    .map(readLiteral)
    .filter((literal) => literal !== null)
    .slice(0, 2);
  const [first = "a"] = shared;
  const extra = typeof first === "string" ? ['"extra"'] : "number" in first ? ["99"] : [];
  let items = [...new Set([...shared.map(written), ...extra])];
  if (isByKey) items = items.map((key, index) => `(${key}, ${quoted("ABC".charAt(index))})`);
  if (method === "cartesian") items = ['"x"', '"y"'];
  const room = WIDTH - "other = sc.parallelize([], 2)".length;
  return newCall("parallelize", `[${commaSeparated(items, room)}], ${method === "cartesian" ? 1 : 2}`);
}
