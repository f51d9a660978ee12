// The course's order, and the loading of its pages. Only this list is part of the first download.
import type { Lesson } from "./lesson.ts";

export type { Lesson };

export interface LessonEntry {
  id: string;
  title: string;
  chapter: string;
}

export const REFERENCE_PREFIX = "reference/";

const CHAPTERS: Record<string, Record<string, string>> = {
  "First steps": {
    partitions: "Partitions",
    "map-and-filter": "map and filter",
    "flat-map": "flatMap",
    laziness: "Laziness and lineage",
    immutability: "RDDs never change",
    actions: "Actions",
    sampling: "Sampling",
    sets: "Two RDDs as sets",
  },
  "Many records into one": {
    reduce: "reduce",
    fold: "fold and its zero",
    aggregate: "aggregate",
  },
  "Pairs and files": {
    pairs: "Keys and values",
    "wide-to-long": "Wide to long",
    csv: "Reading a CSV file",
    saving: "Saving",
  },
  "Working by key": {
    "word-count": "Word count",
    "reduce-or-group": "Reduce or group?",
    "fold-by-key": "foldByKey",
    averages: "Averages by key",
    sorting: "Sorting",
    joins: "Joins",
    cogroup: "cogroup and subtractByKey",
    "pair-actions": "Actions on pairs",
  },
  "On a cluster": {
    partitioners: "Partitioners and skew",
    "shared-variables": "Broadcasts and accumulators",
    caching: "Caching",
    "lost-worker": "Losing a worker",
    "page-rank": "PageRank",
  },
};

export const LESSONS: LessonEntry[] = Object.entries(CHAPTERS).flatMap(([chapter, titles]) =>
  Object.entries(titles).map(([id, title]) => ({ id, title, chapter })),
);

/** Loads a lesson of the course, or `reference/<method>`. Rejects where there is none of that id. */
export async function loadLesson(id: string): Promise<Lesson> {
  if (id.startsWith(REFERENCE_PREFIX)) return (await import("../reference/page.ts")).referencePage(id);
  if (!LESSONS.some((lesson) => lesson.id === id)) throw new Error(`There is no lesson called "${id}".`);
  const [{ parseLesson }, markdown, recording] = await Promise.all([
    import("./parse-lesson.ts"),
    import(`../../lessons/course/${id}.md?raw`),
    import(`../../lessons/recorded/course/${id}.json`),
  ]);
  return parseLesson(id, markdown.default, recording.default);
}
