//! What a run takes besides its source: a set-up script, a seed, a watcher, and files in other encodings.

mod support;

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use rdd_engine::{Program, Stream};
use rdd_python::testing::MemoryHost;
use support::{run_on, run_program};

fn program(source: &str) -> Program {
    Program { source: source.into(), name: "main.py".into(), cores: 4, ..Program::default() }
}

#[test]
fn a_setup_script_leaves_variables_and_no_output() {
    let setup = "print('hidden')\nr = sc.parallelize([1, 2]).map(lambda n: print(n) or n)\nprint(r, r.count())".into();
    let run = run_program(1, &Program { setup, ..program("\nprint(r.sum())") });
    assert_eq!((run.stdout.as_str(), run.stderr.as_str()), ("3\n", "1\n2\n"));
    let trace = run.outcome.trace;
    let lines: Vec<_> = trace.operations.iter().map(|operation| operation.span.map(|span| span.line)).collect();
    assert_eq!((lines, trace.setup_jobs, trace.hints), (vec![None, None, None, Some(2)], 1, vec![]));
}

#[test]
fn an_error_in_the_setup_script_says_so() {
    let failure = run_program(1, &Program { setup: "1 / 0".into(), ..program("print(1)") }).outcome.failure.unwrap();
    assert_eq!((failure.type_name.as_str(), failure.line), ("ZeroDivisionError", None));
    assert!(failure.hint.unwrap().contains("set-up script"));
}

#[test]
fn a_seed_repeats_random_numbers_and_tasks_still_differ() {
    let source = "import random\nprint(random.random(), *sc.range(4).map(lambda _: random.random()).collect())";
    let [first, again, other, unseeded, unseeded_again] =
        [Some(1), Some(1), Some(2), None, None].map(|seed| run_program(2, &Program { seed, ..program(source) }).stdout);
    assert_eq!(first, again);
    assert_ne!(first, other);
    assert_ne!(unseeded, unseeded_again);
    assert_eq!(first.split(' ').collect::<std::collections::HashSet<_>>().len(), 5);
}

#[test]
fn a_watcher_hears_of_each_stage_and_of_slow_tasks() {
    let source = "import time\nsc.range(3, numSlices=3).keyBy(lambda _: time.sleep(0.15)).groupByKey(1).count()";
    let heard = Rc::new(RefCell::new(Vec::new()));
    let log = heard.clone();
    rdd_engine::run_watched(&program(source), Arc::new(MemoryHost::default()), move |it| {
        log.borrow_mut().push((it.action.clone(), it.stage, it.finished_tasks, it.tasks));
    });
    for expected in [(0, 0, 3), (0, 1, 3), (1, 0, 1)] {
        assert!(heard.borrow().contains(&("count".into(), expected.0, expected.1, expected.2)), "{heard:?}");
    }
}

#[test]
fn a_missing_input_is_named() {
    let missing = |source| run_on(1, "main.py", source).outcome.failure.unwrap().missing_file;
    assert_eq!(missing("sc.textFile('data/gone.csv').count()").as_deref(), Some("data/gone.csv"));
    assert_eq!(missing("open('gone.txt')").as_deref(), Some("gone.txt"));
    assert_eq!(missing("1 / 0"), None);
}

#[test]
fn other_encodings_read_as_the_clean_file_does_with_a_note() {
    let read = |bytes: Vec<u8>| {
        let host = Arc::new(MemoryHost::default());
        host.files.give("menu.txt", bytes).unwrap();
        rdd_engine::run(&program("print(sc.textFile('menu.txt', 3).glom().collect())"), host.clone());
        (host.output(Stream::Stdout), host.output(Stream::Stderr))
    };
    let text = "café 3€\nthé 2€\ncrème brûlée 6€\n";
    let (clean, note) = read(text.into());
    assert_eq!(note, "");
    let marked = format!("\u{FEFF}{text}");
    let forms: [(Vec<u8>, &str); 4] = [
        (marked.encode_utf16().flat_map(u16::to_le_bytes).collect(), "UTF-16"),
        (marked.encode_utf16().flat_map(u16::to_be_bytes).collect(), "UTF-16"),
        (text.encode_utf16().flat_map(u16::to_le_bytes).collect(), "UTF-16"),
        (text.chars().map(|letter| if letter == '€' { 0x80 } else { letter as u8 }).collect(), "windows-1252"),
    ];
    for (bytes, name) in forms {
        let (output, note) = read(bytes);
        assert_eq!(output, clean);
        assert!(note.contains(name) && note.contains("Real Spark expects UTF-8"), "{note}");
    }
}
