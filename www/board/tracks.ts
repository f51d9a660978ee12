import { distinct, groupBy, largest } from "../steps/lists.ts";
import { columnOf, inputsOf, lookUp, operationName, type Scene, type SceneStage } from "../steps/scene.ts";
import { clip } from "./measure.ts";

/** A stretch of the board's width. The branches that a union or a join brings together share tracks. */
export interface Track {
  columns: number[];
  /** Neighbours with the same operations share a heading. */
  operations: string;
  name: string;
  detail: string;
  x: number;
  width: number;
}

const LONGEST_DETAIL = 22;

/** Each column goes in the first track that is past all of its inputs. The `send` column has the last to itself. */
export function tracksOf(scene: Scene, stage: SceneStage): Track[] {
  const depthOf = new Map<number, number>();
  for (const column of stage.columns) {
    depthOf.set(column, largest(inputsOf(stage, column).map((input) => (depthOf.get(input) ?? 0) + 1)));
  }
  // A cache stands in for the columns that it spares, so it goes beside the last of them.
  for (const column of stage.columns.filter((id) => columnOf(scene, id).role === "cache")) {
    const readers = stage.columns.filter((id) => inputsOf(stage, id).includes(column));
    const deepest = largest([...depthOf.values()]);
    depthOf.set(column, Math.min(deepest, ...readers.map((id) => (depthOf.get(id) ?? 1) - 1)));
  }
  const inOrder = stage.columns.toSorted((a, b) => (depthOf.get(a) ?? 0) - (depthOf.get(b) ?? 0));
  return [...groupBy(inOrder, (column) => depthOf.get(column)).values()].map((columns) => trackOf(scene, columns));
}

export function byColumn(tracks: Track[]): Map<number, Track> {
  return new Map(tracks.flatMap((track) => track.columns.map((column) => [column, track] as const)));
}

export function trackOf(scene: Scene, columns: number[]): Track {
  const names = distinct(columns.map((column) => nameOf(scene, column)));
  const details = distinct(columns.map((column) => detailOf(scene, column)));
  return {
    columns,
    operations: columns.map((column) => columnOf(scene, column).operation).join(),
    name: names.length > 2 ? "several" : names.join(" / "),
    detail: names.length === 1 && details.length === 1 ? details.join() : "",
    x: 0,
    width: 0,
  };
}

function nameOf(scene: Scene, id: number): string {
  const column = columnOf(scene, id);
  return column.role === "send" ? "" : operationName(scene, column);
}

function detailOf(scene: Scene, id: number): string {
  const { role, detail } = columnOf(scene, id);
  return clip(detail ?? (role === "receive" ? "receive" : ""), LONGEST_DETAIL);
}

/** What a lane says above a column's records, where the heading covers several columns. */
export function captionOf(scene: Scene, track: Track, id: number): string | null {
  if (track.columns.length === 1) return null;
  const [name, detail] = [nameOf(scene, id), detailOf(scene, id)];
  const own = [name === track.name ? "" : name, detail === track.detail ? "" : detail].filter(Boolean).join(": ");
  const lineOf = (column: number) => lookUp(scene.trace.operations, columnOf(scene, column).operation).span?.line;
  const line = distinct(track.columns.map(lineOf)).length > 1 ? lineOf(id) : undefined;
  return own || (line ? `line ${line}` : null);
}
