import type { Caching, Trace } from "../../runtime/trace.ts";
import type { Call } from "./calls.ts";
import type { Graph } from "./graph.ts";

export type Happening =
  | { kind: "call"; call: Call }
  /** Later rounds of a folded repeat, up to its next job. */
  | { kind: "rounds"; count: number }
  | { kind: "caching"; caching: Caching }
  | { kind: "job"; job: number }
  | { kind: "end" };

/** One step of the driver's program. */
export type Moment = Happening & {
  /** The operation that it is about. */
  focus: number;
  /** The last operation called so far. */
  reached: number;
  jobsRun: number;
  cachingsMade: number;
};

/** The program as the driver ran it: declarations, with the jobs between them. Empty where it made no RDD. */
export function tellStory(trace: Trace, calls: Call[], graph: Graph): Moment[] {
  const moments: Moment[] = [];
  const firing = new Set(trace.jobs.map(({ operation }) => operation));
  const callOf = new Map(calls.map((call) => [call.id, call]));
  const state = { reached: calls.findLast(({ span }) => !span)?.id ?? -1, jobsRun: 0, cachingsMade: 0 };
  const laterRoundOf = (id: number) => {
    const seat = graph.seats.get(id);
    return seat && seat.round > 0 ? seat.node.repeat : null;
  };

  const add = (happening: Happening, focus: number) => {
    if (!graph.seats.has(focus)) return;
    state.reached = Math.max(state.reached, focus);
    const last = moments.at(-1);
    const repeat = laterRoundOf(focus);
    const goesOn = (last?.kind === "call" || last?.kind === "rounds") && repeat && laterRoundOf(last.focus) === repeat;
    if (goesOn && happening.kind !== "job") {
      const count = (last.kind === "rounds" ? last.count : 1) + Number(happening.kind === "call");
      moments[moments.length - 1] = { kind: "rounds", count, focus: state.reached, ...state };
    } else moments.push({ ...happening, focus, ...state });
  };
  const addCachings = (isDue: (caching: Caching) => boolean) => {
    for (let caching = trace.caching[state.cachingsMade]; caching && isDue(caching); ) {
      state.cachingsMade++;
      if (caching.span) add({ kind: "caching", caching }, caching.operation);
      caching = trace.caching[state.cachingsMade];
    }
  };
  const addJobs = (count: number) => {
    for (const { operation } of trace.jobs.slice(state.jobsRun, count)) {
      addCachings(({ jobsBefore }) => jobsBefore <= state.jobsRun);
      const job = state.jobsRun++;
      if (job >= trace.setupJobs) add({ kind: "job", job }, operation);
    }
  };

  trace.operations.forEach(({ span, jobsBefore }, id) => {
    addJobs(jobsBefore);
    // Between two jobs, only its place in the source tells when a caching call came.
    addCachings(
      (caching) =>
        caching.jobsBefore <= jobsBefore && caching.operation < id && (caching.span?.start ?? 0) <= (span?.start ?? 0),
    );
    const call = callOf.get(id);
    if (call?.span && !(call.isAction && firing.has(id))) add({ kind: "call", call }, id);
  });
  addJobs(trace.jobs.length);
  addCachings(() => true);

  const last = moments.at(-1);
  if (last && last.kind !== "job") moments.push({ kind: "end", focus: state.reached, ...state });
  return moments;
}
