import { Graph as Diagram, layout, type Point } from "@dagrejs/dagre";
import { groupBy } from "../../steps/lists.ts";
import type { Edge, Node, Sheet } from "./graph.ts";
import type { Lineage } from "./lineage.ts";
import type { Repeat } from "./repeats.ts";

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  left: number;
  top: number;
}

export interface Route {
  edge: Edge;
  path: string;
  /** Where "shuffle" or "next round" goes. */
  label: Point | null;
  /** The space between its two nodes, where one is right above the other. */
  bridge: Box | null;
}

/** Nodes that are connected, laid out from top to bottom as the code reads. */
export interface Island {
  width: number;
  height: number;
  boxes: Map<Node, Box>;
  routes: Route[];
  frames: Map<Repeat, Box>;
}

/** Pixels. Text is estimated, not measured, and a longer title ends in an ellipsis. */
const NODE = { narrowest: 156, widest: 260, height: 44, storeRow: 22, boldLetter: 9, letter: 7.6, padding: 24 };
/** A flat node has its line and status beside its title. */
const FLAT_NODE = { height: 28, facts: 140 };
const ROW_GAP = 20;
const SHUFFLE_GAP = 22;
const FRAME_TITLE = 22;
const MARGIN = 14;
const FRAME_PADDING = 12;
const LOOP_ROOM = 26;
const CUT_OFF_ROOM = 14;

/** Flat nodes are used where only they let more of a tall graph into the window. */
export function layOutIn(lineage: Lineage, sheet: Sheet, window: Size): { islands: Island[]; isFlat: boolean } {
  const islands = layOut(lineage, sheet, false);
  const mayHelp = ({ width, height }: Island) => height > window.height && width + FLAT_NODE.facts < window.width;
  const flat = islands.some(mayHelp) ? layOut(lineage, sheet, true) : null;
  return flat?.every(({ width }) => width < window.width)
    ? { islands: flat, isFlat: true }
    : { islands, isFlat: false };
}

export function layOut(lineage: Lineage, sheet: Sheet, isFlat: boolean): Island[] {
  const leaders = new Map<Node, Node>();
  const leaderOf = (node: Node): Node => {
    const leader = leaders.get(node);
    return leader ? leaderOf(leader) : node;
  };
  const unite = (a: Node, b: Node) => leaderOf(a) !== leaderOf(b) && leaders.set(leaderOf(b), leaderOf(a));
  for (const { from, to } of sheet.edges) unite(from, to);
  for (const [repeat, nodes] of groupBy(sheet.nodes, (node) => node.repeat)) {
    if (repeat) for (const node of nodes) unite(nodes[0], node);
  }
  return [...groupBy(sheet.nodes, leaderOf)].map(([leader, nodes]) => {
    const edges = sheet.edges.filter(({ to }) => leaderOf(to) === leader);
    const sizes = new Map(nodes.map((node) => [node, sizeOf(lineage, node, isFlat)]));
    const descents = edges.filter(({ isLoop }) => !isLoop);
    const isChain = (["from", "to"] as const).every(
      (end) => groupBy(descents, (edge) => edge[end]).size === descents.length,
    );
    const widest = Math.max(...[...sizes.values()].map(({ width }) => width));
    // Even widths are tidier, but side by side they would not fit a phone.
    if (isChain || isFlat) for (const size of sizes.values()) size.width = widest;
    return layOutIsland(
      sizes,
      edges,
      nodes.some((node) => sheet.cutOff.has(node)),
    );
  });
}

function layOutIsland(sizes: Map<Node, Size>, edges: Edge[], isCutOff: boolean): Island {
  const nodes = [...sizes.keys()];
  const repeats = new Set(nodes.flatMap(({ repeat }) => repeat ?? []));
  const diagram = new Diagram({ compound: repeats.size > 0 });
  const marginy = MARGIN + (isCutOff ? CUT_OFF_ROOM : 0);
  diagram.setGraph({ ranksep: ROW_GAP, nodesep: 22, edgesep: 14, marginx: MARGIN, marginy });
  const keyOf = (node: Node) => `node ${node.calls[0].id}`;
  for (const { start } of repeats) diagram.setNode(`repeat ${start}`, {});
  for (const node of nodes) {
    diagram.setNode(keyOf(node), sizes.get(node));
    if (node.repeat) diagram.setParent(keyOf(node), `repeat ${node.repeat.start}`);
  }
  for (const { from, to } of edges.filter(({ isLoop }) => !isLoop)) {
    const entersFrame = to.repeat !== null && from.repeat !== to.repeat;
    const isFork = edges.some((other) => !other.isLoop && (other.from === from) !== (other.to === to));
    const height = (to.calls[0].isWide || isFork ? SHUFFLE_GAP : 0) + (entersFrame ? FRAME_TITLE : 0);
    diagram.setEdge(keyOf(from), keyOf(to), height > 0 ? { width: 1, height, labelpos: "c" } : {});
  }
  // A tree has no crossings to undo, and its branches read best in the order they were written.
  layout(diagram, { disableOptimalOrderHeuristic: edges.length < nodes.length && repeats.size === 0 });

  const boxOf = (node: Node): Box => {
    const { x, y, width, height } = diagram.node(keyOf(node));
    return { left: x - width / 2, top: y - height / 2, width, height };
  };
  const frames = new Map<Repeat, Box>();
  for (const repeat of repeats) {
    const hasLoop = edges.some(({ isLoop, to }) => isLoop && to.repeat === repeat);
    frames.set(repeat, frameAround(nodes.filter((node) => node.repeat === repeat).map(boxOf), hasLoop));
  }
  const routes = edges.map((edge): Route => {
    const [from, to] = [boxOf(edge.from), boxOf(edge.to)];
    const frame = edge.isLoop && edge.to.repeat && frames.get(edge.to.repeat);
    if (frame) return loopBack(edge, from, to, frame);
    const bends: Point[] = diagram.edge(keyOf(edge.from), keyOf(edge.to)).points.slice(1, -1);
    return descend(edge, from, to, bends);
  });
  const { width, height } = diagram.graph();
  const right = Math.max(width, ...[...frames.values()].map((frame) => frame.left + frame.width + 2));
  return { width: right, height, boxes: new Map(nodes.map((node) => [node, boxOf(node)])), routes, frames };
}

