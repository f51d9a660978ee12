//! Equality and order.

use std::cmp::Ordering;

use super::numbers;
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CompareOp {
    Eq,
    Ne,
    Lt,
    Le,
    Gt,
    Ge,
}

impl CompareOp {
    /// The symbol, the method, and the method to try with the operands swapped.
    fn spelling(self) -> [&'static str; 3] {
        match self {
            CompareOp::Eq => ["==", "__eq__", "__eq__"],
            CompareOp::Ne => ["!=", "__ne__", "__ne__"],
            CompareOp::Lt => ["<", "__lt__", "__gt__"],
            CompareOp::Le => ["<=", "__le__", "__ge__"],
            CompareOp::Gt => [">", "__gt__", "__lt__"],
            CompareOp::Ge => [">=", "__ge__", "__le__"],
        }
    }

    /// `None` stands for unequal and unordered.
    #[inline]
    pub fn holds(self, order: Option<Ordering>) -> bool {
        match self {
            CompareOp::Eq => order == Some(Ordering::Equal),
            CompareOp::Ne => order != Some(Ordering::Equal),
            CompareOp::Lt => order == Some(Ordering::Less),
            CompareOp::Le => order.is_some_and(Ordering::is_le),
            CompareOp::Gt => order == Some(Ordering::Greater),
            CompareOp::Ge => order.is_some_and(Ordering::is_ge),
        }
    }

    fn is_equality(self) -> bool {
        matches!(self, CompareOp::Eq | CompareOp::Ne)
    }
}

/// Whether two keys are the same or equal, where that takes no Python code and no recursion.
#[inline(always)]
pub fn plain_equal(left: &Value, right: &Value) -> Option<bool> {
    match (left, right) {
        (Value::Int(a), Value::Int(b)) => Some(a == b),
        (Value::Str(a), Value::Str(b)) => Some(a == b),
        _ => other_plain_equal(left, right),
    }
}

fn other_plain_equal(left: &Value, right: &Value) -> Option<bool> {
    #[inline]
    fn scalars(left: &Value, right: &Value) -> Option<bool> {
        match (left, right) {
            (Value::Int(a), Value::Int(b)) => Some(a == b),
            (Value::Str(a), Value::Str(b)) => Some(a == b),
            (Value::Float(a), Value::Float(b)) => Some(a == b || a.to_bits() == b.to_bits()),
            (Value::None, Value::None) => Some(true),
            (Value::Bool(a), Value::Bool(b)) => Some(a == b),
            _ => None,
        }
    }
    match (left, right) {
        (Value::Tuple(a), Value::Tuple(b)) if a.len() == b.len() => {
            a.iter().zip(b.iter()).map(|(a, b)| scalars(a, b)).find(|equal| *equal != Some(true)).unwrap_or(Some(true))
        }
        _ => scalars(left, right),
    }
}

impl Vm {
    #[inline]
    pub fn compare(&mut self, op: CompareOp, left: &Value, right: &Value) -> PyResult {
        match numbers::order(left, right) {
            Some(order) => Ok(Value::Bool(op.holds(order))),
            None => self.compare_objects(op, left, right),
        }
    }

    /// The truth of a comparison.
    #[inline]
    pub fn holds(&mut self, op: CompareOp, left: &Value, right: &Value) -> PyResult<bool> {
        if let (Value::Int(a), Value::Int(b)) = (left, right) {
            return Ok(op.holds(Some(a.cmp(b))));
        }
        self.holds_for_any(op, left, right)
    }

    fn holds_for_any(&mut self, op: CompareOp, left: &Value, right: &Value) -> PyResult<bool> {
        let result = self.compare(op, left, right)?;
        self.truth(&result)
    }

    /// Equality as containers test it.
    #[inline]
    pub fn same_or_equal(&mut self, left: &Value, right: &Value) -> PyResult<bool> {
        match plain_equal(left, right) {
            Some(equal) => Ok(equal),
            None => Ok(left.is(right) || self.holds(CompareOp::Eq, left, right)?),
        }
    }

