lines = sc.parallelize(["to be or not", "to be", "it's"], 2)
words = lines.flatMap(str.split)
pairs = words.map(lambda word: (word, 0.1))
sums = pairs.reduceByKey(lambda a, b: a + b, 3)
lists = sums.map(lambda pair: [pair, (None,)])
spread = lists.repartition(2)
ordered = spread.sortBy(len)

for rdd in (lines, words, pairs, sums, lists, spread, ordered):
    print(rdd.glom().collect())
