import type { NamedFile } from "./engine.ts";
import { DEFAULT_CORES, MAX_CORES, MAX_THREADS } from "./limits.ts";
import type { RunRequest } from "./protocol.ts";
import type { RunOptions } from "./types.ts";

type Check = (name: string, value: unknown) => void;

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Object(value) !== value) return String(value);
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

function must(expected: string, accepts: (value: unknown) => boolean): Check {
  return (name, value) => {
    if (!accepts(value)) throw new TypeError(`${name} must be ${expected}, not ${describe(value)}`);
  };
}

function countUpTo(limit: number): Check {
  const accepts = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= limit;
  return must(`a whole number from 1 to ${limit}`, accepts);
}

// Tags, unlike `instanceof`, also recognise values made in another frame.
const tagged = (tag: string, value: unknown): boolean => Object.prototype.toString.call(value) === `[object ${tag}]`;

const checkString = must("a string", (value) => typeof value === "string");
const checkFunction = must("a function", (value) => typeof value === "function");
const checkId = must(
  "a whole number from 0 to 4294967295",
  (value) => typeof value === "number" && value >>> 0 === value,
);
const checkObject = must("a plain object", (value) => tagged("Object", value));
const checkContent = must(
  "a string or a Uint8Array",
  (value) => typeof value === "string" || tagged("Uint8Array", value),
);

const checks: Record<keyof RunOptions, Check> = {
  cores: countUpTo(MAX_CORES),
  threads: countUpTo(MAX_THREADS),
  files(name, files) {
    checkObject(name, files);
    for (const [path, content] of Object.entries(files as object)) checkContent(`${name}[${describe(path)}]`, content);
  },
  argv(name, argv) {
    must("an array of strings", Array.isArray)(name, argv);
    for (const [index, argument] of (argv as unknown[]).entries()) checkString(`${name}[${index}]`, argument);
  },
  signal: must("an AbortSignal", (value) => tagged("AbortSignal", value)),
  echo: must("true or false", (value) => typeof value === "boolean"),
  onOutput: checkFunction,
  onProgress: checkFunction,
  setup: checkString,
  seed: checkId,
  losses(name, losses) {
    must("an array", Array.isArray)(name, losses);
    for (const [index, loss] of (losses as Record<string, unknown>[]).entries()) {
      checkObject(`${name}[${index}]`, loss);
      for (const field of ["worker", "afterStage"]) checkId(`${name}[${index}].${field}`, loss[field]);
    }
  },
};

export function checkOptions(options: RunOptions): void {
  checkObject("options", options);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(checks, name)) {
      throw new TypeError(`There is no option ${describe(name)}. The options are ${Object.keys(checks).join(", ")}.`);
    }
    if (value !== undefined) checks[name as keyof RunOptions](name, value);
  }
}

/** Checks the caller's input and copies it, as the run may wait its turn while the caller goes on. */
export function toRequest(code: string, options: RunOptions): RunRequest {
  checkString("code", code);
  checkOptions(options);
  const { cores = DEFAULT_CORES, argv = [], echo = false, files = {}, seed = null, setup = "" } = options;
  const losses = (options.losses ?? []).map(({ worker, afterStage }) => ({ worker, afterStage }));
  const toFile = ([name, content]: [string, string | Uint8Array]): NamedFile => [
    name,
    typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content),
  ];
  return {
    kind: "run",
    program: { source: code, name: "main.py", arguments: [...argv], cores, echo, seed, losses, setup },
    files: Object.entries(files).map(toFile),
  };
}

export function wantedThreads({ threads, cores = DEFAULT_CORES }: RunOptions, offered: number): number {
  return threads ?? Math.min(offered, cores, MAX_THREADS);
}
