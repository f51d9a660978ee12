"""The RDD's random samples, which draw the same numbers as PySpark's for a seed."""

from pyspark._plan import Operation

_LARGEST_SEED = 2**63 - 1
# Leaves room for ten standard deviations of oversampling.
_LARGEST_SAMPLE = _LARGEST_SEED - int(10 * _LARGEST_SEED**0.5)


def _seed_or_any(seed: int | None, largest: int = _LARGEST_SEED) -> int:
    from random import randint

    return randint(0, largest) if seed is None else seed


def _poisson(generator: object, mean: float) -> int:
    from math import exp

    count = 0
    if mean < 20.0:
        threshold, product = exp(-mean), generator.random()
        while product > threshold:
            count, product = count + 1, product * generator.random()
    else:
        elapsed = generator.expovariate(mean)
        while elapsed < 1.0:
            count, elapsed = count + 1, elapsed + generator.expovariate(mean)
    return count


def _drawing(kind: str, column: int, seed: int, decider: object) -> tuple:
    """A step whose function `decider` makes from the partition's own generator."""

    def step(index: int) -> tuple:
        from random import Random

        generator = Random(seed ^ index)
        for _ in range(10):
            generator.randint(0, 1)
        return (kind, column, decider(generator))

    return ("indexed", column, step)


def _sampling(operation: Operation, repeats: bool, fraction_for: object, seed: int | None) -> tuple:
    def copies(generator: object) -> object:
        return lambda record: [record] * _poisson(generator, fraction_for(record))

    def is_kept(generator: object) -> object:
        draw = generator.random
        return lambda record: draw() < fraction_for(record)

    if repeats:
        return _drawing("flat_map", operation.column("flatMap", "draw copies"), _seed_or_any(seed), copies)
    return _drawing("filter", operation.column("filter", "draw by chance"), _seed_or_any(seed), is_kept)


def _oversampled(wanted: int, total: int, repeats: bool) -> float:
    """A fraction that almost surely yields enough records."""
    from math import log, sqrt

    fraction = float(wanted) / total
    if repeats:
        return fraction + (9 if wanted < 12 else 5) * sqrt(fraction / total)
    margin = -log(5e-05) / total
    return min(1, fraction + margin + sqrt(margin * margin + 2 * margin * fraction))


def _between(low: float, high: float) -> object:
    return lambda generator: lambda _: low <= generator.random() < high


class RDD:
    def _sample(self, operation: Operation, repeats: bool, fraction: float, seed: int | None) -> "RDD":
        return self._then(operation, _sampling(operation, repeats, lambda _: fraction, seed), keeps_partitioning=True)

    def sample(self, withReplacement: bool, fraction: float, seed: int | None = None) -> "RDD":
        if not fraction >= 0:
            raise ValueError("Fraction must be nonnegative.")
        return self._sample(Operation("sample", self), withReplacement, fraction, seed)

    def sampleByKey(self, withReplacement: bool, fractions: dict, seed: int | None = None) -> "RDD":
        for fraction in fractions.values():
            if not fraction >= 0.0:
                raise AssertionError(f"Negative fraction value: {fraction}")
        operation = Operation("sampleByKey", self)
        step = _sampling(operation, withReplacement, lambda pair: fractions[pair[0]], seed)
        return self._then(operation, ("map", None, _as_pair), step, keeps_partitioning=True)

    def randomSplit(self, weights: list, seed: int | None = None) -> list:
        if not all(weight >= 0 for weight in weights):
            raise ValueError("Weights must be nonnegative")
        total = float(sum(weights))
        if not total > 0:
            raise ValueError("Sum of weights must be positive")
        operation, seed = Operation("randomSplit", self), _seed_or_any(seed, 2**32 - 1)
        parts, low = [], 0.0
        for weight in weights:
            high = low + weight / total
            step = _drawing("filter", operation.column("filter", "draw by chance"), seed, _between(low, high))
            parts.append(self._then(operation, step, keeps_partitioning=True))
            low = high
        return parts

    def takeSample(self, withReplacement: bool, num: int, seed: int | None = None) -> list:
        from random import Random

        if num < 0:
            raise ValueError("Sample size cannot be negative.")
        if num > _LARGEST_SAMPLE:
            raise ValueError(f"Sample size cannot be greater than {_LARGEST_SAMPLE}.")
        operation = Operation("takeSample", self)
        total = num and self.getNumPartitions() and self._count(operation, "count the records")
        if total == 0:
            return []
        generator = Random(seed)
        if num >= total and not withReplacement:
            drawn = self._collect(operation)
        else:
            fraction = _oversampled(num, total, withReplacement)
            while len(drawn := self._sample(operation, withReplacement, fraction, seed)._collect(operation)) < num:
                seed = generator.randint(0, _LARGEST_SEED)
        generator.shuffle(drawn)
        return operation.returns(drawn[:num])


def _as_pair(record: object) -> tuple:
    key, value = record
    return key, value
