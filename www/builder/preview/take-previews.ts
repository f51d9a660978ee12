// Runs a program on the engine for what each of its cards holds.
import type { RunError, RunOptions, RunResult } from "../../runtime/types.ts";
import { type Shape, type Sketch, shapeOf } from "../catalog/shape.ts";
import { type Program, pipelinesOf } from "../program/model.ts";
import { instrument, PROBE } from "./instrument.ts";
import probeSource from "./probe.py?raw";

export interface Chip {
  text: string;
  /** The text of its key, where it is a pair. */
  key: string | null;
}

export interface Partition {
  /** Its first records. */
  chips: Chip[];
  count: number;
  /** It has more than `count` records, which were not read. */
  isCut: boolean;
}

export type Preview =
  /** `partitions` are the first of `total`. `shape` is null where they are empty. */
  | { kind: "records"; partitions: Partition[]; total: number; shape: Shape | null }
  | { kind: "value"; text: string | null }
  | { kind: "error"; type: string; message: string; hint?: string }
  | { kind: "slow" }
  | { kind: "blocked" };

type Message =
  | { kind: "start" }
  | { kind: "begin"; card: string }
  | { kind: "value"; card: string; text: string | null }
  | { kind: "records"; card: string; total: number; partitions: (Partition & { sketches: Sketch[] })[] };

export type Run = (code: string, options: RunOptions) => Promise<RunResult>;

export interface PreviewOptions extends Pick<RunOptions, "cores" | "files" | "setup" | "argv"> {
  run: Run;
  signal: AbortSignal;
  /** How long the engine may work before the card that it is on counts as slow. */
  limitMs: number;
  /** The engine has begun, after any runs that were waiting. */
  onStart?: () => void;
  onPreview: (id: string, preview: Preview) => void;
}

const MARK = "\x1e";
/** Each failure costs a run, to reach the cards that do not depend on it. */
const MOST_RUNS = 4;

function toPreview(message: Message & { kind: "value" | "records" }): Preview {
  if (message.kind === "value") return { kind: "value", text: message.text };
  const sketches = message.partitions.flatMap(({ sketches }) => sketches);
  const partitions = message.partitions.map(({ chips, count, isCut }) => ({ chips, count, isCut }));
  return { kind: "records", partitions, total: message.total, shape: sketches.length > 0 ? shapeOf(sketches) : null };
}

/** The stages and lines of a preview's run are not those of the learner's, so their numbers are left out. */
function toErrorPreview({ type, message, hint }: RunError): Preview {
  const place = /A task raised this (in partition \d+) of stage \d+(.*)\. The driver receives it as a \w+\./s;
  return {
    kind: "error",
    type,
    message: message.replace(/ \(detected at line \d+\)| on line \d+/, ""),
    hint: hint?.replace(place, "It happened $1$2."),
  };
}

/** One run. It gives the card or block at which it stopped, and why. */
async function runOnce(source: string, owners: string[], options: PreviewOptions): Promise<[string, Preview] | null> {
  const { run, signal, limitMs, onStart, onPreview, files, ...settings } = options;
  const limit = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let current: string | undefined;
  let unread = "";

  const receive = (message: Message): void => {
    if (message.kind === "start") {
      timer = setTimeout(() => limit.abort(), limitMs);
      onStart?.();
    } else if (message.kind === "begin") current = message.card;
    else onPreview(message.card, toPreview(message));
  };
  const onOutput = (stream: string, text: string): void => {
    if (stream !== "stdout") return;
    const lines = (unread + text).split("\n");
    unread = lines.pop() ?? "";
    for (const line of lines)
      if (line.includes(`${MARK}{"kind"`)) receive(JSON.parse(line.slice(line.lastIndexOf(MARK) + 1)));
  };

  try {
    const { error } = await run(source, {
      ...settings,
      files: { ...files, [`${PROBE}.py`]: probeSource },
      // Unseeded samples would otherwise change with every key pressed.
      seed: 0,
      signal: AbortSignal.any([signal, limit.signal]),
      onOutput,
    });
    // A syntax error stops the program before its first line.
    const owner = current ?? owners[(error?.line ?? 0) - 1] ?? "";
    return error && [owner, toErrorPreview(error)];
  } catch (cause) {
    if (signal.aborted || !limit.signal.aborted) throw cause;
    return [current ?? "", { kind: "slow" }];
  } finally {
    clearTimeout(timer);
  }
}

/** Reports on every card that is switched on, and on code blocks that fail. It rejects if aborted. */
export async function takePreviews(program: Program, options: PreviewOptions): Promise<void> {
  const cards = pipelinesOf(program).flatMap(({ cards }) => cards);
  const wanted = cards.filter(({ call, statement }) => !call || !(call.isOff || statement.isOff)).map(({ id }) => id);
  const progress = { failed: new Set<string>(), shown: new Set<string>() };
  const missing = (): string[] => wanted.filter((id) => !progress.shown.has(id));
  const onPreview = (id: string, preview: Preview): void => {
    progress.shown.add(id);
    options.onPreview(id, preview);
  };

  for (let runs = 0; runs < MOST_RUNS; runs += 1) {
    const { source, owners, blocked } = instrument(program, progress);
    for (const id of blocked) if (!progress.shown.has(id)) onPreview(id, { kind: "blocked" });
    if (missing().length === 0) return;
    const stop = await runOnce(source, owners, { ...options, onPreview });
    if (!stop) break;
    const [owner, reason] = stop;
    const id = owner || (missing()[0] ?? "");
    progress.failed.add(id);
    onPreview(id, reason);
    if (!owner) break;
  }
  for (const id of missing()) onPreview(id, { kind: "blocked" });
}
