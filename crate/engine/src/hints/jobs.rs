//! Mistakes that show in the jobs that a run did or did not start.

use std::collections::{BTreeMap, BTreeSet};

use super::hint;
use crate::trace::{Hint, Job, Role, Trace};

/// A program that asks these wants to know about an RDD, and needs no job.
const QUESTIONS: [&str; 6] =
    ["getNumPartitions", "toDebugString", ".partitioner", "getStorageLevel", "is_cached", "isCheckpointed"];
/// Collecting an RDD up to this size, step after step, is how one looks at it.
const MOST_RECORDS_TO_LOOK_AT: f64 = 100.0;

pub fn no_action(trace: &Trace, source: &str) -> Option<Hint> {
    let last = trace.operations.last().filter(|last| last.span.is_some() && !last.parents.is_empty())?;
    let is_idle = trace.jobs[trace.setup_jobs as usize..].iter().all(|job| job.purpose.is_some());
    let is_action = ["take", "takeOrdered", "takeSample", "toLocalIterator", "isEmpty", "first"].contains(&&*last.name);
    (is_idle && !is_action && !QUESTIONS.iter().any(|question| source.contains(question))).then(|| {
        hint(
            "no-action",
            last.span,
            format!("No result was computed. `{}` is a transformation, and those only describe work.", last.name),
            "End with an action, such as `.collect()` or `.count()`, and print what it returns.",
        )
    })
}

/// Names the last RDD whose function ran on all its records for more than one action.
pub fn computed_twice(trace: &Trace) -> Option<Hint> {
    // By column: the actions that ran all of it, and its size.
    let mut runs: BTreeMap<u32, (BTreeSet<u32>, f64)> = BTreeMap::new();
    for job in trace.jobs[trace.setup_jobs as usize..].iter().filter(|job| reads_everything(trace, job)) {
        let stages = job.stages.iter().map(|stage| &trace.stages[*stage as usize]);
        for stage in stages.filter(|stage| stage.repairs.is_none()) {
            let mut sizes: BTreeMap<u32, f64> = BTreeMap::new();
            for count in stage.tasks.iter().flat_map(|task| &task.lane.counts) {
                *sizes.entry(count.column).or_default() += count.records;
            }
            for (column, size) in sizes {
                let (actions, largest) = runs.entry(column).or_default();
                actions.insert(job.operation);
                *largest = largest.max(size);
            }
        }
    }

    let cached = behind_caches(trace);
    let name_of = |operation: &u32| trace.operations[*operation as usize].name.as_str();
    runs.iter().rev().find_map(|(column, (actions, size))| {
        let column = &trace.columns[*column as usize];
        let operation = &trace.operations[column.operation as usize];
        let is_work = matches!(column.role, Role::Map | Role::Filter | Role::FlatMap | Role::Partition);
        let is_a_look = |action: &u32| name_of(action).starts_with("collect") && *size <= MOST_RECORDS_TO_LOOK_AT;
        let is_repeated = actions.len() > 1 && !actions.iter().all(is_a_look);
        if !is_work || column.functions.is_empty() || !is_repeated || cached.contains(&column.operation) {
            return None;
        }
        let mut names = actions.iter().map(name_of);
        let message = format!(
            "This `{}` ran {} times over, for `{}` and again for `{}`. An RDD keeps no records, so each action \
             computes it from the start.",
            operation.name,
            actions.len(),
            names.next()?,
            names.next()?
        );
        let fix = "The answers are right, but on big data it is slow. Add `.cache()` after it to compute it once.";
        Some(hint("computed-twice", Some(operation.span?), message, fix))
    })
}

fn reads_everything(trace: &Trace, job: &Job) -> bool {
    let name = trace.operations[job.operation as usize].name.as_str();
    job.purpose.is_none() && !["take", "first", "isEmpty", "lookup", "toLocalIterator", "runJob"].contains(&name)
}

/// The operations that the program has thought about caching, and all that they are made from.
fn behind_caches(trace: &Trace) -> BTreeSet<u32> {
    let (mut found, mut waiting) = (BTreeSet::new(), Vec::from_iter(trace.caching.iter().map(|it| it.operation)));
    while let Some(operation) = waiting.pop() {
        if found.insert(operation) {
            waiting.extend(&trace.operations[operation as usize].parents);
        }
    }
    found
}
