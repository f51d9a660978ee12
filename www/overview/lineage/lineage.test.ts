import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { METHODS } from "../../reference/methods.ts";
import { traceOf } from "../../steps/real-traces.test-helper.ts";
import { plainText } from "../../steps/sentence.ts";
import { DEEP, LAZY, MANY_JOBS, PAGE_RANK, REUSE, WORD_COUNT } from "../programs.test-helper.ts";
import { isAction } from "./calls.ts";
import { cutSheet } from "./graph.ts";
import { layOut } from "./layout.ts";
import { buildLineage } from "./lineage.ts";
import { markNodes } from "./marks.ts";
import { narrate } from "./narrate.ts";

const lineageOf = (code, isFolded = true, options = {}) => buildLineage(traceOf(code, options), code, isFolded);
const sentences = (lineage) => lineage.story.map((moment) => plainText(narrate(lineage, moment)));
const atJob = (lineage, job) => lineage.story.find((moment) => moment.kind === "job" && moment.job === job);

function statuses(lineage, moment) {
  return [...markNodes(lineage, moment, lineage.graph.nodes).values()].map(
    ({ call, status, stored }) => `${call.name}: ${status}${stored ? ` [${stored.map((one) => one.partition)}]` : ""}`,
  );
}

test("the graph grows with each declaration, and nothing runs before the action", () => {
  const lineage = lineageOf(WORD_COUNT);
  const waiting = ["parallelize", "flatMap", "map", "reduceByKey"].map((name) => `${name}: not run yet`);
  expect(lineage.story.map((moment) => statuses(lineage, moment))).toEqual([
    ...[1, 2, 3, 4].map((count) => waiting.slice(0, count)),
    ["parallelize: stage 0", "flatMap: stage 0", "map: stage 0", "reduceByKey: stage 1", "collect: job 0"],
  ]);
  expect(lineage.calls.map(lineage.variableOf)).toEqual(["lines", "words", undefined, "counts", undefined]);
});

test("a program with no action ends with nothing run", () => {
  const lineage = lineageOf(LAZY);
  expect(statuses(lineage, lineage.story.at(-1))).toEqual(
    ["parallelize", "filter", "groupBy"].map((name) => `${name}: never ran`),
  );
  expect(sentences(lineage).at(-1)).toContain("Transformations are lazy");
});

test("an edge is wide only where records really cross a shuffle", () => {
  const { calls } = lineageOf(`a = sc.parallelize([(1, 2)], 2).partitionBy(2)
b = a.mapValues(str)
a.join(b, 2), a.join(b, 3), a.coalesce(1), a.coalesce(1, True)`);
  expect(calls.slice(3).map(({ name, isWide }) => [name, isWide])).toEqual([
    ["join", false],
    ["join", true],
    ["coalesce", false],
    ["coalesce", true],
  ]);
});

test("skipped stages and cached partitions are marked as of each job", () => {
  const lineage = lineageOf(REUSE);
  const marked = lineage.story.find(({ kind }) => kind === "caching");
  expect(statuses(lineage, marked).at(-1)).toBe("mapValues: not run yet []");
  expect(statuses(lineage, atJob(lineage, 1))).toEqual([
    "parallelize: stage 0 skipped",
    "reduceByKey: stage 2",
    "collect: ran in job 0",
    "mapValues: stage 2 [0,1]",
    "count: job 1",
  ]);
  expect(statuses(lineage, atJob(lineage, 2)).slice(0, 4)).toEqual([
    "parallelize: skipped",
    "reduceByKey: skipped",
    "collect: ran in job 0",
    "mapValues: from cache [0,1]",
  ]);
  expect(statuses(lineage, lineage.story.at(-1))).toContain("mapValues: ran in job 1");
  expect(sentences(lineage).at(-1)).toBe("The program ends, with 1 RDD that no job ever computed.");
});

test("take caches only the partition that it reads", () => {
  const lineage = lineageOf("sc.parallelize(range(8), 4).map(abs).cache().take(1)");
  expect(statuses(lineage, atJob(lineage, 0))).toContain("map: stage 0 [0]");
});

