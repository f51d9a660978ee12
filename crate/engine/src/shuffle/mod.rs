//! Moves records between stages.

mod routing;
mod write;

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rdd_python::pack::Packed;
pub use routing::portable_hash;
pub use write::write;

use crate::rdd::{Block, Rdd};
use crate::trace::{Rule, TaskRef};

pub struct Shuffle {
    pub parent: Arc<Rdd>,
    pub partitions: usize,
    pub rule: Rule,
    /// For a range, the pair of its bounds and key function; for a custom rule, the function.
    pub router: Packed,
    pub send_column: u32,
    /// Kept once written, so that later jobs skip the stage.
    pub output: Mutex<Option<Output>>,
}

pub struct Output {
    /// The stage that last wrote any of it.
    pub stage: u32,
    /// For each sending partition, the stage that wrote its blocks. `None` while they are lost.
    writers: Vec<Option<u32>>,
    /// For each receiving partition, its blocks with their senders, in that order.
    blocks: Vec<Vec<(usize, Arc<Block>)>>,
}

impl Shuffle {
    pub fn output(&self) -> MutexGuard<'_, Option<Output>> {
        self.output.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn blocks_for(&self, partition: usize) -> Vec<Arc<Block>> {
        let output = self.output();
        let blocks = &output.as_ref().expect("the scheduler runs parent stages first").blocks[partition];
        blocks.iter().map(|(_, block)| block.clone()).collect()
    }

    /// Keeps what a stage's tasks wrote: each sending partition, with its blocks by receiving partition.
    pub fn store(&self, stage: u32, written: Vec<(usize, Vec<(usize, Block)>)>) {
        let mut output = self.output();
        let output = output.get_or_insert_with(|| Output {
            stage,
            writers: vec![None; self.parent.partitions()],
            blocks: vec![Vec::new(); self.partitions],
        });
        output.stage = stage;
        for (sender, blocks) in written {
            output.writers[sender] = Some(stage);
            for (to, block) in blocks {
                let received = &mut output.blocks[to];
                received.insert(received.partition_point(|(other, _)| *other <= sender), (sender, Arc::new(block)));
            }
        }
    }
}

impl Output {
    pub fn has_blocks_for(&self, partition: usize) -> bool {
        !self.blocks[partition].is_empty()
    }

    pub fn lost_senders(&self) -> Vec<usize> {
        (0..self.writers.len()).filter(|sender| self.writers[*sender].is_none()).collect()
    }

    /// The stages whose blocks it holds, oldest first.
    pub fn stages(&self) -> BTreeSet<u32> {
        self.writers.iter().flatten().copied().chain(self.writers.is_empty().then_some(self.stage)).collect()
    }

    /// Drops the blocks of some sending partitions, and gives the tasks that wrote them.
    pub fn lose(&mut self, is_lost: impl Fn(usize) -> bool) -> Vec<TaskRef> {
        // An empty block stays in each one's place, so that `coalesce` groups partitions as it would have.
        for (_, block) in self.blocks.iter_mut().flatten().filter(|(sender, _)| is_lost(*sender)) {
            *block = Arc::default();
        }
        let writers = self.writers.iter_mut().enumerate().filter(|(sender, _)| is_lost(*sender));
        writers.filter_map(|(sender, stage)| Some(TaskRef { stage: stage.take()?, partition: sender as u32 })).collect()
    }
}
