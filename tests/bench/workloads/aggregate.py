SCALE = 1
readings = sc.parallelize(range(int(3_000_000 * SCALE)), 4).map(lambda tick: tick / 4)
kept = readings.filter(lambda reading: reading % 5 != 2)
count, total = kept.aggregate(
    (0, 0.0),
    lambda so_far, reading: (so_far[0] + 1, so_far[1] + reading),
    lambda left, right: (left[0] + right[0], left[1] + right[1]),
)
print(count, total)
