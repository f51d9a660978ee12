//! The only crate that knows JavaScript. `www/runtime/engine.ts` describes these exports from the other side.

pub mod allocator;
mod crash;
#[cfg(not(feature = "threads"))]
mod folder;
mod host;
mod wire;

use std::sync::Arc;

use js_sys::Array;
use rdd_engine::trace::{TRACE_VERSION, Trace};
use wasm_bindgen::prelude::*;
#[cfg(feature = "threads")]
pub use wasm_bindgen_rayon::init_thread_pool;

pub use crate::host::Terminal;
use crate::host::{JsHost, tell_progress, with_terminal};

#[cfg_attr(target_arch = "wasm32", global_allocator)]
pub static ALLOCATOR: allocator::ThreadCaching = allocator::ThreadCaching;

/// A page cannot size its workers' stacks, and Chromium's overflow from about 300 nested special methods.
const WORKER_NATIVE_DEPTH: usize = 200;

/// Runs a program on `[name, bytes]` pairs, and returns its outcome and the pairs that it wrote.
#[wasm_bindgen(js_name = runInMemory)]
pub fn run_in_memory(program: JsValue, terminal: Terminal, files: &Array) -> Result<Array, JsValue> {
    let program = wire::read_program(program)?;
    let host = Arc::new(JsHost { files: wire::read_files(files)?, native_depth: WORKER_NATIVE_DEPTH });
    let outcome = with_terminal(terminal, || rdd_engine::run_watched(&program, host.clone(), tell_progress));
    Ok(Array::of2(&wire::write_outcome(&outcome)?, &wire::write_files(&host.files)))
}

/// Runs a program on files that JavaScript reads and writes for it.
#[cfg(not(feature = "threads"))]
#[wasm_bindgen(js_name = runInFolder)]
pub fn run_in_folder(program: JsValue, terminal: Terminal, folder: folder::Folder) -> Result<JsValue, JsValue> {
    let program = wire::read_program(program)?;
    let host = Arc::new(JsHost { files: folder, native_depth: rdd_engine::FULL_NATIVE_DEPTH });
    wire::write_outcome(&with_terminal(terminal, || rdd_engine::run(&program, host)))
}

/// The trace to give a run that crashed.
#[wasm_bindgen(js_name = emptyTraceJson)]
pub fn empty_trace_json() -> String {
    wire::trace_json(&Trace { version: TRACE_VERSION, ..Trace::default() })
}

/// The Python that the engine would run for a pasted text.
#[wasm_bindgen(js_name = readPasted)]
pub fn read_pasted(typed: &str) -> Result<JsValue, JsValue> {
    wire::write_pasted(rdd_engine::read_pasted(typed))
}
