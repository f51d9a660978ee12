"""Run a batch of programs on one PySpark context with 4 cores, for record-lessons.mjs.

    record_batch.py BATCH.json RESULTS.jsonl

The batch is a list of {"code": text, "files": {name: text}}. Each program adds a line {"output", "error"} to the
results as soon as it ends. Needs what record.py needs.
"""

import importlib
import io
import json
import os
import subprocess
import sys
import tempfile
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

from record import ENVIRONMENT, Result, empty


def lay_out(files: dict[str, str], folder: Path) -> None:
    empty(folder)
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(text.encode())


def run(code: str, context: object) -> Result:
    printed = io.StringIO()
    try:
        with redirect_stdout(printed):
            exec(compile(code, "main.py", "exec"), {"__name__": "__main__", "sc": context})
    except Exception as raised:
        return Result(printed.getvalue(), f"{type(raised).__name__}: {raised}")
    return Result(printed.getvalue(), "")


def main() -> int:
    if len(sys.argv) != 3:
        print(__doc__)
        return 2
    if not ENVIRONMENT.items() <= os.environ.items():
        return subprocess.call([sys.executable, *sys.argv], env=os.environ | ENVIRONMENT)
    batch = json.loads(Path(sys.argv[1]).read_bytes())
    pyspark: Any = importlib.import_module("pyspark")
    with open(sys.argv[2], "w") as results, tempfile.TemporaryDirectory() as folder:
        # The JVM keeps the working folder that it starts in.
        os.chdir(folder)
        with pyspark.SparkContext("local[4]") as context:
            context.setLogLevel("OFF")
            for program in batch:
                lay_out(program["files"], Path(folder))
                print(json.dumps(run(program["code"], context)._asdict()), file=results, flush=True)
    return 0


if __name__ == "__main__":
    sys.exit(main())
