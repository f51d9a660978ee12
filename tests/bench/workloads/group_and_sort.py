SCALE = 1
CUSTOMERS = int(100_000 * SCALE) + 19
orders = sc.parallelize(range(int(600_000 * SCALE)), 4).map(lambda order: (order * 6_007 % CUSTOMERS, order % 89))
margins = orders.groupByKey().mapValues(lambda prices: sum(prices) - max(prices))
print(margins.sortBy(lambda entry: (-entry[1], entry[0])).take(5))
