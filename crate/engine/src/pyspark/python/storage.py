"""The RDD's cache and checkpoints. A checkpoint is kept in memory, as a cache that is never dropped."""

import _spark
from pyspark._plan import DOUBLING, Node, Operation, called
from pyspark.errors import UnsupportedOperationException, java_error
from pyspark.storagelevel import StorageLevel


class _Checkpoint:
    def __init__(self, operation: Operation, folder: str | None) -> None:
        self.operation = operation
        # None for a local checkpoint.
        self.folder = folder
        self.is_written = False


def _keep(node: Node, operation: Operation) -> None:
    if not node.is_kept:
        node.is_kept = True
        _spark.keep(node.handle, operation.column("cache", "already computed"), operation.parents[0])


def write_checkpoints(context: object, last: Node, action: Operation) -> None:
    """Spark looks for checkpoints after an RDD's first job only, and no further back than the nearest."""
    waiting = [last]
    while waiting:
        node = waiting.pop()
        if node.has_run:
            continue
        node.has_run, checkpoint = True, node.checkpoint
        if checkpoint is None:
            waiting += reversed(node.parents)
            continue
        _keep(node, checkpoint.operation)
        if _spark.cached(node.handle)[0] < node.partitions():
            filling = _spark.pipeline(node.handle, (("take", None, 0),), DOUBLING)
            _spark.run_job(filling, None, action.id, "write the checkpoint", ("pass", None))
        _spark.make_durable(node.handle)
        checkpoint.is_written = True
        kind = "ReliableCheckpointRDD" if checkpoint.folder else "LocalCheckpointRDD"
        node.parents = (Node(context, node.handle, f"{kind} {called(action.name)}"),)


class RDD:
    def cache(self) -> "RDD":
        return self._persist("cache", StorageLevel.MEMORY_ONLY)

    def persist(self, storageLevel: StorageLevel = StorageLevel.MEMORY_ONLY) -> "RDD":
        return self._persist("persist", storageLevel)

    def _persist(self, name: str, level: StorageLevel) -> "RDD":
        self.is_cached = True
        if not isinstance(level, StorageLevel):
            raise TypeError("storageLevel must be of type pyspark.StorageLevel")
        node = self._node()
        if self.isLocallyCheckpointed():
            node.storage_level = _with_disk(level)
        elif node.storage_level is None and level != StorageLevel.NONE:
            node.storage_level = level
            _keep(node, Operation(name, self))
            if level.replication > 1 and _spark.cores() > 1:
                _spark.make_durable(node.handle)
        elif level != (node.storage_level or StorageLevel.NONE):
            raise UnsupportedOperationException(
                "Cannot change storage level of an RDD after it was already assigned a level"
            )
        return self

    def unpersist(self, blocking: bool = False) -> "RDD":
        node = self._node()
        self.is_cached, node.storage_level = False, None
        if not self.isCheckpointed():
            node.is_kept = False
            _spark.unkeep(node.handle)
        return self

    def getStorageLevel(self) -> StorageLevel:
        return self._node().storage_level or StorageLevel.NONE

    def checkpoint(self) -> None:
        self.is_checkpointed = True
        node, folder = self._node(), self.ctx.getCheckpointDir()
        if folder is None:
            reason = "org.apache.spark.SparkException: Checkpoint directory has not been set in the SparkContext"
            raise java_error(reason, "o0.checkpoint")
        node.checkpoint = node.checkpoint or _Checkpoint(Operation("checkpoint", self), f"{folder}/rdd-{node.id}")

    def localCheckpoint(self) -> None:
        node, operation = self._node(), Operation("localCheckpoint", self)
        node.storage_level = _with_disk(node.storage_level or StorageLevel.MEMORY_AND_DISK_DESER)
        _keep(node, operation)
        if not self.isCheckpointed():
            node.checkpoint = _Checkpoint(operation, None)

    def isCheckpointed(self) -> bool:
        checkpoint = self._node().checkpoint
        return checkpoint is not None and checkpoint.is_written

    def isLocallyCheckpointed(self) -> bool:
        checkpoint = self._node().checkpoint
        return checkpoint is not None and checkpoint.folder is None

    def getCheckpointFile(self) -> str | None:
        return self._node().checkpoint.folder if self.isCheckpointed() else None

    def cleanShuffleDependencies(self, blocking: bool = False) -> None:
        """Shuffle output lasts as long as its RDD here, so later jobs still reuse it."""
        self._node()


def _with_disk(level: StorageLevel) -> StorageLevel:
    return StorageLevel(True, level.useMemory, False, level.deserialized, level.replication)
