"""Division and remainder at the edges of their quick paths: near multiples, and near powers of two."""

import math
import random


def case(generator: random.Random) -> str:
    divisor = max(1, generator.getrandbits(generator.randint(1, 64)) + generator.randint(-1, 1))
    dividend: float = divisor * generator.getrandbits(generator.randint(0, 54)) + generator.randint(-1, 1)
    if generator.random() < 0.5:
        dividend = generator.getrandbits(53) // divisor * divisor
    if generator.random() < 0.8:
        dividend = math.nextafter(dividend, generator.choice([0, dividend, math.inf]))
    left, right = (number * generator.choice([1, 1, 1, 1, -1, 1.0, 0.5]) for number in (dividend, divisor))
    return f"[(a % b, a // b, a / b) for a, b in [({left}, {right})]]"
