//! CPython's hashes with `PYTHONHASHSEED=0` on a 64-bit machine. They decide partitions and the order of sets.

use std::cell::Cell;

use num_bigint::BigInt;
use num_traits::{Float, ToPrimitive};
use siphasher::sip::SipHasher13;

use crate::prelude::*;

/// Numbers hash to their value modulo this prime, so that equal numbers of any type agree.
const MODULUS: i64 = (1 << 61) - 1;

/// C code reserves -1 for failure.
#[inline]
fn valid(hash: i64) -> i64 {
    if hash == -1 { -2 } else { hash }
}

fn hash_bytes(bytes: &[u8]) -> i64 {
    if bytes.is_empty() { 0 } else { valid(SipHasher13::new().hash(bytes) as i64) }
}

/// CPython hashes a string as it stores it: in the narrowest of 1, 2 and 4 bytes a character.
pub fn hash_text(text: &str) -> i64 {
    if text.is_ascii() {
        return hash_bytes(text.as_bytes());
    }
    let width = match text.chars().map(u32::from).max().unwrap_or_default() {
        0..=0xFF => 1,
        0x100..=0xFFFF => 2,
        _ => 4,
    };
    let stored = text.chars().flat_map(|letter| u32::from(letter).to_le_bytes().into_iter().take(width));
    hash_bytes(&stored.collect::<Vec<u8>>())
}

/// `hash_text` for the names that the interpreter itself looks up, again and again.
#[inline]
pub fn hash_name(name: &'static str) -> i64 {
    const SLOTS: usize = 128;
    thread_local! {
        static KNOWN: [Cell<(&'static str, i64)>; SLOTS] = const { [const { Cell::new(("", 0)) }; SLOTS] };
    }
    KNOWN.with(|known| {
        let slot = &known[(name.as_ptr().addr() ^ name.as_ptr().addr() >> 7) % SLOTS];
        if !std::ptr::eq(slot.get().0, name) {
            slot.set((name, hash_text(name)));
        }
        slot.get().1
    })
}

fn hash_big_int(number: &BigInt) -> i64 {
    valid((number % MODULUS).to_i64().unwrap_or_default())
}

fn hash_float(number: f64) -> i64 {
    if !number.is_finite() {
        return if number.is_nan() { 0 } else { 314_159 * number.signum() as i64 };
    }
    let (mantissa, exponent, sign) = number.integer_decode();
    let scaled = (u128::from(mantissa) << exponent.rem_euclid(61)) % MODULUS as u128;
    valid(scaled as i64 * i64::from(sign))
}

/// A variant of xxHash.
fn hash_items(vm: &mut Vm, items: &[Value]) -> PyResult<i64> {
    const PRIMES: [u64; 3] = [11_400_714_785_074_694_791, 14_029_467_366_897_019_727, 2_870_177_450_012_600_261];
    let mut state = PRIMES[2];
    for item in items {
        let lane = (vm.hash(item)? as u64).wrapping_mul(PRIMES[1]);
        state = state.wrapping_add(lane).rotate_left(31).wrapping_mul(PRIMES[0]);
    }
    let hash = state.wrapping_add(items.len() as u64 ^ PRIMES[2] ^ 3_527_539) as i64;
    Ok(if hash == -1 { 1_546_275_796 } else { hash })
}

fn hash_frozen_set(set: &Set) -> i64 {
    let scatter = |hash: u64| (hash ^ 89_869_747 ^ (hash << 16)).wrapping_mul(3_644_798_167);
    let size = (set.len() as u64 + 1).wrapping_mul(1_927_868_237);
    let mixed = set.entries().fold(size, |mixed, (hash, _)| mixed ^ scatter(hash as u64));
    let hash = (mixed ^ (mixed >> 11) ^ (mixed >> 25)).wrapping_mul(69_069).wrapping_add(907_133_923) as i64;
    if hash == -1 { 590_923_713 } else { hash }
}

pub fn hash_identity(value: &Value) -> i64 {
    // Any constant serves for None and its kin, whose real addresses change from run to run.
    value.address().map_or(0x5A4E_0FCA, |address| (address >> 3) as i64)
}

fn unhashable(value: &Value) -> PyErr {
    type_error(format!("unhashable type: '{}'", value.type_name()))
}

pub fn builtin_hash(vm: &mut Vm, value: &Value) -> PyResult<i64> {
    Ok(match value.base() {
        Value::Bool(truth) => i64::from(*truth),
        Value::Int(number) => valid(number % MODULUS),
        Value::BigInt(number) => hash_big_int(number),
        Value::Float(number) => hash_float(*number),
        Value::Str(text) => text.hash(),
        Value::Bytes(bytes) => hash_bytes(bytes),
        Value::Tuple(items) => vm.nested("", |vm| hash_items(vm, items))?,
        Value::FrozenSet(set) => hash_frozen_set(set),
        Value::Range(range) => {
            let given = |length, part: i64| Value::from((range.len() > length).then_some(part));
            hash_items(vm, &[range.len().into(), given(0, range.start), given(1, range.step)])?
        }
        Value::Method(method) => hash_identity(&method.receiver) ^ hash_identity(&method.callable),
        Value::List(_) | Value::Dict(_) | Value::Set(_) | Value::Slice(_) => return Err(unhashable(value)),
        _ => hash_identity(value),
    })
}

impl Vm {
    #[inline]
    pub fn hash(&mut self, value: &Value) -> PyResult<i64> {
        match value {
            Value::Str(text) => Ok(text.hash()),
            Value::Int(number @ 0..MODULUS) => Ok(*number),
            Value::Instance(_) | Value::Native(_) => self.hash_object(value),
            _ => builtin_hash(self, value),
        }
    }

    fn hash_object(&mut self, value: &Value) -> PyResult<i64> {
        match self.call_special(value, "__hash__", &[])?.ok_or_else(|| unhashable(value))?.base() {
            Value::BigInt(number) => Ok(hash_big_int(number)),
            other => other.as_int().map(valid).ok_or_else(|| type_error("__hash__ method should return an integer")),
        }
    }
}
