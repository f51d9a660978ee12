"""Values that tasks add to and only the driver reads."""

import _spark

# By id: the driver's accumulators, or the copies that one task has unpacked.
_known = {}


class AccumulatorParam:
    def zero(self, value: object) -> object:
        raise NotImplementedError

    def addInPlace(self, value1: object, value2: object) -> object:
        raise NotImplementedError

    def __class_getitem__(cls, item: object) -> type:
        return cls


class AddingAccumulatorParam(AccumulatorParam):
    def __init__(self, zero_value: object) -> None:
        self.zero_value = zero_value

    def zero(self, value: object) -> object:
        return self.zero_value

    def addInPlace(self, value1: object, value2: object) -> object:
        value1 += value2
        return value1


class Accumulator:
    def __init__(self, aid: int, value: object, accum_param: AccumulatorParam, in_task: bool = False) -> None:
        self.aid = aid
        self.accum_param = accum_param
        self._value = value
        self._in_task = in_task
        self._was_added_to = False
        _known[aid] = self

    def __reduce__(self) -> tuple:
        return _task_copy, (self.aid, self.accum_param.zero(self._value), self.accum_param)

    def __class_getitem__(cls, item: object) -> type:
        return cls

    def _check_on_driver(self) -> None:
        if self._in_task:
            from pyspark.errors import PySparkRuntimeError

            raise PySparkRuntimeError(
                "Value `Accumulator.value` cannot be accessed inside tasks.", "VALUE_NOT_ACCESSIBLE"
            )

    @property
    def value(self) -> object:
        self._check_on_driver()
        return self._value

    @value.setter
    def value(self, value: object) -> None:
        self._check_on_driver()
        self._value = value

    def add(self, term: object) -> None:
        self._value = self.accum_param.addInPlace(self._value, term)
        self._was_added_to = True

    def __iadd__(self, term: object) -> "Accumulator":
        self.add(term)
        return self

    def __str__(self) -> str:
        return str(self._value)

    def __repr__(self) -> str:
        return f"Accumulator<id={self.aid}, value={self._value}>"


def _create(value: object, param: AccumulatorParam | None) -> Accumulator:
    if param is None:
        kinds = [kind for kind in (int, float, complex) if isinstance(value, kind)]
        if not kinds:
            raise TypeError(f"No default accumulator param for type {type(value)}")
        param = AddingAccumulatorParam(kinds[0]())
    return Accumulator(_spark.note_accumulator(value), value, param)


def _task_copy(aid: int, zero: object, param: AccumulatorParam) -> Accumulator:
    return _known.get(aid) or Accumulator(aid, zero, param, in_task=True)


def _updates() -> dict:
    """The engine calls this as a task ends, and gives the result to the driver's `_apply`."""
    return {aid: (accumulator._value, accumulator._was_added_to) for aid, accumulator in _known.items()}


def _apply(updates: dict) -> list:
    """Gives the id, the term and the new total of each that the task added to."""
    for aid, (term, _) in updates.items():
        _known[aid].add(term)
    return [(aid, term, _known[aid]._value) for aid, (term, was_added_to) in updates.items() if was_added_to]