function sizeOf(lineage: Lineage, { calls }: Node, isFlat: boolean): Size {
  const variable = lineage.variableOf(calls[0]);
  const title =
    calls[0].name.length * NODE.boldLetter + (variable ? variable.length + 3 : 0) * NODE.letter + NODE.padding;
  const isKept = calls.some(({ id }) => lineage.kept.has(id));
  return {
    width: Math.round(Math.max(NODE.narrowest, Math.min(NODE.widest, title) + (isFlat ? FLAT_NODE.facts : 0))),
    height: (isFlat ? FLAT_NODE : NODE).height + (isKept ? NODE.storeRow : 0),
  };
}

function frameAround(boxes: Box[], hasLoop: boolean): Box {
  const left = Math.min(...boxes.map((box) => box.left)) - FRAME_PADDING;
  // The title sits on the top border.
  const top = Math.min(...boxes.map((box) => box.top)) - FRAME_TITLE;
  const right = Math.max(...boxes.map((box) => box.left + box.width)) + FRAME_PADDING + (hasLoop ? LOOP_ROOM : 0);
  const bottom = Math.max(...boxes.map((box) => box.top + box.height)) + FRAME_PADDING;
  return { left, top, width: right - left, height: bottom - top };
}

/** From the bottom of one node to the top of another, by way of dagre's bends. */
function descend(edge: Edge, from: Box, to: Box, bends: Point[]): Route {
  const within = (box: Box, near: Point | undefined) => {
    const reach = box.width / 2 - 24;
    const middle = box.left + box.width / 2;
    return Math.max(middle - reach, Math.min(middle + reach, near?.x ?? middle));
  };
  const start = { x: within(from, bends[0]), y: from.top + from.height };
  const end = { x: within(to, bends.at(-1)), y: to.top };
  // A single bend lies between two neighbouring rows, where one curve is smoother.
  const points = [...(bends.length > 1 ? bends : []), { x: end.x, y: end.y - 7 }];
  let last = start;
  let path = `M${start.x} ${start.y}`;
  for (const point of points) {
    const middle = (last.y + point.y) / 2;
    path += `C${last.x} ${middle} ${point.x} ${middle} ${point.x} ${point.y}`;
    last = point;
  }
  const before = points.at(-2);
  const entersFrame = edge.to.repeat !== null && edge.from.repeat !== edge.to.repeat;
  const label = entersFrame
    ? { x: before?.x ?? (start.x + end.x) / 2, y: end.y - FRAME_TITLE - 22 }
    : { x: ((before ?? start).x + end.x) / 2, y: end.y - (ROW_GAP + SHUFFLE_GAP) / 2 - 2 };
  const [left, right] = [Math.max(from.left, to.left), Math.min(from.left + from.width, to.left + to.width)];
  const isAbove = left < right && end.y - start.y <= ROW_GAP + SHUFFLE_GAP;
  return {
    edge,
    path: `${path}V${end.y - 6}`,
    label: edge.to.calls[0].isWide ? label : null,
    bridge: isAbove ? { left, top: start.y - 10, width: right - left, height: end.y - start.y + 20 } : null,
  };
}

/** Out of one node's right side, along the frame, and into another's. */
function loopBack(edge: Edge, from: Box, to: Box, frame: Box): Route {
  const side = frame.left + frame.width - 16;
  const [out, back] = [from.top + from.height / 2 + 9, to.top + to.height / 2 - 9];
  const turn = Math.sign(back - out) * 8;
  const path = `M${from.left + from.width} ${out}H${side - 8}q8 0 8 ${turn}V${back - turn}q0 ${turn} -8 ${turn}H${to.left + to.width + 6}`;
  return { edge, path, bridge: null, label: Math.abs(back - out) > 100 ? { x: side, y: (out + back) / 2 } : null };
}
