// For each operation in the palette: what it needs of the records, and arguments that suit them.
import { bindArguments, hasComment, withArgument, writeArguments } from "../python/arguments.ts";
import { quoted } from "../python/literals.ts";
import { accumulationsOf, mergesOf } from "./folds.ts";
import { groupingsOf, orderingsOf, recordChanges, recordTests, spreadsOf, valueChanges } from "./ideas.ts";
import { type Idea, type Part, partsOf, when, wholeOf } from "./parts.ts";
import { isHashable, isOrderable, pairOf, type Shape, UNKNOWN } from "./shape.ts";
import { parametersOf, SIGNATURES } from "./signatures.ts";

/** Arguments in the order of the method's parameters. Those that are "" or left out get no value. */
export interface Recipe {
  label: string;
  values: string[];
}

interface Records {
  record: Part;
  key: Shape;
  value: Part;
}

/** Says what is missing, or null where the records fit. */
type Need = (shape: Shape) => string | null;

type Offer = [needs: Need[], recipes: (records: Records) => Recipe[]];

const need =
  (words: string, fits: (shape: Shape) => boolean): Need =>
  (shape) =>
    fits(shape) ? null : words;

const keyOf = (shape: Shape): Shape => pairOf(shape)?.key ?? UNKNOWN;
const PAIRS = need("Needs (key, value) pairs: make them with map first.", (shape) => pairOf(shape) !== null);
const KEYED = [
  PAIRS,
  need("Needs keys that are numbers, text or tuples of them.", (shape) => isHashable(keyOf(shape))),
];
const ORDERED_KEYS = need("Needs keys that can be put in order.", (shape) => isOrderable(keyOf(shape)));
const NUMBERS = need("Needs records that are numbers.", ({ kind }) => kind === "number");
const HASHABLE = need("Needs records that are numbers, text or tuples of them.", isHashable);

const recipe = (label: string, ...values: string[]): Recipe => ({ label, values });
const only =
  (...values: string[]) =>
  (): Recipe[] => [recipe("", ...values)];
const lambda = ({ code }: Part, body: string): string => `lambda ${code}: ${body}`;

function functions(of: "record" | "value", ideas: (part: Part) => Idea[]): Offer[1] {
  return (records) => ideas(records[of]).map(([label, body]) => recipe(label, lambda(records[of], body)));
}

const reducing = ({ shape }: Part): Recipe[] => mergesOf(shape).map(({ label, merge }) => recipe(label, merge));
const folding = ({ shape }: Part): Recipe[] =>
  mergesOf(shape).flatMap(({ label, zero, merge }) => (zero ? [recipe(label, zero, merge)] : []));

function accumulating(part: Part, first: "zero" | "start"): Recipe[] {
  const whole = { ...part, code: "x" };
  const numbers = [whole, ...partsOf(whole)].filter(({ shape }) => shape.kind === "number");
  const ways = accumulationsOf(numbers.map(({ noun, code }) => [noun, code]));
  return ways.map((way) => recipe(way.label, way[first], way.add, way.merge));
}

/** For the actions that take an optional `key` after `before`. */
function ranking(...before: string[]): Offer[1] {
  return ({ record }) =>
    orderingsOf(record).map(([label, body]) =>
      recipe(label, ...before, body === record.code ? "" : lambda(record, body)),
    );
}

function exampleOf(shape: Shape): string {
  if (shape.kind === "tuple") return `(${shape.items.map(exampleOf).join(", ")}${shape.items.length === 1 ? "," : ""})`;
  if (shape.kind === "text") return quoted(shape.samples[0] ?? "");
  return shape.kind === "number" ? shape.middle : shape.kind === "bool" ? "True" : "None";
}