    fn compare_objects(&mut self, op: CompareOp, left: &Value, right: &Value) -> PyResult {
        let [symbol, direct, reflected] = op.spelling();
        if left.is_dynamic() || right.is_dynamic() {
            let (left_class, right_class) = (left.class(), right.class());
            let mut attempts = [(left, direct, right), (right, reflected, left)];
            if !Rc::ptr_eq(&left_class, &right_class) && right_class.extends(&left_class) {
                attempts.reverse();
            }
            for (receiver, name, other) in attempts {
                if let Some(result) = self.attempt(receiver, name, other)? {
                    return Ok(result);
                }
            }
        } else if let Some(result) = builtin_compare(self, op, left, right)? {
            return Ok(result);
        }
        if op.is_equality() {
            return Ok(op.holds(left.is(right).then_some(Ordering::Equal)).into());
        }
        let (left, right) = (left.type_name(), right.type_name());
        Err(type_error(format!("'{symbol}' not supported between instances of '{left}' and '{right}'")))
    }
}

pub fn builtin_compare(vm: &mut Vm, op: CompareOp, left: &Value, right: &Value) -> PyResult<Option<Value>> {
    let equal_if = |equal: bool| equal.then_some(Ordering::Equal);
    let order = match (left.base(), right.base()) {
        (Value::Str(a), Value::Str(b)) => Some(a.as_str().cmp(b)),
        (Value::Bytes(a), Value::Bytes(b)) => Some(a.cmp(b)),
        (Value::Tuple(a), Value::Tuple(b)) => return sequences(vm, op, |at| [a, b].map(|it| it.get(at).cloned())),
        (Value::List(a), Value::List(b)) => {
            return sequences(vm, op, |at| [a, b].map(|it| it.borrow().get(at).cloned()));
        }
        (Value::Set(a) | Value::FrozenSet(a), Value::Set(b) | Value::FrozenSet(b)) => {
            let (smaller, larger) = if a.len() <= b.len() { (a, b) } else { (b, a) };
            is_subset(vm, smaller, larger)?.then(|| a.len().cmp(&b.len()))
        }
        (Value::Dict(a), Value::Dict(b)) if op.is_equality() => {
            equal_if(vm.nested(" in comparison", |vm| dicts(vm, a, b))?)
        }
        (Value::Range(a), Value::Range(b)) if op.is_equality() => {
            equal_if(a.len() == b.len() && a.values().take(2).eq(b.values().take(2)))
        }
        (Value::Slice(a), Value::Slice(b)) => {
            return sequences(vm, op, |at| [a, b].map(|it| [&it.start, &it.stop, &it.step].get(at).copied().cloned()));
        }
        (Value::Method(a), Value::Method(b)) if op.is_equality() => {
            equal_if(a.receiver.is(&b.receiver) && a.callable.is(&b.callable))
        }
        (left, right) => return Ok(numbers::order(left, right).map(|order| op.holds(order).into())),
    };
    Ok(Some(op.holds(order).into()))
}

/// Compares at the first difference. `items_at` borrows a list only for a moment.
fn sequences(vm: &mut Vm, op: CompareOp, items_at: impl Fn(usize) -> [Option<Value>; 2]) -> PyResult<Option<Value>> {
    vm.nested(" in comparison", |vm| {
        for index in 0.. {
            match items_at(index) {
                [Some(a), Some(b)] if vm.same_or_equal(&a, &b)? => {}
                [Some(_), Some(_)] if op.is_equality() => return Ok(Some(op.holds(None).into())),
                [Some(a), Some(b)] => return vm.compare(op, &a, &b).map(Some),
                [a, b] => return Ok(Some(op.holds(Some(a.is_some().cmp(&b.is_some()))).into())),
            }
        }
        unreachable!("one of the sequences ends")
    })
}

pub fn is_subset(vm: &mut Vm, part: &Set, whole: &Set) -> PyResult<bool> {
    for (hash, key) in part.entries() {
        if !whole.contains_hashed(vm, hash, &key)? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn dicts(vm: &mut Vm, left: &Dict, right: &Dict) -> PyResult<bool> {
    if left.len() != right.len() {
        return Ok(false);
    }
    for (key, value) in left.items() {
        match right.get(vm, &key)? {
            Some(other) if vm.same_or_equal(&value, &other)? => {}
            _ => return Ok(false),
        }
    }
    Ok(true)
}
