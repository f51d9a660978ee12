//! Losing a worker changes no result, and only the lost work runs again.

mod support;

use std::collections::{BTreeSet, HashMap};
use std::fs::read_to_string;

use rdd_engine::trace::{Role, Timing, Trace};
use rdd_engine::{PlannedLoss, Program};
use rdd_python::testing::files_under;
use support::{Run, conformance_folder, run_program};

const ROUNDS: &str = "
links = sc.parallelize(range(12), 5).map(lambda p: (p, (p * p) % 12)).partitionBy(6).cache()
ranks = links.mapValues(lambda _: 1.0)
for _ in range(2):
    ranks = links.join(ranks, 6).values().reduceByKey(lambda a, b: a + b / 3, 6).cache()
    print(ranks.take(1))
print(ranks.coalesce(2).glom().collect(), links.cartesian(ranks).count(), ranks.sortByKey().collect())
";

const UNSEEDED: &str = "
import random
picked = sc.parallelize(range(40), 4).sample(False, 0.5).map(lambda n: (n % 3, random.random())).reduceByKey(max)
print(picked.collect(), random.random(), picked.collect())
";

fn run_losing(source: &str, losses: &[(u32, u32)]) -> Run {
    let losses = losses.iter().map(|&(worker, after_stage)| PlannedLoss { worker, after_stage }).collect();
    let name = "main.py".into();
    run_program(2, &Program { source: source.into(), name, cores: 4, seed: Some(7), losses, ..Program::default() })
}

/// Checks a run with losses against the same run without, and gives how many tasks ran again.
fn check(source: &str, unharmed: &Run, losses: &[(u32, u32)]) -> usize {
    let run = run_losing(source, losses);
    let context = format!("losing {losses:?} in\n{source}");
    let message = |run: &Run| run.outcome.failure.as_ref().map(|failure| failure.type_name.clone());
    assert_eq!((&run.stdout, message(&run)), (&unharmed.stdout, message(unharmed)), "{context}");

    let (trace, before) = (&run.outcome.trace, &unharmed.outcome.trace);
    let shared = losses[0].1 as usize + 1;
    assert_eq!(untimed(trace).stages[..shared], untimed(before).stages[..shared], "{context}");
    let first_runs = |trace: &Trace| -> Vec<usize> {
        trace.stages.iter().filter(|stage| stage.repairs.is_none()).map(|stage| stage.tasks.len()).collect()
    };
    assert_eq!(first_runs(trace), first_runs(before), "{context}");
    count_repairs(trace).unwrap_or_else(|fault| panic!("{fault}, {context}"))
}

fn untimed(trace: &Trace) -> Trace {
    let mut trace = trace.clone();
    trace.stages.iter_mut().flat_map(|stage| &mut stage.tasks).for_each(|task| task.timing = Timing::default());
    trace
}

/// Replays who holds what, from the tasks alone. Nothing may be made while a copy of it exists.
fn count_repairs(trace: &Trace) -> Result<usize, String> {
    // To the worker that holds it, from a shuffle's send column or a cached operation, and a partition.
    let (mut written, mut cached, mut repaired) = (HashMap::new(), HashMap::new(), 0);
    for (id, stage) in (0..).zip(&trace.stages) {
        for task in &stage.tasks {
            let send = stage.shuffle.as_ref().and(stage.columns.last()).map(|last| last.column);
            if send.is_some_and(|send| written.insert((send, task.partition), task.worker).is_some()) {
                return Err(format!("stage {id} wrote partition {} again, though it was not lost", task.partition));
            }
            if task.cached.iter().any(|it| cached.insert((it.operation, it.partition), task.worker).is_some()) {
                return Err(format!("stage {id} cached a partition that was not lost"));
            }
            repaired += usize::from(stage.repairs.is_some());
        }
        for loss in trace.losses.iter().filter(|loss| loss.after_stage == id) {
            written.retain(|_, worker| *worker != loss.worker);
            cached.retain(|_, worker| *worker != loss.worker);
        }
    }
    Ok(repaired)
}

fn check_every_loss(source: &str) -> usize {
    let unharmed = run_losing(source, &[]);
    let stages = 0..unharmed.outcome.trace.stages.len() as u32;
    let losses = stages.flat_map(|stage| (0..4).map(move |worker| (worker, stage)));
    losses.map(|loss| check(source, &unharmed, &[loss])).sum()
}

