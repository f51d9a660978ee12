//! Subscripts, `len` and `in`.

use crate::prelude::*;

/// The built-in classes that take a subscript in a type hint, as in `list[int]`.
const GENERIC_CLASSES: &[&str] =
    &["list", "tuple", "dict", "set", "frozenset", "type", "deque", "defaultdict", "OrderedDict", "Pattern", "Match"];

impl Vm {
    #[inline]
    pub fn get_item(&mut self, object: &Value, key: &Value) -> PyResult {
        if let (Value::Tuple(items), Value::Int(index @ 0..=0xFFFF)) = (object, key)
            && let Some(item) = items.get(*index as usize)
        {
            return Ok(item.clone());
        }
        self.get_any_item(object, key)
    }

    #[inline(never)]
    fn get_any_item(&mut self, object: &Value, key: &Value) -> PyResult {
        if let (Value::List(list), Value::Int(index @ 0..=0x7FFF_FFFF)) = (object, key)
            && let Some(item) = list.borrow().get(*index as usize)
        {
            return Ok(item.clone());
        }
        if object.is_dynamic() { self.get_object_item(object, key) } else { builtin_get_item(self, object, key) }
    }

    fn get_object_item(&mut self, object: &Value, key: &Value) -> PyResult {
        let key = std::slice::from_ref(key);
        match (self.call_special(object, "__getitem__", key)?, object) {
            (Some(item), _) => Ok(item),
            (None, Value::Class(class)) => match self.try_attribute(object, "__class_getitem__")? {
                Some(hook) => self.call(&hook, key),
                None if GENERIC_CLASSES.contains(&class.spec.name) => {
                    let alias = self.import_member("types", "GenericAlias")?;
                    self.call(&alias, &[object.clone(), key[0].clone()])
                }
                None => Err(type_error(format!("type '{}' is not subscriptable", class.name()))),
            },
            (None, _) => Err(not_subscriptable(object)),
        }
    }

    /// Sets an item, or deletes it where there is no value.
    pub fn set_item(&mut self, object: &Value, key: &Value, value: Option<&Value>) -> PyResult<()> {
        if !object.is_dynamic() {
            return builtin_set_item(self, object, key, value);
        }
        let done = match value {
            Some(value) => self.call_special(object, "__setitem__", &[key.clone(), value.clone()])?,
            None => self.call_special(object, "__delitem__", std::slice::from_ref(key))?,
        };
        done.map(drop).ok_or_else(|| immutable(object, value))
    }

    pub fn len(&mut self, object: &Value) -> PyResult<i64> {
        let length = if object.is_dynamic() {
            self.call_special(object, "__len__", &[])?.map(|length| self.index(&length)).transpose()?
        } else {
            builtin_len(object)
        };
        match length {
            Some(..0) => Err(value_error("__len__() should return >= 0")),
            Some(length) => Ok(length),
            None => Err(type_error(format!("object of type '{}' has no len()", object.type_name()))),
        }
    }

    pub fn contains(&mut self, container: &Value, item: &Value) -> PyResult<bool> {
        if !container.is_dynamic() {
            return builtin_contains(self, container, item);
        }
        match self.call_special(container, "__contains__", std::slice::from_ref(item))? {
            Some(verdict) => self.truth(&verdict),
            None => search(self, container, item),
        }
    }
}

fn not_subscriptable(object: &Value) -> PyErr {
    type_error(format!("'{}' object is not subscriptable", object.type_name()))
}

fn immutable(object: &Value, value: Option<&Value>) -> PyErr {
    let problem = if value.is_some() { "does not support item assignment" } else { "doesn't support item deletion" };
    type_error(format!("'{}' object {problem}", object.type_name()))
}

pub fn builtin_len(object: &Value) -> Option<i64> {
    Some(match object.base() {
        Value::Str(text) => text.char_count(),
        Value::Bytes(bytes) => bytes.len(),
        Value::Tuple(items) => items.len(),
        Value::List(list) => list.borrow().len(),
        Value::Dict(dict) => dict.len(),
        Value::Set(set) | Value::FrozenSet(set) => set.len(),
        Value::Range(range) => return Some(range.len()),
        _ => return None,
    } as i64)
}

