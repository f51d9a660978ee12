import { type ParseArgsConfig, parseArgs } from "node:util";
import { DEFAULT_CORES, MAX_CORES } from "../runtime/limits.ts";

export const USUAL_PORT = 4040;

const USAGE = {
  run: `rdd-playground run [--cores N] [--trace OUT.json] FILE [ARGS]...
  Runs a PySpark program on the files under the current folder.
  All that follows FILE goes to the program, as sys.argv[1:].
    --cores N         simulated cores behind local[*] and sc (default ${DEFAULT_CORES})
    --trace OUT.json  also write the run's trace`,
  serve: `rdd-playground serve [--port N]
  Serves the playground to this computer, with the headers that threads need.
    --port N          the port; 0 takes any free one (default ${USUAL_PORT}, or any if that is taken)`,
  assets: `rdd-playground assets DIR
  Copies the playground's static files into DIR, for your own site to serve.
  It replaces an earlier copy, and never overwrites a file of yours.`,
};

const helpOn = (...commands: string[]): Command => ({ name: "help", text: `Usage:\n\n${commands.join("\n\n")}` });

export interface RunCommand {
  name: "run";
  file: string;
  arguments: string[];
  cores: number;
  trace: string | undefined;
}

export type Command =
  | RunCommand
  | { name: "serve"; port: number | undefined }
  | { name: "assets"; folder: string }
  | { name: "help"; text: string };

export class UsageError extends Error {}

const help = { type: "boolean", short: "h" } as const;

function parse<T extends ParseArgsConfig>(config: T): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

function wholeNumber(option: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`--${option} must be a whole number from ${least} to ${most}, not "${text}"`);
}

function parseRun(args: string[]): Command {
  const options = { help, cores: { type: "string" }, trace: { type: "string" } } as const;
  // Our options end at the file; those after it are the program's.
  const { tokens } = parse({ args, options, strict: false, tokens: true });
  const fileIndex = tokens.find((token) => token.kind === "positional")?.index ?? args.length;
  const { values } = parse({ args: args.slice(0, fileIndex), options });
  if (values.help) return helpOn(USAGE.run);
  const [file, ...rest] = args.slice(fileIndex);
  if (file === undefined) throw new UsageError("run needs a Python file");
  const cores = values.cores === undefined ? DEFAULT_CORES : wholeNumber("cores", values.cores, 1, MAX_CORES);
  return { name: "run", file, arguments: rest, cores, trace: values.trace };
}

function parseServe(args: string[]): Command {
  const { values } = parse({ args, options: { help, port: { type: "string" } } });
  if (values.help) return helpOn(USAGE.serve);
  return { name: "serve", port: values.port === undefined ? undefined : wholeNumber("port", values.port, 0, 65535) };
}

function parseAssets(args: string[]): Command {
  const { values, positionals } = parse({ args, options: { help }, allowPositionals: true });
  if (values.help) return helpOn(USAGE.assets);
  if (positionals.length !== 1 || !positionals[0]) throw new UsageError("assets needs one folder to copy into");
  return { name: "assets", folder: positionals[0] };
}

export function parseCommand([name, ...args]: string[]): Command {
  if (name === "run") return parseRun(args);
  if (name === "serve") return parseServe(args);
  if (name === "assets") return parseAssets(args);
  if (name === "--help" || name === "-h" || name === "help") return helpOn(...Object.values(USAGE));
  throw new UsageError(name === undefined ? "give a command: run, serve or assets" : `there is no command "${name}"`);
}
