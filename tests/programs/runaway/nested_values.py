def deep(wrap=lambda inner: [inner]):
    value = []
    for _ in range(50_000):
        value = wrap(value)
    return value


def circular():
    value = [1]
    value.append(value)
    return value


class Link:
    def __init__(self, rest):
        self.rest = rest


def free(value):
    del value
    return "freed"


ATTEMPTS = {
    "print deep": lambda: str(deep()),
    "hash deep": lambda: hash(deep()),
    "compare deep": lambda: deep() == deep(),
    "free deep": lambda: [free(deep(wrap)) for wrap in (lambda v: [v], lambda v: (v,), lambda v: {0: v}, Link)],
    "print circular": lambda: str(circular()),
    "hash circular": lambda: hash(circular()),
    "compare circular": lambda: circular() == circular(),
    "free circular": lambda: free(circular()),
}


def outcome(name):
    try:
        return ATTEMPTS[name]()
    except (RecursionError, TypeError) as error:
        return type(error).__name__


for name, in_task in zip(ATTEMPTS, sc.parallelize(list(ATTEMPTS)).map(outcome).collect()):
    print(name, outcome(name), in_task)

for make in circular, deep:
    try:
        print("shuffle", sc.parallelize([0], 1).map(lambda n: (n, make())).groupByKey().mapValues(list).collect())
    except Exception as error:
        print("shuffle fails", "RecursionError" in str(error))
