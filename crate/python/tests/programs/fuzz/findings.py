import ast
import re
from datetime import datetime


def show(case):
    try:
        print(ascii(case()))
    except SyntaxError as error:
        print(type(error).__name__, ascii(error.msg))
    except Exception as error:
        print(type(error).__name__, ascii(str(error)))


def bound_by(subject):
    a = b = rest = "before"
    match subject:
        case [a, 1] | [2, a, 3]:
            pass
        case {"k": b, "other": 0, **rest}:
            pass
        case [b, *rest, 9] if b:
            pass
    return a, b, rest


for subject in ([5, 0], [5, 1], [2, 6, 3], [2, 6, 4], {"k": 1, "other": 1}, [0, 7, 9]):
    show(lambda: bound_by(subject))

PATTERNS = ["RED", "_", "a | 1", "(a as b)", "[a, a]", "{1: a, **a}", "[a, 1] | [b, 2]", "[*a, *b]", "int(x=1, x=2)"]
SOURCES = [f"match 1:\n case {pattern}: pass\n case 2: pass" for pattern in PATTERNS] + [
    "match 1:\n case a if a: pass\n case [a, b] | [b, a] | (1 as a, b): pass\n case 1 | _: pass",
    "try: pass\nexcept: pass\nexcept KeyError: pass",
    "*a, *b = 1, 2",
    "total = 0\nglobal total",
    "import math\nglobal math, later\nlater = 1\nglobal other",
    "def f():\n print(total)\n global total",
    "def f():\n global total\n total: int = 1",
    "def f(a):\n def g():\n  global a\n  nonlocal a",
    "[a for a in (b := [1])]",
    "[a := 1 for a in [1]]",
    "class K: [b := 1 for a in [1]]",
    "class K:\n def f(__a, __a): pass",
    "if 1:\n    a = 1\n  é = 2",
]
for source in SOURCES:
    show(lambda: exec(source, {}))

show(lambda: (number for number in ()).__qualname__)
show(lambda: ast.literal_eval("[" * 10000 + "]" * 10000))
show(lambda: "%.*f" % (2**31, 1.0))
show(lambda: "%*d" % (10**25, 1))
show(lambda: "{! }".format(1))

for pattern in [r"(?<=a+))", r"(?<=a+)", r"(?<=(a)\1)", r"(?<=(?(1)a|b))(c)", r"(a)(?<=\1)", r"(?P<a\>>b)"]:
    show(lambda: re.compile(pattern).groups)

for text, layout in [
    ("2024-01-02 03:04", "%Y-%M-%d %H:%M"),
    ("Z 1. 1", "%z %d. %x"),
    ("1", "% d"),
    ("53", "%V"),
    ("2020", "%G"),
    ("2020 53 1", "%Y %V %u"),
    ("2020 53 1 9", "%G %V %u %j"),
    ("2020 53 7", "%G %V %u"),
    ("2024 00 6", "%Y %W %w"),
    ("2023 00 1", "%Y %U %w"),
    ("2024 10 20 3", "%Y %W %U %w"),
    ("+010059", "%z%M"),
    ("+0160", "%z"),
]:
    show(lambda: datetime.strptime(text, layout))
