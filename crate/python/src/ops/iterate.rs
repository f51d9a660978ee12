//! Iteration and unpacking.

use super::item::builtin_len;
use super::sequences::check_length;
use crate::builtins::exceptions::{INDEX_ERROR, STOP_ITERATION};
use crate::prelude::*;
use crate::vm::Resumed;

static LIST_ITERATOR: ClassSpec = ClassSpec::iterator("list_iterator");
static TUPLE_ITERATOR: ClassSpec = ClassSpec::iterator("tuple_iterator");
static STR_ITERATOR: ClassSpec = ClassSpec::iterator("str_iterator");
static ASCII_ITERATOR: ClassSpec = ClassSpec::iterator("str_ascii_iterator");
static BYTES_ITERATOR: ClassSpec = ClassSpec::iterator("bytes_iterator");
static RANGE_ITERATOR: ClassSpec = ClassSpec::iterator("range_iterator");
static SET_ITERATOR: ClassSpec = ClassSpec::iterator("set_iterator");
static KEY_ITERATOR: ClassSpec = ClassSpec::iterator("dict_keyiterator");
static INDEXING_ITERATOR: ClassSpec = ClassSpec::iterator("iterator");

/// The cursor of an iterator that has ended, and stays so however its container grows.
const ENDED: usize = usize::MAX;

impl Value {
    /// Itself, or the value that a native object hands its iteration to.
    #[inline]
    fn iterated(&self) -> &Value {
        if let Value::Native(object) = self { object.items().unwrap_or(self) } else { self }
    }

    pub fn is_iterable(&self) -> bool {
        match self {
            Value::Generator(_) | Value::Iterator(_) => true,
            _ if self.is_dynamic() => {
                ["__iter__", "__getitem__"].iter().any(|name| self.class().lookup_text(name).is_some())
            }
            _ => builtin_len(self).is_some(),
        }
    }

    pub(crate) fn check_unpackable(&self) -> PyResult<()> {
        let refuse = || type_error(format!("cannot unpack non-iterable {} object", self.type_name()));
        self.is_iterable().then_some(()).ok_or_else(refuse)
    }
}

impl Vm {
    pub fn iter(&mut self, iterable: &Value) -> PyResult {
        let iterable = iterable.iterated();
        if !iterable.is_dynamic() {
            return builtin_iter(iterable);
        }
        match self.call_special(iterable, "__iter__", &[])? {
            Some(iterator @ (Value::Iterator(_) | Value::Generator(_))) => Ok(iterator),
            Some(iterator) if iterator.class().lookup_text("__next__").is_some() => Ok(iterator),
            Some(other) => Err(type_error(format!("iter() returned non-iterator of type '{}'", other.type_name()))),
            None if iterable.class().lookup_text("__getitem__").is_some() => {
                let (sequence, mut indices) = (iterable.clone(), 0i64..);
                let advance = move |vm: &mut Vm| catching(&INDEX_ERROR, vm.get_item(&sequence, &indices.next().into()));
                Ok(Value::iterator(&INDEXING_ITERATOR, advance))
            }
            None => Err(not_iterable(iterable)),
        }
    }

    #[inline(always)]
    pub fn next(&mut self, iterator: &Value) -> PyResult<Option<Value>> {
        match iterator {
            Value::Iterator(native) => self.nested("", |vm| native.next(vm)),
            _ => self.next_from_python(iterator),
        }
    }

    #[inline(never)]
    fn next_from_python(&mut self, iterator: &Value) -> PyResult<Option<Value>> {
        match iterator {
            Value::Generator(generator) => match generator.resume(self, Ok(Value::None))? {
                Resumed::Yielded(item) => Ok(Some(item)),
                Resumed::Returned(_) => Ok(None),
            },
            _ => match catching(&STOP_ITERATION, self.call_special(iterator, "__next__", &[]))? {
                Some(None) => Err(type_error(format!("'{}' object is not an iterator", iterator.type_name()))),
                item => Ok(item.flatten()),
            },
        }
    }

    #[inline]
    pub fn for_each(
        &mut self,
        iterable: &Value,
        mut visit: impl FnMut(&mut Vm, Value) -> PyResult<()>,
    ) -> PyResult<()> {
        // A list is read by index, which needs no iterator.
        let (list, iterator, mut index) = match iterable.iterated() {
            Value::List(list) => (Some(list), Value::None, 0),
            other => (None, self.iter(other)?, 0),
        };
        loop {
            let item = match list {
                Some(list) => list.borrow().get(index).cloned(),
                None => self.next(&iterator)?,
            };
            let Some(item) = item else { return Ok(()) };
            index += 1;
            visit(self, item)?;
        }
    }

