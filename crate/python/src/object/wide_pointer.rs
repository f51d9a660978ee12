//! A pointer that fills 64 bits on every target.
//!
//! In WebAssembly a plain pointer is half a word. A value or result that may hold one is then copied in uneven pieces,
//! and the processor stalls on each read that spans two earlier writes.

use std::marker::PhantomData;
use std::num::NonZeroU64;
use std::ptr::NonNull;

pub(crate) struct WidePointer<T>(NonZeroU64, PhantomData<NonNull<T>>);

impl<T> WidePointer<T> {
    #[inline(always)]
    pub fn new(pointer: NonNull<T>) -> Self {
        WidePointer(pointer.expose_provenance().try_into().expect("an address fits 64 bits"), PhantomData)
    }

    #[inline(always)]
    pub fn get(&self) -> NonNull<T> {
        // SAFETY: it came from a pointer that was not null.
        unsafe { NonNull::new_unchecked(std::ptr::with_exposed_provenance_mut(self.0.get() as usize)) }
    }

    #[inline(always)]
    pub fn copy(&self) -> Self {
        WidePointer(self.0, PhantomData)
    }
}
