//! The graph of RDDs that tasks compute. Every thread shares it, so it holds no Python values.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use rdd_python::pack::Packed;
use rdd_python::prelude::*;

use crate::batching::Batching;
use crate::coalesce::Grouping;
use crate::driver::Driver;
use crate::shuffle::Shuffle;
use crate::text_files::TextFiles;
use crate::trace::recorder::Origin;

pub const MOST_PARTITIONS: usize = 100_000;

pub struct Rdd {
    pub kind: Kind,
    /// Shows the records that it gives. A pipeline's columns are its steps'.
    pub column: Option<u32>,
    partitions: OnceLock<usize>,
    cache: Mutex<Option<Cache>>,
}

pub enum Kind {
    Collection(Vec<Arc<Block>>),
    Text(TextFiles),
    /// Narrow operations, run together on each record. `steps` is one packed list; see `task::steps`.
    Pipeline {
        parent: Arc<Rdd>,
        steps: Packed,
        columns: Vec<u32>,
        batching: Batching,
    },
    Shuffled(Arc<Shuffle>),
    /// The parents' partitions, one after another.
    Union(Vec<Arc<Rdd>>),
    /// Parents with one partitioner: each partition joins theirs of the same number.
    AlignedUnion(Vec<Arc<Rdd>>),
    Coalesced {
        parent: Arc<Rdd>,
        most: usize,
        grouping: OnceLock<Grouping>,
    },
    Cartesian([Arc<Rdd>; 2]),
    Zipped([Arc<Rdd>; 2]),
}

/// A partition of one of an RDD's narrow parents.
#[derive(Clone, Copy)]
pub struct Input {
    /// Its place among those.
    pub parent: usize,
    pub partition: usize,
}

/// Records at rest: a slice of a collection, a cached partition, a piece of a shuffle, or a task's result.
#[derive(Clone, Default)]
pub struct Block {
    pub records: Packed,
    /// The lengths of its batches.
    pub batches: Vec<usize>,
    /// Those of its first records.
    pub origins: Vec<Origin>,
}

#[derive(Default)]
pub struct Cache {
    pub column: u32,
    /// The operation that made the RDD.
    pub operation: u32,
    /// Whether it outlives a worker, as a checkpoint or a replicated cache does.
    pub is_durable: bool,
    pub blocks: BTreeMap<usize, Stored>,
    /// The partitions that were dropped with their worker and not yet computed again.
    pub lost: BTreeSet<usize>,
}

pub struct Stored {
    pub block: Arc<Block>,
    pub worker: u32,
}

impl Cache {
    pub fn ever_stored(&self) -> impl Iterator<Item = usize> {
        self.blocks.keys().chain(&self.lost).copied()
    }
}

impl Rdd {
    pub fn new(kind: Kind, column: Option<u32>) -> Arc<Rdd> {
        Arc::new(Rdd { kind, column, partitions: OnceLock::new(), cache: Mutex::new(None) })
    }

    /// The RDDs that it reads within its stage.
    pub fn narrow_parents(&self) -> &[Arc<Rdd>] {
        match &self.kind {
            Kind::Collection(_) | Kind::Text(_) | Kind::Shuffled(_) => &[],
            Kind::Pipeline { parent, .. } | Kind::Coalesced { parent, .. } => std::slice::from_ref(parent),
            Kind::Union(parents) | Kind::AlignedUnion(parents) => parents,
            Kind::Cartesian(parents) | Kind::Zipped(parents) => parents,
        }
    }

    /// Counts the partitions, which is when input files are first looked for.
    pub fn resolve(&self, vm: &mut Vm) -> PyResult<usize> {
        let is_open = |rdd: &&Rdd| rdd.partitions.get().is_none();
        let mut waiting = vec![self];
        while let Some(rdd) = waiting.pop() {
            let parents = rdd.narrow_parents().iter().rev().map(|parent| &**parent).filter(is_open);
            if parents.clone().next().is_some() {
                waiting.push(rdd);
                waiting.extend(parents);
            } else if is_open(&rdd) {
                _ = rdd.partitions.set(rdd.count_partitions(vm)?);
            }
        }
        Ok(self.partitions())
    }

