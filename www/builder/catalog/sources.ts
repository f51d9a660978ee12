// Where a pipeline can start, and the calls that each start writes.
import { csvSource } from "../csv/source.ts";
import { type Call, type Card, newCall } from "../program/model.ts";
import { bindArguments } from "../python/arguments.ts";
import { quoted, readLiteral } from "../python/literals.ts";
import { parametersOf } from "./signatures.ts";
import { VALUE_FORMS, type ValueForm } from "./value-forms.ts";

export type Files = Record<string, Uint8Array>;

export interface SourceCode {
  /** The source, and the steps that parse it. */
  calls: Call[];
  imports: string[];
}

export interface SourceChoice {
  title: string;
  group: "values" | "file";
  /** A glimpse of its records. */
  detail: string;
  stem: string;
  form?: ValueForm;
  /** The argument that names its file. */
  path?: string;
  write(partitions: string): SourceCode;
}

/** Spark reads commas and wildcards in a path as a pattern, in which "?" stands for any character. */
function pathOf(name: string): string {
  return name.replace(/[,*[\]{}\\]/g, "?");
}

function plain(method: string, first: string): SourceChoice["write"] {
  return (partitions) => ({ calls: [newCall(method, `${first}, ${partitions}`)], imports: [] });
}

function formChoice(form: ValueForm): SourceChoice {
  const { code } = form.toCode(form.example) as { code: string };
  const detail = code.replace(/,\n\]/, "]").replace(/\[\s+/, "[").replace(/\s+/g, " ");
  return { title: form.title, group: "values", detail, stem: form.stem, form, write: plain("parallelize", code) };
}

const NESTED = "[[1, 2], [3], [4, 5, 6]]";

export const ANY_VALUES: SourceChoice = {
  title: "Any Python values",
  group: "values",
  detail: NESTED,
  stem: "values",
  write: plain("parallelize", NESTED),
};

const VALUE_CHOICES = [...VALUE_FORMS.map(formChoice), ANY_VALUES];

function fileChoices(name: string, bytes: Uint8Array): SourceChoice[] {
  const path = pathOf(name);
  const file = { group: "file", path } as const;
  const asText = {
    ...file,
    title: `Text file: ${name}`,
    detail: "one record for each line",
    stem: "lines",
    write: plain("textFile", quoted(path)),
  };
  const write = (partitions: string): SourceCode => csvSource(bytes, `${quoted(path)}, ${partitions}`);
  const asCsv = {
    ...file,
    title: `CSV file: ${name}`,
    detail: "one record for each row, cut into columns",
    stem: "rows",
    write,
  };
  return /\.[ct]sv(\.gz)?$/i.test(name) ? [asCsv, asText] : [asText, asCsv];
}

export function sourceChoices(files: Files): SourceChoice[] {
  // Spark passes over files whose names begin with "_" or ".".
  const readable = Object.entries(files).filter(([name]) => !/(^|\/)[_.][^/]*$/.test(name));
  return [...VALUE_CHOICES, ...readable.flatMap(([name, bytes]) => fileChoices(name, bytes))];
}

export function firstArgument({ method, args }: Call): string | undefined {
  const parameters = parametersOf(method);
  return bindArguments(args, parameters)?.get(parameters[0] ?? "")?.text;
}

export function partitionsArgument({ method, args }: Call): string | undefined {
  const bound = bindArguments(args, parametersOf(method));
  return (bound?.get("numSlices") ?? bound?.get("minPartitions"))?.text;
}

/** The choice that a source card shows, and how many of its statement's calls that choice wrote. */
export function currentChoice(
  { statement: { calls } }: Card,
  choices: SourceChoice[],
): [SourceChoice | undefined, number] {
  const [source] = calls;
  const first = source && firstArgument(source);
  if (!source || first === undefined) return [undefined, 1];
  if (source.method === "parallelize")
    return [choices.find(({ form }) => form && form.fromCode(first) !== null) ?? ANY_VALUES, 1];
  const path = readLiteral(first);
  const candidates = choices.filter((choice) => choice.path === path);
  const matches = candidates.flatMap((choice): [SourceChoice, number][] => {
    const written = choice.write("2").calls;
    // A parsing step is known by its comment, so it may have been edited or switched off since.
    const isWritten = (call: Call): boolean => written.some(({ remark }) => remark !== null && remark === call.remark);
    const count = calls.findIndex((call, index) => index > 0 && !isWritten(call));
    const match: [SourceChoice, number] = [choice, count === -1 ? calls.length : count];
    return written[0]?.method === source.method && match[1] > 1 === written.length > 1 ? [match] : [];
  });
  return matches[0] ?? [undefined, 1];
}
