pairs2 = sc.parallelize([("pear", 10), ("pear", 20)], 2)

pairs = sc.parallelize([("pear", 3), ("fig", 5)], 2)
result = pairs.leftOuterJoin(pairs2)
print(result.collect())
