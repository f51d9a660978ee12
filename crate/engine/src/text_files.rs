//! Files as partitions, split where Hadoop or Spark SQL would split them.

use std::sync::{Arc, OnceLock};

use rdd_python::builtins::exceptions::OS_ERROR;
use rdd_python::files::Entry;
use rdd_python::host::Stream;
use rdd_python::prelude::*;
use rdd_python::{gzip, paths};

use crate::encodings;
use crate::failure::{MISSING_FILE, java_error};
use crate::rdd::check_partitions;
use crate::task::Records;
use crate::trace::recorder::Tap;

/// Hadoop's block size on a local disk.
const LARGEST_SPLIT: usize = 32 << 20;
/// A file's last split may be this much larger than the others.
const SLACK: f64 = 1.1;

/// What Spark reckons that opening a file costs, in bytes.
const OPEN_COST: usize = 4 << 20;
const LARGEST_SQL_PARTITION: usize = 128 << 20;

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Lines,
    SqlLines,
    /// Lines, with a partition for each file.
    Objects,
    WholeText,
    WholeBinary,
    /// Whole binary files, with a partition for each.
    Records,
}

impl Format {
    pub fn read_by(method: &str) -> PyResult<Format> {
        Ok(match method {
            "textFile" => Format::Lines,
            "read.text" => Format::SqlLines,
            "pickleFile" => Format::Objects,
            "wholeTextFiles" => Format::WholeText,
            "binaryFiles" => Format::WholeBinary,
            "binaryRecords" => Format::Records,
            other => return Err(value_error(format!("{other} reads no files"))),
        })
    }

    /// Whether a record is a file's name and content, rather than a line.
    fn is_whole(self) -> bool {
        matches!(self, Format::WholeText | Format::WholeBinary | Format::Records)
    }
}

pub struct TextFiles {
    /// Paths or patterns, with commas between.
    pub written: String,
    pub least_partitions: usize,
    pub format: Format,
    pub as_bytes: bool,
    pub splits: OnceLock<Vec<Split>>,
}

/// What one partition reads.
pub type Split = Vec<Piece>;

/// A whole file, or its lines that start after `start`, up to and including `end`.
#[derive(Clone)]
pub struct Piece {
    path: String,
    start: usize,
    end: usize,
    /// The whole file as UTF-8, where it is stored in another form.
    converted: Option<Arc<Vec<u8>>>,
}

impl Piece {
    fn text(&self, vm: &mut Vm) -> PyResult<Arc<Vec<u8>>> {
        self.converted.clone().map_or_else(|| unzipped(vm, &self.path), Ok)
    }

    /// Converts a whole file before it is cut, so that it gets the partitions of its UTF-8 twin.
    fn convert(&mut self, vm: &mut Vm) -> PyResult<()> {
        // A file that cannot be read fails in its task, as in Spark.
        let Some(bytes) = catching(&OS_ERROR, unzipped(vm, &self.path))? else { return Ok(()) };
        let Some(converted) = encodings::to_utf8(&*vm.world.host, &bytes) else {
            self.converted = is_zipped(&self.path).then_some(bytes);
            return Ok(());
        };
        let (path, encoding) = (&self.path, converted.encoding);
        let note =
            format!("Note: {path} {encoding}, so it was converted. Real Spark expects UTF-8: save it as that.\n");
        vm.write(Stream::Stderr, &note);
        if !is_zipped(path) {
            self.end = converted.text.len();
        }
        self.converted = Some(Arc::new(converted.text.into_bytes()));
        Ok(())
    }
}

