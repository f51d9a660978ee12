"""The RDD's transformations that shuffle by key."""

import _spark
from _spark import portable_hash
from pyspark import _tasks
from pyspark._plan import UNLIMITED, Node, Operation, called, packing


class Partitioner:
    def __init__(self, numPartitions: int, partitionFunc: object) -> None:
        self.numPartitions = numPartitions
        self.partitionFunc = partitionFunc

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Partitioner) and vars(self) == vars(other)

    def __call__(self, k: object) -> int:
        return self.partitionFunc(k) % self.numPartitions


Partitioner.__module__ = "pyspark.core.rdd"


class _Ranges:
    """The partition function of a sorted RDD. Tasks use the engine's copy of this rule."""

    def __init__(self, bounds: list, keyfunc: object, ascending: bool) -> None:
        self.bounds = bounds
        self.keyfunc = keyfunc
        self.ascending = ascending

    def __call__(self, key: object) -> int:
        from bisect import bisect_left

        place = bisect_left(self.bounds, self.keyfunc(key) if self.keyfunc else key)
        return place if self.ascending else len(self.bounds) - place


class RDD:
    def _partition_count(self, asked: int | None) -> int:
        if asked is not None:
            return asked
        is_configured = self.ctx._conf.contains("spark.default.parallelism")
        return self.ctx.defaultParallelism if is_configured else self.getNumPartitions()

    def _shuffle(self, operation: Operation, partitions: int | None, function: object = portable_hash) -> "RDD":
        """Moves each pair to its key's partition, unless it is known to be there."""
        partitioner = Partitioner(self._partition_count(partitions), function)
        if self.partitioner == partitioner:
            return self
        count = partitioner.numPartitions
        if not isinstance(count, int):
            raise TypeError(f"the number of partitions must be an int, not {type(count).__name__}")
        if function is portable_hash:
            rule, router, send = "hash", None, operation.column("send", f"hash(key) % {count}")
        elif isinstance(function, _Ranges):
            rule, router = "ascending" if function.ascending else "descending", (function.bounds, function.keyfunc)
            send = operation.column("send", "by key range")
        else:
            rule, router = "custom", function
            send = operation.column("send", f"f(key) % {count}", partitionFunc=function)

        parent = self._then(operation, ("pass", None), keeps_partitioning=True)._node(operation.name)
        handle = packing(_spark.shuffle, parent.handle, count, rule, router, send, operation.column("receive"))
        node = Node(self.ctx, parent.handle, "PairwiseRDD " + called(operation.name), (parent,))
        for title in (
            "ShuffledRDD at partitionBy at NativeMethodAccessorImpl.java:0",
            "MapPartitionsRDD at mapPartitions at PythonRDD.scala:171",
        ):
            node = Node(self.ctx, handle, title, (node,), partitioner)
        shuffled = self._on(operation, node, UNLIMITED)
        shuffled.partitioner = partitioner
        return shuffled

    def _by_key(
        self, operation: Operation, combine: tuple, merge: tuple, partitions: int | None, function: object
    ) -> "RDD":
        partitions = self._partition_count(partitions)
        combined = self._then(operation, combine, keeps_partitioning=True)
        return combined._shuffle(operation, partitions, function)._then(operation, merge, keeps_partitioning=True)

    def _reduce_by_key(
        self,
        operation: Operation,
        merge: object,
        parameter: str | None,
        partitions: int | None,
        function: object = portable_hash,
    ) -> "RDD":
        functions = {parameter: merge} if parameter else {}
        combine = ("reduce_by_key", operation.column("combine", "combine locally", **functions), merge, parameter)
        if parameter == "func":
            self._on_trial(combine, True, (), merge, merge)
        return self._by_key(operation, combine, _merging(operation, merge, parameter), partitions, function)

    def _group(self, operation: Operation, kind: tuple, partitions: int | None, function: object) -> "RDD":
        combine = (kind[0], operation.column("combine", "group locally"), *kind[1:])
        merge = ("merge_groups", operation.column("merge", "merge groups"))
        return self._by_key(operation, combine, merge, partitions, function)

    def _group_values(self, operation: Operation, partitions: int | None, function: object) -> "RDD":
        grouped = self._group(operation, ("group",), partitions, function)
        return grouped._then(operation, ("as_iterable", None), keeps_partitioning=True)

    def _cogroup(self, operation: Operation, others: tuple, partitions: int | None) -> "RDD":
        """Gives each key with a list of values for this RDD and for each of the others."""
        together = self._then(operation, ("tag", None, 0), keeps_partitioning=True)
        for side, other in enumerate(others, 1):
            together = together._union(operation, other._then(operation, ("tag", None, side), keeps_partitioning=True))
        return together._group(operation, ("cogroup", len(others) + 1), partitions, portable_hash)

    def partitionBy(self, numPartitions: int | None, partitionFunc: object = portable_hash) -> "RDD":
        return self._shuffle(Operation("partitionBy", self), numPartitions, partitionFunc)

    def reduceByKey(
        self, func: object, numPartitions: int | None = None, partitionFunc: object = portable_hash
    ) -> "RDD":
        return self._reduce_by_key(Operation("reduceByKey", self), func, "func", numPartitions, partitionFunc)

    def combineByKey(
        self,
        createCombiner: object,
        mergeValue: object,
        mergeCombiners: object,
        numPartitions: int | None = None,
        partitionFunc: object = portable_hash,
    ) -> "RDD":
        operation = Operation("combineByKey", self)
        column = operation.column("combine", "combine locally", mergeValue=mergeValue, createCombiner=createCombiner)
        combine = ("combine_by_key", column, mergeValue, createCombiner)
        merge = _merging(operation, mergeCombiners, "mergeCombiners")
        return self._by_key(operation, combine, merge, numPartitions, partitionFunc)

    def aggregateByKey(
        self,
        zeroValue: object,
        seqFunc: object,
        combFunc: object,
        numPartitions: int | None = None,
        partitionFunc: object = portable_hash,
    ) -> "RDD":
        operation = Operation("aggregateByKey", self)
        column = operation.column("combine", "combine locally", seqFunc=seqFunc)
        combine = ("fold_by_key", column, seqFunc, _tasks.copying(zeroValue))
        self._on_trial(combine, True, (zeroValue,), seqFunc, combFunc)
        return self._by_key(operation, combine, _merging(operation, combFunc, "combFunc"), numPartitions, partitionFunc)

    def foldByKey(
        self, zeroValue: object, func: object, numPartitions: int | None = None, partitionFunc: object = portable_hash
    ) -> "RDD":
        operation = Operation("foldByKey", self)
        column = operation.column("combine", "combine locally", func=func)
        combine = ("fold_by_key", column, func, _tasks.copying(zeroValue))
        self._on_trial(combine, True, (zeroValue,), func, func)
        return self._by_key(operation, combine, _merging(operation, func, "func"), numPartitions, partitionFunc)

    def groupByKey(self, numPartitions: int | None = None, partitionFunc: object = portable_hash) -> "RDD":
        return self._group_values(Operation("groupByKey", self), numPartitions, partitionFunc)

    def groupBy(self, f: object, numPartitions: int | None = None, partitionFunc: object = portable_hash) -> "RDD":
        operation = Operation("groupBy", self)
        keyed = self._then(operation, ("key_by", operation.column("map", "find the key", f=f), f))
        return keyed._group_values(operation, numPartitions, partitionFunc)

    def _as_keys(self, operation: Operation, value: object) -> "RDD":
        return self._then(operation, ("pair_with", operation.column("map", "use as key"), value))

    def _only_keys(self, operation: Operation) -> "RDD":
        return self._then(operation, ("item", operation.column("map", "keep the key"), 0))

    def distinct(self, numPartitions: int | None = None) -> "RDD":
        operation = Operation("distinct", self)
        unique = self._as_keys(operation, None)._reduce_by_key(operation, _spark.keep_first, None, numPartitions)
        return unique._only_keys(operation)

    def intersection(self, other: "RDD") -> "RDD":
        operation = Operation("intersection", self, other)
        sides = self._as_keys(operation, None)._cogroup(operation, (other._as_keys(operation, None),), None)
        shared = ("filter", operation.column("filter", "on both sides?"), _tasks.on_every_side)
        return sides._then(operation, shared)._only_keys(operation)

    def subtract(self, other: "RDD", numPartitions: int | None = None) -> "RDD":
        operation = Operation("subtract", self, other)
        left, right = self._as_keys(operation, True), other._as_keys(operation, True)
        return left._meet(operation, right, numPartitions, _tasks.only_left, "only on the left")._only_keys(operation)

    def subtractByKey(self, other: "RDD", numPartitions: int | None = None) -> "RDD":
        operation = Operation("subtractByKey", self, other)
        return self._meet(operation, other, numPartitions, _tasks.only_left, "only on the left")

    def _meet(
        self, operation: Operation, other: "RDD", partitions: int | None, values: object, detail: str = "pair up"
    ) -> "RDD":
        """Cogroups, and gives each key with each of the `values` of its two sides."""
        sides = self._cogroup(operation, (other,), partitions)
        spread = ("flat_map_values", operation.column("flatMap", detail), values)
        return sides._then(operation, spread, keeps_partitioning=True)

    def join(self, other: "RDD", numPartitions: int | None = None) -> "RDD":
        return self._meet(Operation("join", self, other), other, numPartitions, _spark.inner_join)

    def leftOuterJoin(self, other: "RDD", numPartitions: int | None = None) -> "RDD":
        return self._meet(Operation("leftOuterJoin", self, other), other, numPartitions, _spark.left_join)

    def rightOuterJoin(self, other: "RDD", numPartitions: int | None = None) -> "RDD":
        return self._meet(Operation("rightOuterJoin", self, other), other, numPartitions, _spark.right_join)

    def fullOuterJoin(self, other: "RDD", numPartitions: int | None = None) -> "RDD":
        return self._meet(Operation("fullOuterJoin", self, other), other, numPartitions, _spark.full_join)

    def cogroup(self, other: "RDD", numPartitions: int | None = None) -> "RDD":
        return self._cogroup_iterables(Operation("cogroup", self, other), (other,), numPartitions)

    def groupWith(self, other: "RDD", *others: "RDD") -> "RDD":
        return self._cogroup_iterables(Operation("groupWith", self, other, *others), (other, *others), None)

    def _cogroup_iterables(self, operation: Operation, others: tuple, partitions: int | None) -> "RDD":
        sides = self._cogroup(operation, others, partitions)
        return sides._then(operation, ("map_values", None, _tasks.as_iterables), keeps_partitioning=True)

    def sortByKey(self, ascending: bool = True, numPartitions: int | None = None, keyfunc: object = None) -> "RDD":
        return self._sort(Operation("sortByKey", self), ascending, numPartitions, keyfunc)

    def sortBy(self, keyfunc: object, ascending: bool = True, numPartitions: int | None = None) -> "RDD":
        operation = Operation("sortBy", self)
        keyed = self._then(operation, ("key_by", operation.column("map", "find the key", keyfunc=keyfunc), keyfunc))
        ordered = keyed._sort(operation, ascending, numPartitions, None)
        return ordered._then(operation, ("item", operation.column("map", "drop the key"), 1))

    def _sort(self, operation: Operation, ascending: bool, partitions: int | None, keyfunc: object) -> "RDD":
        """Samples about twenty keys a partition, and cuts the ranges at even places among them."""
        partitions = self._partition_count(partitions)
        if partitions == 1:
            placed = self._coalesce(operation, 1) if self.getNumPartitions() > 1 else self
            return placed._sort_within(operation, ascending, keyfunc)
        size = self._count(operation, "count the records")
        if size == 0:
            return self
        sample = self._sample(operation, False, min(partitions * 20.0 / size, 1.0), 1)._only_keys(operation)
        keys = sorted(sample._collect(operation, "sample the keys"), key=keyfunc)
        bounds = [keys[int(len(keys) * cut / partitions)] for cut in range(1, partitions)]
        placed = self._shuffle(operation, partitions, _Ranges(bounds, keyfunc, ascending))
        return placed._sort_within(operation, ascending, keyfunc)

    def _sort_within(self, operation: Operation, ascending: bool, keyfunc: object) -> "RDD":
        column = operation.column("sort", "sort each partition", keyfunc=keyfunc)
        return self._then(operation, ("sort", column, keyfunc, not ascending), keeps_partitioning=True)

    def repartitionAndSortWithinPartitions(
        self,
        numPartitions: int | None = None,
        partitionFunc: object = portable_hash,
        ascending: bool = True,
        keyfunc: object = None,
    ) -> "RDD":
        operation = Operation("repartitionAndSortWithinPartitions", self)
        return self._shuffle(operation, numPartitions, partitionFunc)._sort_within(operation, ascending, keyfunc)


def _merging(operation: Operation, merge: object, parameter: str | None) -> tuple:
    column = operation.column("merge", "merge", **({parameter: merge} if parameter else {}))
    return ("reduce_by_key", column, merge, parameter)
