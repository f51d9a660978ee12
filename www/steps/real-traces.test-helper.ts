// Gives the page's tests traces from the built engine, so that none rests on a made-up one.
import { runNow } from "../../tests/engine.ts";
import type { Trace } from "../runtime/trace.ts";
import type { RunOptions } from "../runtime/types.ts";

/** A program that is meant to fail says so in a comment: `# raises TypeError`. */
export function traceOf(source: string, options: RunOptions = {}): Trace {
  const { trace, error } = runNow(source, options);
  const expected = /# raises (\w+)/.exec(source)?.[1];
  if (error?.type !== expected) throw new Error(error?.traceback ?? `The program did not raise ${expected}.`);
  return trace;
}

const PAIRS = `pairs = sc.parallelize([("a", 1), ("b", 2), ("a", 3), ("c", 4)], 2)\n`;

/** Between them, these use every role and every kind of change. */
export const PROGRAMS: Record<string, string> = {
  narrow: "sc.parallelize(range(6), 2).filter(lambda n: n != 3).flatMap(lambda n: [n] * (n % 3)).map(str).collect()",
  partitions: "r = sc.parallelize(range(5), 2)\nr.glom().collect()\nr.mapPartitions(lambda p: [sum(p)]).collect()",
  parents: `r = sc.parallelize([1, 2, 3], 2)
s = r.map(lambda n: -n)
r.union(s).coalesce(2).collect()
r.union(r).collect()
r.zip(s).collect()
r.cartesian(s).collect()
r.cartesian(r).collect()`,
  folds: `r = sc.parallelize([3, 1, 2], 4)
r.reduce(lambda a, b: a + b)
r.fold(0, max)
r.count(), r.sum(), r.mean(), r.top(2), r.countByValue()`,
  byKey: `${PAIRS}pairs.groupByKey().mapValues(list).collect()
pairs.aggregateByKey(0, lambda t, n: t + n, max).collect()
pairs.combineByKey(lambda n: [n], lambda l, n: l + [n], lambda a, b: a + b).collect()
pairs.keys().distinct().collect()`,
  routing: `${PAIRS}pairs.partitionBy(3, ord).collect()\npairs.repartition(3).collect()\npairs.sortByKey(False).collect()`,
  joins: `${PAIRS}other = sc.parallelize([("a", "x"), ("z", "y")], 1)
pairs.leftOuterJoin(other).collect()
pairs.subtractByKey(other).collect()
sums = pairs.reduceByKey(max)
sums.join(sums.mapValues(str)).collect()`,
  reuse: `${PAIRS}sums = pairs.reduceByKey(max)\nsums.collect()\nsums.take(1)\nsums.cache().count()\nsums.collect()`,
  empty: "sc.parallelize([], 2).collect()\nsc.emptyRDD().count()\nsc.parallelize([], 2).groupByKey().collect()",
  noResults: `${PAIRS}pairs.foreach(print)\npairs.foreachPartition(list)`,
  cut: `r = sc.parallelize(range(5000), 3)
r.flatMap(lambda n: [n, n]).map(lambda n: (n % 50, 1)).reduceByKey(lambda a, b: a + b).collect()
r.aggregate(0, lambda t, n: t + n, max)
r.glom().map(len).collect()`,
  rounds: `links = sc.parallelize(range(6), 2).map(lambda p: (p, [(p + 1) % 6, (p * p) % 6])).groupByKey().cache()
ranks = links.mapValues(lambda _: 1.0)
for _ in range(5):
    ranks = links.join(ranks).map(lambda p: ((p[0] + 1) % 6, p[1][1] / 3)).reduceByKey(lambda a, b: a + b)
ranks.collect()`,
  trees: `r = sc.parallelize(range(16), 8)
r.treeReduce(lambda a, b: a + b)
r.treeAggregate(0, lambda t, n: t + n, max)`,
  shared: `names = sc.broadcast({0: "even", 1: "odd"})
seen = sc.accumulator(0)
def name(n):
    seen.add(1)
    print("saw", n)
    return names.value[n % 2]
r = sc.parallelize(range(12), 6).map(name)
r.collect()
r.take(1)`,
  manyPartitions: `r = sc.parallelize(range(3000), 20).map(lambda n: (n % 7, n))
r.groupByKey(12).mapValues(sum).collect()
r.join(r.mapValues(str).filter(lambda p: len(p[1]) == 1)).count()
r.take(2)`,
  failingLate: "sc.parallelize(range(500), 2).map(lambda n: 1 // (400 - n)).sum()  # raises ZeroDivisionError",
  failingTask: "sc.parallelize([1, 2], 2).mapPartitions(lambda p: 5).collect()  # raises TypeError",
  failingMap:
    "sc.parallelize([2, 0, 1, 4], 2).map(lambda n: (n, 4 // n)).reduceByKey(max).collect()  # raises ZeroDivisionError",
  failingFold: `sc.parallelize([1, "x", 2], 1).fold(0, lambda a, b: a + b)  # raises TypeError`,
  failingDriver: "sc.parallelize([1, 0], 2).reduce(lambda a, b: a / b)  # raises ZeroDivisionError",
  notPairs: "sc.parallelize([1, 2], 1).partitionBy(2).collect()  # raises TypeError",
};
