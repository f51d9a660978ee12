"""What the API builds: operations for the trace, and the RDDs that the JVM would hold."""

import _spark
from pyspark.errors import PicklingError

# How an RDD's records are batched, besides a fixed size. PySpark re-batches where two of these differ.
DOUBLING = 0
UNLIMITED = -1


class Operation:
    """One call that the learner wrote. It may take several steps, shuffles and jobs."""

    def __init__(self, name: str, *parents: object) -> None:
        self.name = name
        self.parents = [parent._operation.id for parent in parents]
        self.id = _spark.operation(name, self.parents)

    def column(self, role: str, detail: str | None = None, **functions: object) -> int:
        return _spark.column(self.id, role, detail, functions)

    def returns(self, result: object) -> object:
        return _spark.conclude(self.id, result)


class Node:
    """An RDD whose functions and data are packed, so that nothing the driver does can change it."""

    def __init__(
        self, context: object, handle: object, title: str, parents: tuple = (), partitioner: object = None
    ) -> None:
        self.id = context._new_rdd_id()
        self.handle = handle
        self.title = title
        self.parents = parents
        self.partitioner = partitioner
        self.name = None
        self.storage_level = None
        self.checkpoint = None
        # Whether the engine stores its partitions, for a cache or a checkpoint.
        self.is_kept = False
        self.has_run = False

    def partitions(self) -> int:
        return _spark.partitions(self.handle)

    def __str__(self) -> str:
        kind, origin = self.title.split(" ", 1)
        return f"{self.name + ' ' if self.name else ''}{kind}[{self.id}] {origin}"


def layered(context: object, handle: object, method: str, kinds: tuple) -> Node:
    """The chain of RDDs that one method of the JVM's makes, where the engine has a single one."""
    parents = ()
    for kind in kinds:
        parents = (Node(context, handle, f"{kind} at {method} at NativeMethodAccessorImpl.java:0", parents),)
    return parents[0]


def check_path(path: object, method: str) -> None:
    if not isinstance(path, str):
        from py4j.protocol import Py4JError

        raise Py4JError(
            f"An error occurred while calling o0.{method}. The path must be a str, not {type(path).__name__}."
        )


def called(method: str) -> str:
    """How Spark describes an RDD that the program's current call made."""
    return "at {} at {}:{}".format(method, *_spark.call_site())


def packing(native: object, *arguments: object, what: str = "object") -> object:
    """Calls a native that packs its arguments, and reports a failure as PySpark does."""
    try:
        return native(*arguments)
    except NotImplementedError:
        raise
    except Exception as error:
        if type(error).__name__ == "Py4JJavaError":
            raise
        raise PicklingError(f"Could not serialize {what}: {type(error).__name__}: {error}") from None
