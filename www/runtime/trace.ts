// Generated from crate/engine/src/trace/model.rs. Do not edit.

/**
 * All that one run did. The id of an operation, column, stage or job is its index in its list.
 */
export type Trace = { version: number, operations: Array<Operation>, columns: Array<Column>, stages: Array<Stage>, jobs: Array<Job>, 
/**
 * How many of the first jobs the set-up script ran.
 */
setupJobs: number, caching: Array<Caching>, broadcasts: Array<SharedVariable>, accumulators: Array<SharedVariable>, losses: Array<Loss>, hints: Array<Hint>, };

/**
 * A stretch of the learner's source, in UTF-16 offsets. Lines count from 1.
 */
export type Span = { start: number, end: number, line: number, };

/**
 * One call that the learner wrote: a source, a transformation or an action.
 */
export type Operation = { 
/**
 * The method, such as `reduceByKey`.
 */
name: string, 
/**
 * The call, from its dot to its closing bracket.
 */
span: Span | null, 
/**
 * The operations that made the RDDs which this one reads.
 */
parents: Array<number>, 
/**
 * How many jobs had run when it was called.
 */
jobsBefore: number, };

/**
 * A call of `cache`, `persist`, `checkpoint` or `unpersist`.
 */
export type Caching = { 
/**
 * The operation that made the RDD.
 */
operation: number, span: Span | null, jobsBefore: number, 
/**
 * False for `unpersist`.
 */
keep: boolean, };

/**
 * A broadcast or an accumulator. Its id is its index in its list.
 */
export type SharedVariable = { span: Span | null, jobsBefore: number, 
/**
 * A broadcast's value, or an accumulator's first.
 */
value: Shown, };

/**
 * A worker died between two stages, and an empty one of the same number took its place.
 */
export type Loss = { worker: number, afterStage: number, cached: Array<CachedPartition>, 
/**
 * The tasks whose shuffle output it held.
 */
written: Array<TaskRef>, };

export type CachedPartition = { 
/**
 * The operation that made the RDD.
 */
operation: number, partition: number, };

export type TaskRef = { stage: number, partition: number, };

/**
 * A classic mistake that the run showed. One that ends the run is in its failure's hint instead.
 */
export type Hint = { 
/**
 * Names the mistake, such as `zero-not-neutral`.
 */
kind: string, span: Span | null, 
/**
 * What happened. Here and in `fix`, code stands between backticks.
 */
message: string, fix: string, 
/**
 * Where the answer depends on the number of partitions, the answers for a few.
 */
trials: Array<Trial>, };

export type Trial = { partitions: number, result: Shown, };

/**
 * A function that the learner passed to an operation.
 */
export type PassedFunction = { 
/**
 * The parameter that took it, such as `seqOp`.
 */
parameter: string, 
/**
 * Its own name, such as `add`; null for a lambda.
 */
name: string | null, 
/**
 * Its `lambda` or `def`, where the learner wrote it.
 */
span: Span | null, };

/**
 * A visible part of an operation. `reduceByKey` has four: combine, send, receive and merge.
 */
export type Column = { operation: number, role: Role, 
/**
 * A few words for under the operation's name, such as "combine locally" or "hash(key) % 2".
 */
detail: string | null, functions: Array<PassedFunction>, };

/**
 * What a column does with records, and so which events it has.
 */
export type Role = "source" | "cache" | "map" | "filter" | "flatMap" | "partition" | "gather" | "pair" | "sort" | "combine" | "send" | "receive" | "merge" | "fold" | "collect";

/**
 * The work that one action asked for. `take` and `sortByKey` may each run several.
 */
export type Job = { operation: number, 
/**
 * Why it ran, where it only prepares its operation: "count the records".
 */
purpose: string | null, 
/**
 * Parents first. The last one gives the driver its results, unless an earlier one failed.
 */
stages: Array<number>, 
/**
 * Stages of earlier jobs whose shuffle output this job read again.
 */
reused: Array<number>, 
/**
 * The column of the driver's events.
 */
driverColumn: number | null, driver: Lane, 
/**
 * What the action returned, on its last job.
 */
result: Shown | null, failed: boolean, };

/**
 * The columns between two shuffles.
 */
export type Stage = { 
/**
 * Inputs come before the columns that read them.
 */
columns: Array<StageColumn>, partitions: number, 
/**
 * One for each partition that ran, in partition order.
 */
tasks: Array<Task>, 
/**
 * The shuffle that it writes; null where its results go to the driver.
 */
shuffle: Shuffle | null, 
/**
 * After a loss, the stage that last wrote this shuffle. Only the tasks whose output was lost run again.
 */
repairs: number | null, };

