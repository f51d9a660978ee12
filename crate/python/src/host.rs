//! All that a program can reach outside itself.

use crate::files::Files;

/// As deep as CPython goes by default.
pub const FULL_NATIVE_DEPTH: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    Stdout,
    Stderr,
}

/// The embedder's side of a run. Any thread of the pool may call it, except for `write`.
pub trait Host: Send + Sync {
    /// Shows output. Only the thread that started the run calls this.
    fn write(&self, stream: Stream, text: &str);

    /// Milliseconds since 1970, comparable between threads.
    fn now_ms(&self) -> f64;

    /// Unpredictable bits, for random numbers that the program did not seed.
    fn entropy(&self) -> u64;

    fn files(&self) -> &dyn Files;

    /// Decodes text by a label of the WHATWG Encoding Standard. `None` for invalid bytes or an unknown label.
    fn decode(&self, _label: &str, _bytes: &[u8]) -> Option<String> {
        None
    }

    /// How deep the interpreter may recurse on this host's stack: through special methods, generators and nested values.
    fn native_depth(&self) -> usize {
        FULL_NATIVE_DEPTH
    }
}