/// Checks an index into a sequence, and counts a negative one from the end.
fn position(vm: &mut Vm, sequence: &Value, key: &Value, purpose: &str) -> PyResult<i64> {
    let kind = sequence.spec().name;
    let index = match (vm.try_index(key)?, kind) {
        (Some(Value::Int(index)), _) => index,
        (Some(_), _) => return Err(index_error("cannot fit 'int' into an index-sized integer")),
        (None, "str") => return Err(type_error(format!("string indices must be integers, not '{}'", key.type_name()))),
        (None, _) => {
            let kind = if kind == "bytes" { "byte" } else { kind };
            return Err(type_error(format!("{kind} indices must be integers or slices, not {}", key.type_name())));
        }
    };
    let length = builtin_len(sequence).unwrap_or_default();
    if (-length..length).contains(&index) {
        return Ok(if index < 0 { index + length } else { index });
    }
    Err(index_error(match kind {
        "str" => "string index out of range".to_owned(),
        "bytes" => "index out of range".to_owned(),
        "range" => "range object index out of range".to_owned(),
        _ => format!("{kind} {purpose}index out of range"),
    }))
}

pub fn builtin_get_item(vm: &mut Vm, object: &Value, key: &Value) -> PyResult {
    let base = object.base();
    Ok(match (base, key) {
        (Value::Dict(dict), _) => match dict.get(vm, key)? {
            Some(value) => value,
            None if !object.is_dynamic() => return Err(key_error(key.clone())),
            None => vm
                .call_special(object, "__missing__", std::slice::from_ref(key))?
                .ok_or_else(|| key_error(key.clone()))?,
        },
        (_, Value::Slice(slice)) => get_slice(vm, base, slice)?,
        (Value::Tuple(items), _) => items[position(vm, base, key, "")? as usize].clone(),
        (Value::List(list), _) => {
            let index = position(vm, base, key, "")?;
            list.borrow()[index as usize].clone()
        }
        (Value::Str(text), _) => text[text.byte_offset(position(vm, base, key, "")? as usize)..].chars().next().into(),
        (Value::Bytes(bytes), _) => i64::from(bytes[position(vm, base, key, "")? as usize]).into(),
        (Value::Range(range), _) => range.at(position(vm, base, key, "")?).into(),
        _ => return Err(not_subscriptable(object)),
    })
}

fn pick<T: Clone, C: FromIterator<T>>(items: &[T], positions: Range) -> C {
    positions.values().filter_map(|index| items.get(index as usize)).cloned().collect()
}

fn get_slice(vm: &mut Vm, sequence: &Value, slice: &Slice) -> PyResult {
    let length = builtin_len(sequence).filter(|_| sequence.as_set().is_none());
    let picked = slice.resolve(vm, length.ok_or_else(|| not_subscriptable(sequence))?)?;
    Ok(match sequence {
        Value::List(list) if picked.step == 1 => {
            Value::list(list.borrow().get(picked.start as usize..picked.stop as usize).unwrap_or_default().to_vec())
        }
        Value::Tuple(items) => Value::Tuple(pick(items, picked)),
        Value::List(list) => Value::list(pick(&list.borrow(), picked)),
        Value::Bytes(bytes) => Value::Bytes(pick(bytes, picked)),
        Value::Str(text) if picked.step == 1 => text
            [text.byte_offset(picked.start as usize)..text.byte_offset(picked.stop.max(picked.start) as usize)]
            .into(),
        Value::Str(text) => pick::<char, String>(&text.chars().collect::<Vec<_>>(), picked).into(),
        Value::Range(range) => {
            let step = range.step.saturating_mul(picked.step);
            Value::Range(Rc::new(Range { start: range.at(picked.start), stop: range.at(picked.stop), step }))
        }
        _ => return Err(not_subscriptable(sequence)),
    })
}