    fn count_partitions(&self, vm: &mut Vm) -> PyResult<usize> {
        let parents: Vec<usize> = self.narrow_parents().iter().map(|parent| parent.partitions()).collect();
        let count = match &self.kind {
            Kind::Collection(slices) => slices.len(),
            Kind::Text(files) => files.resolve(vm)?,
            Kind::Shuffled(shuffle) => shuffle.partitions,
            Kind::Pipeline { .. } | Kind::AlignedUnion(_) | Kind::Zipped(_) => parents[0],
            Kind::Union(_) => parents.iter().fold(0, |sum: usize, count| sum.saturating_add(*count)),
            Kind::Coalesced { parent, most, grouping } => {
                let driver = Driver::of(vm)?;
                grouping.get_or_init(|| Grouping::of(parent, *most, &driver.cache_survey.borrow())).groups.len()
            }
            Kind::Cartesian(_) => parents[0].saturating_mul(parents[1]),
        };
        check_partitions(count)
    }

    pub fn partitions(&self) -> usize {
        *self.partitions.get().expect("the scheduler resolves an RDD before it is computed")
    }

    /// The parent partitions that one partition reads, in order.
    pub fn inputs(&self, partition: usize) -> Vec<Input> {
        match &self.kind {
            Kind::Union(parents) => {
                let mut input = Input { parent: 0, partition };
                while let Some(beyond) = input.partition.checked_sub(parents[input.parent].partitions()) {
                    input = Input { parent: input.parent + 1, partition: beyond };
                }
                vec![input]
            }
            Kind::Coalesced { grouping, .. } => {
                let groups = &grouping.get().expect("resolved before it is computed").groups;
                groups[partition].iter().map(|&partition| Input { parent: 0, partition }).collect()
            }
            Kind::Cartesian([_, right]) => vec![
                Input { parent: 0, partition: partition / right.partitions() },
                Input { parent: 1, partition: partition % right.partitions() },
            ],
            _ => (0..self.narrow_parents().len()).map(|parent| Input { parent, partition }).collect(),
        }
    }

    /// `None` unless the program asked for caching.
    pub fn cache(&self) -> MutexGuard<'_, Option<Cache>> {
        self.cache.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Frees a long lineage without a Rust frame for each link.
impl Drop for Rdd {
    fn drop(&mut self) {
        let take_kind = |rdd: &mut Rdd| std::mem::replace(&mut rdd.kind, Kind::Collection(Vec::new()));
        let mut waiting = vec![take_kind(self)];
        while let Some(kind) = waiting.pop() {
            let parents = match kind {
                Kind::Collection(_) | Kind::Text(_) => continue,
                Kind::Pipeline { parent, .. } | Kind::Coalesced { parent, .. } => vec![parent],
                Kind::Shuffled(shuffle) => Vec::from_iter(Arc::into_inner(shuffle).map(|shuffle| shuffle.parent)),
                Kind::Union(parents) | Kind::AlignedUnion(parents) => parents,
                Kind::Cartesian(parents) | Kind::Zipped(parents) => parents.into(),
            };
            waiting.extend(parents.into_iter().filter_map(Arc::into_inner).map(|mut parent| take_kind(&mut parent)));
        }
    }
}

/// Where group `index` starts when `total` things are cut into `groups`.
pub fn share(total: usize, index: usize, groups: usize) -> usize {
    (total as u64 * index as u64 / groups as u64) as usize
}

pub fn check_partitions(count: usize) -> PyResult<usize> {
    (count <= MOST_PARTITIONS)
        .then_some(count)
        .ok_or_else(|| unsupported(format!("more than {},000 partitions", MOST_PARTITIONS / 1000)))
}
