"""A read-only value that is packed once and shared by all tasks."""

import _spark

__all__ = ["Broadcast"]

_NOT_UNPACKED = object()


class Broadcast:
    def __init__(self, packed: object, number: int) -> None:
        self._packed = packed
        self._number = number
        self._value = _NOT_UNPACKED

    def __reduce__(self) -> tuple:
        self._check_alive("Task not serializable")
        return Broadcast, (self._packed, self._number)

    def _check_alive(self, problem: str = "[INTERNAL_ERROR_BROADCAST]") -> None:
        if self._packed is None:
            from py4j.protocol import Py4JJavaError

            reason = f"{problem}\nAttempted to use Broadcast after it was destroyed"
            raise Py4JJavaError(f"org.apache.spark.SparkException: {reason}")

    def _check_on_driver(self, done: str) -> None:
        if _spark.task():
            from pyspark.errors import PySparkRuntimeError

            raise PySparkRuntimeError(f"Broadcast can only be {done} in driver.", "INVALID_BROADCAST_OPERATION")
        self._check_alive()

    def __class_getitem__(cls, item: object) -> type:
        return cls

    @property
    def value(self) -> object:
        if self._value is _NOT_UNPACKED:
            if self._packed is None:
                raise FileNotFoundError(2, "No such file or directory", "the destroyed broadcast's value")
            self._value = _spark.unpack(self._packed)
            _spark.note_broadcast_read(self._number)
        return self._value

    def unpersist(self, blocking: bool = False) -> None:
        """Tasks keep no copies, so there is nothing to drop."""
        self._check_on_driver("unpersisted")

    def destroy(self, blocking: bool = False) -> None:
        self._check_on_driver("destroyed")
        self._packed = None

    def dump(self, value: object, f: object) -> None:
        from pyspark._object_files import to_line

        f.write(to_line(value).encode())
        f.close()

    def load(self, file: object) -> object:
        from pyspark._object_files import from_line

        return from_line(file.read())

    def load_from_path(self, path: str) -> object:
        with open(path, "rb") as file:
            return self.load(file)
