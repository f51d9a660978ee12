"""Saves values and loads them again. The format is the playground's own: a mark, then a line of JSON."""

import json as _json

import _pickle_read
import _pickle_write
from _pickle_write import PickleError, PicklingError  # noqa: F401

DEFAULT_PROTOCOL, HIGHEST_PROTOCOL = 4, 5
_MARK = b"RDD Playground pickle "


class UnpicklingError(PickleError):
    pass


def dumps(obj: object, protocol: int | None = None) -> bytes:
    return _MARK + _json.dumps(_pickle_write.encode(obj, {})).encode() + b"\n"


def dump(obj: object, file: object, protocol: int | None = None) -> None:
    file.write(dumps(obj))


def loads(data: bytes, /, *, encoding: str = "ASCII") -> object:
    if not isinstance(data, bytes):
        raise TypeError(f"a bytes-like object is required, not {type(data).__name__!r}")
    if not data:
        raise EOFError("Ran out of input")
    if not data.startswith(_MARK):
        raise NotImplementedError("RDD Playground does not support pickles that it did not write")
    line, end, _ = data.removeprefix(_MARK).partition(b"\n")
    if not end:
        raise UnpicklingError("pickle data was truncated")
    try:
        return _pickle_read.decode(_json.loads(line), {})
    except (ValueError, LookupError, TypeError) as error:
        raise UnpicklingError(f"pickle data is damaged: {error}") from error


def load(file: object, *, encoding: str = "ASCII") -> object:
    return loads(file.readline())
