//! The real engine through its JavaScript facade, in a browser's worker. The pool is tested in tests/browser.
#![cfg(target_arch = "wasm32")]

use js_sys::{Array, Function, JSON, Reflect, TypeError, Uint8Array};
use rdd_wasm::run_in_memory;
use wasm_bindgen::prelude::*;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_dedicated_worker);

struct Run {
    stdout: String,
    outcome: JsValue,
    written: Array,
}

fn get(value: &JsValue, path: &str) -> JsValue {
    path.split('.').fold(value.clone(), |value, key| Reflect::get(&value, &key.into()).unwrap())
}

fn run(source: &str, files: &[(&str, &str)]) -> Result<Run, JsValue> {
    let program = JSON::parse(r#"{"name": "main.py", "arguments": ["one"], "cores": 3, "echo": false}"#)?;
    Reflect::set(&program, &"source".into(), &source.into())?;
    let make_terminal = "return { stdout: '', stderr: '', write(stream, text) { this[stream] += text }, pause() {} }";
    let terminal = Function::new_no_args(make_terminal).call0(&JsValue::NULL)?;
    let pair = |&(name, text): &(&str, &str)| Array::of2(&name.into(), &Uint8Array::from(text.as_bytes()));
    let result = run_in_memory(program, terminal.clone().unchecked_into(), &files.iter().map(pair).collect())?;
    let stdout = get(&terminal, "stdout").as_string().unwrap();
    let trace = JSON::parse(&get(&result.get(0), "traceJson").as_string().unwrap())?;
    Reflect::set(&result.get(0), &"trace".into(), &trace)?;
    Ok(Run { stdout, outcome: result.get(0), written: result.get(1).unchecked_into() })
}

#[wasm_bindgen_test]
fn a_shuffle_and_an_aggregate_print_what_pyspark_prints() {
    let run = run(include_str!("../../../tests/programs/shuffle.py"), &[]).unwrap();
    assert_eq!(get(&run.outcome, "failure"), JsValue::NULL);
    assert_eq!(run.stdout, include_str!("../../../tests/programs/shuffle.out"));
    assert_eq!(get(&run.outcome, "trace.stages.0.tasks.length"), 3);
    assert_eq!(get(&run.outcome, "trace.stages.0.shuffle.rule.kind"), "hash");
    assert_eq!(get(&run.outcome, "trace.stages.1.shuffle"), JsValue::NULL);
}

#[wasm_bindgen_test]
fn the_program_gets_its_arguments_and_cores() {
    let run = run("import sys\nprint(sys.argv, sc.defaultParallelism)", &[]).unwrap();
    assert_eq!(run.stdout, "['main.py', 'one'] 3\n");
}

#[wasm_bindgen_test]
fn only_written_files_come_back() {
    let source = "with open('out.txt', 'w') as out:\n    out.write(sc.textFile('data/in.txt').first())";
    let written = run(source, &[("data/in.txt", "café\ntea\n")]).unwrap().written;
    assert_eq!(written.length(), 1);
    assert_eq!(get(&written, "0.0"), "out.txt");
    assert_eq!(get(&written, "0.1").unchecked_into::<Uint8Array>().to_vec(), "café".as_bytes());
}

#[wasm_bindgen_test]
fn an_error_keeps_the_output_before_it_and_names_its_line() {
    let run = run("print('before')\n1 / 0", &[]).unwrap();
    assert_eq!(run.stdout, "before\n");
    assert_eq!(get(&run.outcome, "exitCode"), 1);
    assert_eq!(get(&run.outcome, "failure.type"), "ZeroDivisionError");
    assert_eq!(get(&run.outcome, "failure.line"), 2);
}

#[wasm_bindgen_test]
fn the_clock_is_the_browsers() {
    let seconds: f64 = run("import time\nprint(time.time())", &[]).unwrap().stdout.trim().parse().unwrap();
    assert!((seconds - js_sys::Date::now() / 1000.0).abs() < 3600.0);
}

#[wasm_bindgen_test]
fn unseeded_random_numbers_differ_between_runs() {
    let draw = || run("import random\nprint(random.random())", &[]).unwrap().stdout;
    assert_ne!(draw(), draw());
}

#[wasm_bindgen_test]
fn a_file_outside_the_folder_is_refused() {
    assert!(run("pass", &[("../in.txt", "")]).err().unwrap().is_instance_of::<TypeError>());
}
