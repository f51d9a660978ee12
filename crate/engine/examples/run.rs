//! Runs a program natively: `cargo run --example run -- FILE [TRACE.json]`. `DATA=FOLDER` gives it files.

use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

use rdd_engine::{Program, Stream};
use rdd_python::testing::{MemoryHost, STACK_BYTES};

fn main() -> ExitCode {
    let path = PathBuf::from(std::env::args().nth(1).expect("usage: run FILE [TRACE.json]"));
    let host = Arc::new(MemoryHost::default());
    if let Some(folder) = std::env::var_os("DATA") {
        host.give_folder(folder.as_ref());
    }
    let name = path.file_name().expect("a file").to_string_lossy().into_owned();
    let source = std::fs::read_to_string(&path).expect("a readable file");
    let program = Program { source, name, cores: 4, ..Program::default() };
    let pool = rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build().expect("a thread pool");
    let outcome = pool.install(|| rdd_engine::run(&program, host.clone()));

    print!("{}", host.output(Stream::Stdout));
    eprint!("{}", host.output(Stream::Stderr));
    if let Some(failure) = outcome.failure {
        eprintln!("{}{}", failure.traceback, failure.hint.unwrap_or_default());
    }
    if let Some(target) = std::env::args().nth(2) {
        std::fs::write(target, serde_json::to_string(&outcome.trace).expect("plain data")).expect("a writable file");
    }
    ExitCode::from(outcome.exit_code as u8)
}
