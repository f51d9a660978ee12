//! A host for tests and tools, which keeps output and files in memory.

use std::sync::{Mutex, PoisonError};
use std::time::{SystemTime, UNIX_EPOCH};

use crate::files::{Files, MemoryFiles};
use crate::host::{Host, Stream};

/// Unoptimised builds need far more stack than the 2 MB that test threads get.
pub const STACK_BYTES: usize = 256 << 20;

#[derive(Default)]
pub struct MemoryHost {
    pub files: MemoryFiles,
    output: Mutex<[String; 2]>,
}

impl MemoryHost {
    pub fn output(&self, stream: Stream) -> String {
        self.output.lock().unwrap_or_else(PoisonError::into_inner)[stream as usize].clone()
    }

    /// Gives the program a copy of every file under a real folder.
    pub fn give_folder(&self, folder: &std::path::Path) {
        for path in files_under(folder) {
            let name = path.strip_prefix(folder).expect("found under it").to_string_lossy();
            self.files.give(&name, std::fs::read(&path).expect("a readable file")).expect("a plain name");
        }
    }
}

/// Sorted, at any depth.
pub fn files_under(folder: &std::path::Path) -> Vec<std::path::PathBuf> {
    let entries = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let mut files: Vec<_> =
        entries.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect();
    files.sort();
    files
}

/// Where two outputs first differ.
pub fn first_difference(expected: &str, actual: &str) -> Option<String> {
    let lines = |text: &str| text.split('\n').map(str::to_owned).chain(["(the end)".to_owned()]).collect::<Vec<_>>();
    let (number, (expected, actual)) =
        lines(expected).into_iter().zip(lines(actual)).enumerate().find(|(_, (a, b))| a != b)?;
    Some(format!("line {}\n  recorded: {expected}\n  ours:     {actual}", number + 1))
}

impl Host for MemoryHost {
    fn write(&self, stream: Stream, text: &str) {
        self.output.lock().unwrap_or_else(PoisonError::into_inner)[stream as usize].push_str(text);
    }

    fn now_ms(&self) -> f64 {
        SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_secs_f64() * 1000.0
    }

    fn entropy(&self) -> u64 {
        std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), 0)
    }

    fn files(&self) -> &dyn Files {
        &self.files
    }
}

/// Checks a property for `count` seeds from `FUZZ_SEED`, or `FUZZ_SCALE` times as many, and names those that panic.
pub fn for_seeds(count: u64, check: impl Fn(u64) + Sync) {
    let setting = |name, default| std::env::var(name).map_or(default, |text| text.parse().expect("a whole number"));
    let first: u64 = setting("FUZZ_SEED", 0);
    let seeds = first..first + (count * setting("FUZZ_SCALE", 1)).max(1);
    let fails = |seed: &u64| std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| check(*seed))).is_err();
    let failed: Vec<u64> = std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES);
        thread.spawn_scoped(scope, || seeds.filter(fails).collect()).expect("a thread").join().expect("all caught")
    });
    assert!(failed.is_empty(), "to repeat one, set FUZZ_SCALE=0 and FUZZ_SEED to one of {failed:?}");
}
