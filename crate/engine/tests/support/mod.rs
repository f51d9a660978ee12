#![allow(dead_code, reason = "each test file uses a part")]

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rdd_engine::{Outcome, Program, Stream};
use rdd_python::testing::{MemoryHost, STACK_BYTES};

pub struct Run {
    pub outcome: Outcome,
    pub stdout: String,
    pub stderr: String,
}

pub fn conformance_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/conformance")
}

/// Runs on 4 simulated cores, with the conformance data as its files.
pub fn run_on(threads: usize, name: &str, source: &str) -> Run {
    run_program(threads, &Program { source: source.into(), name: name.into(), cores: 4, ..Program::default() })
}

pub fn run_program(threads: usize, program: &Program) -> Run {
    let host = Arc::new(MemoryHost::default());
    host.give_folder(&conformance_folder().join("data"));
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_BYTES).build().unwrap();
    let outcome = pool.install(|| rdd_engine::run(program, host.clone()));
    Run { outcome, stdout: host.output(Stream::Stdout), stderr: host.output(Stream::Stderr) }
}