impl TextFiles {
    pub fn resolve(&self, vm: &mut Vm) -> PyResult<usize> {
        let (mut files, least) = (self.find(vm)?, self.least_partitions.max(1));
        if matches!(self.format, Format::Lines | Format::SqlLines | Format::WholeText) && !self.as_bytes {
            files.iter_mut().try_for_each(|file| file.convert(vm))?;
        }
        let total: usize = files.iter().map(|file| file.end).sum();
        let share_with_costs = (total.saturating_add(files.len().saturating_mul(OPEN_COST)) / least)
            .clamp(OPEN_COST, LARGEST_SQL_PARTITION);
        let splits = match self.format {
            Format::Lines => {
                let length = (total / least).clamp(1, LARGEST_SPLIT);
                check_partitions(total / length)?;
                cut(files, length, SLACK).into_iter().map(|piece| vec![piece]).collect()
            }
            Format::SqlLines => pack(cut(files, share_with_costs, 1.0), share_with_costs),
            Format::Objects => files.into_iter().map(|file| vec![file]).collect(),
            Format::Records => files.into_iter().filter(|file| file.end > 0).map(|file| vec![file]).collect(),
            Format::WholeText => group(files, total.div_ceil(least)),
            Format::WholeBinary => group(files, share_with_costs),
        };
        Ok(self.splits.get_or_init(|| splits).len())
    }

    fn find(&self, vm: &mut Vm) -> PyResult<Vec<Piece>> {
        let (host, mut found) = (vm.world.host.clone(), Vec::new());
        let is_visible = |path: &String| !path.rsplit('/').next().is_some_and(|name| name.starts_with(['_', '.']));
        for pattern in split_list(&self.written) {
            let matches: Vec<String> = paths::matching(vm, pattern).into_iter().filter(is_visible).collect();
            if matches.is_empty() {
                return Err(no_input(vm, pattern));
            }
            for path in matches {
                let inside = match host.files().entry(&path) {
                    Some(Entry::Folder) => {
                        host.files().list(&path).map_err(os_error)?.iter().map(|name| join(&path, name)).collect()
                    }
                    _ => vec![path],
                };
                for path in inside.into_iter().filter(is_visible) {
                    match host.files().entry(&path) {
                        _ if [".bz2", ".deflate", ".lz4", ".snappy", ".zst"]
                            .iter()
                            .any(|ending| path.ends_with(ending)) =>
                        {
                            return Err(unsupported(format!("compressed input such as {path}")));
                        }
                        Some(Entry::File { size }) => {
                            found.push(Piece { path, start: 0, end: size as usize, converted: None })
                        }
                        _ if self.format.is_whole() || self.format == Format::SqlLines => {}
                        _ => {
                            return Err(java_error(
                                vm,
                                &format!("java.io.IOException: Not a file: file:{}", paths::absolute(&path)),
                            ));
                        }
                    }
                }
            }
        }
        Ok(found)
    }

    pub fn read(&self, partition: usize, tap: Tap) -> Records {
        let (format, as_bytes) = (self.format, self.as_bytes);
        let decode = move |bytes: &[u8]| match String::from_utf8_lossy(bytes) {
            text if as_bytes => Value::Bytes(text.as_bytes().into()),
            text => text.as_ref().into(),
        };
        let mut pieces = self.splits.get().expect("resolved before it is computed")[partition].clone().into_iter();
        if format.is_whole() {
            return Box::new(move |vm| {
                let Some(piece) = pieces.next() else { return Ok(None) };
                let path = &piece.path;
                let content = match format {
                    Format::WholeText => decode(&piece.text(vm)?),
                    _ => Value::Bytes(vm.world.host.files().read(path).map_err(os_error)?.as_slice().into()),
                };
                let name = format!("file:{}", paths::absolute(path));
                Ok(Some(tap.emit(vm, Value::pair(decode(name.as_bytes()), content), &[])))
            });
        }
        // The next line starts at `position`, and is this piece's while that is before `limit`.
        let (mut bytes, mut position, mut limit) = (Arc::<Vec<u8>>::default(), 0, 0);
        Box::new(move |vm| {
            while position >= limit {
                let Some(piece) = pieces.next() else { return Ok(None) };
                bytes = piece.text(vm)?;
                let Piece { path, start, end, .. } = piece;
                position = match start {
                    0 if bytes.starts_with("\u{FEFF}".as_bytes()) => 3,
                    0 => 0,
                    _ => line_at(&bytes, start).1,
                };
                let last_start = if start == 0 { end.max(position) } else { end };
                limit = if is_zipped(&path) { bytes.len() } else { bytes.len().min(last_start + 1) };
            }
            let (line, next) = line_at(&bytes, position);
            position = next;
            Ok(Some(tap.emit(vm, decode(line), &[])))
        })
    }
}

