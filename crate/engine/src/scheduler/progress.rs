//! Tells the embedder how far a stage has come, without flooding it.

use std::cell::Cell;

use crate::program::Progress;

const INTERVAL_MS: f64 = 100.0;
/// A stage may stay at its start for long, and no timer can report it later. So this many starts are always told.
const PROMPT_STAGES: u32 = 500;

pub struct Reporter {
    watcher: Box<dyn Fn(&Progress)>,
    told_ms: Cell<f64>,
}

impl Reporter {
    pub fn new(watcher: Box<dyn Fn(&Progress)>) -> Reporter {
        Reporter { watcher, told_ms: Cell::new(0.0) }
    }

    pub fn tell(&self, progress: &Progress, now_ms: f64) {
        let is_prompt = progress.finished_tasks == 0 && progress.stage < PROMPT_STAGES;
        if is_prompt || now_ms - self.told_ms.get() >= INTERVAL_MS {
            self.told_ms.set(now_ms);
            (self.watcher)(progress);
        }
    }
}
