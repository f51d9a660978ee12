words = sc.parallelize(["tick", "tock", "tick"], 2)
print(words.count())

counts = words.map(lambda word: (word, 1)).reduceByKey(lambda a, b: a + b)
print(sorted(counts.collect()))
