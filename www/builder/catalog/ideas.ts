// Expressions that suit a record: ways to change, spread, test and key it.
import { isNumber, quoted } from "../python/literals.ts";
import { type Idea, type Part, partsOf, piecesOf, when } from "./parts.ts";
import { hasSpaces, isHashable, isOrderable, pairOf, type Shape } from "./shape.ts";

const SEPARATORS: [name: string, mark: string][] = [
  ["commas", ","],
  ["semicolons", ";"],
  ["tabs", "\t"],
];

function splits({ code, shape }: Part): Idea[] {
  if (shape.kind !== "text") return [];
  const marks = SEPARATORS.filter(([, mark]) => shape.samples.some((text) => text.includes(mark)));
  const atMarks = marks.map(([name, mark]): Idea => [`Split at ${name}`, `${code}.split(${quoted(mark)})`]);
  const intoWords: Idea = ["Split into words", `${code}.split()`];
  return hasSpaces(shape) ? [intoWords, ...atMarks] : atMarks;
}

/** One value from another. */
function changesOf(part: Part): Idea[] {
  const { code, shape } = part;
  switch (shape.kind) {
    case "number":
      return [
        ["Double it", `${code} * 2`],
        ["Square it", `${code} * ${code}`],
        ["Add 1", `${code} + 1`],
        ...when<Idea>(!shape.isWhole, ["Round to 1 decimal", `round(${code}, 1)`]),
      ];
    case "text":
      return [
        ...when<Idea>(shape.samples.every(isNumber), ["Read it as a number", `float(${code})`]),
        ["Make it lower case", `${code}.lower()`],
        ["Make it upper case", `${code}.upper()`],
        ["Count its characters", `len(${code})`],
        ["Trim punctuation", `${code}.strip(".,;:!?")`],
        ...splits(part).map(([label, split]): Idea => [`${label}, as one list`, split]),
      ];
    case "list":
    case "group": {
      const isNumbers = shape.item.kind === "number";
      return [
        ...when<Idea>(shape.kind === "group", ["Turn the group into a list", `list(${code})`]),
        ["Count its items", `len(${code})`],
        ...when<Idea>(isNumbers, ["Add up its items", `sum(${code})`]),
        ...when<Idea>(isNumbers && !shape.hasEmpty, ["Average its items", `sum(${code}) / len(${code})`]),
        ...when<Idea>(isOrderable(shape.item), ["Sort its items", `sorted(${code})`]),
      ];
    }
    case "tuple": {
      const { key: first, value: second } = pairOf(shape) ?? {};
      const areNumbers = first?.kind === "number" && second?.kind === "number";
      const areGroups = first?.kind === "group" && second?.kind === "group";
      return [
        ...when<Idea>(areNumbers && !second.hasZero, ["Divide the first by the second", `${code}[0] / ${code}[1]`]),
        ...when<Idea>(areNumbers, ["Multiply the two", `${code}[0] * ${code}[1]`]),
        ...when<Idea>(areGroups, ["Turn both groups into lists", `(list(${code}[0]), list(${code}[1]))`]),
      ];
    }
    case "optional":
      return when<Idea>(shape.value.kind === "number", ["Replace None with 0", `0 if ${code} is None else ${code}`]);
    default:
      return [];
  }
}

function picks(parts: Part[]): Idea[] {
  return parts.map(({ noun, code }) => [`Keep only ${noun}`, code]);
}

function pairings(record: Part): Idea[] {
  const parts = partsOf(record);
  const [key, value] = parts;
  if (pairOf(record.shape) && key && value) return [["Swap key and value", `(${value.code}, ${key.code})`]];
  const texts = parts.filter(({ shape }) => shape.kind === "text");
  const numbers = parts.filter(({ shape }) => shape.kind === "number");
  const keys = (texts.length > 0 ? texts : numbers.slice(0, 1)).slice(0, 3);
  const values = numbers.length > 0 ? numbers : parts;
  return keys.flatMap((key) => [
    ...values
      .filter((value) => value !== key)
      .slice(0, 4)
      .map((value): Idea => [`Pair ${key.noun} with ${value.noun}`, `(${key.code}, ${value.code})`]),
    [`Pair ${key.noun} with 1, to count it`, `(${key.code}, 1)`] as Idea,
  ]);
}

export function recordChanges(record: Part): Idea[] {
  const { code, shape } = record;
  const counting = when<Idea>(isHashable(shape), ["Pair it with 1, to count it", `(${code}, 1)`]);
  const changes = [...pairings(record), ...changesOf(record), ...picks(partsOf(record))];
  const isWord = shape.kind === "text" && !hasSpaces(shape);
  return [...(isWord ? [...counting, ...changes] : [...changes, ...counting]), ["Turn it into text", `str(${code})`]];
}

