import builtins, re
print = lambda value: builtins.print(re.sub("0x[0-9a-f]+", "", str(value)))

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.map(lambda pair: (pair[1], pair[0]))
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.filter(lambda pair: pair[1] > 2)
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.flatMap(lambda pair: pair)
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.keyBy(lambda pair: pair[0])
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.keys()
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.values()
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.mapValues(lambda value: value * 2)
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.flatMapValues(lambda value: [value, -value])
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.glom()
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.mapPartitions(lambda part: [len(list(part))])
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.mapPartitionsWithIndex(lambda i, part: [(i, x) for x in part])
print(result.collect())

other = sc.parallelize([("a", 1), ("b", 2)], 2)

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.union(other)
print(result.collect())

other = sc.parallelize(["x", "y"], 1)

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.cartesian(other)
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.zipWithIndex()
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.zipWithUniqueId()
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.sample(False, 0.5, seed=1)
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.coalesce(1)
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.reduceByKey(lambda a, b: a + b)
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.groupByKey()
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.groupBy(lambda pair: pair[0])
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.foldByKey(0, lambda a, b: a + b)
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.aggregateByKey(
    (0, 0),
    lambda acc, x: (acc[0] + x, acc[1] + 1),
    lambda a, b: (a[0] + b[0], a[1] + b[1]),
)
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.combineByKey(
    lambda x: (x, 1),
    lambda acc, x: (acc[0] + x, acc[1] + 1),
    lambda a, b: (a[0] + b[0], a[1] + b[1]),
)
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.distinct()
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.sortBy(lambda pair: pair[1])
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.sortByKey()
print(result.collect())

other = sc.parallelize([
    ("a", "A"),
    ("b", "B"),
    ("extra", "C"),
], 2)

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.join(other)
print(result.collect())

other = sc.parallelize([
    ("a", "A"),
    ("b", "B"),
    ("extra", "C"),
], 2)

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.leftOuterJoin(other)
print(result.collect())

other = sc.parallelize([
    ("a", "A"),
    ("b", "B"),
    ("extra", "C"),
], 2)

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.rightOuterJoin(other)
print(result.collect())

other = sc.parallelize([
    ("a", "A"),
    ("b", "B"),
    ("extra", "C"),
], 2)

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.fullOuterJoin(other)
print(result.collect())

other = sc.parallelize([
    ("a", "A"),
    ("b", "B"),
    ("extra", "C"),
], 2)

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.cogroup(other)
print(result.collect())

other = sc.parallelize([("a", 1), ("b", 2)], 2)

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.intersection(other)
print(result.collect())

other = sc.parallelize([("a", 1), ("b", 2)], 2)

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.subtract(other)
print(result.collect())

other = sc.parallelize([
    ("a", "A"),
    ("b", "B"),
    ("extra", "C"),
], 2)

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.subtractByKey(other)
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.partitionBy(3)
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.repartition(3)
print(result.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.collect())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.count())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.first())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.take(3))

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.top(3, key=lambda pair: pair[1]))

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.takeOrdered(3, key=lambda pair: pair[1]))

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.takeSample(False, 3, seed=1))

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.isEmpty())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.reduce(lambda a, b: max(a, b)))

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.fold(None, lambda a, b: b if a is None else a))

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.aggregate(
    (0, 0),
    lambda acc, x: (acc[0] + x[1], acc[1] + 1),
    lambda a, b: (a[0] + b[0], a[1] + b[1]),
))

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.min(key=lambda pair: pair[1]))

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.max(key=lambda pair: pair[1]))

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.countByValue())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.countByKey())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.lookup("a"))

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
print(data.collectAsMap())

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
data.foreach(print)

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
data.saveAsTextFile("output")

data = sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)
result = data.cache()
print(result.collect())

data = sc.parallelize([3, 1, 4, 1], 2)
print(data.sum())

data = sc.parallelize([3, 1, 4, 1], 2)
print(data.mean())

data = sc.parallelize([3, 1, 4, 1], 2)
print(data.variance())

data = sc.parallelize([3, 1, 4, 1], 2)
print(data.stdev())

data = sc.parallelize([3, 1, 4, 1], 2)
print(data.stats())