fn is_zipped(path: &str) -> bool {
    path.ends_with(".gz")
}

fn unzipped(vm: &mut Vm, path: &str) -> PyResult<Arc<Vec<u8>>> {
    let stored = vm.world.host.files().read(path).map_err(os_error)?;
    if is_zipped(path) { gzip::decompress(&stored).map(Arc::new) } else { Ok(stored) }
}

/// The text up to the next line end, and where the line after it starts.
fn line_at(bytes: &[u8], start: usize) -> (&[u8], usize) {
    let rest = bytes.get(start..).unwrap_or_default();
    let length = rest.iter().position(|byte| matches!(byte, b'\n' | b'\r')).unwrap_or(rest.len());
    (&rest[..length], start + length + if rest[length..].starts_with(b"\r\n") { 2 } else { 1 })
}

fn join(folder: &str, name: &str) -> String {
    if folder.is_empty() { name.to_owned() } else { format!("{folder}/{name}") }
}

/// Splits at the commas that are outside a pattern's braces.
fn split_list(written: &str) -> Vec<&str> {
    let mut depth = 0;
    let is_separator = |letter| {
        depth += i32::from(letter == '{') - i32::from(letter == '}');
        letter == ',' && depth == 0
    };
    written.split(is_separator).collect()
}

fn no_input(vm: &mut Vm, pattern: &str) -> PyErr {
    let shown = match pattern {
        _ if pattern.contains(':') => pattern.to_owned(),
        _ if pattern.starts_with('/') => format!("file:{pattern}"),
        _ => format!("file:{}", paths::absolute(pattern)),
    };
    let problem = match pattern.contains(['*', '?', '[', '{']) {
        true => format!("Input Pattern {shown} matches 0 files"),
        false => format!("Input path does not exist: {shown}"),
    };
    let error = java_error(vm, &format!("org.apache.hadoop.mapred.InvalidInputException: {problem}"));
    error.instance().dict.set_text(MISSING_FILE, pattern);
    error.with_hint(format!("There is no file {pattern} here. Spark looks for it only when it first needs the data."))
}

/// Cuts files into pieces of `length`, where a last piece may be `slack` times that. Empty files give none.
fn cut(files: Vec<Piece>, length: usize, slack: f64) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for mut rest in files.into_iter().filter(|file| file.end > 0) {
        while !is_zipped(&rest.path) && (rest.end - rest.start) as f64 / length as f64 > slack {
            pieces.push(Piece { end: rest.start + length, ..rest.clone() });
            rest.start += length;
        }
        pieces.push(rest);
    }
    pieces
}

/// Spark SQL's way: largest pieces first, and a new partition when the next would not fit.
fn pack(mut pieces: Vec<Piece>, room: usize) -> Vec<Split> {
    pieces.sort_by_key(|piece| std::cmp::Reverse(piece.end - piece.start));
    let (mut splits, mut filled) = (Vec::<Split>::new(), 0);
    for piece in pieces {
        let size = piece.end - piece.start;
        match splits.last_mut() {
            Some(split) if filled + size <= room => split.push(piece),
            _ => {
                splits.push(vec![piece]);
                filled = 0;
            }
        }
        filled += size + OPEN_COST;
    }
    splits
}

/// Fills each partition with whole files until it has its share of the bytes.
fn group(files: Vec<Piece>, share: usize) -> Vec<Split> {
    let (mut splits, mut group, mut filled) = (Vec::new(), Vec::new(), 0);
    for file in files {
        filled += file.end;
        group.push(file);
        if share > 0 && filled >= share {
            splits.push(std::mem::take(&mut group));
            filled = 0;
        }
    }
    splits.extend((!group.is_empty()).then_some(group));
    splits
}
