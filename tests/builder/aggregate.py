numbers = sc.parallelize([0, 0.1, 0.2, 0.4, 0.0], 2)
print(numbers.aggregate(
    (0, 0),
    lambda acc, x: (acc[0] + x, acc[1] + 1),
    lambda a, b: (a[0] + b[0], a[1] + b[1]),
))
