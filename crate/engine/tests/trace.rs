//! What the trace says about the two signature scenes, and the promises that it keeps for all programs.

mod support;

use rdd_engine::trace::{Change, Lane, Role, Timing, Trace};
use support::run_on;

const WORD_COUNT: &str = r#"
lines = sc.parallelize(["to be or be", "not to be"], 2)
print(lines.flatMap(str.split).map(lambda word: (word, 1)).reduceByKey(lambda a, b: a + b).collect())
"#;

fn trace_of(source: &str) -> Trace {
    let run = run_on(2, "main.py", source);
    assert_eq!(run.outcome.failure, None, "{}", run.stderr);
    run.outcome.trace
}

fn texts<'a>(trace: &Trace, lane: &'a Lane, role: Role) -> Vec<&'a str> {
    let events = lane.events.iter().filter(|event| trace.columns[event.column as usize].role == role);
    events.map(|event| event.value.text.as_str()).collect()
}

#[test]
fn word_count_combines_then_sends_then_merges() {
    let trace = trace_of(WORD_COUNT);
    let (sender, receiver) = (&trace.stages[0].tasks[0].lane, &trace.stages[1].tasks[1].lane);
    assert_eq!(texts(&trace, sender, Role::Combine), ["('to', 1)", "('be', 1)", "('or', 1)", "('be', 2)"]);
    let destinations = sender.events.iter().filter_map(|event| match event.change {
        Change::Send { to, .. } => Some((event.value.text.as_str(), to)),
        _ => None,
    });
    assert_eq!(destinations.collect::<Vec<_>>(), [("('to', 1)", 0), ("('be', 2)", 1), ("('or', 1)", 1)]);
    assert_eq!(texts(&trace, receiver, Role::Merge), ["('be', 2)", "('or', 1)", "('not', 1)", "('be', 3)"]);
    assert_eq!(trace.stages[0].shuffle.as_ref().unwrap().records, 6.0);
    assert_eq!(sender.events[receiver.events[0].from[0].event as usize].value.text, "('be', 2)");
}

#[test]
fn aggregate_keeps_each_accumulator_exact_and_short() {
    let trace = trace_of(
        "halves = sc.parallelize([[0, 0.1, 0.2], [0.4, 0.0]], 2).flatMap(lambda half: half)\n\
         halves.aggregate((0, 0), lambda a, x: (a[0] + x, a[1] + 1), lambda a, b: (a[0] + b[0], a[1] + b[1]))",
    );
    let folded = |lane| texts(&trace, lane, Role::Fold);
    assert_eq!(folded(&trace.stages[0].tasks[0].lane), ["(0, 0)", "(0, 1)", "(0.1, 2)", "(0.30000000000000004, 3)"]);
    assert_eq!(folded(&trace.stages[0].tasks[1].lane), ["(0, 0)", "(0.4, 1)", "(0.4, 2)"]);
    assert_eq!(folded(&trace.jobs[0].driver), ["(0, 0)", "(0.30000000000000004, 3)", "(0.7000000000000001, 5)"]);
    assert_eq!(trace.jobs[0].result.as_ref().unwrap().short.as_deref(), Some("(0.7, 5)"));
}