    pub fn collect(&mut self, iterable: &Value) -> PyResult<Vec<Value>> {
        let mut items = Vec::new();
        match iterable.iterated() {
            Value::List(list) => return Ok(list.borrow().clone()),
            Value::Tuple(items) => return Ok(items.to_vec()),
            Value::Range(range) => items.reserve(check_length::<Value>(range.len().try_into().ok())?),
            _ => {}
        }
        self.for_each(iterable, |_, item| {
            check_length::<Value>(Some(items.len() + 1))?;
            items.push(item);
            Ok(())
        })?;
        Ok(items)
    }

    /// Fills `targets` as `a, b = iterable` does.
    pub fn unpack(&mut self, iterable: &Value, targets: &mut [Value]) -> PyResult<()> {
        let expected = targets.len();
        if let Value::Tuple(items) = iterable
            && items.len() == expected
        {
            targets.iter_mut().zip(items.iter()).for_each(|(target, item)| target.replace(item.clone()));
            return Ok(());
        }
        iterable.check_unpackable()?;
        let iterator = self.iter(iterable)?;
        for (got, target) in targets.iter_mut().enumerate() {
            let too_few = || value_error(format!("not enough values to unpack (expected {expected}, got {got})"));
            *target = self.next(&iterator)?.ok_or_else(too_few)?;
        }
        match self.next(&iterator)? {
            Some(_) => Err(value_error(format!("too many values to unpack (expected {expected})"))),
            None => Ok(()),
        }
    }

    #[inline(always)]
    pub fn unpack_pair(&mut self, pair: &Value) -> PyResult<(Value, Value)> {
        if let Value::Tuple(items) = pair
            && let [first, second] = &items[..]
        {
            return Ok((first.clone(), second.clone()));
        }
        self.unpack_any_pair(pair)
    }

    #[inline(never)]
    fn unpack_any_pair(&mut self, pair: &Value) -> PyResult<(Value, Value)> {
        let mut parts = [Value::None, Value::None];
        self.unpack(pair, &mut parts)?;
        Ok(parts.into())
    }
}

fn not_iterable(value: &Value) -> PyErr {
    type_error(format!("'{}' object is not iterable", value.type_name()))
}

/// An iterator that asks `item_at` for index 0, 1 and so on.
fn by_index(spec: &'static ClassSpec, item_at: impl Fn(usize) -> Option<Value> + 'static) -> Value {
    let mut index = Some(0);
    Value::iterator(spec, move |_| {
        let item = index.and_then(&item_at);
        index = index.filter(|_| item.is_some()).map(|index| index + 1);
        Ok(item)
    })
}

fn list_iterator(list: Rc<List>) -> Value {
    let mut cursor = 0;
    Value::iterator(&LIST_ITERATOR, move |_| {
        let items = list.borrow();
        let Some(item) = items.get(cursor) else {
            cursor = ENDED;
            return Ok(None);
        };
        cursor += 1;
        Ok(Some(item.clone()))
    })
}

/// An iterator over what `part` makes of each key and value.
pub fn dict_iterator(spec: &'static ClassSpec, dict: Rc<Dict>, part: fn(Value, Value) -> Value) -> Value {
    let (length, mut cursor) = (dict.len(), 0);
    Value::iterator(spec, move |_| {
        if dict.len() != length && cursor != ENDED {
            return Err(runtime_error("dictionary changed size during iteration"));
        }
        let item = dict.next_item(&mut cursor).map(|(key, value)| part(key, value));
        cursor = if item.is_some() { cursor } else { ENDED };
        Ok(item)
    })
}

pub fn builtin_iter(iterable: &Value) -> PyResult {
    Ok(match iterable.base().clone() {
        iterator @ (Value::Iterator(_) | Value::Generator(_)) => iterator,
        Value::List(list) => list_iterator(list),
        Value::Tuple(items) => by_index(&TUPLE_ITERATOR, move |index| items.get(index).cloned()),
        Value::Bytes(bytes) => by_index(&BYTES_ITERATOR, move |index| Some(i64::from(*bytes.get(index)?).into())),
        Value::Dict(dict) => dict_iterator(&KEY_ITERATOR, dict, |key, _| key),
        Value::Range(range) => {
            let mut values = range.values();
            Value::iterator(&RANGE_ITERATOR, move |_| Ok(values.next().map(Value::Int)))
        }
        Value::Str(text) => {
            let mut offset = 0;
            Value::iterator(if text.is_ascii() { &ASCII_ITERATOR } else { &STR_ITERATOR }, move |_| {
                Ok(text[offset..].chars().next().inspect(|letter| offset += letter.len_utf8()).map(Value::from))
            })
        }
        Value::Set(set) | Value::FrozenSet(set) => {
            let (length, mut cursor) = (set.len(), 0);
            Value::iterator(&SET_ITERATOR, move |_| {
                if set.len() != length && cursor != ENDED {
                    return Err(runtime_error("Set changed size during iteration"));
                }
                let key = set.next_entry(&mut cursor).map(|(_, key)| key);
                cursor = if key.is_some() { cursor } else { ENDED };
                Ok(key)
            })
        }
        _ => return Err(not_iterable(iterable)),
    })
}
