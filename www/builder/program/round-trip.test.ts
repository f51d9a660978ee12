import { readdirSync, readFileSync, statSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { programs } from "../../../tests/builder/programs.ts";
import { printed, runNow } from "../../../tests/engine.ts";
import { findAll, isBroken, parse, textOf } from "../python/syntax.ts";
import { addAfter, moveStep, removeCard, stepsOf, switchCard } from "./card-edits.ts";
import { changed, newCall, pipelinesOf } from "./model.ts";
import { readProgram } from "./read.ts";
import { writeStatements } from "./write.ts";

const seed = 20261219;

/** The code again, from its blocks alone. Afresh, no statement's own text is used, only its cards. */
function fromCards(code: string, isAfresh: boolean): string {
  let [result, offset] = ["", 0];
  for (const block of readProgram(code).blocks) {
    result += code.slice(offset, block.from).replace(/\S/g, "");
    if (block.kind === "code") result += block.text;
    else
      result += writeStatements(block.statements.map((statement) => (isAfresh ? changed(statement, {}) : statement)));
    offset = block.to;
  }
  return result + code.slice(offset).replace(/\S/g, "");
}

const commentsIn = (code: string) => findAll(parse(code), "Comment").map((at) => textOf(code, at).trim());

/** The syntax tree with its tokens, less comments and the brackets that only group. */
function syntaxOf(code: string): string {
  const parts = [];
  parse(code)
    .cursor()
    .iterate(({ name, node }) => {
      const isGrouping =
        name === "ParenthesizedExpression" || ("()".includes(name) && node.parent.name === "ParenthesizedExpression");
      if (name !== "Comment" && name !== "," && !isGrouping)
        parts.push(node.firstChild && !name.endsWith("String") ? name : textOf(code, node));
    });
  return parts.join(" ");
}

const label = ({ call, statement }) =>
  call ? `${call.isOff || statement.isOff ? "off " : ""}${call.method}` : "input";
const cardsIn = (code: string) => pipelinesOf(readProgram(code)).map(({ cards }) => cards.map(label));

function expectNothingLost(code: string): string {
  expect(fromCards(code, false)).toBe(code);
  const afresh = fromCards(code, true);
  expect(syntaxOf(afresh)).toBe(syntaxOf(code));
  expect(commentsIn(afresh)).toEqual(commentsIn(code));
  expect(cardsIn(afresh)).toEqual(cardsIn(code));
  return afresh;
}

function spotsIn(code: string) {
  const program = readProgram(code);
  return pipelinesOf(program).flatMap((pipeline) => pipeline.cards.map((card) => ({ program, pipeline, card })));
}

describe("generated programs", () => {
  test("every call becomes a card, and the cards give the program back", () => {
    const check = ({ code, methods }) => {
      expect(cardsIn(code)).toEqual(methods);
      expectNothingLost(code);
    };
    fc.assert(fc.property(programs, check), { seed, numRuns: 150 });
  });

  test("a card switched off and on again is as it was", () => {
    const check = ({ code }, pick) => {
      const spots = spotsIn(code).filter(({ card }) => card.role !== "source");
      fc.pre(spots.length > 0);
      const { card } = spots[pick % spots.length];
      const at = (code: string) => spotsIn(code).find((spot) => spot.card.id === card.id);
      const off = switchCard(at(code), true);
      expect(label(at(off).card)).toBe(`off ${card.call.method}`);
      const on = switchCard(at(off), false);
      expect(commentsIn(on)).toEqual(commentsIn(code));
      if (card.role === "step") expect(syntaxOf(on)).toBe(syntaxOf(code));
      else expect(printed(on)).toBe(printed(code));
    };
    fc.assert(fc.property(programs, fc.nat(), check), { seed, numRuns: 80 });
  });

  test("edits do to the cards just what they say, and leave the comments and a program that runs", () => {
    const edit = fc.tuple(fc.constantFrom("switch", "move", "remove", "step", "action"), fc.nat(), fc.nat());
    const check = ({ code: start }, edits) => {
      let code = start;
      const comments = () =>
        pipelinesOf(readProgram(code)).flatMap(({ statements }) =>
          statements.flatMap(({ notes, calls, tail }) => [
            ...notes,
            ...calls.flatMap((call) => [...call.notes, call.remark]),
            ...tail,
          ]),
        );
      const kept = comments().filter(Boolean);
      for (const [kind, pick, target] of edits) {
        const spots = spotsIn(code).filter(({ card }) =>
          kind === "step" || kind === "action"
            ? card.role !== "ending"
            : kind === "move"
              ? card.role === "step"
              : card.role !== "source",
        );
        if (spots.length === 0) continue;
        const spot = spots[pick % spots.length];
        const { card, pipeline, program } = spot;
        // Actions may sit between steps, and only the order of the steps is at stake.
        const listed = (cards, role) => cards.filter((card) => card.role === role).map(label);
        let [steps, actions] = [listed(pipeline.cards, "step"), listed(pipeline.cards, "ending")];
        const own = card.role === "ending" ? actions : steps;
        const index = pipeline.cards.filter(({ role }) => role === card.role).indexOf(card);
        if (kind === "switch") {
          const isOff = label(card).startsWith("off");
          own[index] = isOff ? card.call.method : `off ${card.call.method}`;
          code = switchCard(spot, !isOff);
        } else if (kind === "move") {
          const to = target % stepsOf(pipeline).length;
          steps = steps.toSpliced(index, 1).toSpliced(to, 0, label(card));
          code = moveStep(spot, to);
        } else if (kind === "remove") {
          own.splice(index, 1);
          code = removeCard(spot);
        } else if (kind === "step") {
          steps.splice(card.role === "step" ? index + 1 : 0, 0, "repartition");
          code = addAfter(spot, newCall("repartition", "2"));
        } else {
          actions = [...actions, "count"];
          code = addAfter(spot, newCall("count"));
        }
        const after = pipelinesOf(readProgram(code));
        expect(after.length, code).toBe(pipelinesOf(program).length);
        const { cards } = after[pipelinesOf(program).indexOf(pipeline)];
        expect(listed(cards, "step"), code).toEqual(steps);
        expect(listed(cards, "ending").sort(), code).toEqual(actions.sort());
      }
      for (const comment of new Set(kept)) {
        const count = kept.filter((other) => other === comment).length;
        expect(code.split("\n").filter((line) => line.endsWith(comment)).length, code).toBeGreaterThanOrEqual(count);
      }
      printed(code);
    };
    fc.assert(fc.property(programs, fc.array(edit, { minLength: 1, maxLength: 6 }), check), { seed, numRuns: 100 });
  });

  test("damaged code is kept to the last character", () => {
    const damage = fc.tuple(
      fc.nat(),
      fc.nat(6),
      fc.constantFrom("", "(", ")", '"', "'''", "\n", "\n  ", "#", "\\", ".", ";", ":", "%"),
    );
    const check = ({ code }, damages) => {
      const damaged = damages.reduce(
        (text, [at, length, insert]) =>
          text.slice(0, at % text.length) + insert + text.slice((at % text.length) + length),
        code,
      );
      expect(fromCards(damaged, false)).toBe(damaged);
    };
    fc.assert(fc.property(programs, fc.array(damage, { minLength: 1, maxLength: 3 }), check), { seed, numRuns: 150 });
  });
});

describe("the conformance cases, rewritten from their cards", () => {
  const root = new URL("../../../tests/conformance/", import.meta.url);
  const filesIn = (folder: string) =>
    readdirSync(new URL(folder, root), { recursive: true }).filter((name) =>
      statSync(new URL(folder + name, root)).isFile(),
    );
  const files = Object.fromEntries(filesIn("data/").map((name) => [name, readFileSync(new URL(`data/${name}`, root))]));

  test.each(filesIn("cases/").filter((name) => name.endsWith(".py")))("%s", (name) => {
    const code = readFileSync(new URL(`cases/${name}`, root), "utf8");
    const afresh = expectNothingLost(code);
    expect(isBroken(parse(afresh))).toBe(isBroken(parse(code)));
    // The engine's own tests run those that come back unchanged. Lineages name the lines of their calls.
    if (afresh === code || /toDebugString|^generated/.test(name + code)) return;
    expect(runNow(afresh, { files }).stdout).toBe(
      readFileSync(new URL(`cases/${name.replace(/py$/, "out")}`, root), "utf8"),
    );
  });
});
