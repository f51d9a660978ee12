//! Copies and compares short runs of bytes in a few words. In WebAssembly the general routines cost a call each.

/// The longest run that two overlapping words cover.
const SHORT: usize = 16;

/// The first and last `N` bytes.
#[inline(always)]
fn ends<const N: usize>(bytes: &[u8]) -> Option<([u8; N], [u8; N])> {
    Some((*bytes.first_chunk()?, *bytes.last_chunk()?))
}

/// With the length, these tell a run of up to 16 bytes from any other.
#[inline(always)]
fn words(bytes: &[u8]) -> (u64, u64) {
    if let Some((first, last)) = ends::<8>(bytes) {
        (u64::from_le_bytes(first), u64::from_le_bytes(last))
    } else if let Some((first, last)) = ends::<4>(bytes) {
        (u32::from_le_bytes(first).into(), u32::from_le_bytes(last).into())
    } else {
        (bytes.iter().fold(0, |word, byte| word << 8 | u64::from(*byte)), 0)
    }
}

#[inline]
pub fn are_equal(a: &[u8], b: &[u8]) -> bool {
    a.len() == b.len() && if a.len() <= SHORT { words(a) == words(b) } else { a == b }
}

#[inline]
pub fn is_ascii(bytes: &[u8]) -> bool {
    if bytes.len() > SHORT {
        return bytes.is_ascii();
    }
    let (first, last) = words(bytes);
    (first | last) & 0x8080_8080_8080_8080 == 0
}

/// # Safety
/// `to` has room for the bytes, and does not overlap them.
#[inline]
pub unsafe fn copy(bytes: &[u8], to: *mut u8) {
    let length = bytes.len();
    unsafe {
        if length > SHORT {
            to.copy_from_nonoverlapping(bytes.as_ptr(), length);
        } else if let Some((first, last)) = ends::<8>(bytes) {
            to.cast::<[u8; 8]>().write(first);
            to.add(length - 8).cast::<[u8; 8]>().write(last);
        } else if let Some((first, last)) = ends::<4>(bytes) {
            to.cast::<[u8; 4]>().write(first);
            to.add(length - 4).cast::<[u8; 4]>().write(last);
        } else if length > 0 {
            [0, length / 2, length - 1].into_iter().for_each(|at| to.add(at).write(bytes[at]));
        }
    }
}

#[inline]
pub fn append(target: &mut Vec<u8>, bytes: &[u8]) {
    target.reserve(bytes.len());
    // SAFETY: the room was just reserved, and is filled before it counts.
    unsafe {
        copy(bytes, target.as_mut_ptr().add(target.len()));
        target.set_len(target.len() + bytes.len());
    }
}

#[test]
fn every_byte_of_every_length_counts() {
    for length in 0..40 {
        let bytes: Vec<u8> = (1..=length).collect();
        let mut copied = vec![7];
        append(&mut copied, &bytes);
        assert_eq!(copied[1..], bytes);
        assert!(are_equal(&copied[1..], &bytes) && !are_equal(&copied, &bytes) && is_ascii(&bytes));
        for at in 0..bytes.len() {
            let mut changed = bytes.clone();
            changed[at] |= 0x80;
            assert!(!are_equal(&changed, &bytes) && !is_ascii(&changed));
        }
    }
}
