// The learner's choices that take several edits, each as the program's new code.
import { type Partner, partnerSource, partnersAt, takesPartner } from "./catalog/partners.ts";
import { misfit, type Recipe, recipeArguments, recipesFor } from "./catalog/recipes.ts";
import type { Shape } from "./catalog/shape.ts";
import { parametersOf } from "./catalog/signatures.ts";
import { currentChoice, partitionsArgument, type SourceChoice } from "./catalog/sources.ts";
import type { Preview } from "./preview/take-previews.ts";
import { addPipeline, hoist, withImport } from "./program/block-edits.ts";
import { addAfter, replaceSource, type Spot, setArguments } from "./program/card-edits.ts";
import {
  type Card,
  cardBefore,
  lastRddCard,
  newCall,
  type Pipeline,
  type Program,
  pipelinesOf,
} from "./program/model.ts";
import { unusedName } from "./program/names.ts";
import { readProgram } from "./program/read.ts";
import { withArgument } from "./python/arguments.ts";

export type Previews = (card: Card) => Preview | undefined;

const PARTITIONS = "2";

export function shapeIn(preview: Preview | undefined): Shape | null {
  return preview?.kind === "records" ? preview.shape : null;
}

/** The card that made the records which leave `card`. One that is off passes on those before it. */
export function makerOf({ pipeline, card }: Spot): Card {
  let maker = card;
  while (maker.call?.isOff) maker = cardBefore(pipeline, maker) as Card;
  return maker;
}

export function startPipeline(program: Program, choice: SourceChoice): string {
  const { calls, imports } = choice.write(PARTITIONS);
  return imports.reduce(withImport, addPipeline(program, unusedName(program, choice.stem), calls));
}

export function changeSource(spot: Spot, choice: SourceChoice, choices: SourceChoice[]): string {
  const old = spot.card.call ?? newCall("");
  const { calls, imports } = choice.write(partitionsArgument(old) ?? PARTITIONS);
  const [, count] = currentChoice(spot.card, choices);
  const commented = calls.map((call, index) =>
    index === 0 ? { ...call, notes: old.notes, remark: old.remark } : call,
  );
  return imports.reduce(withImport, replaceSource(spot, count, commented, choice.stem));
}

/** Writes a use of `partner`, or of a new pipeline, and then makes sure that it exists by then. */
function usingPartner(
  spot: Spot,
  method: string,
  input: Preview | undefined,
  partner: Partner | undefined,
  write: (name: string) => string,
): string {
  const name = partner?.name ?? unusedName(spot.program, "other");
  const code = write(name);
  if (partner && !partner.isLater) return code;
  const program = readProgram(code);
  const [before, after] = [pipelinesOf(spot.program), pipelinesOf(program)];
  const user = after.find(({ from }) => from === spot.pipeline.from);
  if (!partner) return addPipeline(program, name, [partnerSource(method, input)], user);
  const later = after.at(before.indexOf(partner.pipeline as Pipeline) - before.length);
  return later && user ? hoist(program, later, user) : code;
}

/** Adds an operation with arguments that suit the records. A join takes a pipeline that nothing has finished yet. */
export function addOperation(spot: Spot, method: string, previews: Previews, recipe?: Recipe): string {
  const input = previews(makerOf(spot));
  if (!takesPartner(method)) {
    const chosen = recipe ?? recipesFor(method, shapeIn(input))[0];
    return addAfter(spot, newCall(method, chosen ? recipeArguments(method, chosen) : ""));
  }
  const partner = partnersAt(spot).findLast(({ pipeline }) => {
    const last = pipeline && lastRddCard(pipeline);
    return last && last === pipeline.cards.at(-1) && misfit(method, shapeIn(previews(last))) === null;
  });
  return usingPartner(spot, method, input, partner, (name) => addAfter(spot, newCall(method, name)));
}

/** With no partner, a new pipeline is made. */
export function choosePartner(spot: Spot, input: Preview | undefined, partner?: Partner): string {
  const { method, args } = spot.card.call ?? newCall("");
  return usingPartner(spot, method, input, partner, (name) =>
    setArguments(spot, withArgument(args, parametersOf(method), "other", name)),
  );
}
