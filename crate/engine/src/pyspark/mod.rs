//! The `pyspark` package. Its API is Python, under `python/`, over the natives of the `_spark` module.

mod graph;
mod helpers;
mod result_iterable;
mod tracing;

use rdd_python::prelude::*;
use rdd_python::vm::Library;
pub use result_iterable::ResultIterable;

static NATIVES: &[&[Native]] = &[graph::FUNCTIONS, helpers::FUNCTIONS, tracing::FUNCTIONS, crate::hints::FUNCTIONS];

pub fn find(name: &str) -> Option<Library> {
    Some(Library::python(match name {
        "_spark" => return Some(Library { functions: NATIVES, ..Library::default() }),
        "py4j" | "pyspark.core" => "",
        "py4j.protocol" => include_str!("python/py4j_protocol.py"),
        "pyspark" => include_str!("python/package.py"),
        "pyspark._actions" => include_str!("python/actions.py"),
        "pyspark._handed_on" => include_str!("python/handed_on.py"),
        "pyspark._histogram" => include_str!("python/histogram.py"),
        "pyspark._hyperloglog" => include_str!("python/hyperloglog.py"),
        "pyspark._hyperloglog_bias" => include_str!("python/hyperloglog_bias.py"),
        "pyspark._job_properties" => include_str!("python/job_properties.py"),
        "pyspark._lineage" => include_str!("python/lineage.py"),
        "pyspark._numeric" => include_str!("python/numeric.py"),
        "pyspark._object_files" => include_str!("python/object_files.py"),
        "pyspark._pairs" => include_str!("python/pairs.py"),
        "pyspark._plan" => include_str!("python/plan.py"),
        "pyspark._reshaping" => include_str!("python/reshaping.py"),
        "pyspark._sampling" => include_str!("python/sampling.py"),
        "pyspark._saving" => include_str!("python/saving.py"),
        "pyspark._sources" => include_str!("python/sources.py"),
        "pyspark._stand_ins" => include_str!("python/stand_ins.py"),
        "pyspark._storage" => include_str!("python/storage.py"),
        "pyspark._tasks" => include_str!("python/tasks.py"),
        "pyspark._trials" => include_str!("python/trials.py"),
        "pyspark.accumulators" => include_str!("python/accumulators.py"),
        "pyspark.broadcast" => "from pyspark.core.broadcast import *",
        "pyspark.conf" => include_str!("python/conf.py"),
        "pyspark.context" => "from pyspark.core.context import *",
        "pyspark.core.broadcast" => include_str!("python/broadcast.py"),
        "pyspark.core.context" => include_str!("python/context.py"),
        "pyspark.core.files" => include_str!("python/files.py"),
        "pyspark.core.rdd" => include_str!("python/rdd.py"),
        "pyspark.errors" => include_str!("python/errors.py"),
        "pyspark.files" => "from pyspark.core.files import *",
        "pyspark.rdd" => "from pyspark.core.rdd import *",
        "pyspark.resultiterable" => return Some(result_iterable::library()),
        "pyspark.serializers" => include_str!("python/serializers.py"),
        "pyspark.shell" => include_str!("python/shell.py"),
        "pyspark.sql" => include_str!("python/sql/package.py"),
        "pyspark.sql._schema" => include_str!("python/sql/schema.py"),
        "pyspark.sql.conf" => include_str!("python/sql/conf.py"),
        "pyspark.sql.context" => include_str!("python/sql/context.py"),
        "pyspark.sql.functions" => include_str!("python/sql/functions.py"),
        "pyspark.sql.readwriter" => include_str!("python/sql/readwriter.py"),
        "pyspark.sql.session" => include_str!("python/sql/session.py"),
        "pyspark.sql.types" => include_str!("python/sql/types.py"),
        "pyspark.sql.utils" => "from pyspark.errors import *",
        "pyspark.statcounter" => include_str!("python/statcounter.py"),
        "pyspark.storagelevel" => include_str!("python/storagelevel.py"),
        "pyspark.taskcontext" => include_str!("python/taskcontext.py"),
        "pyspark.version" => "from pyspark import __version__",
        _ if is_beyond_rdds(name) => "import pyspark._stand_ins as _all\n__getattr__ = _all.members_of(__name__)",
        _ => return None,
    }))
}

/// Whether this is, or is inside, a package that can be imported but not used.
fn is_beyond_rdds(name: &str) -> bool {
    const PACKAGES: &str = "pandas py4j.java_gateway pyspark.ml pyspark.mllib pyspark.pandas pyspark.profiler \
        pyspark.resource pyspark.status pyspark.streaming pyspark.sql.catalog pyspark.sql.column \
        pyspark.sql.dataframe pyspark.sql.group pyspark.sql.streaming pyspark.sql.udf pyspark.sql.window";
    let is_inside = |package| name.strip_prefix(package).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
    PACKAGES.split(' ').any(is_inside)
}

/// The id of a column or operation, or `None`.
fn column(value: &Value) -> Option<u32> {
    value.as_int().map(|id| id as u32)
}

fn optional_text(value: &Value) -> Option<String> {
    value.as_str().map(Str::to_string)
}
