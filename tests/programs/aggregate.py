scores = sc.parallelize([7, 3, 9, 4, 6, 1], 3)
total, count = scores.aggregate(
    (0, 0),
    lambda so_far, score: (so_far[0] + score, so_far[1] + 1),
    lambda left, right: (left[0] + right[0], left[1] + right[1]),
)
print(total, count, total / count)
