// The middle of a card: its menus and its fields.
import { html, nothing, type TemplateResult } from "lit";
import { picker } from "../../app/controls.ts";
import { isPartitionCount, isShort, labelOf } from "../catalog/labels.ts";
import { takesPartner } from "../catalog/partners.ts";
import { matchingRecipe, type Recipe, recipesFor, withRecipe } from "../catalog/recipes.ts";
import { parametersOf, SIGNATURES } from "../catalog/signatures.ts";
import { ANY_VALUES, currentChoice, type SourceChoice } from "../catalog/sources.ts";
import type { Reading } from "../catalog/value-forms.ts";
import { changeSource, shapeIn } from "../commands.ts";
import { type Spot, setArguments } from "../program/card-edits.ts";
import type { Call } from "../program/model.ts";
import { areArguments, bindArguments, isExpression, withArgument } from "../python/arguments.ts";
import { cardSelector, type Desk, inputOf } from "./desk.ts";
import { type FieldSettings, field } from "./field.ts";
import { partnerGlimpse, partnerMenu } from "./partner.ts";

function readPython(text: string, isOptional: boolean): Reading {
  const code = text.trim();
  if (code === "") return isOptional ? { code } : { problem: "Type a value here." };
  return isExpression(code) ? { code } : { problem: "Finish this as one Python value or function." };
}

function readCount(text: string, isOptional: boolean): Reading {
  const isCount = /^[1-9]\d{0,4}$/.test(text) || (isOptional && text === "");
  return isCount ? { code: text } : { problem: "Type a whole number from 1 to 99999." };
}

function argumentField(
  desk: Desk,
  spot: Spot,
  { method, args }: Call,
  name: string,
  more: Partial<FieldSettings> = {},
): TemplateResult {
  const parameters = parametersOf(method);
  const code = bindArguments(args, parameters)?.get(name)?.text ?? "";
  const isOptional = SIGNATURES.get(method)?.optional.has(name) ?? false;
  const isCount = isPartitionCount(name) && /^([1-9]\d*)?$/.test(code);
  const settings: FieldSettings = {
    label: labelOf(method, name),
    code,
    isCount,
    placeholder: isOptional ? "auto" : "",
    readOnly: desk.readOnly,
    read: (text) => (isCount ? readCount(text, isOptional) : readPython(text, isOptional)),
    commit(value) {
      if (name === "c" && !more.read) desk.inPython = spot.card.id;
      desk.edit(setArguments(spot, withArgument(args, parameters, name, value)));
    },
    ...more,
  };
  return field(settings, isShort(name));
}

/** For arguments that match no parameters, such as `*options`. */
function allArguments(desk: Desk, spot: Spot, { args }: Call): TemplateResult {
  return field({
    label: "Arguments",
    code: args,
    isMultiline: true,
    readOnly: desk.readOnly,
    read: (code) => (areArguments(code) ? { code } : { problem: "Finish these as Python arguments." }),
    waits: () => true,
    // A field is also left when other code replaces its card.
    commit: (code) => desk.program === spot.program && desk.edit(setArguments(spot, code)),
  });
}

/** Those that are needed or given, and the number of partitions. */
function shownParameters({ method, args }: Call): string[] {
  const bound = bindArguments(args, parametersOf(method));
  const optional = SIGNATURES.get(method)?.optional;
  return parametersOf(method).filter((name) => !optional?.has(name) || bound?.has(name) || isPartitionCount(name));
}

function sourceSettings(desk: Desk, spot: Spot, call: Call): TemplateResult {
  const { id } = spot.card;
  const [detected] = currentChoice(spot.card, desk.sources);
  const current = desk.inPython === id && call.method === "parallelize" ? ANY_VALUES : detected;
  const [other, addFile] = [call.method === "textFile" ? "A file, by its path" : `sc.${call.method}`, "Add a file…"];
  const choose = (choice: SourceChoice | string): void => {
    desk.inPython = choice === ANY_VALUES ? id : null;
    if (choice === addFile) desk.requestFiles();
    const keepsValues = choice === ANY_VALUES && call.method === "parallelize";
    if (typeof choice === "string" || keepsValues) desk.requestUpdate();
    else desk.edit(changeSource(spot, choice, desk.sources));
  };
  const choices = [...(current ? [] : [other]), ...desk.sources, addFile];
  const [first = "", ...rest] = shownParameters(call);
  const code = bindArguments(call.args, parametersOf(call.method))?.get(first)?.text ?? "";
  const form = current?.form;
  const asForm = form && {
    label: form.prompt,
    text: form.fromCode(code) ?? "",
    isMultiline: form.isMultiline,
    read: form.toCode,
  };
  return html`
    ${picker("Kind of data", choices, current ?? other, (choice) => (typeof choice === "string" ? choice : choice.title), choose)}
    ${rest.map((name) => argumentField(desk, spot, call, name))}
    ${first === "" || current?.path ? nothing : argumentField(desk, spot, call, first, asForm)}`;
}

function recipeMenu(desk: Desk, spot: Spot, { method, args }: Call, recipes: Recipe[]): TemplateResult {
  const matching = matchingRecipe(method, args, recipes);
  const own: Recipe = { label: matching ? "Write your own…" : "Custom: as written below", values: [] };
  const choose = (recipe: Recipe): void => {
    if (recipe === own) desk.open(null, `${cardSelector(spot.card.id)} .long textarea`);
    else desk.edit(setArguments(spot, withRecipe(method, args, recipe, recipes)));
  };
  const hasFunction =
    recipes.some(({ values }) => values.some((value) => value.startsWith("lambda"))) && args.trim() !== "";
  const choices = hasFunction || !matching ? [...recipes, own] : recipes;
  return picker("What it does", choices, matching ?? own, ({ label }) => label, choose);
}

export function drawSettings(desk: Desk, spot: Spot, call: Call): TemplateResult {
  if (!bindArguments(call.args, parametersOf(call.method))) return allArguments(desk, spot, call);
  if (spot.card.role === "source") return sourceSettings(desk, spot, call);
  const recipes = recipesFor(call.method, shapeIn(inputOf(desk, spot))).filter(({ label }) => label !== "");
  const names = shownParameters(call).filter((name) => name !== "other");
  const [counts, others] = [names.filter(isPartitionCount), names.filter((name) => !isPartitionCount(name))];
  // Under its menu, a card's only function needs no label.
  const isLabelHidden = recipes.length > 0 && others.length === 1 && !isShort(others[0] ?? "");
  return html`
    ${takesPartner(call.method) ? partnerMenu(desk, spot, call) : nothing}
    ${recipes.length > 0 ? recipeMenu(desk, spot, call, recipes) : nothing}
    ${counts.map((name) => argumentField(desk, spot, call, name))}
    ${others.map((name) => argumentField(desk, spot, call, name, { isLabelHidden }))}
    ${takesPartner(call.method) ? partnerGlimpse(desk, spot, call) : nothing}`;
}
