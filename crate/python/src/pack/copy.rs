//! Sends values through packing and back, one at a time.

use super::{Packer, Unpacker};
use crate::prelude::*;

#[derive(Default)]
pub struct Copier {
    packer: Packer,
    unpacker: Unpacker,
}

impl Copier {
    /// What a reader would get: nothing mutable is shared, sets are rebuilt, and what cannot be packed is an error.
    /// The caller must own `value`, and drop it next.
    #[inline]
    pub fn copy(&mut self, vm: &mut Vm, value: &Value) -> PyResult {
        if is_plain(value, 5, true) {
            return Ok(value.clone());
        }
        self.packer.push(vm, value)?;
        let copy = self.unpacker.next(vm, &self.packer.packed);
        self.packer.packed.bytes.clear();
        self.packer.packed.shared.clear();
        self.unpacker.offset = 0;
        copy.map(Value::from)
    }
}

/// Whether nothing could tell it from its copy. `is_alone` says that no other value leads to it.
fn is_plain(value: &Value, depth_left: u32, is_alone: bool) -> bool {
    let all = |items: &[Value], is_alone| {
        depth_left > 0
            && items.iter().all(|item| matches!(item, Value::Int(_)) || is_plain(item, depth_left - 1, is_alone))
    };
    match value {
        Value::None | Value::Bool(_) | Value::Int(_) | Value::Float(_) | Value::Str(_) | Value::Bytes(_) => true,
        Value::Tuple(items) => all(items, is_alone && !items.is_shared()),
        Value::List(list) => is_alone && Rc::strong_count(list) == 1 && all(&list.borrow(), true),
        _ => false,
    }
}
