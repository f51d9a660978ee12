"""Compares how CPython and our interpreter run random cases. See docs/fuzzing.md."""

import argparse
import os
import random
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Callable
from pathlib import Path

from fuzzing import remainders, statements, syntax, texts

TARGETS: dict[str, tuple[str, Callable[[random.Random], str]]] = {
    "statements": (statements.PRELUDE, statements.case),
    "syntax": (syntax.PRELUDE, syntax.case),
    "remainders": ("", remainders.case),
    **{
        make.__name__: (texts.PRELUDE, make)
        for make in (texts.formats, texts.regex, texts.json, texts.csv, texts.dates)
    },
}

SHOW = """

def show(case):
    try:
        print(ascii(case()))
    except Exception as error:
        print(type(error).__name__, ascii(str(error)))

"""

BATCH_SIZE = 1000
BATCH_SECONDS = 120


def program(prelude: str, cases: list[str]) -> str:
    return prelude.strip() + "\n" + SHOW + "".join(f"\nshow(lambda: {case})" for case in cases) + "\n"


def results(interpreter: str, prelude: str, cases: list[str]) -> list[str]:
    """A line for each case. One that stops the interpreter gets the reason, and the rest run afresh."""
    environment = {**os.environ, "PYTHONHASHSEED": "0", "PYTHONWARNINGS": "ignore"}
    lines: list[str] = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "cases.py")
        while len(lines) < len(cases):
            path.write_text(program(prelude, cases[len(lines) :]), encoding="utf-8")
            run = subprocess.run(
                [interpreter, path], capture_output=True, text=True, env=environment, check=False, timeout=BATCH_SECONDS
            )
            lines += run.stdout.splitlines()
            if run.returncode:
                lines.append(f"STOPPED {run.stderr[-300:]!r}")
    return lines[: len(cases)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=1000)
    parser.add_argument("--compare", metavar="INTERPRETER", help="without it, the cases are printed as a program")
    options = parser.parse_args()
    warnings.simplefilter("ignore", SyntaxWarning)
    prelude, make = TARGETS[options.target]
    generator = random.Random(options.seed)
    cases = [make(generator) for _ in range(options.count)]
    if not options.compare:
        print(program(prelude, cases), end="")
        return
    differences = []
    for start in range(0, len(cases), BATCH_SIZE):
        batch = cases[start : start + BATCH_SIZE]
        both = zip(
            batch, results(sys.executable, prelude, batch), results(options.compare, prelude, batch), strict=True
        )
        differences += [(case, expected, actual) for case, expected, actual in both if expected != actual]
    for case, expected, actual in sorted(differences, key=lambda difference: len(difference[0])):
        print(f"{case}\n  CPython: {expected}\n  ours:    {actual}")
    print(f"{len(differences)} of {len(cases)} cases differ")
    sys.exit(bool(differences))


if __name__ == "__main__":
    main()
