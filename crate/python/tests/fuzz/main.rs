//! Properties that hold for any input, checked on seeded random ones. See docs/fuzzing.md.

mod calls;
mod mutation;
mod packing;
mod sources;

use std::sync::Arc;

use rdd_python::compile::{Mode, Origin, Source};
use rdd_python::prelude::*;
use rdd_python::testing::MemoryHost;
use rdd_python::traceback::Report;
use rdd_python::vm::World;

fn new_vm() -> Vm {
    let mut vm =
        Vm::new(Arc::new(World { host: Arc::new(MemoryHost::default()), argv: Vec::new(), libraries: |_| None }));
    vm.seed = Some(0);
    vm
}

/// The globals of a program that must not fail.
fn globals_of(vm: &mut Vm, text: &str) -> Rc<Dict> {
    let main = vm.main_module("case.py");
    let outcome = vm.run_source(&Arc::new(Source::new("case.py", text, Origin::Program)), Mode::Module, &main);
    outcome.unwrap_or_else(|error| panic!("{}", Report::new(vm, &error).text()));
    main.globals.clone()
}

/// Prints a case's input if the case panics.
struct Witness<'a>(&'a str);

/// With `FUZZ_TRACE` set it prints the input at once, since a hang or an abort drops nothing.
fn witness(input: &str) -> Witness<'_> {
    if std::env::var_os("FUZZ_TRACE").is_some() {
        eprintln!("{input:?}");
    }
    Witness(input)
}

impl Drop for Witness<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("on this input: {:?}", self.0);
        }
    }
}
