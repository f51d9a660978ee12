"""Whether a program with misplaced statements or damaged tokens compiles. The wording of errors is not compared."""

import random
import re

from fuzzing.grammar import draw
from fuzzing.statements import GRAMMAR, indented

PRELUDE = """
def compiles(text):
    try:
        exec("1 / 0\\n" + text, {})
    except SyntaxError:
        return False
    except ZeroDivisionError:
        return True
"""

NOISE = (
    "* ** , : = := ( ) [ ] . / | _ - a b 1 None __debug__ __class__ as in not lambda yield del global nonlocal".split()
)


def case(generator: random.Random) -> str:
    kind = generator.choice(["s", "s", "s0", "def", "e", "match"])
    words = re.findall(r"\w+|\W", indented(draw(generator, GRAMMAR, kind, generator.randint(1, 3))))
    for _ in range(generator.randrange(3)):
        place, word = generator.randrange(len(words)), generator.choice([*NOISE, *words])
        words[place] = generator.choice([word, f"{word} {words[place]}", ""])
    return f"compiles({''.join(words)!r})"
