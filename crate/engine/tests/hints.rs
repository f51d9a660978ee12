//! Each hint fires on its mistake, and not on the nearest correct program.

mod support;

use rdd_engine::trace::Hint;
use support::run_on;

fn hints_of(source: &str) -> Vec<Hint> {
    let run = run_on(2, "main.py", source);
    assert_eq!(run.outcome.failure, None, "{source}");
    run.outcome.trace.hints
}

#[track_caller]
fn check(kind: &str, mistaken: &[&str], correct: &[&str]) {
    for source in mistaken {
        assert_eq!(hints_of(source).iter().map(|hint| &hint.kind).collect::<Vec<_>>(), [kind], "{source}");
    }
    for source in correct {
        assert_eq!(hints_of(source), [], "{source}");
    }
}

/// For a mistake that ends the run. The `others` fail too, for another reason.
#[track_caller]
fn check_error(phrase: &str, mistaken: &[&str], others: &[&str]) {
    let advice = |source: &str| run_on(2, "main.py", source).outcome.failure.expect(source).hint.unwrap_or_default();
    for source in mistaken {
        assert!(advice(source).contains(phrase), "{source}\n{}", advice(source));
    }
    for source in others {
        assert!(!advice(source).contains(phrase), "{source}\n{}", advice(source));
    }
}

#[test]
fn a_zero_value_that_is_not_neutral() {
    check(
        "zero-not-neutral",
        &[
            "sc.parallelize([1, 2, 3], 1).fold(10, lambda a, b: a + b)",
            "sc.parallelize(range(5000)).aggregate((1, 0), lambda a, x: (a[0] + x, a[1] + 1), lambda a, b: (a[0] + b[0], a[1] + b[1]))",
            "sc.parallelize([('a', 1), ('a', 2), ('b', 3)]).foldByKey(1, lambda a, b: a + b).collect()",
            "sc.parallelize([3, 4, 5]).fold(0, lambda a, b: a * b)",
            "sc.parallelize([3, 4, 5]).fold(0, min)",
            "sc.parallelize([('a', -3), ('a', -1), ('b', 2)]).foldByKey(0, max).collect()",
        ],
        &[
            "sc.parallelize([1, 2, 3]).fold(0, lambda a, b: a + b)",
            "sc.parallelize([1, -1]).fold(0, lambda a, b: a + b)",
            "sc.parallelize([3, 4, 5]).fold(0, max)",
            "sc.parallelize([3, 0, 5]).fold(1, lambda a, b: a * b)",
            "sc.parallelize('abc').aggregate([], lambda l, x: l.append(x) or l, lambda a, b: a + b)",
            "sc.parallelize([0, .1, .2, .4, 0]).aggregate((0, 0), lambda a, x: (a[0] + x, a[1] + 1), lambda a, b: (a[0] + b[0], a[1] + b[1]))",
        ],
    );
}

#[test]
fn an_answer_that_depends_on_the_partitions() {
    check(
        "depends-on-partitions",
        &[
            "sc.parallelize([10, 1, 2, 3], 1).reduce(lambda a, b: a - b)",
            "sc.parallelize([('a', n) for n in (1, 5, 9, 20)]).reduceByKey(lambda a, b: (a + b) / 2).collect()",
            "sc.parallelize([5, 6, 7]).fold(0, lambda count, _: count + 1)",
        ],
        &[
            "sc.parallelize([0.1, 0.2, 0.3, 0.4, 0.7]).reduce(lambda a, b: a + b)",
            "sc.parallelize('words').reduce(lambda a, b: a + b)",
            "sc.parallelize([[n] for n in (8, 0, 16, 24, 32)]).reduce(lambda a, b: list(set(a + b)))",
            "import random\nsc.parallelize(range(40)).reduce(lambda a, b: a + b + random.random())",
        ],
    );
}

#[test]
fn the_trials_give_what_real_runs_give() {
    for source in ["[50, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]", "range(1, 12)"] {
        let program = |partitions| format!("print(sc.parallelize({source}, {partitions}).reduce(lambda a, b: a - b))");
        let trials = &hints_of(&program(3))[0].trials;
        assert_eq!(trials.iter().map(|trial| trial.partitions).collect::<Vec<_>>(), [1, 2, 4, 8]);
        for trial in trials {
            assert_eq!(run_on(1, "main.py", &program(trial.partitions)).stdout.trim(), trial.result.text);
        }
    }
}

#[test]
fn trials_leave_no_mark_and_always_end() {
    let source = "
import os
calls = sc.accumulator(0)
def minus(a, b):
    print('called')
    calls.add(1)
    while b < 0:
        open('stray.txt', 'w').close()
    return a - b
print(sc.parallelize([9, 1, 2, 3], 1).reduce(minus), calls.value, os.path.exists('stray.txt'))";
    let run = run_on(1, "main.py", source);
    assert_eq!((run.stdout.as_str(), run.stderr.as_str()), ("3 3 False\n", "called\ncalled\ncalled\n"));
    assert_eq!(hints_of("sc.parallelize([2, 9, 9, 9, 9], 1).reduce(lambda a, b: a ** b)"), []);
}

