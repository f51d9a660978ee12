//! Spark's RDDs: graph, scheduler, shuffle, block store, trace and the `pyspark` module.

mod batching;
mod coalesce;
mod driver;
mod encodings;
mod failure;
mod hints;
mod java_random;
mod program;
mod pyspark;
mod rdd;
mod scheduler;
mod shuffle;
mod task;
mod text_files;
pub mod trace;

pub use program::{Outcome, PlannedLoss, Program, Progress, run, run_watched};
pub use rdd_python::files::{Entry, FileResult, Files, MemoryFiles};
pub use rdd_python::host::{FULL_NATIVE_DEPTH, Host, Stream};
pub use rdd_python::paste::{Pasted, read as read_pasted};
