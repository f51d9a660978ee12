import { code, type Sentence, say } from "../steps/sentence.ts";

export interface Example {
  /** Part of addresses and of saved work, so it never changes. */
  id: string;
  title: string;
  intro: Sentence;
  tryIt: Sentence;
  code: string;
}

const SUM_AND_COUNT = `durations.aggregate(
  (0, 0),  # (sum, count)
  lambda acc, x: (acc[0] + x, acc[1] + 1),
  lambda a, b: (a[0] + b[0], a[1] + b[1]),
)
`;

export const EXAMPLES: [Example, ...Example[]] = [
  {
    id: "word-count",
    title: "Word count",
    intro: say`A word can turn up in any partition. The shuffle brings all its counts to one place, to be added.`,
    tryIt: say`write ${code("reduceByKey(add, 3)")}. Which words land in a different partition?`,
    code: `from operator import add

lines = ["to be or be", "not to be"]
counts = (
    sc.parallelize(lines, 2)
    .flatMap(lambda line: line.split())
    .map(lambda word: (word, 1))
    .reduceByKey(add)
)
print(counts.collect())
`,
  },
  {
    id: "aggregate",
    title: "Sum and count with aggregate",
    intro: say`Each partition keeps its own running (sum, count). The driver then adds those together.`,
    tryIt: say`make the zero value ${code("(1, 0)")}. Does the sum grow by 1, 2 or 3?`,
    code: `halves = [[0, 0.1, 0.2], [0.4, 0.0]]
durations = (
  sc.parallelize(halves, 2)
  .flatMap(lambda half: half)
)
${SUM_AND_COUNT}`,
  },
  {
    id: "aggregate-split",
    title: "Aggregate, as Spark splits it",
    intro: say`Left to itself, Spark splits five values 2 + 3. The route differs, but here the answer is the same.`,
    tryIt: say`ask for 7 partitions. What does an empty one send to the driver?`,
    code: `durations = sc.parallelize(
  [0, 0.1, 0.2, 0.4, 0.0], 2
)
${SUM_AND_COUNT}`,
  },
  {
    id: "filter-and-map",
    title: "Filter and map",
    intro: say`Each record runs through both lambdas before the next is read, and never leaves its partition.`,
    tryIt: say`delete ${code(".collect()")}. Does anything run?`,
    code: `numbers = sc.parallelize(range(1, 10), 3)
squares = (
    numbers
    .filter(lambda n: n % 2 == 1)
    .map(lambda n: n * n)
)
squares.collect()
`,
  },
  {
    id: "take",
    title: "Take only what you need",
    intro: say`${code("take")} reads the first partition, and goes on to others only if it is still short of records.`,
    tryIt: say`take 5, and look for a second job.`,
    code: `numbers = sc.parallelize(range(12), 4)
tens = numbers.map(lambda n: n * 10)
tens.take(2)
`,
  },
  {
    id: "join",
    title: "Join by key",
    intro: say`Both RDDs go through one shuffle, so records with the same key meet in the same partition.`,
    tryIt: say`use ${code("leftOuterJoin")}. What becomes of the fig?`,
    code: `prices = sc.parallelize(
    [("pear", 3), ("fig", 5)], 1
)
sold = sc.parallelize(
    [("pear", 10), ("pear", 20)], 1
)
prices.join(sold).collect()
`,
  },
  {
    id: "sort",
    title: "Sort across partitions",
    intro: say`Two early jobs pick a dividing key. Each record goes to its side of it, and each side sorts itself.`,
    tryIt: say`pass ${code("ascending=False")}. Where do the small keys go?`,
    code: `pairs = sc.parallelize([
    (5, "e"), (1, "a"), (4, "d"),
    (2, "b"), (6, "f"), (3, "c"),
], 2)
pairs.sortByKey().collect()
`,
  },
];
