//! The shape of a trace. `www/runtime/trace.ts` is generated from these types.

use serde::Serialize;

/// Declares the types, and lists them once for the TypeScript generator.
macro_rules! wire_types {
    ($($(#[$meta:meta])* pub $keyword:ident $name:ident $body:tt)*) => {
        $(
            #[derive(Clone, Debug, PartialEq, Serialize)]
            #[cfg_attr(test, derive(ts_rs::TS))]
            #[serde(rename_all = "camelCase")]
            $(#[$meta])*
            pub $keyword $name $body
        )*

        #[cfg(test)]
        fn typescript() -> String {
            use ts_rs::TS;
            [$(format!("{}export {}\n", $name::docs().unwrap_or_default(), $name::decl())),*].join("\n")
        }
    };
}

pub const TRACE_VERSION: u32 = 1;

wire_types! {
    /// All that one run did. The id of an operation, column, stage or job is its index in its list.
    #[derive(Default)]
    pub struct Trace {
        pub version: u32,
        pub operations: Vec<Operation>,
        pub columns: Vec<Column>,
        pub stages: Vec<Stage>,
        pub jobs: Vec<Job>,
        /// How many of the first jobs the set-up script ran.
        pub setup_jobs: u32,
        pub caching: Vec<Caching>,
        pub broadcasts: Vec<SharedVariable>,
        pub accumulators: Vec<SharedVariable>,
        pub losses: Vec<Loss>,
        pub hints: Vec<Hint>,
    }

    /// A stretch of the learner's source, in UTF-16 offsets. Lines count from 1.
    #[derive(Copy)]
    pub struct Span {
        pub start: u32,
        pub end: u32,
        pub line: u32,
    }

    /// One call that the learner wrote: a source, a transformation or an action.
    pub struct Operation {
        /// The method, such as `reduceByKey`.
        pub name: String,
        /// The call, from its dot to its closing bracket.
        pub span: Option<Span>,
        /// The operations that made the RDDs which this one reads.
        pub parents: Vec<u32>,
        /// How many jobs had run when it was called.
        pub jobs_before: u32,
    }

    /// A call of `cache`, `persist`, `checkpoint` or `unpersist`.
    pub struct Caching {
        /// The operation that made the RDD.
        pub operation: u32,
        pub span: Option<Span>,
        pub jobs_before: u32,
        /// False for `unpersist`.
        pub keep: bool,
    }

    /// A broadcast or an accumulator. Its id is its index in its list.
    pub struct SharedVariable {
        pub span: Option<Span>,
        pub jobs_before: u32,
        /// A broadcast's value, or an accumulator's first.
        pub value: Shown,
    }

    /// A worker died between two stages, and an empty one of the same number took its place.
    pub struct Loss {
        pub worker: u32,
        pub after_stage: u32,
        pub cached: Vec<CachedPartition>,
        /// The tasks whose shuffle output it held.
        pub written: Vec<TaskRef>,
    }

    pub struct CachedPartition {
        /// The operation that made the RDD.
        pub operation: u32,
        pub partition: u32,
    }

    pub struct TaskRef {
        pub stage: u32,
        pub partition: u32,
    }

    /// A classic mistake that the run showed. One that ends the run is in its failure's hint instead.
    pub struct Hint {
        /// Names the mistake, such as `zero-not-neutral`.
        pub kind: String,
        pub span: Option<Span>,
        /// What happened. Here and in `fix`, code stands between backticks.
        pub message: String,
        pub fix: String,
        /// Where the answer depends on the number of partitions, the answers for a few.
        pub trials: Vec<Trial>,
    }

    pub struct Trial {
        pub partitions: u32,
        pub result: Shown,
    }

    /// A function that the learner passed to an operation.
    pub struct PassedFunction {
        /// The parameter that took it, such as `seqOp`.
        pub parameter: String,
        /// Its own name, such as `add`; null for a lambda.
        pub name: Option<String>,
        /// Its `lambda` or `def`, where the learner wrote it.
        pub span: Option<Span>,
    }

    /// A visible part of an operation. `reduceByKey` has four: combine, send, receive and merge.
    pub struct Column {
        pub operation: u32,
        pub role: Role,
        /// A few words for under the operation's name, such as "combine locally" or "hash(key) % 2".
        pub detail: Option<String>,
        pub functions: Vec<PassedFunction>,
    }

    /// What a column does with records, and so which events it has.
    #[derive(Copy, Eq)]
    pub enum Role {
        /// Reads a collection or a file.
        Source,
        /// Reads a cached partition, so the columns before it do not run.
        Cache,
        /// One record out for each record in.
        Map,
        /// Keeps or drops each record.
        Filter,
        /// Any number out for each record in; a `drop` event where none.
        FlatMap,
        /// Takes the partition at once. An output comes from the records read since the last output.
        Partition,
        /// Passes on the records of parent partitions: union and coalesce.
        Gather,
        /// Pairs the records of two parents: zip and cartesian.
        Pair,
        Sort,
        /// Keeps an accumulator for each key, before a shuffle.
        Combine,
        /// Routes records into a shuffle. The last column of its stage.
        Send,
        /// Reads what a shuffle brought to this partition.
        Receive,
        /// Keeps an accumulator for each key, after a shuffle.
        Merge,
        /// Keeps one accumulator: in a task, or on the driver over the tasks' results.
        Fold,
        /// Records reach the driver.
        Collect,
    }

    /// The work that one action asked for. `take` and `sortByKey` may each run several.
    pub struct Job {
        pub operation: u32,
        /// Why it ran, where it only prepares its operation: "count the records".
        pub purpose: Option<String>,
        /// Parents first. The last one gives the driver its results, unless an earlier one failed.
        pub stages: Vec<u32>,
        /// Stages of earlier jobs whose shuffle output this job read again.
        pub reused: Vec<u32>,
        /// The column of the driver's events.
        pub driver_column: Option<u32>,
        pub driver: Lane,
        /// What the action returned, on its last job.
        pub result: Option<Shown>,
        pub failed: bool,
    }

    /// The columns between two shuffles.
    pub struct Stage {
        /// Inputs come before the columns that read them.
        pub columns: Vec<StageColumn>,
        pub partitions: u32,
        /// One for each partition that ran, in partition order.
        pub tasks: Vec<Task>,
        /// The shuffle that it writes; null where its results go to the driver.
        pub shuffle: Option<Shuffle>,
        /// After a loss, the stage that last wrote this shuffle. Only the tasks whose output was lost run again.
        pub repairs: Option<u32>,
    }

    pub struct StageColumn {
        pub column: u32,
        /// Columns of this stage that feed it: several after a union, none for a source.
        pub inputs: Vec<u32>,
        /// For a `receive` column, the stage that last wrote its shuffle. Those that it `repairs` sent the rest.
        pub sender: Option<u32>,
    }

    pub struct Shuffle {
        pub rule: Rule,
        /// How many partitions receive.
        pub partitions: u32,
        pub records: f64,
        pub bytes: f64,
    }

    /// How a shuffle picks each record's partition.
    #[serde(tag = "kind")]
    pub enum Rule {
        /// `hash(key) % partitions`.
        Hash,
        /// The key's place among these bounds, counted from the end when descending.
        Range { bounds: Vec<Shown>, ascending: bool },
        /// The learner's function of the key, modulo `partitions`.
        Custom,
        /// Batches of records, dealt out in turn.
        Batches,
    }

    #[derive(Default)]
    pub struct Task {
        pub partition: u32,
        /// The simulated executor, from 0.
        pub worker: u32,
        pub lane: Lane,
        /// In a stage that writes a shuffle, what went to each partition that got any.
        pub sent: Vec<Sent>,
        /// What it stored in its worker's cache.
        pub cached: Vec<CachedPartition>,
        /// The cached partitions that it had to compute again, as a loss had dropped them.
        pub recomputed: Vec<CachedPartition>,
        /// The broadcasts that it read.
        pub broadcasts: Vec<u32>,
        /// What it added to accumulators, which the driver applies when the task has succeeded.
        pub updates: Vec<Update>,
        /// The only part of a trace that depends on the real threads.
        pub timing: Timing,
    }

    pub struct Update {
        pub accumulator: u32,
        pub added: Shown,
        /// The driver's value after it.
        pub total: Shown,
    }

    pub struct Sent {
        pub to: u32,
        pub records: f64,
        pub bytes: f64,
    }

    /// Milliseconds from the start of the run.
    #[derive(Default)]
    pub struct Timing {
        pub thread: u32,
        pub start: f64,
        pub end: f64,
    }

    /// What one task did, or the driver in one job.
    #[derive(Default)]
    pub struct Lane {
        /// Unique in the trace.
        pub id: u32,
        /// In the order they happened: a record crosses the narrow columns before the next is read.
        pub events: Vec<Event>,
        /// One for each column that ran here.
        pub counts: Vec<Count>,
        /// The first parent partitions that each `gather` and `pair` column read.
        pub feeds: Vec<Feed>,
        /// The first lines that a task printed.
        pub prints: Vec<Print>,
        /// Exactly how many lines it printed.
        pub printed_lines: u32,
    }

    pub struct Feed {
        pub column: u32,
        /// The parent's place among those of the union, zip or cartesian, from 0.
        pub parent: u32,
        pub partition: u32,
        /// How many of the lane's events came before it began to be read.
        pub after_events: u32,
    }

    pub struct Print {
        /// How many of the lane's events came before it.
        pub after_events: u32,
        pub text: String,
    }

    pub struct Count {
        pub column: u32,
        /// Exactly how many records left the column.
        pub records: f64,
        /// Whether the budget left some of its events out. A cut `fold`, `combine` or `merge` still ends with the
        /// last state of each accumulator that it shows.
        pub cut: bool,
    }

    /// Names an event, and the record that it made, by its lane's id and its index there.
    #[derive(Copy, Eq)]
    pub struct EventRef {
        pub lane: u32,
        pub event: u32,
    }

    pub struct Event {
        pub column: u32,
        pub value: Shown,
        /// The records that it came from, less those that the budget left out. Those of a `receive` column
        /// are `send` events, and the driver's are the last events of tasks.
        pub from: Vec<EventRef>,
        pub change: Change,
    }

    #[serde(tag = "kind")]
    pub enum Change {
        /// The value appears in the column.
        Record,
        /// The value, which is the input, goes no further.
        Drop,
        /// An accumulator starts as the zero value.
        Zero,
        /// The value is an accumulator after taking in a record; under a key it is `(key, accumulator)`.
        /// `previous` is the event of its last state, and null for its first. `call` is null where no function
        /// of the learner's ran.
        Accumulate { previous: Option<EventRef>, call: Option<Call> },
        /// The value leaves for partition `to` of the next stage. `code` is what the hash or function gave.
        Send { to: u32, code: Option<String> },
        /// The column's function raised on the value, which is the input.
        Fail { error: String },
    }

    pub struct Call {
        /// An index into the column's functions.
        pub function: u32,
        pub arguments: Vec<Shown>,
        pub result: Shown,
    }

    /// A Python value as text.
    pub struct Shown {
        /// Exact, as `repr` writes it; a long one ends in "…".
        pub text: String,
        /// The same with its floats shortened, where that differs.
        pub short: Option<String>,
        /// The text of the key, where the value is a pair.
        pub key: Option<String>,
    }

    /// The uncaught error that ended a run.
    pub struct Failure {
        #[serde(rename = "type")]
        pub type_name: String,
        pub message: String,
        /// In the learner's program, the innermost line that led to it.
        pub line: Option<u32>,
        pub span: Option<Span>,
        pub hint: Option<String>,
        /// The input that the program looked for in vain.
        pub missing_file: Option<String>,
        /// The whole report, as Python prints it.
        pub traceback: String,
    }
}

#[test]
fn typescript_types_are_current() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../www/runtime/trace.ts");
    let generated = format!("// Generated from crate/engine/src/trace/model.rs. Do not edit.\n\n{}", typescript());
    if std::env::var_os("UPDATE_TYPES").is_some() {
        std::fs::write(path, &generated).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == generated, "run `UPDATE_TYPES=1 cargo test -p rdd-engine`");
}
