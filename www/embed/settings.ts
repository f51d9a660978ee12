// Reads an embed's attributes, and refuses a bad value in words for the page's author.
import { MAX_CORES } from "../runtime/limits.ts";
import type { PlannedLoss } from "../runtime/types.ts";
import { GRAINS } from "../steps/place.ts";
import type { SeekTarget } from "./types.ts";

export const VIEWS = ["both", "code", "board", "builder"] as const;
const THEMES = ["auto", "light", "dark"] as const;

export interface Look {
  view: (typeof VIEWS)[number];
  theme: (typeof THEMES)[number];
  readOnly: boolean;
  autoplay: boolean;
  isManual: boolean;
  playground?: string;
}

export interface FileAddress {
  name: string;
  url: string;
}

export interface ProgramSettings {
  lesson?: string;
  files: FileAddress[];
  argv?: string[];
  cores?: number;
  seed?: number;
  losses?: PlannedLoss[];
}

/** Gives an attribute's value, or null. */
export type Attributes = (name: string) => string | null;

function refuse(name: string, expected: string, value: unknown): never {
  throw new TypeError(`${name} must be ${expected}, not ${JSON.stringify(value)}.`);
}

function choice<Choice extends string>(
  name: string,
  value: string | null,
  choices: readonly Choice[],
): Choice | undefined {
  if (value === null) return undefined;
  const chosen = choices.find((each) => each === value.trim().toLowerCase());
  return chosen ?? refuse(name, `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`, value);
}

function wholeNumber(name: string, value: string | null, least: number, most?: number): number | undefined {
  if (value === null) return undefined;
  const number = /^\s*\d+\s*$/.test(value) ? Number(value) : Number.NaN;
  if (number >= least && number <= (most ?? Number.MAX_SAFE_INTEGER)) return number;
  const range = most === undefined ? `from ${least}` : `from ${least} to ${most}`;
  return refuse(name, `a whole number ${range}${name === "step" ? ", or last" : ""}`, value);
}

/** "false" counts as absent, since templates and Markdown attribute lists write it. */
function flag(name: string, value: string | null): boolean {
  if (value === null || value === "false") return false;
  return ["", "true", name].includes(value) || refuse(name, "empty, true or false", value);
}

/** Splits at white space. As in a shell, quotes keep a word together, and adjoining pieces are one word. */
function words(name: string, value: string): string[] {
  const piece = /"([^"]*)"|'([^']*)'|([^\s"']+)/g;
  if (value.replace(piece, "").trim()) refuse(name, "words with every quote closed", value);
  const found = value.match(/(?:"[^"]*"|'[^']*'|[^\s"']+)+/g) ?? [];
  return found.map((word) => word.replace(piece, "$1$2$3"));
}

function fileAddress(word: string): FileAddress {
  const [, name, url = word] = /^([^=?#:]+)=(.+)$/s.exec(word) ?? [];
  if (name) return { name, url };
  const last = url.replace(/[?#].*/s, "").replace(/.*\//s, "");
  try {
    if (last) return { name: decodeURIComponent(last), url };
  } catch {}
  return refuse("files", "addresses that end in a file's name, or name=address", word);
}

function plannedLoss(word: string): PlannedLoss {
  const [, worker, stage] = /^(\d{1,9})@(\d{1,9})$/.exec(word) ?? refuse("lose", "worker@stage, such as 1@0", word);
  return { worker: Number(worker), afterStage: Number(stage) };
}

function webAddress(name: string, value: string | null): string | undefined {
  if (value === null) return undefined;
  const base = "https://host.invalid/";
  const isWeb = URL.canParse(value, base) && /^https?:$/.test(new URL(value, base).protocol);
  return isWeb ? value : refuse(name, "the address of a web page", value);
}

export function readLook(get: Attributes): Look {
  return {
    view: choice("view", get("view"), VIEWS) ?? "both",
    theme: choice("theme", get("theme"), THEMES) ?? "auto",
    readOnly: flag("readonly", get("readonly")),
    autoplay: flag("autoplay", get("autoplay")),
    isManual: flag("manual", get("manual")),
    playground: webAddress("playground", get("playground")),
  };
}

export function readProgramSettings(get: Attributes): ProgramSettings {
  const list = (name: string): string[] | undefined => (get(name) === null ? undefined : words(name, get(name) ?? ""));
  return {
    lesson: get("lesson") ?? undefined,
    files: list("files")?.map(fileAddress) ?? [],
    argv: list("args"),
    cores: wholeNumber("cores", get("cores"), 1, MAX_CORES),
    seed: wholeNumber("seed", get("seed"), 0, 2 ** 32 - 1),
    losses: list("lose")?.map(plannedLoss),
  };
}

/** Undefined where the attributes name no place. */
export function readTarget(get: Attributes): SeekTarget | undefined {
  const target: SeekTarget = {
    job: wholeNumber("job", get("job"), 0),
    step: get("step") === "last" ? "last" : wholeNumber("step", get("step"), 1),
    grain: choice("grain", get("grain"), GRAINS),
    partition: wholeNumber("partition", get("partition"), 0),
    together: get("together") === null ? undefined : flag("together", get("together")),
    full: get("full") === null ? undefined : flag("full", get("full")),
    line: wholeNumber("line", get("line"), 1),
  };
  if (target.line && (target.job ?? target.step) !== undefined)
    throw new TypeError("Give either line, or job and step, not both.");
  return Object.values(target).some((value) => value !== undefined) ? target : undefined;
}
