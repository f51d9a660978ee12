words = sc.parallelize(["to", "be", "or", "not", "to", "be"], 2)
print(words.count())

counts = words.map(lambda word: (word, 1)).reduceByKey(lambda a, b: a + b)
print(sorted(counts.collect()))
