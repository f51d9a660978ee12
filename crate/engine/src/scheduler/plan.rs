//! Cuts the graph into stages at its shuffles.

use std::collections::{HashMap, HashSet, VecDeque};
use std::sync::Arc;

use rdd_python::prelude::*;

use crate::rdd::{Kind, Rdd};
use crate::shuffle::{Output, Shuffle};
use crate::task::Goal;
use crate::trace::{self, Stage, StageColumn};

/// What must happen before a job's last stage.
#[derive(Default)]
pub struct Plan {
    /// The shuffles to write or repair, parents first.
    pub missing: VecDeque<Arc<Shuffle>>,
    /// The stages whose shuffles are already written.
    pub reused: Vec<u32>,
}

/// The column that reads an RDD's cache, if that holds anything, and whether it holds every partition.
fn cache_state(rdd: &Rdd) -> (Option<u32>, bool) {
    let cache = rdd.cache();
    let filled = cache.as_ref().filter(|cache| !cache.blocks.is_empty());
    (filled.map(|cache| cache.column), filled.is_some_and(|cache| cache.blocks.len() == rdd.partitions()))
}

/// A task recurses through its stage's RDDs, and less deeply through their steps.
const MOST_NARROW_RDDS: usize = 400;
const STEPS_PER_RDD: usize = 5;

enum Todo {
    /// With how deep it is in its stage, in steps.
    Visit(Arc<Rdd>, usize),
    Write(Arc<Shuffle>),
}

impl Plan {
    pub fn of(vm: &mut Vm, rdd: &Arc<Rdd>) -> PyResult<Plan> {
        let (mut plan, mut visited, mut waiting) = (Plan::default(), HashSet::new(), vec![Todo::Visit(rdd.clone(), 0)]);
        while let Some(todo) = waiting.pop() {
            match todo {
                Todo::Write(shuffle) => plan.missing.push_back(shuffle),
                // Nothing reads the parents of an RDD with no partitions, so Spark never runs them.
                Todo::Visit(rdd, _) if rdd.resolve(vm)? == 0 || cache_state(&rdd).1 => {}
                Todo::Visit(rdd, depth) if visited.insert(Arc::as_ptr(&rdd)) => {
                    plan.visit(&rdd, depth, &mut waiting)?
                }
                Todo::Visit(..) => {}
            }
        }
        Ok(plan)
    }

    fn visit(&mut self, rdd: &Rdd, depth: usize, waiting: &mut Vec<Todo>) -> PyResult<()> {
        let steps = if let Kind::Pipeline { columns, .. } = &rdd.kind { columns.len() } else { 0 };
        let depth = depth + steps.max(STEPS_PER_RDD);
        if depth > MOST_NARROW_RDDS * STEPS_PER_RDD {
            return Err(too_long());
        }
        if let Kind::Shuffled(shuffle) = &rdd.kind {
            self.reused.extend(shuffle.output().iter().flat_map(Output::stages));
            if shuffle.output().as_ref().is_none_or(|output| !output.lost_senders().is_empty()) {
                waiting.extend([Todo::Write(shuffle.clone()), Todo::Visit(shuffle.parent.clone(), 0)]);
            }
        }
        waiting.extend(rdd.narrow_parents().iter().rev().map(|parent| Todo::Visit(parent.clone(), depth)));
        Ok(())
    }
}

fn too_long() -> PyErr {
    let functions = MOST_NARROW_RDDS * STEPS_PER_RDD;
    unsupported(format!("a lineage of more than {MOST_NARROW_RDDS} RDDs or {functions} functions in one stage"))
        .with_hint("Cut it with localCheckpoint() and an action now and then, or join many RDDs with one sc.union.")
}

/// The stage as the trace shows it, before any task has run.
pub fn describe(goal: Goal) -> Stage {
    let (rdd, shuffle) = match goal {
        Goal::Result(rdd) => (rdd, None),
        Goal::Shuffle(shuffle) => (&shuffle.parent, Some(shuffle)),
    };
    let mut layout = Layout::default();
    let last = layout.visit(rdd);
    let repairs = shuffle.and_then(last_writer);
    let shuffle = shuffle.map(|shuffle| {
        layout.add(shuffle.send_column, last, None);
        trace::Shuffle { rule: shuffle.rule.clone(), partitions: shuffle.partitions as u32, records: 0.0, bytes: 0.0 }
    });
    Stage { columns: layout.columns, partitions: rdd.partitions() as u32, tasks: Vec::new(), shuffle, repairs }
}

fn last_writer(shuffle: &Shuffle) -> Option<u32> {
    shuffle.output().as_ref().map(|output| output.stage)
}

#[derive(Default)]
struct Layout {
    columns: Vec<StageColumn>,
    outputs: HashMap<*const Rdd, Vec<u32>>,
}

impl Layout {
    /// Two pipelines that branch from one share its first columns, so a column may come up twice.
    fn add(&mut self, column: u32, inputs: Vec<u32>, sender: Option<u32>) -> Vec<u32> {
        if !self.columns.iter().any(|known| known.column == column) {
            self.columns.push(StageColumn { column, inputs, sender });
        }
        vec![column]
    }

    /// Adds an RDD's columns, and gives those that its records leave from.
    fn visit(&mut self, rdd: &Arc<Rdd>) -> Vec<u32> {
        if let Some(known) = self.outputs.get(&Arc::as_ptr(rdd)) {
            return known.clone();
        }
        let (cache_column, is_complete) = cache_state(rdd);
        let mut last = if is_complete { Vec::new() } else { self.computation(rdd) };
        last.extend(cache_column.into_iter().flat_map(|column| self.add(column, Vec::new(), None)));
        self.outputs.insert(Arc::as_ptr(rdd), last.clone());
        last
    }

    fn computation(&mut self, rdd: &Rdd) -> Vec<u32> {
        let mut inputs: Vec<u32> = rdd.narrow_parents().iter().flat_map(|parent| self.visit(parent)).collect();
        let mut seen = HashSet::new();
        inputs.retain(|column| seen.insert(*column));
        let (own, sender) = match &rdd.kind {
            Kind::Pipeline { columns, .. } => (&columns[..], None),
            Kind::Shuffled(shuffle) => (rdd.column.as_slice(), last_writer(shuffle)),
            _ => (rdd.column.as_slice(), None),
        };
        own.iter().fold(inputs, |inputs, column| self.add(*column, inputs, sender))
    }
}