pub fn builtin_set_item(vm: &mut Vm, object: &Value, key: &Value, value: Option<&Value>) -> PyResult<()> {
    match (object.base(), key, value) {
        (Value::Dict(dict), _, Some(value)) => dict.insert(vm, key.clone(), value.clone()),
        (Value::Dict(dict), _, None) => dict.remove(vm, key)?.map(drop).ok_or_else(|| key_error(key.clone())),
        (Value::List(list), Value::Slice(slice), _) => set_slice(vm, list, slice, value),
        (base @ Value::List(list), ..) => {
            let index = position(vm, base, key, "assignment ")? as usize;
            match value {
                Some(value) => list.borrow_mut()[index].replace(value.clone()),
                None => list.borrow_mut().remove(index).release(),
            }
            Ok(())
        }
        _ => Err(immutable(object, value)),
    }
}

fn set_slice(vm: &mut Vm, list: &List, slice: &Slice, value: Option<&Value>) -> PyResult<()> {
    if value.is_some_and(|value| !value.is_iterable()) {
        return Err(type_error("can only assign an iterable"));
    }
    let new = value.map(|value| vm.collect(value)).transpose()?;
    let length = list.borrow().len();
    let picked = slice.resolve(vm, length as i64)?;
    let mut items = list.borrow_mut();
    if items.len() != length {
        return Err(value_error("list modified during slice assignment"));
    }
    match new {
        new if picked.step == 1 => {
            items.splice(picked.start as usize..picked.stop.max(picked.start) as usize, new.unwrap_or_default());
        }
        Some(new) if new.len() as i64 != picked.len() => {
            let (given, size) = (new.len(), picked.len());
            return Err(value_error(format!(
                "attempt to assign sequence of size {given} to extended slice of size {size}"
            )));
        }
        Some(new) => picked.values().zip(new).for_each(|(index, item)| items[index as usize] = item),
        None => {
            picked.values().for_each(|index| items[index as usize] = Value::Unbound);
            items.retain(|item| !matches!(item, Value::Unbound));
        }
    }
    Ok(())
}

pub fn builtin_contains(vm: &mut Vm, container: &Value, item: &Value) -> PyResult<bool> {
    match (container.base(), item.base()) {
        (Value::Dict(dict), _) => Ok(dict.get(vm, item)?.is_some()),
        (Value::Set(set) | Value::FrozenSet(set), Value::Set(key)) => set.contains(vm, &Value::FrozenSet(key.clone())),
        (Value::Set(set) | Value::FrozenSet(set), _) => set.contains(vm, item),
        (Value::Str(text), Value::Str(part)) => Ok(text.contains(part.as_str())),
        (Value::Str(_), _) => {
            Err(type_error(format!("'in <string>' requires string as left operand, not {}", item.type_name())))
        }
        (Value::Bytes(bytes), Value::Bytes(part)) => {
            Ok(part.is_empty() || bytes.windows(part.len()).any(|it| it == &part[..]))
        }
        (Value::Bytes(bytes), other) => match other.as_big_int().map(u8::try_from) {
            Some(Ok(byte)) => Ok(bytes.contains(&byte)),
            Some(Err(_)) => Err(value_error("byte must be in range(0, 256)")),
            None => Err(type_error(format!("a bytes-like object is required, not '{}'", item.type_name()))),
        },
        (Value::Range(range), Value::Int(number)) => {
            let (distance, step) = (i128::from(*number) - i128::from(range.start), i128::from(range.step));
            Ok(distance % step == 0 && (0..i128::from(range.len())).contains(&(distance / step)))
        }
        (base, _) => search(vm, base, item),
    }
}

fn search(vm: &mut Vm, container: &Value, item: &Value) -> PyResult<bool> {
    if !container.is_iterable() {
        return Err(type_error(format!("argument of type '{}' is not iterable", container.type_name())));
    }
    let iterator = vm.iter(container)?;
    while let Some(candidate) = vm.next(&iterator)? {
        if vm.same_or_equal(&candidate, item)? {
            return Ok(true);
        }
    }
    Ok(false)
}
