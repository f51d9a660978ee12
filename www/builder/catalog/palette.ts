// What the palette lists for the records at one point, and how a search narrows it.
import { METHODS, type Method } from "../../reference/methods.ts";
import { isInPalette, misfit, type Recipe, recipesFor } from "./recipes.ts";
import { hasSpaces, pairOf, type Shape } from "./shape.ts";

export type Group = "narrow" | "wide" | "action";

export interface Entry {
  method: string;
  group: Group;
  summary: string;
  /** Why it does not suit the records. */
  misfit: string | null;
  /** The recipe that the search or the suggestion means. */
  recipe?: Recipe;
}

const described = new Map(METHODS.map((method) => [method.name, method]));

export function methodNamed(method: string): Method | undefined {
  return described.get(method);
}

export function paletteFor(shape: Shape | null): Entry[] {
  const entries = METHODS.filter(({ name }) => isInPalette(name)).map(({ name, group, summary }): Entry => {
    // `cache` moves no records, so it sits best among the narrow ones.
    return {
      method: name,
      group: group === "wide" || group === "action" ? group : "narrow",
      summary,
      misfit: misfit(name, shape),
    };
  });
  return entries.sort((a, b) => Number(a.misfit !== null) - Number(b.misfit !== null));
}

function likelyMethods(shape: Shape): string[] {
  const value = pairOf(shape)?.value;
  if (value) return value.kind === "number" ? ["reduceByKey", "sortBy"] : ["mapValues", "groupByKey"];
  if (hasSpaces(shape) || shape.kind === "list") return ["flatMap", "filter"];
  return ["map", "filter"];
}

/** The steps that most often come next for such records. */
export function suggestionsFor(shape: Shape | null): Entry[] {
  const entries = paletteFor(shape).filter((entry) => entry.misfit === null);
  return (shape ? likelyMethods(shape) : []).flatMap((method) => {
    const entry = entries.find((entry) => entry.method === method);
    const [recipe] = recipesFor(method, shape);
    return entry ? [{ ...entry, recipe: recipe?.label ? recipe : undefined }] : [];
  });
}

/** Looks in names, then in the suggested functions, then in summaries. The best matches come first. */
export function search(query: string, shape: Shape | null): Entry[] {
  const words = query.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const joined = words.join("");
  const has = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const ranked = paletteFor(shape).flatMap((entry): [number, Entry][] => {
    const name = entry.method.toLowerCase();
    if (name.includes(joined)) return [[name === joined ? 0 : name.startsWith(joined) ? 1 : 2, entry]];
    const recipes = entry.misfit ? [] : recipesFor(entry.method, shape);
    const index = recipes.findIndex(({ label }) => label !== "" && has(`${name} ${label}`));
    // An operation's likeliest function is a better match than another's fifth.
    if (index >= 0) return [[3 + index / recipes.length, { ...entry, recipe: recipes[index] }]];
    return has(`${name} ${entry.summary} ${entry.group}`) ? [[4, entry]] : [];
  });
  return ranked.sort(([a], [b]) => a - b).map(([, entry]) => entry);
}
