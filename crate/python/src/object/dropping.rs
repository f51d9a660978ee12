//! Frees deeply nested values, such as a linked list, without a Rust frame for each level.

use std::cell::{Cell, RefCell};

use crate::prelude::*;

const DEEPEST: usize = 32;

thread_local! {
    static DEPTH: Cell<usize> = const { Cell::new(0) };
    static HAS_POSTPONED: Cell<bool> = const { Cell::new(false) };
    /// The values that were too deep to free in their turn.
    static POSTPONED: RefCell<Vec<Value>> = const { RefCell::new(Vec::new()) };
}

/// Drops a value that a dying container held.
#[inline(always)]
pub(super) fn release_item(item: Value) {
    match item {
        _ if item.is_unboxed() => std::mem::forget(item),
        Value::Str(text) => drop(text),
        _ => release_nested(item),
    }
}

#[inline(never)]
fn release_nested(item: Value) {
    let depth = DEPTH.get();
    if depth >= DEEPEST {
        return postpone(item);
    }
    DEPTH.set(depth + 1);
    drop(item);
    if depth == 0 && HAS_POSTPONED.get() {
        release_postponed();
    }
    DEPTH.set(depth);
}

#[cold]
fn postpone(item: Value) {
    HAS_POSTPONED.set(true);
    _ = POSTPONED.try_with(|postponed| postponed.borrow_mut().push(item));
}

#[cold]
fn release_postponed() {
    while let Ok(Some(item)) = POSTPONED.try_with(|postponed| postponed.borrow_mut().pop()) {
        drop(item);
    }
    HAS_POSTPONED.set(false);
}

impl Drop for Function {
    fn drop(&mut self) {
        self.defaults.take().into_iter().for_each(release_item);
        std::mem::take(&mut self.closure).into_iter().for_each(|cell| release_item(Value::Cell(cell)));
    }
}

#[cfg(test)]
mod tests {
    use crate::builtins::object::OBJECT;
    use crate::prelude::*;

    fn instance(rest: Value) -> Value {
        let link = Instance::create(OBJECT.class(), Value::Unbound);
        link.dict.set_text("rest", rest);
        Value::Instance(link)
    }

    #[test]
    fn a_long_chain_is_freed_on_a_small_stack() {
        let links: [fn(Value) -> Value; 3] =
            [instance, |rest| Value::list(vec![rest]), |rest| Value::pair(Value::None, rest)];
        for link in links {
            let free_chain = move || {
                let last = Rc::new(Dict::default());
                drop((0..20_000).fold(Value::Dict(last.clone()), |chain, _| link(chain)));
                Rc::strong_count(&last)
            };
            assert_eq!(std::thread::Builder::new().stack_size(256 << 10).spawn(free_chain).unwrap().join().unwrap(), 1);
        }
    }
}
