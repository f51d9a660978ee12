//! Runs one partition of a stage, on any thread, with a machine of its own.

mod accumulate;
mod blocks;
mod compute;
pub mod steps;

use std::cell::RefCell;
use std::sync::Arc;

pub use blocks::{Reader, read_blocks};
use rdd_python::pack::{Packed, Packer};
use rdd_python::prelude::*;
use rdd_python::traceback::Report;
use rdd_python::vm::World;

use crate::failure::TaskFailure;
use crate::hints::{Observed, Watch};
use crate::rdd::{Block, Rdd};
use crate::shuffle::{self, Shuffle};
use crate::trace::recorder::{EVENTS_PER_COLUMN, Record, Recorder};
use crate::trace::{Lane, Timing};

/// A lazy stream: each call gives the next record.
pub type Records = Box<dyn FnMut(&mut Vm) -> PyResult<Option<Record>>>;

/// What a stage's tasks do with their records.
#[derive(Clone, Copy)]
pub enum Goal<'a> {
    Shuffle(&'a Shuffle),
    Result(&'a Arc<Rdd>),
}

pub struct Assignment<'a> {
    pub world: &'a Arc<World>,
    pub goal: Goal<'a>,
    pub stage: u32,
    pub partition: usize,
    pub lane: u32,
    pub allowance: u32,
    pub seed: u64,
    pub run_started_ms: f64,
    pub properties: &'a Arc<Packed>,
}

/// A running task. It is its machine's extension.
pub struct Task {
    pub stage: u32,
    pub partition: usize,
    pub lane: u32,
    pub properties: Arc<Packed>,
    pub recorder: Rc<Recorder>,
    /// The broadcasts that it has read.
    pub broadcasts: RefCell<Vec<u32>>,
    pub watch: Watch,
    /// The driver stores these after the stage, so that no task's work depends on another's pace.
    newly_cached: RefCell<Vec<CachedBlock>>,
}

pub struct CachedBlock {
    pub rdd: Arc<Rdd>,
    pub partition: usize,
    pub block: Arc<Block>,
}

/// What a task sends back. It is all bytes and plain data.
pub struct Finished {
    pub outcome: Result<Success, Box<TaskFailure>>,
    pub lane: Lane,
    pub timing: Timing,
    pub printed: String,
    pub broadcasts: Vec<u32>,
}

pub struct Success {
    /// For a shuffle, blocks with their receiving partitions; otherwise the one block of results.
    pub blocks: Vec<(usize, Block)>,
    pub cached: Vec<CachedBlock>,
    pub accumulator_updates: Option<Packed>,
    pub observed: Observed,
}

pub fn run(assignment: &Assignment) -> Finished {
    let Assignment { world, goal, stage, partition, lane, allowance, seed, run_started_ms, properties } = *assignment;
    let now = || world.host.now_ms() - run_started_ms;
    let start = now();
    let task = Rc::new(Task {
        stage,
        partition,
        lane,
        properties: properties.clone(),
        recorder: Recorder::new(lane, allowance),
        broadcasts: RefCell::default(),
        watch: Watch::default(),
        newly_cached: RefCell::default(),
    });
    let mut vm = Vm::new(world.clone());
    vm.captured = Some(String::new());
    vm.extension = Some(task.clone());
    vm.seed = Some(seed);

    let outcome = task.work(&mut vm, goal).map_err(|error| {
        let blame = task.recorder.blame_for(&error).unwrap_or_default();
        Box::new(TaskFailure { report: Report::new(&mut vm, &error), stage, partition, blame })
    });
    let thread = rayon::current_thread_index().unwrap_or_default() as u32;
    let printed = vm.captured.take().unwrap_or_default();
    let (lane, broadcasts) = (task.recorder.finish(&printed), task.broadcasts.take());
    Finished { outcome, lane, timing: Timing { thread, start, end: now() }, printed, broadcasts }
}

impl Task {
    pub fn of(vm: &Vm) -> Option<Rc<Task>> {
        vm.extension.clone()?.downcast().ok()
    }

    fn work(self: &Rc<Self>, vm: &mut Vm, goal: Goal) -> PyResult<Success> {
        let blocks = match goal {
            Goal::Shuffle(shuffle) => shuffle::write(vm, self, shuffle, self.partition)?,
            Goal::Result(rdd) => {
                let records = self.records(vm, rdd, self.partition)?;
                vec![(self.partition, self.pack_results(vm, records)?)]
            }
        };
        let updates =
            vm.modules.get_text("pyspark.accumulators").map(|module| vm.call_method(&module, "_updates", &[]));
        let accumulator_updates = updates.map(|updates| Packed::of(vm, &updates?)).transpose()?;
        Ok(Success { blocks, cached: self.newly_cached.take(), accumulator_updates, observed: self.watch.finish() })
    }

    fn pack_results(&self, vm: &mut Vm, mut records: Records) -> PyResult<Block> {
        let (mut packer, mut origins) = (Packer::default(), Vec::new());
        while let Some(record) = records(vm)? {
            packer.push(vm, &record.value).map_err(|error| self.recorder.tap(None).failed(vm, Some(&record), error))?;
            if origins.len() < EVENTS_PER_COLUMN as usize {
                origins.push(record.origin);
            }
        }
        Ok(Block { records: packer.finish(), batches: Vec::new(), origins })
    }
}

/// Reads a stream to its end.
pub fn drain(vm: &mut Vm, mut records: Records) -> PyResult<Vec<Record>> {
    let mut all = Vec::new();
    while let Some(record) = records(vm)? {
        rdd_python::ops::sequences::check_length::<Record>(Some(all.len() + 1))?;
        all.push(record);
    }
    Ok(all)
}

/// A stream that is made when its first record is asked for.
pub fn deferred(make: impl FnOnce(&mut Vm) -> PyResult<Records> + 'static) -> Records {
    let (mut make, mut made) = (Some(make), None);
    Box::new(move |vm| {
        if let Some(make) = make.take() {
            made = Some(make(vm)?);
        }
        made.as_mut().map_or(Ok(None), |records: &mut Records| records(vm))
    })
}

pub fn stream_of(records: impl IntoIterator<Item = Record, IntoIter: 'static>) -> Records {
    let mut records = records.into_iter();
    Box::new(move |_| Ok(records.next()))
}
