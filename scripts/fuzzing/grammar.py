"""Draws text from a grammar, and damages text."""

import random
import re
from collections.abc import Sequence

# A kind's alternatives are separated by " ; ". In one, «kind» stands for a draw of that kind.
Grammar = dict[str, str]


def draw(generator: random.Random, grammar: Grammar, kind: str, depth: int) -> str:
    """A kind that has a twin named `kind0` uses up depth, and gives way to the twin when none is left."""
    alternatives = grammar.get(f"{kind}0", grammar[kind]) if depth <= 0 else grammar[kind]

    def fill(slot: re.Match[str]) -> str:
        return draw(generator, grammar, slot[1], depth - (generator.randint(1, 3) if f"{kind}0" in grammar else 0))

    return re.sub(r"«(\w+)»", fill, generator.choice(alternatives.split(" ; ")))


def damage(generator: random.Random, text: str, noise: Sequence[str], chance: float) -> str:
    while generator.random() < chance:
        place = generator.randint(0, len(text))
        text = text[:place] + generator.choice(["", *noise]) + text[place + generator.choice([0, 0, 1, 1, 2]) :]
    return text
