//! The simulated workers: which one holds what, and what goes when one is lost.

use std::cell::RefCell;
use std::sync::{Arc, Weak};

use crate::program::PlannedLoss;
use crate::rdd::{Block, Rdd, Stored};
use crate::shuffle::Shuffle;
use crate::task::CachedBlock;
use crate::trace::{self, CachedPartition, Loss};

pub struct Cluster {
    pub cores: u32,
    planned: Vec<PlannedLoss>,
    /// Weak, since Spark also forgets what the program can no longer reach.
    shuffles: RefCell<Vec<Weak<Shuffle>>>,
    caches: RefCell<Vec<Weak<Rdd>>>,
}

impl Cluster {
    pub fn new(cores: u32, planned: Vec<PlannedLoss>) -> Cluster {
        Cluster { cores, planned, shuffles: RefCell::default(), caches: RefCell::default() }
    }

    pub fn worker_for(&self, partition: usize) -> u32 {
        partition as u32 % self.cores
    }

    pub fn note_shuffle(&self, shuffle: &Arc<Shuffle>) {
        self.shuffles.borrow_mut().push(Arc::downgrade(shuffle));
    }

    pub fn note_cache(&self, rdd: &Arc<Rdd>) {
        self.caches.borrow_mut().push(Arc::downgrade(rdd));
    }

    /// Keeps a partition on the worker whose task computed it.
    pub fn store(&self, task: &mut trace::Task, CachedBlock { rdd, partition, block }: CachedBlock) {
        let mut cache = rdd.cache();
        let Some(cache) = cache.as_mut().filter(|cache| !cache.blocks.contains_key(&partition)) else { return };
        // A later job reads it as a source: where its records came from is not on that job's board.
        let block = Arc::new(Block { origins: Vec::new(), ..Arc::unwrap_or_clone(block) });
        cache.blocks.insert(partition, Stored { block, worker: task.worker });
        let stored = CachedPartition { operation: cache.operation, partition: partition as u32 };
        task.recomputed.extend(cache.lost.remove(&partition).then(|| stored.clone()));
        task.cached.push(stored);
    }

    /// Loses the workers that the run's plan names for this moment.
    pub fn lose_workers(&self, after_stage: u32) -> Vec<Loss> {
        let due = self.planned.iter().filter(|loss| loss.after_stage == after_stage && loss.worker < self.cores);
        due.map(|loss| self.lose(loss.worker, after_stage)).collect()
    }

    fn lose(&self, worker: u32, after_stage: u32) -> Loss {
        let mut loss = Loss { worker, after_stage, cached: Vec::new(), written: Vec::new() };
        for shuffle in self.shuffles.borrow().iter().filter_map(Weak::upgrade) {
            if let Some(output) = &mut *shuffle.output() {
                loss.written.extend(output.lose(|sender| self.worker_for(sender) == worker));
            }
        }
        for rdd in self.caches.borrow().iter().filter_map(Weak::upgrade) {
            let mut cache = rdd.cache();
            let Some(cache) = cache.as_mut().filter(|cache| !cache.is_durable) else { continue };
            for (partition, _) in cache.blocks.extract_if(.., |_, stored| stored.worker == worker) {
                cache.lost.insert(partition);
                loss.cached.push(CachedPartition { operation: cache.operation, partition: partition as u32 });
            }
        }
        loss
    }
}