export type StageColumn = { column: number, 
/**
 * Columns of this stage that feed it: several after a union, none for a source.
 */
inputs: Array<number>, 
/**
 * For a `receive` column, the stage that last wrote its shuffle. Those that it `repairs` sent the rest.
 */
sender: number | null, };

export type Shuffle = { rule: Rule, 
/**
 * How many partitions receive.
 */
partitions: number, records: number, bytes: number, };

/**
 * How a shuffle picks each record's partition.
 */
export type Rule = { "kind": "hash" } | { "kind": "range", bounds: Array<Shown>, ascending: boolean, } | { "kind": "custom" } | { "kind": "batches" };

export type Task = { partition: number, 
/**
 * The simulated executor, from 0.
 */
worker: number, lane: Lane, 
/**
 * In a stage that writes a shuffle, what went to each partition that got any.
 */
sent: Array<Sent>, 
/**
 * What it stored in its worker's cache.
 */
cached: Array<CachedPartition>, 
/**
 * The cached partitions that it had to compute again, as a loss had dropped them.
 */
recomputed: Array<CachedPartition>, 
/**
 * The broadcasts that it read.
 */
broadcasts: Array<number>, 
/**
 * What it added to accumulators, which the driver applies when the task has succeeded.
 */
updates: Array<Update>, 
/**
 * The only part of a trace that depends on the real threads.
 */
timing: Timing, };

export type Update = { accumulator: number, added: Shown, 
/**
 * The driver's value after it.
 */
total: Shown, };

export type Sent = { to: number, records: number, bytes: number, };

/**
 * Milliseconds from the start of the run.
 */
export type Timing = { thread: number, start: number, end: number, };

/**
 * What one task did, or the driver in one job.
 */
export type Lane = { 
/**
 * Unique in the trace.
 */
id: number, 
/**
 * In the order they happened: a record crosses the narrow columns before the next is read.
 */
events: Array<Event>, 
/**
 * One for each column that ran here.
 */
counts: Array<Count>, 
/**
 * The first parent partitions that each `gather` and `pair` column read.
 */
feeds: Array<Feed>, 
/**
 * The first lines that a task printed.
 */
prints: Array<Print>, 
/**
 * Exactly how many lines it printed.
 */
printedLines: number, };

export type Feed = { column: number, 
/**
 * The parent's place among those of the union, zip or cartesian, from 0.
 */
parent: number, partition: number, 
/**
 * How many of the lane's events came before it began to be read.
 */
afterEvents: number, };

export type Print = { 
/**
 * How many of the lane's events came before it.
 */
afterEvents: number, text: string, };

export type Count = { column: number, 
/**
 * Exactly how many records left the column.
 */
records: number, 
/**
 * Whether the budget left some of its events out. A cut `fold`, `combine` or `merge` still ends with the
 * last state of each accumulator that it shows.
 */
cut: boolean, };

/**
 * Names an event, and the record that it made, by its lane's id and its index there.
 */
export type EventRef = { lane: number, event: number, };

export type Event = { column: number, value: Shown, 
/**
 * The records that it came from, less those that the budget left out. Those of a `receive` column
 * are `send` events, and the driver's are the last events of tasks.
 */
from: Array<EventRef>, change: Change, };

export type Change = { "kind": "record" } | { "kind": "drop" } | { "kind": "zero" } | { "kind": "accumulate", previous: EventRef | null, call: Call | null, } | { "kind": "send", to: number, code: string | null, } | { "kind": "fail", error: string, };

export type Call = { 
/**
 * An index into the column's functions.
 */
function: number, arguments: Array<Shown>, result: Shown, };

/**
 * A Python value as text.
 */
export type Shown = { 
/**
 * Exact, as `repr` writes it; a long one ends in "…".
 */
text: string, 
/**
 * The same with its floats shortened, where that differs.
 */
short: string | null, 
/**
 * The text of the key, where the value is a pair.
 */
key: string | null, };

/**
 * The uncaught error that ended a run.
 */
export type Failure = { type: string, message: string, 
/**
 * In the learner's program, the innermost line that led to it.
 */
line: number | null, span: Span | null, hint: string | null, 
/**
 * The input that the program looked for in vain.
 */
missingFile: string | null, 
/**
 * The whole report, as Python prints it.
 */
traceback: string, };
