"""The RDD's actions."""

import _spark
from pyspark import _tasks
from pyspark._plan import Operation
from pyspark._storage import write_checkpoints
from pyspark.errors import refusing

_NO_ZERO = object()


def folding(operation: Operation, merge: object, zero: object, detail: str | None, parameter: str | None) -> tuple:
    """A step that folds records into one. `parameter` names `merge` where it is the learner's."""
    column = operation.column("fold", detail, **({parameter: merge} if parameter else {}))
    return ("reduce", column, merge, parameter) if zero is _NO_ZERO else ("fold", column, merge, parameter, zero)


def reducing(operation: Operation, merge: object, detail: str | None, parameter: str | None = None) -> tuple:
    return folding(operation, merge, _NO_ZERO, detail, parameter)


class RDD:
    def _run(self, operation: Operation, on_driver: tuple, purpose: str | None = None, only: object = None) -> list:
        self.ctx._check_running("setCallSite")
        node = self._node(operation.name)
        try:
            results = _spark.run_job(node.handle, only, operation.id, purpose, on_driver)
        except Exception as error:
            if only is not None and type(error).__name__ == "Py4JJavaError":
                error._call = "z:org.apache.spark.api.python.PythonRDD.runJob"
            raise
        write_checkpoints(self.ctx, node, operation)
        return results

    def _collect(self, operation: Operation, purpose: str | None = None, only: object = None) -> list:
        return self._run(operation, ("pass", operation.column("collect")), purpose, only)

    def _reduce(self, operation: Operation, in_tasks: tuple, on_driver: tuple, purpose: str | None = None) -> object:
        results = self._then(operation, in_tasks)._run(operation, on_driver, purpose)
        if not results:
            raise ValueError("Can not reduce() empty RDD")
        return operation.returns(results[0])

    def _summarize(self, operation: Operation, summary: object, merge: object, purpose: str | None = None) -> object:
        """Has each partition give one summary, and merges those on the driver."""
        in_tasks = ("partition", operation.column("partition", "each partition"), summary)
        return self._reduce(operation, in_tasks, reducing(operation, merge, "merge"), purpose)

    def _on_trial(self, step: tuple, by_key: bool, zeros: tuple, in_tasks: object, merge: object) -> tuple:
        """Asks for a folding step's first records to be tried in other numbers of partitions, after the run."""
        is_range = bool(self._steps) and self._steps[0][0] == "indexed"
        _spark.request_trial(step[1], (by_key, is_range, zeros, in_tasks, merge))
        return step

    def _sizes(self, operation: Operation) -> "RDD":
        return self._then(operation, folding(operation, _spark.count_one, 0, "count records", None))

    def _count(self, operation: Operation, purpose: str | None = None) -> int:
        on_driver = folding(operation, _spark.add, 0, "add up", None)
        return operation.returns(self._sizes(operation)._run(operation, on_driver, purpose)[0])

    def collect(self) -> list:
        operation = Operation("collect", self)
        return operation.returns(self._collect(operation))

    def collectWithJobGroup(self, groupId: str, description: str, interruptOnCancel: bool = False) -> list:
        self.ctx.setJobGroup(groupId, description, interruptOnCancel)
        operation = Operation("collectWithJobGroup", self)
        return operation.returns(self._collect(operation))

    def collectAsMap(self) -> dict:
        operation = Operation("collectAsMap", self)
        return operation.returns(dict(self._collect(operation)))

    def toLocalIterator(self, prefetchPartitions: bool = False) -> object:
        operation = Operation("toLocalIterator", self)
        partitions = range(self._node(operation.name).partitions())
        return (record for index in partitions for record in self._collect(operation, only=[index]))

    def count(self) -> int:
        return self._count(Operation("count", self))

    def reduce(self, f: object) -> object:
        operation = Operation("reduce", self)
        in_tasks = self._on_trial(reducing(operation, f, "f", "f"), False, (), f, f)
        return self._reduce(operation, in_tasks, reducing(operation, f, "f", "f"))

    def fold(self, zeroValue: object, op: object) -> object:
        operation = Operation("fold", self)
        in_tasks = self._on_trial(folding(operation, op, zeroValue, "op", "op"), False, (zeroValue,), op, op)
        return self._reduce(operation, in_tasks, folding(operation, op, zeroValue, "op", "op"))

    def aggregate(self, zeroValue: object, seqOp: object, combOp: object) -> object:
        operation = Operation("aggregate", self)
        in_tasks = folding(operation, seqOp, zeroValue, "seqOp", "seqOp")
        self._on_trial(in_tasks, False, (zeroValue,), seqOp, combOp)
        return self._reduce(operation, in_tasks, folding(operation, combOp, zeroValue, "combOp", "combOp"))

    def treeReduce(self, f: object, depth: int = 2) -> object:
        operation = Operation("treeReduce", self)
        results = self._then(operation, reducing(operation, f, "f", "f"))._tree(operation, f, "f", depth)
        if not results:
            raise ValueError("Cannot reduce empty RDD.")
        return operation.returns(results[0])

    def treeAggregate(self, zeroValue: object, seqOp: object, combOp: object, depth: int = 2) -> object:
        operation = Operation("treeAggregate", self)
        partial = self._then(operation, folding(operation, seqOp, zeroValue, "seqOp", "seqOp"))
        results = partial._tree(operation, combOp, "combOp", depth)
        return operation.returns(results[0] if results else zeroValue)

    def _tree(self, operation: Operation, merge: object, parameter: str, depth: int) -> list:
        """Merges one record per partition, through shuffles while there are too many for the driver."""
        if depth < 1:
            raise ValueError(f"Depth cannot be smaller than 1 but got {int(depth)}.")
        level, width = self, self.getNumPartitions()
        fan_in = max(2, int(-(-(width ** (1.0 / depth)) // 1)))
        while width > fan_in + width / fan_in:
            width /= fan_in
            column = operation.column("partition", "pick a group")
            level = level._then(operation, ("indexed_partition", column, _tasks.keyed_by_group(int(width))))
            level = level._reduce_by_key(operation, merge, parameter, int(width))._then(operation, ("item", None, 1))
        in_tasks = reducing(operation, merge, parameter, parameter)
        return level._then(operation, in_tasks)._run(operation, reducing(operation, merge, parameter, parameter))

    def max(self, key: object = None) -> object:
        return self._extreme(Operation("max", self), _tasks.choosing(max, key), "keep the largest")

    def min(self, key: object = None) -> object:
        return self._extreme(Operation("min", self), _tasks.choosing(min, key), "keep the smallest")

    def _extreme(self, operation: Operation, choose: object, detail: str) -> object:
        return self._reduce(operation, reducing(operation, choose, detail), reducing(operation, choose, detail))

    def sum(self) -> object:
        operation = Operation("sum", self)
        in_tasks = folding(operation, _spark.add, 0, "add up", None)
        return self._reduce(operation, in_tasks, folding(operation, _spark.add, 0, "add up", None))

    def countByValue(self) -> dict:
        return self._summarize(Operation("countByValue", self), _tasks.tally, _tasks.merging_dicts(_spark.add))

    def countByKey(self) -> dict:
        operation = Operation("countByKey", self)
        keys = self._then(operation, ("item", None, 0))
        return keys._summarize(operation, _tasks.tally, _tasks.merging_dicts(_spark.add))

    def reduceByKeyLocally(self, func: object) -> dict:
        operation = Operation("reduceByKeyLocally", self)
        combined = self._then(
            operation, ("reduce_by_key", operation.column("combine", "combine locally", func=func), func, True)
        )
        return combined._summarize(operation, _tasks.as_one_dict, _tasks.merging_dicts(func))

    def top(self, num: int, key: object = None) -> list:
        from heapq import nlargest

        return self._summarize(Operation("top", self), *_tasks.best(nlargest, num, key))

    def takeOrdered(self, num: int, key: object = None) -> list:
        from heapq import nsmallest

        if num < 0:
            raise ValueError("top N cannot be negative.")
        if num == 0 or self.getNumPartitions() == 0:
            return []
        return self._summarize(Operation("takeOrdered", self), *_tasks.best(nsmallest, num, key))

    def take(self, num: int) -> list:
        operation = Operation("take", self)
        return operation.returns(self._take(operation, num))

    def _take(self, operation: Operation, wanted: int) -> list:
        """Tries one partition, then guesses from the yield so far how many more it needs."""
        found, scanned, total = [], 0, self.getNumPartitions()
        while len(found) < wanted and scanned < total:
            guess = int(1.5 * wanted * scanned / len(found)) - scanned if found else total
            end = scanned + max(1, min(guess, 4 * scanned))
            limited = self._then(operation, ("take", None, wanted - len(found)))
            found += limited._collect(operation, only=range(scanned, min(end, total)))
            scanned = end
        return found[:wanted]

    def first(self) -> object:
        operation = Operation("first", self)
        for record in self._take(operation, 1):
            return operation.returns(record)
        raise ValueError("RDD is empty")

    def isEmpty(self) -> bool:
        operation = Operation("isEmpty", self)
        return operation.returns(not self._take(operation, 1))

    def lookup(self, key: object) -> list:
        operation = Operation("lookup", self)
        matching = ("filter", operation.column("filter", "has the key?"), _tasks.has_key(key))
        values = self._then(operation, matching, ("item", operation.column("map", "keep the value"), 1))
        return operation.returns(values._collect(operation, only=self.partitioner and [self.partitioner(key)]))

    def foreach(self, f: object) -> None:
        operation = Operation("foreach", self)
        visits = ("map", operation.column("map", f=f), f)
        self._then(operation, visits, ("partition", None, _tasks.exhausting(iter)))._run(operation, ("pass", None))

    def foreachPartition(self, f: object) -> None:
        operation = Operation("foreachPartition", self)
        visit = ("partition", operation.column("partition", f=f), _tasks.exhausting(f))
        self._then(operation, visit)._run(operation, ("pass", None))

    def saveAsTextFile(self, path: str, compressionCodecClass: str | None = None) -> None:
        from pyspark._saving import save

        save(self, "saveAsTextFile", path, _tasks.as_line, compressionCodecClass)

    def saveAsPickleFile(self, path: str, batchSize: int = 10) -> None:
        from pyspark._object_files import to_line
        from pyspark._saving import save

        save(self, "saveAsPickleFile", path, to_line)


for _format in ("HadoopDataset", "HadoopFile", "NewAPIHadoopDataset", "NewAPIHadoopFile", "SequenceFile"):
    setattr(RDD, f"saveAs{_format}", refusing(f"RDD.saveAs{_format}", "Hadoop"))
