edges = [0, 1, -1, 2**31 - 1, -(2**31)]
pairs = [(a, b, c) for c in "yx" for b in edges for a in edges]
for extra in ([], [(2**31, 0)], [(0, -(2**31) - 1)], [(0, 0.5)], [(1,)]):
    print(sorted(pairs + extra)[::3])
    print(sorted(pairs + extra, key=lambda pair: pair[:2], reverse=True)[::4])
