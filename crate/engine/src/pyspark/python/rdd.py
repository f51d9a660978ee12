"""The RDD: its identity and its narrow transformations. The other methods are mixed in."""

import _spark
from _spark import portable_hash
from pyspark import _actions, _numeric, _pairs, _reshaping, _sampling, _storage, _tasks
from pyspark._numeric import BoundedFloat
from pyspark._pairs import Partitioner
from pyspark._plan import Node, Operation, called, packing
from pyspark.errors import PySparkRuntimeError, beyond_rdds, refusing

__all__ = ["RDD", "BoundedFloat", "Partitioner", "PipelinedRDD", "RDDBarrier", "portable_hash"]


# Each mixin is also called RDD, since Python names a method by its class in error messages.
class RDD(_actions.RDD, _numeric.RDD, _pairs.RDD, _reshaping.RDD, _sampling.RDD, _storage.RDD):
    """A node, and the narrow steps that wait to be packed on top of it."""

    def __init__(self, context: object, operation: Operation, base: Node, batch: object, steps: tuple = ()) -> None:
        self.ctx = context
        self.partitioner = None
        self.is_cached = False
        self.is_checkpointed = False
        self._operation = operation
        self._base = base
        self._batch = batch
        self._steps = steps
        self._keeps_partitioning = True
        self._in_barrier = False
        self._packed = None if steps else base

    def _node(self, method: str | None = None) -> Node:
        """Packs the steps the first time, which fixes what their closures hold. Spark names it after `method`."""
        if self._packed is None:
            handle = packing(_spark.pipeline, self._base.handle, self._steps, self._batch)
            partitioner = self._base.partitioner if self._keeps_partitioning else None
            origin = called(method) if method else "at RDD at PythonRDD.scala:59"
            self._packed = Node(self.ctx, handle, f"PythonRDD {origin}", (self._base,), partitioner)
        return self._packed

    def _then(self, operation: Operation, *steps: tuple, keeps_partitioning: bool = False) -> "RDD":
        """Adds steps. As in PySpark they join the waiting ones, which are packed anew with them."""
        if self.is_cached or self.is_checkpointed:
            child = PipelinedRDD(self.ctx, operation, self._node(), self.ctx._batchSize, steps)
            child._keeps_partitioning = keeps_partitioning
        else:
            child = PipelinedRDD(self.ctx, operation, self._base, self.ctx._batchSize, self._steps + steps)
            child._keeps_partitioning = keeps_partitioning and self._keeps_partitioning
        child.partitioner = self.partitioner if child._keeps_partitioning else None
        child._in_barrier = self._in_barrier
        return child

    def _on(self, operation: Operation, node: Node, batch: object) -> "RDD":
        return RDD(self.ctx, operation, node, batch)

    def _narrow(self, name: str, kind: str, role: str, f: object, keeps_partitioning: bool) -> "RDD":
        operation = Operation(name, self)
        return self._then(operation, (kind, operation.column(role, f=f), f), keeps_partitioning=keeps_partitioning)

    def __repr__(self) -> str:
        return str(self._node())

    def __str__(self) -> str:
        _spark.note_printed_rdd()
        return repr(self)

    def __reduce__(self) -> tuple:
        raise PySparkRuntimeError(
            "It appears that you are attempting to broadcast an RDD or reference an RDD from an \n"
            "action or transformation. RDD transformations and actions can only be invoked by the \n"
            "driver, not inside of other transformations; for example, \n"
            "rdd1.map(lambda x: rdd2.values.count() * x) is invalid because the values \n"
            "transformation and count action cannot be performed inside of the rdd1.map \n"
            "transformation. For more information, see SPARK-5063.",
            "RDD_TRANSFORM_ONLY_VALID_ON_DRIVER",
        )

    def __class_getitem__(cls, item: object) -> type:
        return cls

    @property
    def context(self) -> object:
        return self.ctx

    def id(self) -> int:
        return self._node().id

    def name(self) -> str | None:
        return self._node().name or None

    def setName(self, name: str) -> "RDD":
        self._node().name = name
        return self

    def getNumPartitions(self) -> int:
        return self._base.partitions()

    def toDebugString(self) -> bytes:
        from pyspark._lineage import describe

        return describe(self._node()).encode()

    def getResourceProfile(self) -> None:
        """`withResources` is refused, so no RDD has one."""

    def barrier(self) -> "RDDBarrier":
        return RDDBarrier(self)

    def _is_barrier(self) -> bool:
        return self._in_barrier

    def toDF(self, schema: object = None, sampleRatio: float | None = None) -> None:
        raise beyond_rdds("RDD.toDF")

    pipe = refusing("RDD.pipe", "an operating system")
    withResources = refusing("RDD.withResources", "a cluster")

    def map(self, f: object, preservesPartitioning: bool = False) -> "RDD":
        return self._narrow("map", "map", "map", f, preservesPartitioning)

    def flatMap(self, f: object, preservesPartitioning: bool = False) -> "RDD":
        return self._narrow("flatMap", "flat_map", "flatMap", f, preservesPartitioning)

    def filter(self, f: object) -> "RDD":
        return self._narrow("filter", "filter", "filter", f, True)

    def keyBy(self, f: object) -> "RDD":
        return self._narrow("keyBy", "key_by", "map", f, False)

    def mapValues(self, f: object) -> "RDD":
        return self._narrow("mapValues", "map_values", "map", f, True)

    def flatMapValues(self, f: object) -> "RDD":
        return self._narrow("flatMapValues", "flat_map_values", "flatMap", f, True)

    def mapPartitions(self, f: object, preservesPartitioning: bool = False) -> "RDD":
        return self._narrow("mapPartitions", "partition", "partition", f, preservesPartitioning)

    def mapPartitionsWithIndex(self, f: object, preservesPartitioning: bool = False) -> "RDD":
        return self._narrow("mapPartitionsWithIndex", "indexed_partition", "partition", f, preservesPartitioning)

    def mapPartitionsWithSplit(self, f: object, preservesPartitioning: bool = False) -> "RDD":
        return self._narrow("mapPartitionsWithSplit", "indexed_partition", "partition", f, preservesPartitioning)

    def keys(self) -> "RDD":
        operation = Operation("keys", self)
        return self._then(operation, ("item", operation.column("map"), 0))

    def values(self) -> "RDD":
        operation = Operation("values", self)
        return self._then(operation, ("item", operation.column("map"), 1))

    def glom(self) -> "RDD":
        operation = Operation("glom", self)
        return self._then(operation, ("partition", operation.column("partition"), _tasks.as_one_list))

    def zipWithIndex(self) -> "RDD":
        operation = Operation("zipWithIndex", self)
        starts = [0]
        if self.getNumPartitions() > 1:
            for size in self._sizes(operation)._collect(operation, "count each partition's records"):
                starts.append(starts[-1] + size)
        return self._numbered(operation, starts, 1)

    def zipWithUniqueId(self) -> "RDD":
        partitions = self.getNumPartitions()
        return self._numbered(Operation("zipWithUniqueId", self), range(partitions), partitions)

    def _numbered(self, operation: Operation, starts: object, stride: int) -> "RDD":
        column = operation.column("map")
        return self._then(operation, ("indexed", column, _tasks.numbering(column, starts, stride)))


class PipelinedRDD(RDD):
    """An RDD that has steps."""


class RDDBarrier:
    """Its tasks run like any others, since `BarrierTaskContext`, through which they would meet, is refused."""

    def __init__(self, rdd: RDD) -> None:
        self.rdd = rdd

    def _marked(self, rdd: RDD) -> RDD:
        rdd._in_barrier = True
        return rdd

    def mapPartitions(self, f: object, preservesPartitioning: bool = False) -> RDD:
        return self._marked(self.rdd.mapPartitions(f, preservesPartitioning))

    def mapPartitionsWithIndex(self, f: object, preservesPartitioning: bool = False) -> RDD:
        return self._marked(self.rdd.mapPartitionsWithIndex(f, preservesPartitioning))
