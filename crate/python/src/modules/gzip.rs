//! `gzip`: the codec. Files are in `gzip.py`.

use std::io::Read;

use flate2::Compression;
use flate2::read::{GzEncoder, MultiGzDecoder};

use crate::prelude::*;
use crate::vm::Library;

/// Bounds what a small compressed file can make us allocate.
const LARGEST_RESULT: u64 = 200_000_000;

pub(super) fn library() -> Library {
    static ALL: &[&[Native]] = &[&[
        Native::function("_compress", |vm, args| {
            let [Value::Bytes(data), level] = args.exactly()? else { return Err(not_bytes()) };
            let level = Compression::new(vm.index(level)?.clamp(0, 9) as u32);
            Ok(Value::Bytes(read_all(GzEncoder::new(&data[..], level))?.as_slice().into()))
        }),
        Native::function("decompress", |_, args| {
            let [Value::Bytes(data)] = args.exactly()? else { return Err(not_bytes()) };
            Ok(Value::Bytes(decompress(data)?.as_slice().into()))
        }),
    ]];
    Library { functions: ALL, source: include_str!("gzip.py"), ..Library::default() }
}

fn not_bytes() -> PyErr {
    type_error("a bytes-like object is required")
}

pub fn decompress(data: &[u8]) -> PyResult<Vec<u8>> {
    if data.is_empty() { Ok(Vec::new()) } else { read_all(MultiGzDecoder::new(data)) }
}

fn read_all(source: impl Read) -> PyResult<Vec<u8>> {
    let mut bytes = Vec::new();
    match source.take(LARGEST_RESULT + 1).read_to_end(&mut bytes) {
        Ok(size) if size as u64 > LARGEST_RESULT => Err(unsupported("gzip data of over 200 MB")),
        Ok(_) => Ok(bytes),
        Err(error) => Err(os_error(format!("Not a gzipped file ({error})"))),
    }
}
