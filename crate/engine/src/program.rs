//! Runs one program from source to outcome.

use std::sync::Arc;

use rdd_python::builtins::exceptions::SYSTEM_EXIT;
use rdd_python::compile::{Mode, Origin, Source};
use rdd_python::host::{Host, Stream};
use rdd_python::paste;
use rdd_python::prelude::*;
use rdd_python::vm::World;
use serde::{Deserialize, Serialize};

use crate::driver::Driver;
use crate::trace::{Failure, Trace};
use crate::{failure, hints, pyspark};

#[derive(Clone, Default, Deserialize)]
pub struct Program {
    pub source: String,
    /// The file name in tracebacks, and `sys.argv[0]`.
    pub name: String,
    /// `sys.argv[1:]`.
    pub arguments: Vec<String>,
    /// The simulated cores behind `local[*]` and the predefined `sc`.
    pub cores: u32,
    /// Whether to print a last bare expression, as a notebook does.
    pub echo: bool,
    /// Runs first, with the same globals. What it prints is dropped.
    #[serde(default)]
    pub setup: String,
    /// Fixes the random numbers that the program does not seed.
    #[serde(default)]
    pub seed: Option<u32>,
    #[serde(default)]
    pub losses: Vec<PlannedLoss>,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct PlannedLoss {
    pub worker: u32,
    pub after_stage: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Progress {
    pub job: u32,
    pub stage: u32,
    pub action: String,
    pub finished_tasks: u32,
    pub tasks: u32,
}

pub struct Outcome {
    pub failure: Option<Failure>,
    /// 0, 1 after a failure, or what the program gave `sys.exit`.
    pub exit_code: i32,
    pub trace: Trace,
}

/// Runs the driver on this thread and its tasks on the current rayon pool.
pub fn run(program: &Program, host: Arc<dyn Host>) -> Outcome {
    run_watched(program, host, |_| {})
}

/// Like `run`, and tells `watcher`, on this thread, how far each stage has come.
pub fn run_watched(program: &Program, host: Arc<dyn Host>, watcher: impl Fn(&Progress) + 'static) -> Outcome {
    let source = Arc::new(paste::program(&program.name, &program.source));
    for note in source.paste.iter().flat_map(|paste| &paste.notes) {
        host.write(Stream::Stderr, &format!("Note: {note}\n"));
    }
    let driver = Rc::new(Driver::new(source.clone(), program, &*host, Box::new(watcher)));
    let argv = std::iter::once(&program.name).chain(&program.arguments).cloned().collect();
    let mut vm = Vm::new(Arc::new(World { host, argv, libraries: pyspark::find }));
    vm.extension = Some(driver.clone());
    vm.seed = Some(driver.seed);

    let ending = execute(&mut vm, &source, program).map(|()| 0).or_else(|error| exit_code(&mut vm, error));
    let (exit_code, failure) = match ending {
        Ok(code) => (code, None),
        Err(error) => (1, Some(failure::describe(&mut vm, &driver, &error))),
    };
    let hints = hints::conclude(&vm, &driver, exit_code == 0);
    Outcome { failure, exit_code, trace: Trace { hints, ..driver.trace.take() } }
}

fn execute(vm: &mut Vm, source: &Arc<Source>, program: &Program) -> PyResult<()> {
    let main = vm.main_module(&source.name);
    let predefine = vm.import_member("pyspark.shell", "predefine")?;
    vm.call(&predefine, &[Value::Dict(main.globals.clone())])?;
    if !program.setup.is_empty() {
        set_up(vm, &program.setup, &main)?;
    }
    let last = vm.run_source(source, if program.echo { Mode::Notebook } else { Mode::Module }, &main)?;
    if !last.is_none() {
        let text = vm.repr(&last)?;
        vm.write(Stream::Stdout, &format!("{text}\n"));
    }
    Ok(())
}

fn set_up(vm: &mut Vm, script: &str, main: &Rc<Module>) -> PyResult<()> {
    let mut source = paste::program("<setup>", script);
    source.origin = Origin::Learner;
    vm.captured = Some(String::new());
    let outcome = vm.run_source(&Arc::new(source), Mode::Module, main);
    vm.captured = None;

    let driver = Driver::of(vm)?;
    driver.observations.take();
    let mut trace = driver.trace.borrow_mut();
    trace.setup_jobs = trace.jobs.len() as u32;
    outcome.map(drop).map_err(|error| error.with_hint("This happened in the set-up script, before your code ran."))
}

/// What `sys.exit` asked for. Any other error stays one.
fn exit_code(vm: &mut Vm, error: PyErr) -> PyResult<i32> {
    if !error.is_a(&SYSTEM_EXIT) {
        return Err(error);
    }
    match vm.attribute(&error.value(), "code")? {
        Value::None => Ok(0),
        code if let Some(code) = code.as_int() => Ok(i32::from(code as u8)),
        message => {
            let text = vm.str(&message)?;
            vm.write(Stream::Stderr, &format!("{text}\n"));
            Ok(1)
        }
    }
}
