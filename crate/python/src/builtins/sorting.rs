//! A stable merge sort that asks only `<`.
//!
//! Under 64 items it compares the same pairs as CPython, in the same order, which shows in a `TypeError`'s
//! operands and in where a NaN ends up. Rust's own sort may panic when an order is inconsistent.

use crate::ops::plain_equal;
use crate::prelude::*;

#[derive(Clone, Copy)]
struct Entry {
    /// Where two ranks differ they decide the order, without a look at the keys.
    rank: u64,
    position: usize,
}

/// A key's kind, and a number that orders it among keys of that kind.
fn rank(key: &Value) -> Option<(u8, u64)> {
    let scalar = |key: &Value| match key {
        Value::Int(number) => Some((0, *number as u64 ^ (1 << 63))),
        Value::Float(number) if !number.is_nan() => {
            let bits = (number + 0.0).to_bits();
            Some((1, if *number < 0.0 { !bits } else { bits | (1 << 63) }))
        }
        Value::Str(text) => {
            let (mut prefix, length) = ([0; 8], text.len().min(8));
            prefix[..length].copy_from_slice(&text.as_bytes()[..length]);
            Some((2, u64::from_be_bytes(prefix)))
        }
        _ => None,
    };
    match key {
        Value::Tuple(items) => scalar(items.first()?).map(|(kind, rank)| (kind + 3, rank)),
        other => scalar(other),
    }
}

/// For tuples that start with two small ints. Such keys often tie on the first.
fn rank_by_two(key: &Value) -> Option<(u8, u64)> {
    let Value::Tuple(items) = key else { return None };
    let [Value::Int(first), Value::Int(second), ..] = items[..] else { return None };
    let half = |number: i64| i32::try_from(number).ok().map(|number| u64::from(number as u32 ^ (1 << 31)));
    Some((0, half(first)? << 32 | half(second)?))
}

fn entries_for(keys: &[Value]) -> Vec<Entry> {
    let ranked = |rank: fn(&Value) -> Option<(u8, u64)>| -> Option<Vec<Entry>> {
        let (kind, _) = rank(keys.first()?)?;
        let entry =
            |(position, key)| rank(key).filter(|(own, _)| *own == kind).map(|(_, rank)| Entry { rank, position });
        keys.iter().enumerate().map(entry).collect()
    };
    let unranked = || (0..keys.len()).map(|position| Entry { rank: 0, position }).collect();
    ranked(rank_by_two).or_else(|| ranked(rank)).unwrap_or_else(unranked)
}

/// Orders tuples that first differ in two ints or two strings.
fn plain_less(left: &[Value], right: &[Value]) -> Option<bool> {
    match left.iter().zip(right).find(|(a, b)| plain_equal(a, b) != Some(true))? {
        (Value::Int(a), Value::Int(b)) => Some(a < b),
        (Value::Str(a), Value::Str(b)) => Some(a.as_str() < b.as_str()),
        _ => None,
    }
}

struct Sorter<'a> {
    vm: &'a mut Vm,
    keys: &'a [Value],
    spare: Vec<Entry>,
}

impl Sorter<'_> {
    #[inline]
    fn less(&mut self, left: Entry, right: Entry) -> PyResult<bool> {
        if left.rank != right.rank { Ok(left.rank < right.rank) } else { self.key_is_less(left, right) }
    }

    #[inline(never)]
    fn key_is_less(&mut self, left: Entry, right: Entry) -> PyResult<bool> {
        match (&self.keys[left.position], &self.keys[right.position]) {
            (Value::Str(left), Value::Str(right)) => Ok(left.as_str() < right.as_str()),
            (Value::Tuple(left), Value::Tuple(right)) if let Some(is_less) = plain_less(left, right) => Ok(is_less),
            (left, right) => self.vm.holds(CompareOp::Lt, left, right),
        }
    }

    fn sort(&mut self, entries: &mut [Entry]) -> PyResult<()> {
        if entries.len() < 64 {
            return self.insertion_sort(entries);
        }
        let middle = entries.len() / 2;
        self.sort(&mut entries[..middle])?;
        self.sort(&mut entries[middle..])?;
        if self.less(entries[middle], entries[middle - 1])? { self.merge(entries, middle) } else { Ok(()) }
    }

    fn insertion_sort(&mut self, entries: &mut [Entry]) -> PyResult<()> {
        let [first, second, ..] = *entries else { return Ok(()) };
        let (descends, mut run) = (self.less(second, first)?, 2);
        while run < entries.len() && self.less(entries[run], entries[run - 1])? == descends {
            run += 1;
        }
        if descends {
            entries[..run].reverse();
        }
        for next in run..entries.len() {
            let (entry, mut low, mut high) = (entries[next], 0, next);
            while low < high {
                let middle = (low + high) / 2;
                (low, high) = if self.less(entry, entries[middle])? { (low, middle) } else { (middle + 1, high) };
            }
            entries.copy_within(low..next, low + 1);
            entries[low] = entry;
        }
        Ok(())
    }

    fn merge(&mut self, entries: &mut [Entry], middle: usize) -> PyResult<()> {
        self.spare.clear();
        self.spare.extend_from_slice(&entries[..middle]);
        let (mut left, mut right) = (0, middle);
        while left < middle && right < entries.len() {
            let (earlier, later) = (self.spare[left], entries[right]);
            let overtakes = self.less(later, earlier)?;
            entries[left + right - middle] = if overtakes { later } else { earlier };
            (left, right) = (left + usize::from(!overtakes), right + usize::from(overtakes));
        }
        entries[left + right - middle..right].copy_from_slice(&self.spare[left..]);
        Ok(())
    }
}

/// `list.sort`. A failure leaves the items as they were.
pub fn sort(vm: &mut Vm, items: &mut Vec<Value>, key: Option<&Value>, reverse: bool) -> PyResult<()> {
    let mut computed = Vec::new();
    if let Some(key) = key.filter(|key| !key.is_none()) {
        for item in items.iter() {
            computed.push(vm.call_moving(key, [item.clone()])?);
        }
    }
    let keys = if computed.is_empty() { &items[..] } else { &computed };
    let mut entries = entries_for(keys);
    // Reversing before and after keeps equal items in their order.
    if reverse {
        entries.reverse();
    }
    Sorter { vm, keys, spare: Vec::new() }.sort(&mut entries)?;
    if reverse {
        entries.reverse();
    }
    *items = entries.iter().map(|entry| std::mem::take(&mut items[entry.position])).collect();
    Ok(())
}

/// Sorts as the `key` and `reverse` keywords of a call ask.
pub(super) fn sort_by_keywords(vm: &mut Vm, items: &mut Vec<Value>, args: Args) -> PyResult<()> {
    let [key, reverse] = Args { callee: "sort", ..args }.only_keywords(["key", "reverse"])?;
    let reverse = reverse.map_or(Ok(0), |reverse| vm.index(reverse))? != 0;
    sort(vm, items, key, reverse)
}
