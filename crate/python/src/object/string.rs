//! An immutable string in one allocation, which remembers its length in characters and its hash.

use std::alloc::{Layout, alloc, dealloc, handle_alloc_error};
use std::cell::Cell;
use std::fmt;
use std::ptr::NonNull;

use super::WidePointer;
use super::short_bytes;
use crate::ops::hash_text;

pub struct Str(WidePointer<Header>);

/// The UTF-8 text follows it in memory.
struct Header {
    owners: Cell<usize>,
    bytes: usize,
    hash: Cell<i64>,
    chars: usize,
}

/// No Python hash is -1.
const UNHASHED: i64 = -1;

#[inline]
fn layout(bytes: usize) -> Layout {
    Layout::from_size_align(size_of::<Header>() + bytes, align_of::<Header>()).expect("the string is too long")
}

impl Str {
    pub fn new(text: &str) -> Str {
        let chars = if short_bytes::is_ascii(text.as_bytes()) { text.len() } else { text.chars().count() };
        // SAFETY: it writes the whole of a `str`.
        unsafe { Str::filled(text.len(), chars, |start| short_bytes::copy(text.as_bytes(), start)) }
    }

    /// Joins strings with no buffer in between. Their total size must have been checked.
    pub fn joined<'a>(pieces: impl Iterator<Item = &'a Str> + Clone, separator: Option<&'a Str>) -> Str {
        let all = pieces.flat_map(|piece| [separator, Some(piece)]).skip(1).flatten();
        let (bytes, chars) = all.clone().fold((0, 0), |(bytes, chars), it| (bytes + it.len(), chars + it.char_count()));
        let mut room = bytes;
        // SAFETY: it writes whole strings, and checks that they fill the room exactly.
        unsafe {
            Str::filled(bytes, chars, |start| {
                all.for_each(|piece| {
                    let offset = bytes - room;
                    room = room.checked_sub(piece.len()).expect("the pieces grew");
                    short_bytes::copy(piece.as_bytes(), start.add(offset));
                });
                assert!(room == 0, "the pieces shrank");
            })
        }
    }

    /// Changes each letter, where all are ASCII.
    #[inline]
    pub fn map_ascii(&self, change: impl Fn(&u8) -> u8) -> Option<Str> {
        let write = |start: *mut u8| {
            // SAFETY: there is room for as many bytes as this string has.
            self.bytes().enumerate().for_each(|(at, byte)| unsafe { start.add(at).write(change(&byte) & 0x7F) });
        };
        // SAFETY: it writes ASCII throughout.
        self.is_ascii().then(|| unsafe { Str::filled(self.len(), self.len(), write) })
    }

    /// # Safety
    /// `fill` writes exactly `bytes` bytes of UTF-8.
    #[inline(always)]
    unsafe fn filled(bytes: usize, chars: usize, fill: impl FnOnce(*mut u8)) -> Str {
        let layout = layout(bytes);
        // SAFETY: the layout is never empty, and has room for the header and the text after it.
        unsafe {
            let Some(header) = NonNull::new(alloc(layout).cast::<Header>()) else { handle_alloc_error(layout) };
            header.write(Header { hash: Cell::new(UNHASHED), owners: Cell::new(1), bytes, chars });
            fill(header.add(1).cast::<u8>().as_ptr());
            Str(WidePointer::new(header))
        }
    }

    #[inline]
    fn header(&self) -> &Header {
        // SAFETY: the allocation lives as long as any owner.
        unsafe { self.0.get().as_ref() }
    }

    #[inline]
    pub fn as_str(&self) -> &str {
        // SAFETY: `filled` put this many bytes of UTF-8 behind the header, and nothing changes them.
        unsafe {
            let bytes = std::slice::from_raw_parts(self.0.get().add(1).cast::<u8>().as_ptr(), self.header().bytes);
            std::str::from_utf8_unchecked(bytes)
        }
    }

    /// Python's `len`.
    pub fn char_count(&self) -> usize {
        self.header().chars
    }

    pub fn is_ascii(&self) -> bool {
        self.header().chars == self.header().bytes
    }

    /// Where a character starts, or the end of the text for an index past it.
    pub fn byte_offset(&self, index: usize) -> usize {
        if self.is_ascii() {
            index.min(self.len())
        } else {
            self.char_indices().nth(index).map_or(self.len(), |(offset, _)| offset)
        }
    }

    #[inline]
    pub fn hash(&self) -> i64 {
        let cached = &self.header().hash;
        if cached.get() == UNHASHED {
            cached.set(hash_text(self));
        }
        cached.get()
    }
}

impl Clone for Str {
    #[inline]
    fn clone(&self) -> Str {
        self.header().owners.update(|owners| owners + 1);
        Str(self.0.copy())
    }
}

impl Drop for Str {
    #[inline]
    fn drop(&mut self) {
        self.header().owners.update(|owners| owners - 1);
        if self.header().owners.get() == 0 {
            // SAFETY: this was the last owner, and `filled` allocated with the same layout.
            unsafe { dealloc(self.0.get().as_ptr().cast(), layout(self.header().bytes)) }
        }
    }
}

impl std::ops::Deref for Str {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl PartialEq for Str {
    #[inline]
    fn eq(&self, other: &Str) -> bool {
        self.0.get() == other.0.get() || short_bytes::are_equal(self.as_bytes(), other.as_bytes())
    }
}

impl fmt::Display for Str {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.as_str().fmt(formatter)
    }
}
