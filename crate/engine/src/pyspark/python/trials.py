"""Folds a few records in 1, 2, 4 and 8 partitions, on a machine of its own, to see whether the answer changes."""

from _spark import copy_of_data as fresh

_COUNTS = (1, 2, 4, 8)


class _Folding:
    """`zeros` holds the zero value, or nothing for a reduce."""

    def __init__(self, by_key: bool, is_range: bool, zeros: tuple, in_tasks: object, merge: object) -> None:
        self.by_key = by_key
        self.is_range = is_range
        self.zeros = zeros
        self.in_tasks = in_tasks
        self.merge = merge

    def split(self, records: list, count: int) -> list:
        """As `parallelize` does: a range evenly, and anything else in whole batches."""
        batch = 1 if self.is_range else max(1, len(records) // count)
        batches = -(-len(records) // batch)
        starts = [batches * index // count * batch for index in range(count + 1)]
        return [records[starts[index] : starts[index + 1]] for index in range(count)]

    def answer(self, records: list, count: int) -> object:
        parts = self.split(fresh(records), count)
        if self.by_key:
            partial = [pair for part in parts for pair in _fold_by_key(self.in_tasks, self.zeros, part)]
            return dict(_fold_by_key(self.merge, (), partial))
        partial = [_fold(self.in_tasks, self.zeros, part) for part in parts if part or self.zeros]
        return _fold(self.merge, self.zeros, partial)


def _fold(function: object, zeros: tuple, values: list) -> object:
    total, *rest = *fresh(zeros), *values
    for value in rest:
        total = function(total, value)
    return fresh(total)


def _fold_by_key(function: object, zeros: tuple, pairs: list) -> list:
    groups = {}
    for key, value in pairs:
        groups.setdefault(key, []).append(value)
    return [(key, _fold(function, zeros, values)) for key, values in groups.items()]


def _same(a: object, b: object) -> bool:
    """Rounding and the order of a list are not worth a hint."""
    if isinstance(a, (int, float)) and isinstance(b, (int, float)) and float in (type(a), type(b)):
        return a == b or abs(a - b) <= 1e-9 * max(1, abs(a), abs(b)) or a != a or b != b
    if isinstance(a, dict) and isinstance(b, dict):
        return a.keys() == b.keys() and all(_same(a[key], b[key]) for key in a)
    if isinstance(a, (tuple, list)) and isinstance(b, (tuple, list)) and len(a) == len(b):
        return all(map(_same, a, b)) or isinstance(a, list) and sorted(map(repr, a)) == sorted(map(repr, b))
    return a == b


def _is_neutral(folding: _Folding) -> bool:
    """Whether merging two zero values leaves one."""
    try:
        return not folding.zeros or _same(_fold(folding.merge, folding.zeros, fresh(folding.zeros)), folding.zeros[0])
    except (ArithmeticError, LookupError, TypeError, ValueError):
        return True


def _varies(answers: list) -> bool:
    return not all(_same(answers[0], answer) for answer in answers)


def _blames_zero(folding: _Folding, records: list) -> bool:
    """A `fold` whose function varies even with no zero value has the worse fault."""
    if _is_neutral(folding):
        return False
    bare = _Folding(folding.by_key, folding.is_range, (), folding.merge, folding.merge)
    return folding.in_tasks is not folding.merge or not _varies([bare.answer(records, count) for count in _COUNTS])


def _zero_wins(folding: _Folding, records: list) -> bool:
    """Whether an answer is the zero value, where the numbers alone would give another."""
    pairs = records if folding.by_key else [(None, record) for record in records]
    if not all(type(value) in (int, float) for value in (*folding.zeros, *(value for _, value in pairs))):
        return False
    answers, bare = (_fold_by_key(folding.merge, zeros, pairs) for zeros in (folding.zeros, ()))
    return any(answer == folding.zeros[0] != other for (_, answer), (_, other) in zip(answers, bare))


def judge(recipe: tuple, records: list, is_whole: bool) -> tuple | None:
    """Gives the finding, the zero values, and the answer for each number of partitions."""
    folding = _Folding(*recipe)
    answers = [folding.answer(records, count) for count in _COUNTS]
    if not _same(answers[0], folding.answer(records, 1)):
        return None
    if _varies(answers):
        finding = "zero counts" if _blames_zero(folding, records) else "varies"
        if folding.by_key:
            keys = [key for key in answers[0] if _varies([answer[key] for answer in answers])]
            answers = [(keys[0], answer[keys[0]]) for answer in answers]
        return finding, folding.zeros, list(zip(_COUNTS, answers))
    if is_whole and folding.zeros and folding.in_tasks is folding.merge and _zero_wins(folding, records):
        return "zero wins", folding.zeros, []
    return None
