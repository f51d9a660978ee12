//! How PySpark groups a pipeline's records for the JVM. It shows in `cartesian`, `zip` and `repartition`.

use std::collections::HashSet;

use rdd_python::prelude::*;

use crate::trace::recorder::Record;

/// The size of pickle that stops batches from doubling.
const FULL_BATCH_BYTES: usize = 1 << 16;
/// Shorter text costs about as much as a reference to it, so repeats of it are not looked for.
const LONG_TEXT_BYTES: usize = 16;
const DEEPEST_MEASURED: usize = 32;

#[derive(Clone, Copy)]
pub enum Batching {
    Fixed(usize),
    /// 1, 2, 4 and so on, until a batch's pickle is large.
    Doubling,
}

impl Batching {
    pub fn lengths(self, records: &[Record]) -> Vec<usize> {
        match self {
            Batching::Fixed(size) => fixed_lengths(size, records.len()),
            Batching::Doubling => doubling_lengths(records),
        }
    }
}

pub fn fixed_lengths(size: usize, records: usize) -> Vec<usize> {
    (0..records).step_by(size).map(|start| size.min(records - start)).collect()
}

fn doubling_lengths(mut records: &[Record]) -> Vec<usize> {
    let (mut lengths, mut size) = (Vec::new(), 1);
    while let Some((batch, rest)) = records.split_at_checked(size) {
        let mut pickle = PickleEstimate::default();
        batch.iter().for_each(|record| pickle.add(&record.value, 0));
        lengths.push(size);
        records = rest;
        if pickle.bytes < FULL_BATCH_BYTES {
            size *= 2;
        } else if pickle.bytes > 10 * FULL_BATCH_BYTES {
            size = size.div_ceil(2);
        }
    }
    lengths.extend((!records.is_empty()).then_some(records.len()));
    lengths
}

/// Roughly what CPython's pickle would take. Only its side of a threshold matters.
#[derive(Default)]
struct PickleEstimate {
    bytes: usize,
    seen: HashSet<Option<usize>>,
}

impl PickleEstimate {
    fn add(&mut self, value: &Value, depth: usize) {
        if depth > DEEPEST_MEASURED || self.bytes > 10 * FULL_BATCH_BYTES {
            return;
        }
        let may_repeat = match value {
            Value::Str(text) => text.len() >= LONG_TEXT_BYTES,
            Value::Bytes(bytes) => bytes.len() >= LONG_TEXT_BYTES,
            Value::Tuple(items) => items.is_shared(),
            Value::List(list) => Rc::strong_count(list) > 1,
            _ => value.address().is_some(),
        };
        if may_repeat && !self.seen.insert(value.address()) {
            self.bytes += 2;
            return;
        }
        let text_bytes = |length: usize| length + if length < 256 { 3 } else { 6 };
        let mut add = |item: &Value| self.add(item, depth + 1);
        let own_bytes = match value {
            Value::None | Value::Bool(_) => 1,
            Value::Int(0..256) => 2,
            Value::Int(256..65_536) => 3,
            Value::Int(number) if i32::try_from(*number).is_ok() => 5,
            Value::Int(number) => 3 + (number.unsigned_abs().ilog2() as usize + 1) / 8,
            Value::BigInt(number) => 3 + number.bits() as usize / 8,
            Value::Float(_) => 9,
            Value::Str(text) => text_bytes(text.len()),
            Value::Bytes(bytes) => text_bytes(bytes.len()),
            Value::Tuple(items) => {
                items.iter().for_each(add);
                if items.len() <= 3 { 2 } else { 3 }
            }
            Value::List(list) => {
                list.borrow().iter().for_each(add);
                4
            }
            Value::Dict(dict) => {
                dict.items().flat_map(<[Value; 2]>::from).for_each(|item| add(&item));
                4
            }
            Value::Set(set) | Value::FrozenSet(set) => {
                set.keys().for_each(|key| add(&key));
                4
            }
            Value::Instance(instance) => {
                add(&instance.base);
                instance.dict.items().for_each(|(_, attribute)| add(&attribute));
                8
            }
            _ => 2,
        };
        self.bytes += own_bytes;
    }
}
