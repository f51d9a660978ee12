SCALE = 1
SIZE = int(20_000 * SCALE)


def shares_of(entry):
    targets, rank = entry[1]
    return [(target, rank / len(targets)) for target in targets]


graph = sc.parallelize(range(SIZE), 4).map(lambda page: (page, [(page * (page + 2) + 17 * hop) % SIZE for hop in range(5)]))
graph.cache()
ranks = graph.mapValues(lambda targets: 1.0)
for _ in range(8):
    received = graph.join(ranks, 4).flatMap(shares_of).reduceByKey(lambda left, right: left + right, 4)
    ranks = received.mapValues(lambda share: 0.85 * share + 0.15)
print(f"{ranks.values().max():.6f}")
