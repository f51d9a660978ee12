//! Runs a stage's tasks on the rayon pool, and hands each back to the driver's thread.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;

use crate::task::Finished;

/// Runs tasks `0..count`. `accept` gets them in order, up to the first that fails, whichever thread got there first.
/// `on_finish` is told how many have finished, in any order.
pub fn run_tasks(
    count: usize,
    run: impl Fn(usize) -> Finished + Sync,
    mut accept: impl FnMut(Finished),
    mut on_finish: impl FnMut(usize),
) {
    let (next, end) = (AtomicUsize::new(0), AtomicUsize::new(count));
    let run_next = || {
        let index = Some(next.fetch_add(1, Ordering::Relaxed)).filter(|index| *index < end.load(Ordering::Relaxed))?;
        let finished = run(index);
        if finished.outcome.is_err() {
            end.fetch_min(index + 1, Ordering::Relaxed);
        }
        Some((index, finished))
    };

    let (mut early, mut accepted, mut has_failed) = (BTreeMap::new(), 0, false);
    let mut receive = |(index, finished): (usize, Finished)| {
        early.insert(index, finished);
        while !has_failed && let Some(finished) = early.remove(&accepted) {
            (accepted, has_failed) = (accepted + 1, finished.outcome.is_err());
            accept(finished);
        }
        on_finish(accepted + early.len());
    };

    let threads = rayon::current_num_threads();
    // Without threads the driver is the pool's only member, and must do the work itself.
    let is_member = rayon::current_thread_index().is_some();
    rayon::in_place_scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        for _ in usize::from(is_member)..threads.min(count) {
            let (sender, run_next) = (sender.clone(), &run_next);
            scope.spawn(move |_| std::iter::from_fn(run_next).for_each(|finished| _ = sender.send(finished)));
        }
        drop(sender);
        while is_member && let Some(finished) = run_next() {
            std::iter::once(finished).chain(receiver.try_iter()).for_each(&mut receive);
        }
        receiver.iter().for_each(&mut receive);
    });
}
