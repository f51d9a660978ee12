"""Runs beside the learner's program, and reports each card's records as a line of JSON."""

import json
import sys
from itertools import islice

from pyspark import RDD
from pyspark.resultiterable import ResultIterable

MARK = "\x1e"
MOST_PARTITIONS = 8
MOST_COUNTED = 1000
MOST_SKETCHED = 24
MOST_SHOWN = 10
MOST_ITEMS = 40
MOST_CHARACTERS = 300

_terminal = sys.stdout


class _Silence:
    def write(self, text: str) -> int:
        return len(text)

    def flush(self) -> None:
        pass


def _report(**message: object) -> None:
    _terminal.write(MARK + json.dumps(message) + "\n")


def start() -> None:
    sys.stdout = _Silence()
    _report(kind="start")


def begin(card: str) -> None:
    _report(kind="begin", card=card)


def _text(value: object, depth: int = 0) -> str:
    """Like `repr`, but it is short, and it shows what a group holds."""
    if isinstance(value, ResultIterable):
        return f"ResultIterable({_text(list(islice(value, MOST_CHARACTERS)), depth)})"
    if type(value) not in (tuple, list) or depth > 4:
        text = repr(value)
    else:
        items = []
        room = MOST_CHARACTERS
        for item in value:
            items.append(_text(item, depth + 1))
            room -= len(items[-1]) + 2
            if room < -2:
                break
        inner = ", ".join(items)
        text = f"[{inner}]" if type(value) is list else f"({inner}{',' * (len(value) == 1)})"
    return text if len(text) <= MOST_CHARACTERS else text[:MOST_CHARACTERS] + "…"


def _sketch(value: object, depth: int = 0) -> list:
    if value is None:
        return ["none"]
    if isinstance(value, bool):
        return ["bool"]
    if type(value) in (int, float):
        return [type(value).__name__, repr(value)]
    if isinstance(value, str):
        return ["str", value[:MOST_CHARACTERS]]
    if depth < 4 and isinstance(value, dict):
        fields = islice(value.items(), MOST_ITEMS)
        return ["dict", [[name, _sketch(field, depth + 1)] for name, field in fields if isinstance(name, str)]]
    for kind, container in (("tuple", tuple), ("list", list), ("group", ResultIterable)):
        if depth < 4 and isinstance(value, container):
            return [kind, [_sketch(item, depth + 1) for item in islice(value, MOST_ITEMS >> depth)], len(value)]
    return ["other"]


def _chip(record: object) -> dict:
    is_pair = type(record) is tuple and len(record) == 2
    return {"text": _text(record), "key": _text(record[0]) if is_pair else None}


def _glimpse(records: object) -> list:
    """Reads only the start of a partition, so that an endless one still has a preview."""
    chips, sketches, count = [], [], 0
    for record in islice(records, MOST_COUNTED + 1):
        count += 1
        if count <= MOST_SHOWN:
            chips.append(_chip(record))
        if count <= MOST_SKETCHED:
            sketches.append(_sketch(record))
    return [{"chips": chips, "sketches": sketches, "count": min(count, MOST_COUNTED), "isCut": count > MOST_COUNTED}]


def show(card: str, value: object) -> None:
    if not isinstance(value, RDD):
        _report(kind="value", card=card, text=None if value is None else _text(value))
        return
    total = value.getNumPartitions()
    wanted = list(range(min(total, MOST_PARTITIONS)))
    partitions = value.context.runJob(value, _glimpse, wanted) if wanted else []
    _report(kind="records", card=card, total=total, partitions=partitions)
