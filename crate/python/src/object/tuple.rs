//! A tuple's items in one allocation, behind a thin pointer.

use std::alloc::{Layout, alloc, dealloc, handle_alloc_error};
use std::cell::Cell;
use std::ptr::NonNull;

use super::WidePointer;
use super::dropping::release_item;
use crate::value::Value;

pub struct Tuple(WidePointer<Header>);

/// The items follow it in memory.
#[repr(C, align(8))]
struct Header {
    owners: Cell<usize>,
    length: usize,
}

const _: () = assert!(align_of::<Value>() <= align_of::<Header>());

#[inline]
fn layout(length: usize) -> Layout {
    let bytes = size_of::<Value>().saturating_mul(length).saturating_add(size_of::<Header>());
    Layout::from_size_align(bytes, align_of::<Header>()).expect("the tuple is too long")
}

impl Tuple {
    /// If `item_at` panics, what was made so far leaks.
    #[inline]
    pub fn from_fn(length: usize, mut item_at: impl FnMut(usize) -> Value) -> Tuple {
        let layout = layout(length);
        // SAFETY: the layout is never empty, and has room for the header and `length` items after it.
        unsafe {
            let Some(header) = NonNull::new(alloc(layout).cast::<Header>()) else { handle_alloc_error(layout) };
            header.write(Header { owners: Cell::new(1), length });
            (0..length).for_each(|index| header.add(1).cast::<Value>().add(index).write(item_at(index)));
            Tuple(WidePointer::new(header))
        }
    }

    #[inline]
    fn header(&self) -> &Header {
        // SAFETY: the allocation lives as long as any owner.
        unsafe { self.0.get().as_ref() }
    }

    pub fn is_shared(&self) -> bool {
        self.header().owners.get() > 1
    }
}

/// # Safety
/// The last owner has left.
#[inline(never)]
unsafe fn free(header: NonNull<Header>) {
    // SAFETY: each item is read once, and `from_fn` allocated with this layout.
    unsafe {
        let length = header.as_ref().length;
        (0..length).for_each(|index| release_item(header.add(1).cast::<Value>().add(index).read()));
        dealloc(header.as_ptr().cast(), layout(length));
    }
}

impl std::ops::Deref for Tuple {
    type Target = [Value];

    #[inline]
    fn deref(&self) -> &[Value] {
        // SAFETY: `from_fn` wrote this many items, and nothing changes them.
        unsafe { std::slice::from_raw_parts(self.0.get().add(1).cast().as_ptr(), self.header().length) }
    }
}

impl Clone for Tuple {
    #[inline]
    fn clone(&self) -> Tuple {
        self.header().owners.update(|owners| owners + 1);
        Tuple(self.0.copy())
    }
}

impl Drop for Tuple {
    #[inline]
    fn drop(&mut self) {
        self.header().owners.update(|owners| owners - 1);
        if self.header().owners.get() == 0 {
            // SAFETY: this was the last owner.
            unsafe { free(self.0.get()) };
        }
    }
}

impl From<&mut [Value]> for Tuple {
    /// Leaves the slots `Unbound`.
    #[inline]
    fn from(items: &mut [Value]) -> Tuple {
        Tuple::from_fn(items.len(), |index| std::mem::take(&mut items[index]))
    }
}

impl From<&[Value]> for Tuple {
    fn from(items: &[Value]) -> Tuple {
        Tuple::from_fn(items.len(), |index| items[index].clone())
    }
}

impl<const N: usize> From<[Value; N]> for Tuple {
    #[inline]
    fn from(items: [Value; N]) -> Tuple {
        Tuple::from(&mut std::mem::ManuallyDrop::new(items)[..])
    }
}

impl From<Vec<Value>> for Tuple {
    fn from(mut items: Vec<Value>) -> Tuple {
        Tuple::from(&mut items[..])
    }
}

impl FromIterator<Value> for Tuple {
    fn from_iter<I: IntoIterator<Item = Value>>(items: I) -> Tuple {
        Vec::from_iter(items).into()
    }
}
