"""The SparkContext: its life, its settings and what it shares with tasks. The other methods are mixed in."""

import _spark
from pyspark import __version__, _job_properties, _sources
from pyspark._plan import Operation, packing
from pyspark.conf import SparkConf
from pyspark.core.rdd import RDD
from pyspark.errors import IllegalArgumentException, PySparkRuntimeError, java_error, refusing, unsupported

__all__ = ["SparkContext"]

_LOG_LEVELS = "ALL,DEBUG,ERROR,WARN,INFO,OFF,FATAL,TRACE"
_ENVIRONMENT = "spark.executorEnv."
_DEFAULTS = {
    "spark.master": "local[*]",
    "spark.app.name": "pyspark-shell",
    "spark.driver.host": "localhost",
    "spark.executor.id": "driver",
    "spark.rdd.compress": "True",
    "spark.serializer.objectStreamReset": "100",
    "spark.submit.deployMode": "client",
}


def _cores_of(master: str) -> int:
    """A cluster's address gets the simulated cores."""
    if master == "local":
        return 1
    if master.startswith(("yarn", "spark://", "k8s://", "mesos://", "local-cluster[")):
        return _spark.cores()
    count = master[6:-1].split(",")[0].strip() if master.startswith("local[") and master.endswith("]") else ""
    if count == "*":
        return _spark.cores()
    if count.isdigit() and int(count) > 0:
        return int(count)
    problem = "Asked to run locally with 0 threads" if count.isdigit() else f"Could not parse Master URL: '{master}'"
    raise java_error(f"org.apache.spark.SparkException: {problem}", "None.org.apache.spark.api.java.JavaSparkContext")


def _only_on_driver() -> PySparkRuntimeError:
    return PySparkRuntimeError(
        "It appears that you are attempting to reference SparkContext from a broadcast variable, action, or "
        "transformation. SparkContext can only be used on the driver, not in code that it run on workers. "
        "For more information, see SPARK-5063.",
        "CONTEXT_ONLY_VALID_ON_DRIVER",
    )


