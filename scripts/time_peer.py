"""Time a program on another implementation of RDDs, for tests/bench/.

    time_peer.py pyspark|pysparkling RUNS CODE

Prints a line of JSON with each run's seconds and output. It then waits for its input to end, so that the caller can
read how much memory its processes took.
"""

import importlib
import io
import json
import platform
import sys
import time
from contextlib import redirect_stdout
from typing import Any


def time_runs(peer: str, runs: int, code: str) -> str:
    library: Any = importlib.import_module(peer)
    if peer == "pyspark":
        quiet = [("spark.ui.enabled", "false"), ("spark.ui.showConsoleProgress", "false")]
        context = library.SparkContext("local[2]", "bench", conf=library.SparkConf().setAll(quiet))
    else:
        context = library.Context()
    seconds, outputs = [], []
    for _ in range(runs):
        printed = io.StringIO()
        start = time.perf_counter()
        with redirect_stdout(printed):
            exec(code, {"__name__": "__main__", "sc": context})
        seconds.append(time.perf_counter() - start)
        outputs.append(printed.getvalue())
    version = f"{library.__version__} on Python {platform.python_version()}"
    return json.dumps({"seconds": seconds, "outputs": outputs, "version": version})


if __name__ == "__main__":
    print(time_runs(sys.argv[1], int(sys.argv[2]), sys.argv[3]), flush=True)
    sys.stdin.read()
