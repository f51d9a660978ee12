//! A hash table that keeps insertion order. It holds no borrow while a key's `__eq__` runs.

use std::cell::{Ref, RefCell};

use hashbrown::HashTable;

use super::dropping::release_item;
use super::short_bytes;
use crate::ops::{hash_text, plain_equal};
use crate::prelude::*;

/// Up to this many entries are scanned, which saves instances and small dicts an allocation.
const SCAN_LIMIT: usize = 8;

#[derive(Clone, Default)]
pub struct Dict(RefCell<Table>);

#[derive(Clone, Default)]
struct Table {
    /// A removed entry keeps its place, with an `Unbound` key.
    entries: Vec<Entry>,
    /// Positions in `entries`; empty while they are few enough to scan.
    index: HashTable<u32>,
    live: usize,
}

#[derive(Clone, Default)]
struct Entry {
    hash: i64,
    key: Value,
    value: Value,
}

impl Entry {
    fn is_live(&self) -> bool {
        !matches!(self.key, Value::Unbound)
    }
}

/// Python hashes small ints to themselves, and the table wants entropy in all bits.
#[inline]
fn spread(hash: i64) -> u64 {
    let mixed = (hash as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    mixed ^ (mixed >> 32)
}

impl Drop for Table {
    fn drop(&mut self) {
        for Entry { key, value, .. } in self.entries.drain(..) {
            release_item(key);
            release_item(value);
        }
    }
}

impl Table {
    #[inline(always)]
    fn find(&self, hash: i64, mut accept: impl FnMut(usize, &Value) -> bool) -> Option<usize> {
        let mut matches = |position: usize| {
            let entry = &self.entries[position];
            entry.hash == hash && entry.is_live() && accept(position, &entry.key)
        };
        if self.index.is_empty() {
            self.entries.iter().enumerate().position(|(position, entry)| entry.hash == hash && matches(position))
        } else {
            self.index.find(spread(hash), |position| matches(*position as usize)).map(|position| *position as usize)
        }
    }

    fn find_text(&self, hash: i64, text: &str) -> Option<usize> {
        self.find(
            hash,
            |_, key| matches!(key, Value::Str(key) if short_bytes::are_equal(key.as_bytes(), text.as_bytes())),
        )
    }

    fn push(&mut self, entry: Entry) {
        if self.entries.len() > 2 * self.live + SCAN_LIMIT {
            self.entries.retain(Entry::is_live);
            self.index.clear();
        }
        self.entries.push(entry);
        self.live += 1;
        let Table { entries, index, .. } = self;
        if entries.len() > SCAN_LIMIT || !index.is_empty() {
            // Growing by hand reads the entries in order, where the table's own way would jump about in them.
            if index.len() == index.capacity() {
                *index = HashTable::with_capacity(entries.len() * 2);
            }
            let first = if index.is_empty() { 0 } else { entries.len() - 1 };
            let hash_at = |position: &u32| spread(entries[*position as usize].hash);
            for position in (first..entries.len()).filter(|position| entries[*position].is_live()) {
                index.insert_unique(hash_at(&(position as u32)), position as u32, hash_at);
            }
        }
    }

    fn take(&mut self, position: usize) -> (Value, Value) {
        let entry = std::mem::take(&mut self.entries[position]);
        if let Ok(found) = self.index.find_entry(spread(entry.hash), |other| *other as usize == position) {
            found.remove();
        }
        self.live -= 1;
        while self.entries.last().is_some_and(|last| !last.is_live()) {
            self.entries.pop();
        }
        (entry.key, entry.value)
    }
}

impl Dict {
    pub fn with_capacity(capacity: usize) -> Dict {
        let index = HashTable::with_capacity(if capacity > SCAN_LIMIT { capacity } else { 0 });
        Dict(RefCell::new(Table { entries: Vec::with_capacity(capacity), index, live: 0 }))
    }

    pub fn len(&self) -> usize {
        self.0.borrow().live
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The key's position, which holds until the dict next gains a key after losing some.
    #[inline(always)]
    pub fn position(&self, vm: &mut Vm, hash: i64, key: &Value) -> PyResult<Option<usize>> {
        let mut is_undecided = false;
        let found = self.0.borrow().find(hash, |_, other| {
            let is_equal = plain_equal(other, key);
            is_undecided |= is_equal.is_none();
            is_equal == Some(true)
        });
        if found.is_none() && is_undecided { self.position_by_equality(vm, hash, key) } else { Ok(found) }
    }

    #[inline(never)]
    fn position_by_equality(&self, vm: &mut Vm, hash: i64, key: &Value) -> PyResult<Option<usize>> {
        let mut undecided = Vec::new();
        let found = self.0.borrow().find(hash, |position, other| {
            plain_equal(other, key).unwrap_or_else(|| {
                undecided.push((position, other.clone()));
                false
            })
        });
        if found.is_none() {
            for (position, other) in undecided {
                let still_there = || self.0.borrow().entries.get(position).is_some_and(|entry| entry.key.is(&other));
                if vm.same_or_equal(&other, key)? && still_there() {
                    return Ok(Some(position));
                }
            }
        }
        Ok(found)
    }

    /// Adds a key that is known to be absent, and gives its position.
    pub fn push(&self, hash: i64, key: Value, value: Value) -> usize {
        let mut table = self.0.borrow_mut();
        table.push(Entry { hash, key, value });
        table.entries.len() - 1
    }

    #[inline]
    pub fn replace_at(&self, position: usize, value: Value) -> Value {
        std::mem::replace(&mut self.0.borrow_mut().entries[position].value, value)
    }

    #[inline]
    pub fn value_at(&self, position: usize) -> Ref<'_, Value> {
        Ref::map(self.0.borrow(), |table| &table.entries[position].value)
    }

    pub fn get(&self, vm: &mut Vm, key: &Value) -> PyResult<Option<Value>> {
        let hash = vm.hash(key)?;
        Ok(self.position(vm, hash, key)?.map(|position| self.0.borrow().entries[position].value.clone()))
    }

    pub fn insert(&self, vm: &mut Vm, key: Value, value: Value) -> PyResult<()> {
        let hash = vm.hash(&key)?;
        match self.position(vm, hash, &key)? {
            Some(position) => self.replace_at(position, value).release(),
            None => _ = self.push(hash, key, value),
        }
        Ok(())
    }

    pub fn remove(&self, vm: &mut Vm, key: &Value) -> PyResult<Option<Value>> {
        let hash = vm.hash(key)?;
        Ok(self.position(vm, hash, key)?.map(|position| self.0.borrow_mut().take(position).1))
    }

    pub fn pop_last(&self) -> Option<(Value, Value)> {
        let mut table = self.0.borrow_mut();
        let last = table.entries.len().checked_sub(1)?;
        Some(table.take(last))
    }

    pub fn clear(&self) {
        self.0.take();
    }

    /// The first item at or after `cursor`, which moves past it.
    pub fn next_item(&self, cursor: &mut usize) -> Option<(Value, Value)> {
        let table = self.0.borrow();
        loop {
            let entry = table.entries.get(*cursor)?;
            *cursor += 1;
            if entry.is_live() {
                return Some((entry.key.clone(), entry.value.clone()));
            }
        }
    }

    /// Moves the items out.
    pub fn into_items(self) -> impl Iterator<Item = (Value, Value)> {
        let entries = std::mem::take(&mut self.0.borrow_mut().entries);
        entries.into_iter().filter(Entry::is_live).map(|entry| (entry.key, entry.value))
    }

    /// Borrows only while it fetches each item, so Python code may run in between.
    pub fn items(&self) -> impl Iterator<Item = (Value, Value)> {
        let mut cursor = 0;
        std::iter::from_fn(move || self.next_item(&mut cursor))
    }

    #[inline]
    pub fn get_name(&self, name: &Str) -> Option<Value> {
        self.get_hashed(name.hash(), name)
    }

    pub fn get_text(&self, name: &str) -> Option<Value> {
        self.get_hashed(hash_text(name), name)
    }

    #[inline]
    pub(crate) fn get_hashed(&self, hash: i64, name: &str) -> Option<Value> {
        let table = self.0.borrow();
        table.find_text(hash, name).map(|position| table.entries[position].value.clone())
    }

    pub fn set_name(&self, name: &Str, value: Value) {
        let found = self.0.borrow().find_text(name.hash(), name);
        match found {
            Some(position) => self.replace_at(position, value).release(),
            None => _ = self.push(name.hash(), name.clone().into(), value),
        }
    }

    pub fn set_text(&self, name: &str, value: impl Into<Value>) {
        self.set_name(&Str::new(name), value.into());
    }

    pub fn remove_text(&self, name: &str) -> Option<Value> {
        let mut table = self.0.borrow_mut();
        let position = table.find_text(hash_text(name), name)?;
        Some(table.take(position).1)
    }
}
