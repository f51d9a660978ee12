//! The engine's `Host`, made of what JavaScript offers on the calling thread.

use std::cell::RefCell;

use rdd_engine::{Files, Host, Progress, Stream};
use wasm_bindgen::prelude::*;
use web_sys::{Performance, TextDecoder, TextDecoderOptions, WorkerGlobalScope};

#[wasm_bindgen]
extern "C" {
    pub type Terminal;

    #[wasm_bindgen(method)]
    fn write(this: &Terminal, stream: &str, text: &str);

    #[wasm_bindgen(method)]
    fn pause(this: &Terminal);

    /// A terminal need not have it.
    #[wasm_bindgen(method, catch)]
    fn progress(this: &Terminal, progress: JsValue) -> Result<(), JsValue>;
}

// A JavaScript object belongs to one thread, so the host, which all threads share, cannot hold these.
thread_local! {
    static TERMINAL: RefCell<Option<Terminal>> = const { RefCell::new(None) };
    static CLOCK: (Performance, f64) = {
        let performance = global().performance().expect_throw("there is no `performance`");
        let origin = performance.time_origin();
        (performance, origin)
    };
}

/// A window and Node have the same `performance` and `crypto` as a worker.
fn global() -> WorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// Sends this thread's output to `terminal` while `work` runs.
pub fn with_terminal<T>(terminal: Terminal, work: impl FnOnce() -> T) -> T {
    TERMINAL.set(Some(terminal));
    let result = work();
    TERMINAL.set(None);
    result
}

pub fn tell_progress(progress: &Progress) {
    if let Ok(progress) = crate::wire::write(progress) {
        TERMINAL.with_borrow(|terminal| terminal.as_ref().map(|terminal| terminal.progress(progress)));
    }
}

pub struct JsHost<F> {
    pub files: F,
    pub native_depth: usize,
}

impl<F: Files> Host for JsHost<F> {
    fn write(&self, stream: Stream, text: &str) {
        let name = match stream {
            Stream::Stdout => "stdout",
            Stream::Stderr => "stderr",
        };
        TERMINAL.with_borrow(|terminal| terminal.as_ref().expect("only the driver writes").write(name, text));
    }

    fn now_ms(&self) -> f64 {
        TERMINAL.with_borrow(|terminal| terminal.as_ref().map(Terminal::pause));
        CLOCK.with(|(performance, origin)| origin + performance.now())
    }

    fn entropy(&self) -> u64 {
        // `getRandomValues` refuses a view of shared memory, so it fills an array of its own.
        let random = js_sys::Uint8Array::new_with_length(8);
        let filled = global().crypto().and_then(|crypto| crypto.get_random_values_with_js_u8_array(&random));
        filled.expect_throw("`crypto` gave no random bytes");
        let mut bytes = [0; 8];
        random.copy_to(&mut bytes);
        u64::from_le_bytes(bytes)
    }

    fn files(&self) -> &dyn Files {
        &self.files
    }

    fn decode(&self, label: &str, bytes: &[u8]) -> Option<String> {
        let options = TextDecoderOptions::new();
        options.set_fatal(true);
        // A decoder refuses a view of shared memory, so it gets a copy.
        let copy = js_sys::Uint8Array::from(bytes);
        TextDecoder::new_with_label_and_options(label, &options).ok()?.decode_with_js_u8_array(&copy).ok()
    }

    fn native_depth(&self) -> usize {
        self.native_depth
    }
}
