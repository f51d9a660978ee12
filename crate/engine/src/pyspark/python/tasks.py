"""The API's functions that run inside tasks. Tasks import this, so it imports nothing until it must."""


def range_slice(column: int, numbers: range, slices: int) -> object:
    def step(index: int) -> tuple:
        size = len(numbers)
        return ("source", column, numbers[int(index * size / slices) : int((index + 1) * size / slices)])

    return step


def numbering(column: int, starts: list, stride: int) -> object:
    def step(index: int) -> tuple:
        upcoming = starts[index] - stride

        def number(record: object) -> tuple:
            nonlocal upcoming
            upcoming += stride
            return record, upcoming

        return ("map", column, number)

    return step


def as_one_list(records: object) -> object:
    yield list(records)


def exhausting(function: object) -> object:
    """`foreachPartition` runs a generator to its end, and ignores any other result."""

    def visit(records: object) -> list:
        result = function(records)
        for _ in result if hasattr(result, "__iter__") else ():
            pass
        return []

    return visit


def copying(value: object) -> object:
    def make() -> object:
        from copy import deepcopy

        return deepcopy(value)

    return (lambda: value) if type(value) in (int, float, str) else make


def choosing(choose: object, key: object) -> object:
    return choose if key is None else lambda a, b: choose(a, b, key=key)


def best(select: object, count: int, key: object) -> tuple:
    """For `top` and `takeOrdered`: what a partition gives, and how two such lists merge."""
    return lambda records: [select(count, records, key=key)], lambda a, b: select(count, a + b, key=key)


def has_key(key: object) -> object:
    return lambda pair: pair[0] == key


def on_every_side(pair: tuple) -> bool:
    return all(pair[1])


def only_left(sides: tuple) -> list:
    return [] if sides[1] else sides[0]


def as_iterables(sides: tuple) -> tuple:
    from pyspark.resultiterable import ResultIterable

    return tuple(map(ResultIterable, sides))


def tally(records: object) -> list:
    from collections import defaultdict

    counts = defaultdict(int)
    for record in records:
        counts[record] += 1
    return [counts]


def merging_dicts(merge: object) -> object:
    def merged(into: dict, other: dict) -> dict:
        for key, value in other.items():
            into[key] = merge(into[key], value) if key in into else value
        return into

    return merged


def as_one_dict(pairs: object) -> list:
    return [dict(pairs)]


def keyed_by_group(groups: int) -> object:
    return lambda index, records: ((index % groups, record) for record in records)


def as_line(record: object) -> object:
    return record if isinstance(record, bytes) else str(record)


def cutting(length: int) -> object:
    def cut(file: tuple) -> list:
        name, content = file
        if length < 1 or len(content) % length:
            raise ValueError(f"{name} holds {len(content)} bytes, which do not make records of {length}")
        return [content[start : start + length] for start in range(0, len(content), length)]

    return cut


def float_total(numbers: object) -> list:
    return [float(sum(numbers))]


def as_file(lines: object) -> list:
    return [b"".join((line if isinstance(line, bytes) else line.encode()) + b"\n" for line in lines)]
