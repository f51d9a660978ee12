//! Joins and repeats strings, bytes, tuples and lists.

use crate::prelude::*;

/// A longer sequence is refused rather than left to exhaust memory.
const MOST_BYTES: usize = 1 << 30;

/// Checks the size of a sequence before it is made.
pub fn check_length<T>(length: Option<usize>) -> PyResult<usize> {
    let most = MOST_BYTES / size_of::<T>().max(1);
    length.filter(|length| *length <= most).ok_or_else(|| memory_error("RDD Playground limits one value to 1 GiB"))
}

pub fn repeat<T: Clone>(items: &[T], times: i64) -> PyResult<Vec<T>> {
    let length = check_length::<T>(items.len().checked_mul(times.max(0).try_into().unwrap_or(usize::MAX)))?;
    Ok(items.iter().cycle().take(length).cloned().collect())
}

pub fn binary(vm: &mut Vm, op: BinaryOp, left: &Value, right: &Value) -> PyResult<Option<Value>> {
    match op {
        BinaryOp::Add => {
            check_length::<u8>(size_in_bytes(left).checked_add(size_in_bytes(right)))?;
            Ok(join(left, right))
        }
        BinaryOp::Mul => {
            repeated(vm, left, right)?.map_or_else(|| repeated(vm, right, left), |result| Ok(Some(result)))
        }
        _ => Ok(None),
    }
}

fn size_in_bytes(sequence: &Value) -> usize {
    match sequence {
        Value::Str(text) => text.len(),
        Value::Bytes(bytes) => bytes.len(),
        Value::Tuple(items) => size_of_val(&items[..]),
        Value::List(list) => size_of_val(&list.borrow()[..]),
        _ => 0,
    }
}

fn join(left: &Value, right: &Value) -> Option<Value> {
    Some(match (left, right) {
        (Value::Str(a), Value::Str(b)) => Str::joined([a, b].into_iter(), None).into(),
        (Value::Bytes(a), Value::Bytes(b)) => Value::Bytes([&a[..], b].concat().into()),
        (Value::Tuple(a), Value::Tuple(b)) => {
            Value::Tuple(Tuple::from_fn(a.len() + b.len(), |at| a.get(at).unwrap_or_else(|| &b[at - a.len()]).clone()))
        }
        (Value::List(a), Value::List(b)) => Value::list([&a.borrow()[..], &b.borrow()].concat()),
        _ => return None,
    })
}

fn repeated(vm: &mut Vm, sequence: &Value, times: &Value) -> PyResult<Option<Value>> {
    if !matches!(sequence, Value::Str(_) | Value::Bytes(_) | Value::Tuple(_) | Value::List(_)) {
        return Ok(None);
    }
    let times = match vm.try_index(times)? {
        Some(Value::Int(times)) => times,
        Some(_) => return Err(overflow_error("cannot fit 'int' into an index-sized integer")),
        None => return Ok(None),
    };
    Ok(match sequence {
        Value::Str(text) => Some(String::from_utf8_lossy(&repeat(text.as_bytes(), times)?).as_ref().into()),
        Value::Bytes(bytes) => Some(Value::Bytes(repeat(bytes, times)?.into())),
        Value::Tuple(items) => Some(Value::tuple(repeat(items, times)?)),
        Value::List(list) => Some(Value::list(repeat(&list.borrow(), times)?)),
        _ => None,
    })
}
