lines = sc.parallelize(['say "to be" or not', "to be or"], 3)
result = (
    lines
    .flatMap(lambda line: line.split())
    .map(lambda word: (word, 1))
    .reduceByKey(lambda a, b: a + b)
)
print(result.collect())
