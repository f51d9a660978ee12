def plain(n):
    return plain(n + 1)


def key(n):
    return sorted([n], key=key)


class Mirror:
    def __repr__(self):
        return repr([Mirror()])


def nested():
    yield from nested()


ATTEMPTS = {
    "a plain call": lambda: plain(0),
    "a sort key": lambda: key(0),
    "__repr__": lambda: repr(Mirror()),
    "a generator": lambda: list(nested()),
}


def outcome(name):
    try:
        return ATTEMPTS[name]()
    except RecursionError as error:
        return type(error).__name__


for name, in_task in zip(ATTEMPTS, sc.parallelize(list(ATTEMPTS)).map(outcome).collect()):
    print(name, outcome(name), in_task)
