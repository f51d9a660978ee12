// What a chip shows.
import type { Shown, Trace } from "../runtime/trace.ts";
import type { CueOf } from "../steps/cues.ts";
import { sum } from "../steps/lists.ts";
import { lookUp, type Move } from "../steps/scene.ts";
import { label } from "../steps/sentence.ts";
import { type Sides, sidesOf } from "../steps/sides.ts";
import { hueOf } from "./colours.ts";
import { cells, chipWidth, clip, LONGEST_CHIP } from "./measure.ts";

/** What can be a chip: a record, or a shared variable. */
export type Cargo = Move | CueOf<"broadcast" | "added" | "total">;

export interface Face {
  /** A join's group has a part for each side, with a tag that names the side. */
  parts: { tag?: string; text: string }[];
  /** The longer text, where the chip hides some of it. */
  exact: string | null;
  tone: "plain" | "keyed" | "accumulator" | "drop" | "fail" | "shared";
  hue: number | null;
  width: number;
}

/** A tag and the space around it, in cells. */
const TAG_LENGTH = 3;
/** In a lane that is cut anyway, narrow chips are worth more than whole ones. */
const LONGEST_SAMPLE = 20;

const faces = new WeakMap<Cargo, Face>();

export function faceOf(trace: Trace, cargo: Cargo): Face {
  const face = faces.get(cargo) ?? paint(trace, cargo);
  faces.set(cargo, face);
  return face;
}

function paint(trace: Trace, cargo: Cargo): Face {
  switch (cargo.kind) {
    case "broadcast":
      return written(lookUp(trace.broadcasts, cargo.broadcast).value, "shared");
    case "added":
      return written(cargo.update.added, "shared");
    case "total":
      return written(cargo.update.total, "shared");
  }
  const { value, change } = cargo.event;
  const hue = hueOf(trace, cargo);
  const isStopped = change.kind === "drop" || change.kind === "fail";
  const tone = isStopped
    ? change.kind
    : cargo.column.role === "fold"
      ? "accumulator"
      : hue === null
        ? "plain"
        : "keyed";
  const sides = sidesOf(trace, cargo);
  const isSample = cargo.site.cut.size > 0;
  if (!sides) return { ...written(value, tone, isSample ? LONGEST_SAMPLE : LONGEST_CHIP), hue };
  const parts = sidedParts(sides);
  const length = sum(parts.map(({ tag, text }) => cells(text) + (tag ? TAG_LENGTH : 0)));
  return { parts, exact: value.text, tone, hue, width: chipWidth(length) };
}

function written(shown: Shown, tone: Face["tone"], longest = LONGEST_CHIP): Face {
  const text = label(shown);
  const hidesSome = shown.short !== null || cells(text) > longest;
  return {
    parts: [{ text }],
    exact: hidesSome ? shown.text : null,
    tone,
    hue: null,
    width: chipWidth(Math.min(longest, cells(text))),
  };
}

/** The sides share the chip, so that a long list on the left cannot hide the right. */
function sidedParts({ key, lists }: Sides): Face["parts"] {
  const filled = lists.flatMap((values, side) => {
    const tag = lists.length > 2 ? String(side + 1) : side === 0 ? "L" : "R";
    return values.length > 0 ? { tag, text: values.join(", ") } : [];
  });
  const head = clip(key, 12);
  let room = LONGEST_CHIP - cells(head) - TAG_LENGTH * filled.length;
  filled
    .toSorted((a, b) => a.text.length - b.text.length)
    .forEach((part, rank) => {
      part.text = clip(part.text, Math.max(2, Math.floor(room / (filled.length - rank))));
      room -= cells(part.text);
    });
  return [{ text: head }, ...filled];
}
