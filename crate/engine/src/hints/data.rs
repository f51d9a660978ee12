//! Tells small, plain data, which can be copied and compared without running the learner's code.

use rdd_python::pack::Packed;
use rdd_python::prelude::*;

const MOST_VALUES: usize = 2000;
const DEEPEST: usize = 8;
const LONGEST_TEXT: usize = 2000;
const MOST_BITS: u64 = 2000;

pub fn pack(vm: &mut Vm, value: &Value) -> Option<Packed> {
    is_small_data(value, DEEPEST, &mut { MOST_VALUES }).then(|| Packed::of(vm, value).ok())?
}

fn is_small_data(value: &Value, depth_left: usize, room: &mut usize) -> bool {
    if depth_left == 0 || *room == 0 {
        return false;
    }
    *room -= 1;
    let mut inner = |item: &Value| is_small_data(item, depth_left - 1, room);
    match value {
        Value::None | Value::Bool(_) | Value::Int(_) | Value::Float(_) => true,
        Value::BigInt(number) => number.bits() <= MOST_BITS,
        Value::Str(text) => text.len() <= LONGEST_TEXT,
        Value::Tuple(items) => items.iter().all(inner),
        Value::List(items) => items.borrow().iter().all(inner),
        Value::Set(set) | Value::FrozenSet(set) => set.keys().all(|key| inner(&key)),
        Value::Dict(dict) => dict.items().all(|(key, value)| inner(&key) && inner(&value)),
        _ => false,
    }
}
