SCALE = 1
vocabulary = [f"Term{(n * n + 3 * n) % 19_997}" for n in range(20_012)]
starts = (row * 11 % 20_000 for row in range(int(150_000 * SCALE)))
lines = sc.parallelize([" ".join(vocabulary[start : start + 12]) for start in starts], 4)
ones = lines.flatMap(lambda line: line.split(" ")).map(lambda term: (term.lower(), 1))
counts = ones.reduceByKey(lambda left, right: left + right)
print(counts.takeOrdered(5, lambda entry: (-entry[1], entry[0])))
