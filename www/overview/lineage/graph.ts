import type { Call } from "./calls.ts";
import type { Repeat } from "./repeats.ts";

/** One call, or the same call in every round of a folded repeat. */
export interface Node {
  calls: [Call, ...Call[]];
  repeat: Repeat | null;
  /** The sheet that it belongs to. */
  sheet: number;
}

export interface Edge {
  from: Node;
  to: Node;
  /** It leads from one round of a folded repeat to a later one. */
  isLoop: boolean;
  /** The first call that has it. */
  since: number;
}

export interface Graph {
  nodes: Node[];
  /** By operation id. */
  seats: Map<number, { node: Node; round: number }>;
  sheetCount: number;
}

/** The part of a graph that is drawn at once. */
export interface Sheet {
  nodes: Node[];
  edges: Edge[];
  /** Nodes with parents that it leaves out. */
  cutOff: Set<Node>;
}

/** These bound the work of one layout, however deep or broad the lineage. */
const SHEET_NODES = 40;
const BORROWED_NODES = 12;

export function buildGraph(calls: Call[], folded: Repeat[]): Graph {
  const graph: Graph = { nodes: [], seats: new Map(), sheetCount: 1 };
  const repeatAt = new Map(folded.map((repeat) => [repeat.start, repeat]));
  let onSheet = 0;
  for (let start = 0; start < calls.length; ) {
    const repeat = repeatAt.get(start) ?? null;
    const { length, rounds } = repeat ?? { length: 1, rounds: 1 };
    if (onSheet >= SHEET_NODES) [graph.sheetCount, onSheet] = [graph.sheetCount + 1, 0];
    const first = graph.nodes.length;
    calls.slice(start, start + length * rounds).forEach((call, index) => {
      const known = graph.nodes[first + (index % length)];
      const node: Node = known ?? { calls: [call], repeat, sheet: graph.sheetCount - 1 };
      if (known) known.calls.push(call);
      else graph.nodes.push(node);
      graph.seats.set(call.id, { node, round: Math.floor(index / length) });
    });
    onSheet += length;
    start += length * rounds;
  }
  return graph;
}

/** A sheet's own nodes, after the parents that they have on earlier sheets. */
export function cutSheet(graph: Graph, index: number): Sheet {
  const own = graph.nodes.filter(({ sheet }) => sheet === index);
  const borrowed = new Set<Node>();
  const cutOff = new Set<Node>();
  const edges = new Map<string, Edge>();
  for (const to of own) {
    to.calls.forEach((call, round) => {
      for (const parent of call.parents) {
        const seat = graph.seats.get(parent);
        if (!seat) continue;
        const from = seat.node;
        if (from.sheet !== index && borrowed.size < BORROWED_NODES) borrowed.add(from);
        const isLoop = to.repeat !== null && from.repeat === to.repeat && seat.round < round;
        const key = `${from.calls[0].id} ${to.calls[0].id} ${isLoop}`;
        if (from.sheet !== index && !borrowed.has(from)) cutOff.add(to);
        else if (!edges.has(key)) edges.set(key, { from, to, isLoop, since: call.id });
      }
    });
  }
  for (const node of borrowed) if (node.calls[0].parents.length > 0) cutOff.add(node);
  return { nodes: [...borrowed, ...own], edges: [...edges.values()], cutOff };
}