#[test]
fn any_worker_can_be_lost_after_any_stage() {
    assert!(check_every_loss(ROUNDS) > 0);
    assert!(check_every_loss(UNSEEDED) > 0);
}

#[test]
fn generated_pipelines_survive_any_loss() {
    let mut files = files_under(&conformance_folder().join("cases/generated"));
    files.retain(|path| path.extension().is_some_and(|ending| ending == "py"));
    let programs = files.iter().flat_map(|file| {
        let text = read_to_string(file).unwrap();
        let (helpers, pipelines) = text.split_once("@show").unwrap();
        pipelines.split("@show").map(|pipeline| format!("{helpers}@show{pipeline}")).collect::<Vec<_>>()
    });
    // `PIPELINES=100` tries them all, which takes minutes.
    let count = std::env::var("PIPELINES").map_or(12, |count| count.parse().unwrap());
    assert!(programs.skip(2).take(count).map(|program| check_every_loss(&program)).sum::<usize>() > 0);
}

#[test]
fn workers_can_be_lost_again_and_all_at_once() {
    let unharmed = run_losing(ROUNDS, &[]);
    for first in 0..6 {
        check(ROUNDS, &unharmed, &[(1, first), (1, first + 1), (2, first + 2), (0, first + 4)]);
        assert!(check(ROUNDS, &unharmed, &[0, 1, 2, 3].map(|worker| (worker, first))) > 0);
    }
}

#[test]
fn a_lost_cached_partition_alone_is_computed_again() {
    let source = "squares = sc.parallelize(range(8), 4).map(lambda n: n * n).cache()\nsquares.count()\nsquares.sum()";
    let trace = run_losing(source, &[(2, 0)]).outcome.trace;
    assert_eq!(trace.losses[0].cached.iter().map(|it| (it.operation, it.partition)).collect::<Vec<_>>(), [(1, 2)]);
    let first_roles = trace.stages[1].tasks.iter().map(|task| trace.columns[task.lane.events[1].column as usize].role);
    assert_eq!(first_roles.collect::<Vec<_>>(), [Role::Cache, Role::Cache, Role::Map, Role::Cache]);
    let recomputed = trace.stages[1].tasks.iter().map(|task| task.recomputed.len());
    assert_eq!(recomputed.collect::<Vec<_>>(), [0, 0, 1, 0]);
}

#[test]
fn a_later_job_repairs_a_shuffle_and_reuses_the_rest() {
    let source = "sums = sc.parallelize(range(12), 6).keyBy(bool).reduceByKey(max)\nsums.count()\nsums.count()";
    let trace = run_losing(source, &[(1, 1)]).outcome.trace;
    let lost: BTreeSet<_> = trace.losses[0].written.iter().map(|task| (task.stage, task.partition)).collect();
    assert_eq!(lost, [(0, 1), (0, 5)].into());
    assert_eq!((&trace.jobs[1].stages[..], &trace.jobs[1].reused[..]), (&[2, 3][..], &[0][..]));
    assert_eq!(trace.stages[2].repairs, Some(0));
    assert_eq!(trace.stages[2].tasks.iter().map(|task| task.partition).collect::<Vec<_>>(), [1, 5]);
}

#[test]
fn a_checkpoint_outlives_its_worker() {
    let source = "sc.setCheckpointDir('saved')\nkept = sc.parallelize(range(8), 4).map(abs)\nkept.checkpoint()\n\
                  kept.count()\nkept.count()\nkept.count()";
    let trace = run_losing(source, &[(0, 2)]).outcome.trace;
    assert_eq!(trace.losses[0].cached, []);
    assert_eq!(trace.columns[trace.stages[3].columns[0].column as usize].role, Role::Cache);
}

#[test]
fn accumulators_count_once_in_actions_and_again_in_transformations() {
    let source = "
in_map, in_action = sc.accumulator(0), sc.accumulator(0)
pairs = sc.parallelize(range(8), 4).map(lambda n: (n, in_map.add(1))).groupByKey()
pairs.foreach(lambda _: in_action.add(1))
print(in_map.value, in_action.value)";
    assert_eq!(run_losing(source, &[]).stdout, "8 8\n");
    assert_eq!(run_losing(source, &[(3, 0)]).stdout, "10 8\n");
}
