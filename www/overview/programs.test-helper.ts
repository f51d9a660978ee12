// Programs for the tests of the overview, in Node and in the browser.

export const WORD_COUNT = `from operator import add
lines = sc.parallelize(["to be or", "not to be"], 2)
words = lines.flatMap(str.split)
counts = words.map(lambda word: (word, 1)).reduceByKey(add)
print(counts.collect())`;

export const LAZY = `numbers = sc.parallelize(range(6), 2)
odd = numbers.filter(lambda n: n % 2)
groups = odd.groupBy(lambda n: n % 3)`;

export const REUSE = `pairs = sc.parallelize([("a", 1), ("b", 2), ("a", 3), ("c", 4)], 2)
sums = pairs.reduceByKey(max)
sums.collect()
texts = sums.mapValues(str).cache()
texts.count()
texts.collect()
texts.unpersist()
unused = texts.keys()`;

export const PAGE_RANK = `from operator import add
edges = sc.parallelize([(0, 1), (0, 2), (1, 2), (2, 0), (3, 2)], 2)
links = edges.groupByKey().cache()
ranks = links.mapValues(lambda _: 1.0)
for _ in range(20):
    joined = links.join(ranks, 3).values()
    shares = joined.flatMap(lambda p: [(to, p[1] / len(p[0])) for to in p[0]])
    ranks = shares.reduceByKey(add, 2).mapValues(lambda r: 0.15 + 0.85 * r)
print(ranks.collect())`;

export const DEEP = `numbers = sc.parallelize(range(4), 2)
for _ in range(3000):
    numbers = numbers.map(abs)`;

export const MANY_JOBS = `numbers = sc.parallelize(range(4), 1)
for n in range(500):
    numbers.filter(lambda m: m < n).count()`;

export const SKEWED = `visits = sc.parallelize(range(1000), 4).map(lambda n: (0 if n % 10 else n // 10 % 4, n))
visits.partitionBy(4).count()`;

export const COUNTING = `seen = sc.accumulator(0)
def note(n):
    seen.add(1)
    return n
numbers = sc.parallelize(range(8), 2).map(note).cache()
numbers.count()
numbers.sum()`;
