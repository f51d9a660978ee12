//! Runs a job: its stages in order, each as one task per partition on the rayon pool.

mod cluster;
mod plan;
mod pool;
mod progress;
mod stage;

use std::sync::Arc;

pub use cluster::Cluster;
use plan::Plan;
pub use progress::Reporter;
use rdd_python::prelude::*;

use crate::coalesce::CacheSurvey;
use crate::driver::Driver;
use crate::rdd::{Block, Rdd};
use crate::task::{self, Goal, steps};
use crate::trace::recorder::Recorder;
use crate::trace::{Job, Lane};

pub struct Request {
    pub rdd: Arc<Rdd>,
    /// `None` for all.
    pub partitions: Option<Vec<usize>>,
    pub operation: u32,
    pub purpose: Option<String>,
    /// What the driver does with the tasks' records.
    pub driver_step: Value,
}

pub fn run_job(vm: &mut Vm, request: Request) -> PyResult<Vec<Value>> {
    let driver = Driver::of(vm)?;
    let plan = Plan::of(vm, &request.rdd)?;
    let job = Job {
        operation: request.operation,
        purpose: request.purpose.clone(),
        stages: Vec::new(),
        reused: Vec::new(),
        driver_column: steps::column_of(&request.driver_step),
        driver: Lane { id: driver.new_lanes(1), ..Lane::default() },
        result: None,
        failed: false,
    };
    let (id, lane) = (driver.trace.borrow().jobs.len(), job.driver.id);
    driver.trace.borrow_mut().jobs.push(job);
    let run = JobRun { driver: &driver, id };

    let results = run.stages(vm, plan, &request).and_then(|blocks| {
        let recorder = Recorder::new(lane, driver.allowance(1));
        let arrivals = task::read_blocks(task::Reader::Python, blocks, recorder.tap(None));
        let records = steps::apply(vm, &recorder, &request.driver_step, 0, arrivals, &mut None)
            .and_then(|it| task::drain(vm, it));
        let lane = recorder.finish("");
        driver.spend(&lane);
        driver.trace.borrow_mut().jobs[id].driver = lane;
        Ok(records?.into_iter().map(|record| record.value).collect())
    });
    driver.trace.borrow_mut().jobs[id].failed = results.is_err();
    results
}

struct JobRun<'a> {
    driver: &'a Driver,
    id: usize,
}

impl JobRun<'_> {
    /// Gives the last stage's results.
    fn stages(&self, vm: &mut Vm, mut plan: Plan, request: &Request) -> PyResult<Vec<Arc<Block>>> {
        self.note_reused(&plan);
        while let Some(shuffle) = plan.missing.pop_front() {
            let lost = shuffle.output().as_ref().map(|output| output.lost_senders());
            if lost.is_none() {
                self.driver.cluster.note_shuffle(&shuffle);
            }
            let (stage, written) = self.stage(vm, Goal::Shuffle(&shuffle), lost)?;
            shuffle.store(stage, written);
            if self.lose_workers(stage) {
                plan = Plan::of(vm, &request.rdd)?;
                self.note_reused(&plan);
            }
        }
        self.driver.cache_survey.replace(CacheSurvey::of(&request.rdd));
        let (stage, results) = self.stage(vm, Goal::Result(&request.rdd), request.partitions.clone())?;
        self.lose_workers(stage);
        Ok(results.into_iter().flat_map(|(_, blocks)| blocks).map(|(_, block)| Arc::new(block)).collect())
    }

    fn note_reused(&self, plan: &Plan) {
        let job = &mut self.driver.trace.borrow_mut().jobs[self.id];
        for stage in &plan.reused {
            if !job.stages.contains(stage) && !job.reused.contains(stage) {
                job.reused.push(*stage);
            }
        }
    }

    /// Whether any was lost.
    fn lose_workers(&self, after_stage: u32) -> bool {
        let losses = self.driver.cluster.lose_workers(after_stage);
        let is_any = !losses.is_empty();
        self.driver.trace.borrow_mut().losses.extend(losses);
        is_any
    }
}
