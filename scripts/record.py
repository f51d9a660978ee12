"""Record what the real thing prints for test programs, into NAME.out beside each.

    record.py FILE_OR_FOLDER...

Programs under crate/python run on CPython. All others run on PySpark with 4 cores, in a copy of
tests/conformance/data, with `sc` and `spark` predefined unless they make their own. One whose first line is
`# error: PHRASE` must fail with that phrase. Needs CPython 3.11, Java 17, pyspark==4.1.4 and numpy 2.
"""

import importlib
import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any, NamedTuple

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = {
    "PYTHONHASHSEED": "0",
    "TZ": "UTC",
    "PYSPARK_PYTHON": sys.executable,
    "SPARK_LOCAL_IP": "127.0.0.1",
    # Makes local[*] mean 4 cores on any machine.
    "JAVA_TOOL_OPTIONS": "-XX:ActiveProcessorCount=4",
    "PYSPARK_SUBMIT_ARGS": "--conf spark.ui.enabled=false --conf spark.ui.showConsoleProgress=false pyspark-shell",
}


class Result(NamedTuple):
    output: str
    error: str


def on_cpython(program: Path, folder: Path) -> Result:
    copy = shutil.copy(program, folder)
    done = subprocess.run([sys.executable, "-P", Path(copy).name], cwd=folder, capture_output=True, check=False)
    return Result(done.stdout.decode(), done.stderr.decode() if done.returncode else "")


def on_pyspark(program: Path, folder: Path) -> Result:
    """Runs in this process, so that all programs share one JVM."""
    shutil.copytree(ROOT / "tests/conformance/data", folder, dirs_exist_ok=True)
    pyspark: Any = importlib.import_module("pyspark")
    sessions: Any = importlib.import_module("pyspark.sql").SparkSession
    source = program.read_text()
    names = {"__name__": "__main__", "__file__": program.name}
    if not re.search(r"SparkContext\s*[(.]|\bbuilder\b", source):
        session = sessions.builder.master("local[4]").getOrCreate()
        names |= {"spark": session, "sc": session.sparkContext}
    sys.argv = [program.name]
    printed, error = io.StringIO(), ""
    try:
        with redirect_stdout(printed):
            exec(compile(source, program.name, "exec"), names)
    except Exception as raised:
        error = f"{type(raised).__name__}: {raised}"
    for running in (sessions._instantiatedSession, pyspark.SparkContext._active_spark_context):
        if running is not None:
            running.stop()
    return Result(printed.getvalue(), error)


def empty(folder: Path) -> None:
    for left_over in folder.iterdir():
        if left_over.is_dir():
            shutil.rmtree(left_over)
        else:
            left_over.unlink()


def record(program: Path, folder: Path) -> bool:
    empty(folder)
    run = on_cpython if program.is_relative_to(ROOT / "crate/python") else on_pyspark
    output, error = run(program, folder)
    expected = re.match("# error: (.+)", program.read_text())
    if expected[1] not in error if expected else error:
        print(f"{program} was not recorded: {error[:3000] or 'it did not fail'}")
        return False
    program.with_suffix(".out").write_bytes(output.encode())
    return True


def main() -> int:
    if len(sys.argv) < 2:
        print(__doc__)
        return 2
    if not ENVIRONMENT.items() <= os.environ.items():
        return subprocess.call([sys.executable, *sys.argv], env=os.environ | ENVIRONMENT)
    named = [Path(argument).resolve() for argument in sys.argv[1:]]
    programs = [program for path in named for program in (sorted(path.rglob("*.py")) if path.is_dir() else [path])]
    with tempfile.TemporaryDirectory() as folder:
        # The JVM keeps the working folder that it starts in.
        os.chdir(folder)
        recorded = [record(program, Path(folder)) for program in programs]
    return 0 if all(recorded) else 1


if __name__ == "__main__":
    sys.exit(main())