const OFFERS: Record<string, Offer> = {
  map: [[], functions("record", recordChanges)],
  filter: [[], functions("record", recordTests)],
  flatMap: [[], functions("record", spreadsOf)],
  keyBy: [[], functions("record", groupingsOf)],
  "keys values": [[PAIRS], only()],
  mapValues: [[PAIRS], functions("value", valueChanges)],
  flatMapValues: [[PAIRS], functions("value", spreadsOf)],
  mapPartitions: [
    [],
    ({ record }) => [
      ...when(record.shape.kind === "number", recipe("Add up each partition", "lambda part: [sum(part)]")),
      recipe("Count each partition", "lambda part: [len(list(part))]"),
      recipe("Keep each partition's first record", "lambda part: list(part)[:1]"),
    ],
  ],
  mapPartitionsWithIndex: [
    [],
    () => [
      recipe("Pair each with its partition's number", "lambda i, part: [(i, x) for x in part]"),
      recipe("Count each partition", "lambda i, part: [(i, len(list(part)))]"),
    ],
  ],
  "glom zipWithIndex zipWithUniqueId cache union cartesian collect count first isEmpty": [[], only()],
  sample: [
    [],
    () => [
      recipe("About half of them", "False", "0.5", "1"),
      recipe("About as many, with repeats", "True", "1.0", "1"),
    ],
  ],
  coalesce: [[], only("1")],
  repartition: [[], only("3")],
  partitionBy: [KEYED, only("3")],
  reduceByKey: [KEYED, ({ value }) => reducing(value)],
  foldByKey: [KEYED, ({ value }) => folding(value)],
  aggregateByKey: [KEYED, ({ value }) => accumulating(value, "zero")],
  combineByKey: [KEYED, ({ value }) => accumulating(value, "start")],
  "groupByKey join leftOuterJoin rightOuterJoin fullOuterJoin cogroup subtractByKey countByKey collectAsMap": [
    KEYED,
    only(),
  ],
  groupBy: [[], functions("record", groupingsOf)],
  "distinct intersection subtract countByValue": [[HASHABLE], only()],
  sortBy: [
    [],
    ({ record }) =>
      orderingsOf(record).flatMap(([label, body]) => [
        recipe(`${label}, smallest first`, lambda(record, body)),
        recipe(`${label}, largest first`, lambda(record, body), "False"),
      ]),
  ],
  sortByKey: [[PAIRS, ORDERED_KEYS], () => [recipe("Smallest key first"), recipe("Largest key first", "False")]],
  take: [[], only("3")],
  "top takeOrdered": [[], ranking("3")],
  "min max": [[], ranking()],
  takeSample: [[], only("False", "3", "1")],
  reduce: [[], ({ record }) => reducing(record)],
  fold: [[], ({ record }) => folding(record)],
  aggregate: [[], ({ record }) => accumulating(record, "zero")],
  "sum mean stdev variance stats": [[NUMBERS], only()],
  lookup: [KEYED, ({ key }) => [recipe("", exampleOf(key))]],
  foreach: [[], () => [recipe("Print each record, on its worker", "print")]],
  saveAsTextFile: [[], only('"output"')],
};

const offers = new Map(
  Object.entries(OFFERS).flatMap(([methods, offer]) => methods.split(" ").map((method) => [method, offer] as const)),
);

export function isInPalette(method: string): boolean {
  return offers.has(method);
}

/** Why `method` does not suit the records, or null where it does or they are unknown. */
export function misfit(method: string, shape: Shape | null): string | null {
  if (!shape) return null;
  return (
    offers
      .get(method)?.[0]
      .map((check) => check(shape))
      .find((words) => words !== null) ?? null
  );
}

/** The likeliest first. A lone recipe with no label is just a starting value. */
export function recipesFor(method: string, shape: Shape | null): Recipe[] {
  const { key = UNKNOWN, value = UNKNOWN } = pairOf(shape ?? UNKNOWN) ?? {};
  const whole = wholeOf(value);
  const valuePart = { ...whole, code: whole.code === "items" ? "values" : "value" };
  return offers.get(method)?.[1]({ record: wholeOf(shape ?? UNKNOWN), key, value: valuePart }) ?? [];
}

export function recipeArguments(method: string, { values }: Recipe): string {
  const named = values.map((value, index) => {
    const name = parametersOf(method)[index] ?? "";
    return value && SIGNATURES.get(method)?.optional.has(name) ? `${name}=${value}` : value;
  });
  return writeArguments(method, named.filter(Boolean));
}

/** The parameters that the choice among `recipes` decides. */
function decidedBy(method: string, recipes: Recipe[]): string[] {
  return parametersOf(method).slice(0, Math.max(0, ...recipes.map(({ values }) => values.length)));
}

/** The same function, whatever its spacing and the names of its parameters. */
function normalised(code: string): string {
  const names = /^lambda ([\w, ]+):/.exec(code)?.[1]?.split(/\s*,\s*/) ?? [];
  const tokens = code.match(/"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|\.?\w+|\S/g) ?? [];
  return tokens.map((token) => (names.includes(token) ? `$${names.indexOf(token)}` : token)).join(" ");
}

export function matchingRecipe(method: string, args: string, recipes: Recipe[]): Recipe | undefined {
  const bound = bindArguments(args, parametersOf(method));
  const written = decidedBy(method, recipes).map((name) => normalised(bound?.get(name)?.text ?? ""));
  return recipes.find(
    ({ values }) => bound && written.every((text, index) => text === normalised(values[index] ?? "")),
  );
}

/** Keeps the comments among the arguments, and the arguments that recipes say nothing of. */
export function withRecipe(method: string, args: string, chosen: Recipe, recipes: Recipe[]): string {
  const parameters = parametersOf(method);
  const bound = bindArguments(args, parameters);
  if (!bound) return recipeArguments(method, chosen);
  const decided = decidedBy(method, recipes);
  if (hasComment(args)) {
    return decided.reduce(
      (text, name, index) => withArgument(text, parameters, name, chosen.values[index] ?? ""),
      args,
    );
  }
  const values = parameters.map(
    (name, index) => (decided.includes(name) ? chosen.values[index] : bound.get(name)?.text) ?? "",
  );
  return recipeArguments(method, { ...chosen, values });
}
