// Which parent partitions a union, coalesce, zip or cartesian read, and which records came from each.
import type { Feed } from "../runtime/trace.ts";
import { groupBy } from "./lists.ts";
import { columnOf, lookUp, type Move, type Scene } from "./scene.ts";
import { numbered, plainText, series } from "./sentence.ts";
import { sideName } from "./sides.ts";

/** The trace notes no more feeds than this for a column of a lane. */
const MOST_FEEDS = 24;

/** The parent partition that one of a move's inputs came from, where the trace tells. */
export function feedOf({ site, event, column, inputs, index }: Move, input: number): Feed | undefined {
  const feeds = site.lane.feeds.filter((feed) => feed.column === event.column);
  if (column.role === "pair") return feeds.length === 2 && inputs.length === 2 ? feeds[input] : undefined;
  if (feeds.length === 1) return feeds[0];
  // Under another union or zip, a parent may be read twice, and only the first time is noted.
  if (feeds.length < site.lane.feeds.length) return undefined;
  const rank = feeds.findLastIndex(({ afterEvents }) => afterEvents <= index);
  return rank < MOST_FEEDS - 1 ? feeds[rank] : undefined;
}

/** Which of an operation's RDDs a feed is, where it has several. */
export function feedSide(scene: Scene, feed: Feed): string | null {
  const { parents } = lookUp(scene.trace.operations, columnOf(scene, feed.column).operation);
  if (parents.length < 2) return null;
  return parents.length > 2 ? sideName(feed.parent, parents.length) : `${sideName(feed.parent, 2)} RDD`;
}

/** "partition 0 of the left RDD and partition 1 of the right RDD", for the feeds of one column. */
export function feeding(scene: Scene, feeds: Feed[]): string {
  const parents = [...groupBy(feeds, (feed) => feed.parent).values()].map((own) => {
    const side = feedSide(scene, own[0]);
    const partitions = numbered(
      "partition",
      own.map((feed) => feed.partition),
    );
    return [side ? `${partitions} of ${side.startsWith("RDD") ? "" : "the "}${side}` : `its parent's ${partitions}`];
  });
  if (feeds.length >= MOST_FEEDS) return `${MOST_FEEDS} or more parent partitions`;
  return plainText(series(parents));
}
