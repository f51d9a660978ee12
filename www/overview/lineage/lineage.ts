import type { Trace } from "../../runtime/trace.ts";
import { checkpointsIn } from "../holdings.ts";
import { type Call, callsOf } from "./calls.ts";
import { buildGraph, type Graph } from "./graph.ts";
import { findRepeats, type Repeat } from "./repeats.ts";
import { type Moment, tellStory } from "./story.ts";
import { variablesIn } from "./variables.ts";
import { firstRuns } from "./work.ts";

/** All that the lineage view knows of a run, whatever the step. */
export interface Lineage {
  trace: Trace;
  calls: Call[];
  repeats: Repeat[];
  graph: Graph;
  story: Moment[];
  firstRuns: Map<number, number>;
  /** The RDDs that the program ever asks to keep. */
  kept: Set<number>;
  checkpoints: Set<number>;
  variableOf: (call: Call) => string | undefined;
}

export function buildLineage(trace: Trace, code: string, isFolded: boolean): Lineage {
  const calls = callsOf(trace);
  const repeats = findRepeats(calls);
  const graph = buildGraph(calls, isFolded ? repeats : []);
  const variables = variablesIn(code);
  return {
    trace,
    calls,
    repeats,
    graph,
    story: tellStory(trace, calls, graph),
    firstRuns: firstRuns(trace),
    kept: new Set(trace.caching.map(({ operation }) => operation)),
    checkpoints: checkpointsIn(trace),
    variableOf: ({ span, isAction }) => (span && !isAction ? variables.get(span.end) : undefined),
  };
}

/** The call that an operation id stands for. */
export function callOf({ graph }: Lineage, id: number): Call | undefined {
  const seat = graph.seats.get(id);
  return seat?.node.calls[seat.round];
}