class SparkContext(_sources.SparkContext, _job_properties.SparkContext):
    _active_spark_context = None
    # The predefined context, until it is used. A program that makes its own gets this object, set up anew.
    _spare = None
    PACKAGE_EXTENSIONS = (".zip", ".egg", ".jar")

    def __new__(cls, *args: object, **named: object) -> "SparkContext":
        return SparkContext._spare or super().__new__(cls)

    def __init__(
        self,
        master: str | None = None,
        appName: str | None = None,
        sparkHome: str | None = None,
        pyFiles: list | None = None,
        environment: dict | None = None,
        batchSize: int = 0,
        serializer: object = None,
        conf: SparkConf | None = None,
    ) -> None:
        if _spark.task():
            raise _only_on_driver()
        active = SparkContext._active_spark_context
        if active is not None and active is not self:
            raise ValueError(
                f"Cannot run multiple SparkContexts at once; existing SparkContext(app={active.appName}, "
                f"master={active.master}) created by {active._creator} "
            )
        if batchSize < 0:
            raise unsupported("a negative batchSize")
        SparkConf._has_jvm = True
        settings = SparkConf().setAll(conf.getAll() if conf else ())
        named = (("spark.master", master), ("spark.app.name", appName), ("spark.home", sparkHome))
        settings.setAll(pair for pair in named if pair[1]).setExecutorEnv(pairs=(environment or {}).items())
        self._configure(settings)
        self._batchSize = batchSize
        self._creator = "__init__ at {}:{}".format(*_spark.call_site())
        self._rdds_made = 0
        self._properties = {}
        _spark.set_properties(self._properties)
        self._checkpoint_folder = None
        self._shared_files = []
        SparkContext._active_spark_context, SparkContext._spare = self, None
        for path in pyFiles or ():
            self.addPyFile(path)

    def _configure(self, conf: SparkConf) -> None:
        for key, value in _DEFAULTS.items():
            conf.setIfMissing(key, value)
        self._cores = _cores_of(conf.get("spark.master"))
        started = _spark.now_ms()
        self._conf = conf.set("spark.app.startTime", started).set("spark.app.id", f"local-{started}")
        self.master, self.appName, self.sparkHome = map(conf.get, ("spark.master", "spark.app.name", "spark.home"))
        variables = {key[len(_ENVIRONMENT) :]: value for key, value in conf.getAll() if key.startswith(_ENVIRONMENT)}
        self.environment = variables | {"PYTHONHASHSEED": "0"}
        self.pythonExec, self.pythonVer = "python3", "3.11"

    @classmethod
    def getOrCreate(cls, conf: SparkConf | None = None) -> "SparkContext":
        active = SparkContext._active_spark_context
        if active is None or active is SparkContext._spare:
            active = cls(conf=conf)
            active._creator = active._creator.replace("__init__", "getOrCreate", 1)
        return active

    def stop(self) -> None:
        if SparkContext._active_spark_context is self:
            SparkContext._active_spark_context = SparkContext._spare = None

    def __enter__(self) -> "SparkContext":
        return self

    def __exit__(self, *error: object) -> None:
        self.stop()

    def __repr__(self) -> str:
        return f"<SparkContext master={self.master} appName={self.appName}>"

    def __reduce__(self) -> tuple:
        raise _only_on_driver()

    def _check_running(self, needed: str = "sc") -> None:
        """A stopped PySpark context has None for its JVM half, and fails on whatever it `needed` of that."""
        if SparkContext._active_spark_context is not self:
            raise AttributeError(f"'NoneType' object has no attribute '{needed}'")

    def _new_rdd_id(self) -> int:
        self._check_running()
        SparkContext._spare, SparkConf._has_jvm = None, True
        self._rdds_made += 1
        return self._rdds_made - 1

    def _skip_rdd_ids(self, count: int) -> None:
        """For RDDs that only the JVM would make."""
        self._rdds_made += count

    @property
    def _jvm(self) -> object:
        from pyspark._stand_ins import stand_in

        return stand_in("SparkContext._jvm")

    @property
    def _jsc(self) -> object:
        from pyspark._stand_ins import stand_in

        return stand_in("SparkContext._jsc") if SparkContext._active_spark_context is self else None

    @property
    def version(self) -> str:
        self._check_running("version")
        return __version__

    @property
    def defaultParallelism(self) -> int:
        self._check_running()
        return int(self._conf.get("spark.default.parallelism", self._cores))

    @property
    def defaultMinPartitions(self) -> int:
        return min(self.defaultParallelism, 2)

    @property
    def applicationId(self) -> str:
        self._check_running()
        return self._conf.get("spark.app.id")

    @property
    def startTime(self) -> int:
        self._check_running("startTime")
        return int(self._conf.get("spark.app.startTime"))

    @property
    def uiWebUrl(self) -> str | None:
        """Where Spark's web interface would be. Nothing is served there."""
        self._check_running()
        is_enabled = self._conf.get("spark.ui.enabled", "true").lower() == "true"
        return f"http://localhost:{self._conf.get('spark.ui.port', '4040')}" if is_enabled else None

    @property
    def resources(self) -> dict:
        return {}

    def sparkUser(self) -> str:
        return "learner"

    def getConf(self) -> SparkConf:
        return SparkConf().setAll(self._conf.getAll())

    @classmethod
    def setSystemProperty(cls, key: str, value: str) -> None:
        SparkConf._system_properties[key] = value

    @classmethod
    def getSystemProperty(cls, key: str) -> str | None:
        return SparkConf._system_properties.get(key)

    def setLogLevel(self, logLevel: str) -> None:
        """Spark's own logs are not reproduced, so no level changes anything."""
        self._check_running("setLogLevel")
        if logLevel.upper() not in _LOG_LEVELS.split(","):
            problem = f"Supplied level {logLevel} did not match one of: {_LOG_LEVELS}"
            raise IllegalArgumentException(f"requirement failed: {problem}")

    def setCheckpointDir(self, dirName: str) -> None:
        self._check_running()
        self._checkpoint_folder = f"{_spark.output_path(dirName)[1]}/{self.applicationId}"

    def getCheckpointDir(self) -> str | None:
        return self._checkpoint_folder

    def runJob(self, rdd: RDD, partitionFunc: object, partitions: list | None = None, allowLocal: bool = False) -> list:
        total = rdd._node().partitions() if partitions is None else rdd.getNumPartitions()
        partitions = range(total) if partitions is None else list(partitions)
        for index in partitions:
            if not 0 <= index < total:
                raise IllegalArgumentException(
                    f"Attempting to access a non-existent partition: {index}. Total number of partitions: {total}"
                )
        operation = Operation("runJob", rdd)
        step = ("partition", operation.column("partition", partitionFunc=partitionFunc), partitionFunc)
        return operation.returns(rdd._then(operation, step)._collect(operation, only=partitions))

    def broadcast(self, value: object) -> object:
        from pyspark.core.broadcast import Broadcast

        self._check_running("broadcast")
        return Broadcast(packing(_spark.pack, value, what="broadcast"), _spark.note_broadcast(value))

    def accumulator(self, value: object, accum_param: object = None) -> object:
        from pyspark.accumulators import _create

        return _create(value, accum_param)

    def addFile(self, path: str, recursive: bool = False) -> None:
        from pyspark.core.files import share

        self._shared_files.append(share(path, recursive))

    def addPyFile(self, path: str) -> None:
        from pyspark.core.files import share_module

        self._shared_files.append(share_module(path))

    @property
    def listFiles(self) -> list:
        return list(dict.fromkeys(self._shared_files))

    @property
    def listArchives(self) -> list:
        return []

    addArchive = refusing("SparkContext.addArchive", "zip and tar readers")
    statusTracker = refusing("SparkContext.statusTracker", "Spark's status store")
    show_profiles = refusing("SparkContext.show_profiles", "CPython's profiler")
    dump_profiles = refusing("SparkContext.dump_profiles", "CPython's profiler")