#[test]
fn a_driver_variable_changed_in_a_task() {
    check(
        "driver-variable-changed",
        &[
            "total = 0\ndef add(n):\n    global total\n    total += n\nsc.parallelize([1, 2]).foreach(add)\nprint(total)",
            "seen = []\nsc.parallelize([1, 2]).foreachPartition(lambda part: seen.extend(part))\nprint(seen)",
            "def main():\n    seen = {}\n    sc.parallelize('ab').map(lambda s: seen.setdefault(s, 1)).count()\n    print(seen)\nmain()",
        ],
        &[
            "total = sc.accumulator(0)\ndef add(n):\n    global total\n    total += n\nsc.parallelize([1, 2]).foreach(add)\nprint(total)",
            "memo = {}\nprint(sc.parallelize([1, 2]).map(lambda n: memo.setdefault(n, n)).sum())",
            "from collections import defaultdict\nrates = defaultdict(int, a=1)\nsc.parallelize('ab').map(lambda s: rates[s]).sum()\nprint(rates)",
        ],
    );
}

#[test]
fn a_loop_variable_captured_late() {
    check(
        "late-capture",
        &[
            "r = sc.parallelize(range(5))\nfor i in range(3):\n    r = r.filter(lambda n: n != i)\nr.collect()",
            "def all():\n    return [sc.parallelize([1]).map(lambda n: n * i) for i in (2, 3)]\n[r.sum() for r in all()]",
        ],
        &[
            "r = sc.parallelize(range(5))\nfor i in range(3):\n    r = r.filter(lambda n, i=i: n != i)\nr.collect()",
            "r = sc.parallelize(range(5))\nfor i in range(3):\n    r.filter(lambda n: n != i).count()",
            "limit = 1\nr = sc.parallelize(range(5)).filter(lambda n: n > limit)\nlimit = 2\nr.count()",
        ],
    );
}

#[test]
fn a_printed_rdd_or_result_iterable() {
    let grouped = "groups = sc.parallelize([(1, 2)]).groupByKey()\n";
    check("printed-rdd", &["print(sc.parallelize([1]))"], &["print(sc.parallelize([1]).toDebugString())"]);
    check(
        "printed-result-iterable",
        &[&format!("{grouped}print(groups.collect())")],
        &[&format!("{grouped}print([list(values) for _, values in groups.collect()])")],
    );
}

#[test]
fn an_rdd_computed_twice() {
    let doubled = "doubled = sc.parallelize(range(9)).map(lambda n: 2 * n)\n";
    check(
        "computed-twice",
        &[&format!("{doubled}doubled.sum() / doubled.count()")],
        &[
            &format!("{doubled}doubled.cache().sum() / doubled.count()"),
            &format!("{doubled}doubled.first(), doubled.count()"),
            &format!("{doubled}doubled.collect(), doubled.map(str).collect()"),
            &format!("{doubled}doubled.sortBy(abs).count()"),
            &format!("{doubled}sums = doubled.keyBy(bool).reduceByKey(max)\nsums.count(), sums.count()"),
        ],
    );
}

#[test]
fn no_action_at_all() {
    check(
        "no-action",
        &["sc.parallelize([1]).map(print)", "sc.parallelize([2, 1]).sortBy(abs)"],
        &["print(1)", "sc.parallelize([1]).map(abs).count()", "sc.parallelize([1]).repartition(2).getNumPartitions()"],
    );
}

#[test]
fn a_list_as_key() {
    check_error(
        "Use tuple(key)",
        &[
            "sc.parallelize([([1], 2)]).reduceByKey(max).collect()",
            "sc.parallelize([[1]]).distinct().collect()",
            "sc.parallelize([[1]]).countByValue()",
        ],
        &["sc.parallelize([[[1]]]).map(set).collect()", "sc.parallelize([[1]]).map(lambda l: {l: 1}).collect()"],
    );
}

#[test]
fn a_record_that_is_no_pair() {
    check_error(
        "is not one. Make pairs",
        &[
            "sc.parallelize(['word']).reduceByKey(max).collect()",
            "sc.parallelize([(1, 2, 3)]).groupByKey().collect()",
            "sc.parallelize([1]).join(sc.parallelize([(1, 2)])).collect()",
            "sc.parallelize([1]).values().collect()",
        ],
        &[
            "sc.parallelize([(1, 2)]).mapValues(lambda n: n[0]).collect()",
            "from operator import itemgetter\nsc.parallelize([1]).map(itemgetter(0)).collect()",
        ],
    );
}

#[test]
fn a_lambda_of_two_parameters_in_map() {
    check_error(
        "gives its function one argument",
        &[
            "sc.parallelize([(1, 2)]).map(lambda k, v: k).collect()",
            "sc.parallelize([(1, 2)]).filter(lambda k, v: v).count()",
        ],
        &["def f(a, b): pass\nsc.parallelize([1]).map(lambda n: f(n)).collect()"],
    );
}

#[test]
fn an_rdd_inside_a_task() {
    check_error(
        "only the driver can work with RDDs",
        &[
            "r = sc.parallelize([1])\nr.map(lambda n: r.count()).collect()",
            "sc.parallelize([1]).map(lambda n: sc.range(n)).collect()",
        ],
        &["numbers = (n for n in [1])\nsc.parallelize([1]).map(lambda n: next(numbers)).collect()"],
    );
}

#[test]
fn show_on_an_rdd() {
    check_error(
        "belongs to DataFrames",
        &["sc.parallelize([1]).show()", "sc.parallelize([1]).map(abs).printSchema()"],
        &["sc.parallelize([1]).colect()", "[1].show()"],
    );
}
