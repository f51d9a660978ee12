//! Runs one stage, and takes in what its tasks bring back.

use rdd_python::host::Stream;
use rdd_python::pack::Packed;
use rdd_python::prelude::*;
use rdd_python::vm::derive_seed;

use super::{JobRun, plan, pool};
use crate::program::Progress;
use crate::rdd::Block;
use crate::task::{self, Assignment, Finished, Goal, Success};
use crate::trace::preview::show;
use crate::trace::{self, Sent, Stage, Update};

/// Each task's partition, with its blocks by receiving partition.
type Written = Vec<(usize, Vec<(usize, Block)>)>;

impl JobRun<'_> {
    /// Gives the stage's id, and its tasks' blocks in partition order.
    pub(super) fn stage(&self, vm: &mut Vm, goal: Goal, only: Option<Vec<usize>>) -> PyResult<(u32, Written)> {
        let driver = self.driver;
        let mut stage = plan::describe(goal);
        let partitions = only.unwrap_or_else(|| (0..stage.partitions as usize).collect());
        let id = driver.trace.borrow().stages.len() as u32;
        let (first_lane, allowance) =
            (driver.new_lanes(partitions.len()), driver.allowance(partitions.len() * stage.columns.len()));
        let (world, run_started_ms, seed) = (&vm.world.clone(), driver.started_ms, self.seed_for(goal));
        let properties = &driver.properties.borrow().clone();
        let run = |index: usize| {
            let (partition, lane) = (partitions[index], first_lane + index as u32);
            let seed = derive_seed(seed, partition as u64);
            task::run(&Assignment {
                world,
                goal,
                stage: id,
                partition,
                lane,
                allowance,
                seed,
                run_started_ms,
                properties,
            })
        };

        let mut outcomes = Vec::new();
        let accept = |Finished { outcome, lane, timing, printed, broadcasts }| {
            driver.spend(&lane);
            if !printed.is_empty() {
                vm.write(Stream::Stderr, &printed);
            }
            let sent = tally_sent(&mut stage, Result::as_ref(&outcome).ok());
            let partition = partitions[outcomes.len()];
            let (partition, worker) = (partition as u32, driver.cluster.worker_for(partition));
            stage.tasks.push(trace::Task { partition, worker, lane, sent, timing, broadcasts, ..Default::default() });
            outcomes.push(outcome);
        };
        let mut progress = self.progress_at_start(id, partitions.len());
        let mut report = |finished: usize| {
            progress.finished_tasks = finished as u32;
            driver.reporter.tell(&progress, world.host.now_ms());
        };
        report(0);
        pool::run_tasks(partitions.len(), run, accept, report);

        let commit = |(outcome, task): (Result<Success, _>, &mut trace::Task)| match outcome {
            Ok(success) => Ok((task.partition as usize, self.commit(vm, task, success, allowance > 0)?)),
            Err(failure) => Err(crate::failure::TaskFailure::raise(failure, vm)),
        };
        let written = outcomes.into_iter().zip(&mut stage.tasks).map(commit).collect::<PyResult<_>>();
        let mut trace = driver.trace.borrow_mut();
        trace.stages.push(stage);
        trace.jobs[self.id].stages.push(id);
        Ok((id, written?))
    }

    /// Not from the stage's id, which a loss shifts: a task that runs again draws the same numbers.
    fn seed_for(&self, goal: Goal) -> u64 {
        let branch = match goal {
            Goal::Shuffle(shuffle) => 2 * u64::from(shuffle.send_column) + 1,
            Goal::Result(_) => 2 * self.id as u64 + 2,
        };
        derive_seed(self.driver.seed, branch)
    }

    fn progress_at_start(&self, stage: u32, tasks: usize) -> Progress {
        let trace = self.driver.trace.borrow();
        let action = trace.operations[trace.jobs[self.id].operation as usize].name.clone();
        Progress { job: self.id as u32, stage, action, finished_tasks: 0, tasks: tasks as u32 }
    }

    /// Stores what a task cached and applies its accumulator updates, as Spark does also for a task that runs again.
    fn commit(
        &self,
        vm: &mut Vm,
        task: &mut trace::Task,
        success: Success,
        is_traced: bool,
    ) -> PyResult<Vec<(usize, Block)>> {
        success.cached.into_iter().for_each(|cached| self.driver.cluster.store(task, cached));
        self.driver.observations.borrow_mut().take_in(self.driver.site(vm), success.observed);
        if let Some(updates) = success.accumulator_updates {
            task.updates = apply_updates(vm, &updates, is_traced)?;
        }
        Ok(success.blocks)
    }
}

fn apply_updates(vm: &mut Vm, updates: &Packed, is_traced: bool) -> PyResult<Vec<Update>> {
    let (apply, updates) = (vm.import_member("pyspark.accumulators", "_apply")?, updates.first(vm)?);
    let applied = vm.call(&apply, &[updates])?;
    let describe = |update: &Value| {
        let [id, added, total] = &update.as_tuple()?[..] else { return None };
        Some(Update { accumulator: id.as_int()? as u32, added: show(vm, added), total: show(vm, total) })
    };
    let applied = applied.as_list().filter(|_| is_traced).map(|list| list.take()).unwrap_or_default();
    Ok(applied.iter().filter_map(describe).collect())
}

/// Adds what a task sent to its stage's totals, and gives it by receiving partition.
fn tally_sent(stage: &mut Stage, success: Option<&Success>) -> Vec<Sent> {
    let (Some(shuffle), Some(success)) = (&mut stage.shuffle, success) else { return Vec::new() };
    let sent = success.blocks.iter().map(|(to, block)| {
        let (records, bytes) = (block.records.len() as f64, block.records.size_in_bytes() as f64);
        shuffle.records += records;
        shuffle.bytes += bytes;
        Sent { to: *to as u32, records, bytes }
    });
    sent.collect()
}