test("a sort is told as a transformation that runs jobs", () => {
  const [, declared, first] = sentences(lineageOf("sc.parallelize([(2, 0), (1, 0)], 2).sortByKey()"));
  expect(declared).toContain("must look at the data");
  expect(first).toContain("sortByKey runs job 0");
});

test("twenty rounds of PageRank fold into one, with an edge to the next round", () => {
  const lineage = lineageOf(PAGE_RANK);
  expect(lineage.repeats).toEqual([{ start: 3, length: 5, rounds: 20 }]);
  const { nodes, edges } = cutSheet(lineage.graph, 0);
  expect(nodes).toHaveLength(9);
  const loops = edges.filter(({ isLoop }) => isLoop).map(({ from, to }) => [from.calls[0].name, to.calls[0].name]);
  expect(loops).toEqual([["mapValues", "join"]]);
  expect(sentences(lineage).at(-2)).toContain("round 20 of 20, and the lineage grows by 95 calls");
  expect(lineageOf(PAGE_RANK, false).graph.nodes).toHaveLength(104);
});

test("a loop with an action keeps a step for each job", () => {
  const { story, graph } = lineageOf(MANY_JOBS);
  expect(graph.nodes).toHaveLength(3);
  expect(story.filter(({ kind }) => kind === "job")).toHaveLength(500);
});

test("however deep or broad the lineage, one sheet holds few nodes", () => {
  expect(lineageOf(DEEP).graph.nodes).toHaveLength(2);
  const broad = "sc.union([sc.parallelize([n]) for n in range(300)])";
  for (const { graph } of [lineageOf(DEEP, false), lineageOf(broad, false)]) {
    const last = cutSheet(graph, graph.sheetCount - 1);
    expect(last.nodes.length).toBeLessThan(60);
    expect(last.nodes).toContain(graph.nodes.at(-1));
    expect(last.cutOff.size).toBe(1);
  }
});

test("no two nodes overlap, and a repeat's frame holds its own nodes only", () => {
  const overlaps = (a, b) =>
    a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;
  const sibling = `${PAGE_RANK}\nlinks.keys().distinct().count()`;
  for (const lineage of [lineageOf(REUSE), lineageOf(sibling), lineageOf(PAGE_RANK, false), lineageOf(MANY_JOBS)]) {
    const [{ boxes, frames }] = layOut(lineage, cutSheet(lineage.graph, 0), false);
    for (const [node, box] of boxes) {
      expect([...boxes.values()].filter((other) => overlaps(box, other))).toEqual([box]);
      for (const [repeat, frame] of frames) expect(overlaps(box, frame)).toBe(node.repeat === repeat);
    }
  }
});

test("of a set-up script, only the RDDs that the learner builds on are shown", () => {
  const setup = "given = sc.parallelize([1, 2]).map(abs)\nsc.parallelize([3]).count()";
  const lineage = lineageOf("given.sum()", true, { setup });
  expect(lineage.calls.map(({ name }) => name)).toEqual(["parallelize", "map", "sum"]);
  expect(lineage.story).toMatchObject([{ kind: "job", job: 1 }]);
});

test.each(["transformations", "pairs", "actions", "statistics"])(
  "no RDD of api/%s is called skipped without a cause",
  (name) => {
    const code = readFileSync(new URL(`../../../tests/conformance/cases/api/${name}.py`, import.meta.url), "utf8");
    const lineage = lineageOf(code, false);
    const { jobs, caching } = lineage.trace;
    const fresh = lineage.story.filter(
      ({ kind, job }) => kind === "job" && jobs[job].reused.length + caching.length === 0,
    );
    expect(fresh.length).toBeGreaterThan(5);
    expect(fresh.flatMap((moment) => statuses(lineage, moment)).filter((status) => status.includes("skipped"))).toEqual(
      [],
    );
  },
);

test("actions are the ones that the reference calls so", () => {
  expect(METHODS.filter(({ name, group }) => isAction(name) !== (group === "action")).map(({ name }) => name)).toEqual(
    [],
  );
});