export function valueChanges(value: Part): Idea[] {
  const forAverage = when<Idea>(value.shape.kind === "number", [
    "Pair it with 1, for an average",
    `(${value.code}, 1)`,
  ]);
  return [...changesOf(value), ...forAverage, ...picks(piecesOf(value)), ["Turn it into text", `str(${value.code})`]];
}

/** Any number of values from one. */
export function spreadsOf(part: Part): Idea[] {
  const { code, shape } = part;
  return [
    ...splits(part),
    ...when<Idea>(hasSpaces(shape), ["Split into lower-case words", `${code}.lower().split()`]),
    ...when<Idea>(shape.kind === "text", ["Split into characters", `list(${code})`]),
    ...when<Idea>(["list", "group", "tuple"].includes(shape.kind), ["Give each of its items", code]),
    ...when<Idea>(shape.kind === "number", ["Give it and its negative", `[${code}, -${code}]`]),
    ["Give it twice", `[${code}, ${code}]`],
  ];
}

function excerpt(text: string): string {
  return [...text].slice(0, 20).join("");
}

function testsOf({ code, noun, shape }: Part): Idea[] {
  switch (shape.kind) {
    case "number":
      return [
        [`Keep if ${noun} is over ${shape.middle}`, `${code} > ${shape.middle}`],
        ...when<Idea>(shape.isWhole, [`Keep if ${noun} is even`, `${code} % 2 == 0`]),
      ];
    case "text": {
      const word = excerpt(shape.samples.join(" ").match(/\S+/)?.[0] ?? "a");
      if (hasSpaces(shape) || shape.samples[0] !== word) {
        return [
          [`Keep if ${noun} contains “${word}”`, `${quoted(word)} in ${code}`],
          [`Keep if ${noun} is not blank`, `${code}.strip() != ""`],
        ];
      }
      return [
        [`Keep if ${noun} is not “${word}”`, `${code} != ${quoted(word)}`],
        [`Keep if ${noun} is “${word}”`, `${code} == ${quoted(word)}`],
        [`Keep if ${noun} has over 2 characters`, `len(${code}) > 2`],
      ];
    }
    case "list":
    case "group":
      return [[`Keep if ${noun} has several items`, `len(${code}) > 1`]];
    case "bool":
      return [[`Keep if ${noun} is True`, code]];
    case "optional":
      return [[`Keep if ${noun} is not None`, `${code} is not None`]];
    default:
      return [];
  }
}

export function recordTests(record: Part): Idea[] {
  // A pair is more often tested by its value than by its key.
  const parts = pairOf(record.shape) ? [...partsOf(record).slice(1), ...partsOf(record).slice(0, 1)] : partsOf(record);
  const tests = [record, ...parts].flatMap(testsOf);
  return tests.length > 0 ? tests : [["Keep if it is not None", `${record.code} is not None`]];
}

/** Keys to group by. */
export function groupingsOf(record: Part): Idea[] {
  const { code, shape } = record;
  const ideas = [
    ...when<Idea>(shape.kind === "number" && shape.isWhole, ["By even (0) or odd (1)", `${code} % 2`]),
    ...(shape.kind === "number"
      ? [[`By whether it is over ${shape.middle}`, `${code} > ${shape.middle}`] as Idea]
      : []),
    ...when<Idea>(shape.kind === "text", ["By first character", `${code}[:1]`]),
    ...partsOf(record).flatMap((part) => when<Idea>(isHashable(part.shape), [`By ${part.noun}`, part.code])),
    ...when<Idea>(hasLength(shape), ["By length", `len(${code})`]),
  ];
  return ideas.length > 0 ? ideas : [["By its text", `str(${code})`]];
}

/** Keys to sort by. */
export function orderingsOf(record: Part): Idea[] {
  const { code, shape, noun } = record;
  const parts = partsOf(record).filter((part) => isOrderable(part.shape));
  const numbersFirst = parts.toSorted((a, b) => Number(b.shape.kind === "number") - Number(a.shape.kind === "number"));
  const ideas = [
    ...numbersFirst.map((part): Idea => [`By ${part.noun}`, part.code]),
    ...when<Idea>(parts.length === 0 && isOrderable(shape), [`By ${noun} itself`, code]),
    ...when<Idea>(hasLength(shape), ["By length", `len(${code})`]),
  ];
  return ideas.length > 0 ? ideas : [["By its text", `str(${code})`]];
}

function hasLength({ kind }: Shape): boolean {
  return kind === "text" || kind === "list" || kind === "group";
}