#[test]
fn threads_change_nothing_but_timings() {
    let source = r#"
pairs = sc.parallelize(range(500), 7).map(lambda n: (n % 11, n)).cache()
pairs.foreachPartition(lambda part: print(len(list(part))))
print(pairs.union(pairs).join(pairs.reduceByKey(max)).repartition(3).glom().map(len).collect())
pairs.map(lambda pair: 1 // (pair[1] % 100 - 99)).collect()
"#;
    let [one, eight] = [1, 8].map(|threads| {
        let mut run = run_on(threads, "main.py", source);
        let tasks = run.outcome.trace.stages.iter_mut().flat_map(|stage| &mut stage.tasks);
        tasks.for_each(|task| task.timing = Timing::default());
        (run.stdout, run.stderr, run.outcome.failure, run.outcome.trace)
    });
    assert_eq!(one.2.as_ref().unwrap().type_name, "ZeroDivisionError");
    assert_eq!(one, eight);
}

#[test]
fn events_are_bounded_and_counts_are_exact() {
    let trace = trace_of("for _ in range(30): sc.parallelize(range(4000), 20).filter(lambda n: n % 4).sum()");
    let lanes: Vec<&Lane> = trace.stages.iter().flat_map(|stage| &stage.tasks).map(|task| &task.lane).collect();
    assert!(lanes.iter().map(|lane| lane.events.len()).sum::<usize>() <= 30_000);
    for lane in &lanes {
        let counts: Vec<_> = lane.counts.iter().map(|count| (count.records, count.cut)).collect();
        assert_eq!(counts, [(200.0, true), (150.0, true), (1.0, true)]);
    }
    assert_eq!(texts(&trace, lanes[0], Role::Fold).last(), Some(&"15000"));
}

#[test]
fn tracing_never_calls_the_learners_repr() {
    let run = run_on(
        1,
        "main.py",
        "class Loud:\n  def __init__(self, n): self.n = n\n  def __repr__(self): print('called'); return 'x'\n\
         sc.parallelize([1], 1).map(lambda n: [Loud(n)]).collect()",
    );
    assert_eq!((run.stdout.as_str(), run.stderr.as_str()), ("", ""));
    assert_eq!(run.outcome.trace.jobs[0].result.as_ref().unwrap().text, "[[Loud(n=1)]]");
}

#[test]
fn spans_count_utf16_and_start_at_the_dot() {
    let source = "rdd = sc.parallelize(['😀'])\nrdd.map(lambda s: s).count()";
    let trace = trace_of(source);
    let units: Vec<u16> = source.encode_utf16().collect();
    let spans = trace.operations.iter().map(|operation| operation.span.unwrap());
    let written: Vec<_> =
        spans.map(|it| (it.line, String::from_utf16_lossy(&units[it.start as usize..it.end as usize]))).collect();
    assert_eq!(written, [(1, ".parallelize(['😀'])".into()), (2, ".map(lambda s: s)".into()), (2, ".count()".into())]);
}

#[test]
fn a_later_job_reuses_the_shuffle_and_the_cache() {
    let trace = trace_of(
        "sums = sc.parallelize([(1, 2)], 2).reduceByKey(max)\nsums.count()\nsums.cache().count()\nsums.count()",
    );
    let stages: Vec<_> = trace.jobs.iter().map(|job| (job.stages.clone(), job.reused.clone())).collect();
    assert_eq!(stages, [(vec![0, 1], vec![]), (vec![2], vec![0]), (vec![3], vec![])]);
    assert_eq!(trace.columns[trace.stages[3].columns[0].column as usize].role, Role::Cache);
}

#[test]
fn a_failed_task_is_shown_at_the_learners_line_with_its_record() {
    let source = "def invert(n):\n    return 1 / n\n\nsc.parallelize([4, 2, 0, 1], 2).map(invert).collect()";
    let outcome = run_on(2, "main.py", source).outcome;
    let failure = outcome.failure.unwrap();
    assert_eq!((failure.type_name.as_str(), failure.line), ("ZeroDivisionError", Some(2)));
    assert!(failure.hint.unwrap().contains("partition 1 of stage 0, at the record 0"));
    let last = outcome.trace.stages[0].tasks[1].lane.events.last().unwrap();
    assert_eq!(last.change, Change::Fail { error: "ZeroDivisionError: division by zero".into() });
    assert!(outcome.trace.jobs[0].failed);
}

#[test]
fn a_failure_outside_the_learners_functions_points_at_its_operation() {
    let run = run_on(1, "main.py", "grouped = sc.parallelize([1]).groupByKey()\n\ngrouped.collect()");
    assert_eq!(run.outcome.failure.unwrap().line, Some(1));
}

#[test]
fn a_cut_combine_ends_with_each_shown_keys_last_accumulator() {
    let trace =
        trace_of("sc.parallelize(range(900), 1).map(lambda n: (n % 2, 1)).reduceByKey(lambda a, b: a + b).count()");
    let combined = texts(&trace, &trace.stages[0].tasks[0].lane, Role::Combine);
    assert_eq!(combined[combined.len() - 2..], ["(0, 450)", "(1, 450)"]);
}

#[test]
fn prints_stand_among_their_tasks_events() {
    let trace = trace_of("sc.parallelize(range(100), 1).map(lambda n: print('saw', n)).count()");
    let lane = &trace.stages[0].tasks[0].lane;
    let print = &lane.prints[1];
    assert_eq!((print.text.as_str(), lane.prints.len(), lane.printed_lines), ("saw 1", 24, 100));
    let around = &lane.events[print.after_events as usize - 1..][..2];
    assert_eq!([&around[0].value.text, &around[1].value.text], ["1", "None"]);
}

#[test]
fn tasks_name_the_broadcasts_that_they_read_and_what_they_added() {
    let trace = trace_of(
        "unused, rates, total = sc.broadcast(0), sc.broadcast({1: 5}), sc.accumulator(10)\n\
         sc.parallelize([0, 1, 1], 3).foreach(lambda n: n and total.add(rates.value[n]))",
    );
    assert_eq!((&*trace.broadcasts[1].value.text, &*trace.accumulators[0].value.text), ("{1: 5}", "10"));
    let tasks = trace.stages[0].tasks.iter().map(|task| {
        let updates = task.updates.iter().map(|it| format!("+{} = {}", it.added.text, it.total.text));
        (task.broadcasts.clone(), updates.collect::<String>())
    });
    assert_eq!(
        tasks.collect::<Vec<_>>(),
        [(vec![], "".into()), (vec![1], "+5 = 15".into()), (vec![1], "+5 = 20".into())]
    );
}

#[test]
fn partitions_name_the_parent_partitions_that_feed_them() {
    let trace = trace_of("r = sc.parallelize(range(4), 2)\nr.union(r).count()\nr.cartesian(r).count()");
    let feeds = |stage: usize, task: usize| -> Vec<_> {
        trace.stages[stage].tasks[task].lane.feeds.iter().map(|feed| (feed.parent, feed.partition)).collect()
    };
    assert_eq!((feeds(0, 1), feeds(0, 2)), (vec![(0, 1)], vec![(1, 0)]));
    assert_eq!(feeds(1, 2), [(0, 1), (1, 0)]);
}

#[test]
fn declarations_and_caching_stand_among_the_jobs() {
    let trace = trace_of("r = sc.parallelize([1]).cache()\nr.count()\nr.unpersist().map(abs)");
    assert_eq!(trace.operations.iter().map(|it| it.jobs_before).collect::<Vec<_>>(), [0, 0, 0, 1]);
    let caching: Vec<_> = trace.caching.iter().map(|it| (it.operation, it.jobs_before, it.keep)).collect();
    assert_eq!(caching, [(0, 0, true), (0, 1, false)]);
    assert_eq!(trace.stages[0].tasks[3].cached[0].partition, 3);
}

#[test]
fn groups_merged_past_the_budget_are_counted_and_end_whole() {
    let trace = trace_of("sc.parallelize(range(300), 3).map(lambda n: (n % 100, n)).groupByKey(1).count()");
    let lane = &trace.stages[1].tasks[0].lane;
    let counts: Vec<_> = lane.counts[..2].iter().map(|count| (count.records, count.cut)).collect();
    assert_eq!(counts, [(300.0, true), (100.0, true)]);
    assert_eq!(texts(&trace, lane, Role::Merge).last(), Some(&"(23, [23, 123, 223])"));
}
