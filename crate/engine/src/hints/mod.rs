//! Notices the classic mistakes, from what a run did. Nothing here changes a program's output.

mod captures;
mod data;
mod errors;
mod jobs;
mod task_variables;
mod trials;

use std::cell::RefCell;

pub use captures::check_captures;
pub use errors::{Step, explain};
use rdd_python::prelude::*;
pub use trials::Sampler;

use crate::driver::Driver;
use crate::trace::{Hint, Span};

/// More than this would bury the output.
const MOST_HINTS: usize = 5;

pub static FUNCTIONS: &[Native] = &[
    Native::function("note_printed_rdd", note_printed_rdd),
    Native::function("request_trial", trials::request),
    Native::function("copy_of_data", |vm, args| {
        let packed = data::pack(vm, &args.exactly::<1>()?[0]).ok_or_else(|| type_error("not small, plain data"))?;
        packed.first(vm)
    }),
];

/// What the driver has seen so far.
#[derive(Default)]
pub struct Observations {
    hints: Vec<Hint>,
    pub captures: captures::Captures,
    trials: trials::Trials,
    changed: Vec<task_variables::Changed>,
}

/// What a running task looks out for.
#[derive(Default)]
pub struct Watch {
    variables: RefCell<task_variables::Variables>,
    samples: RefCell<Vec<trials::Sample>>,
}

/// What a task saw.
pub struct Observed {
    changed: Vec<String>,
    samples: Vec<trials::Sample>,
}

impl Watch {
    /// Remembers the variables that a pipeline's functions brought along, before any has run.
    pub fn note_variables(&self, steps: &Value) {
        self.variables.borrow_mut().note(steps);
    }

    pub fn finish(&self) -> Observed {
        Observed { changed: self.variables.take().changed(), samples: self.samples.take() }
    }
}

impl Observations {
    pub fn take_in(&mut self, action: Option<Span>, observed: Observed) {
        observed.samples.into_iter().for_each(|sample| self.trials.add(sample));
        for name in observed.changed {
            if let Some(action) = action.filter(|_| self.changed.iter().all(|known| known.name != name)) {
                self.changed.push(task_variables::Changed { name, action });
            }
        }
    }

    /// Once for each kind and place, however often a loop comes by.
    fn add(&mut self, hint: Hint) {
        let is_known = self.hints.iter().any(|known| (&known.kind, known.span) == (&hint.kind, hint.span));
        if !is_known && self.hints.len() < MOST_HINTS {
            self.hints.push(hint);
        }
    }
}

fn hint(kind: &str, span: Option<Span>, message: impl Into<String>, fix: impl Into<String>) -> Hint {
    Hint { kind: kind.into(), span, message: message.into(), fix: fix.into(), trials: Vec::new() }
}

fn note_printed_rdd(vm: &mut Vm, _: Args) -> PyResult {
    note_here(
        vm,
        "printed-rdd",
        "This prints the RDD's name, not its records. An RDD only describes work, and holds nothing to print.",
        "Ask for the records with an action: `rdd.collect()` for all, or `rdd.take(5)` for a few.",
    );
    Ok(Value::None)
}

pub fn note_printed_group(vm: &Vm) {
    note_here(
        vm,
        "printed-result-iterable",
        "A key's grouped values come as a `ResultIterable`, which prints as an address and hides them.",
        "Make lists of them first: `.mapValues(list)` after `groupByKey`, or \
         `.mapValues(lambda sides: [list(side) for side in sides])` after `cogroup`.",
    );
}

/// Adds a hint about the call that the driver is making. In a task it does nothing.
fn note_here(vm: &Vm, kind: &str, message: &str, fix: &str) {
    if let Ok(driver) = Driver::of(vm) {
        driver.observations.borrow_mut().add(hint(kind, driver.site(vm), message, fix));
    }
}

/// All the run's hints, in the order of the source.
pub fn conclude(vm: &Vm, driver: &Driver, has_succeeded: bool) -> Vec<Hint> {
    let (mut seen, trace) = (driver.observations.take(), driver.trace.borrow());
    let mut found = std::mem::take(&mut seen.trials).judge(vm, &trace);
    found.extend(seen.changed.iter().filter_map(|changed| changed.hint(vm, driver)));
    if has_succeeded {
        found.extend(jobs::no_action(&trace, &driver.source.text));
        found.extend(jobs::computed_twice(&trace));
    }
    found.into_iter().for_each(|hint| seen.add(hint));
    seen.hints.sort_by_key(|hint| hint.span.map_or(u32::MAX, |span| span.start));
    seen.hints
}
