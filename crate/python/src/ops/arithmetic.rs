//! Dispatches binary and unary operators.

use super::{numbers, sequences};
use crate::builtins::{dict, set};
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Sub,
    Mul,
    MatMul,
    TrueDiv,
    FloorDiv,
    Mod,
    Pow,
    LShift,
    RShift,
    And,
    Or,
    Xor,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UnaryOp {
    Negative,
    Positive,
    Invert,
    Absolute,
}

impl BinaryOp {
    /// The symbol, then the direct, reflected and in-place methods.
    fn spelling(self) -> [&'static str; 4] {
        macro_rules! spelled {
            ($symbol:literal, $stem:literal) => {
                [$symbol, concat!("__", $stem, "__"), concat!("__r", $stem, "__"), concat!("__i", $stem, "__")]
            };
        }
        match self {
            BinaryOp::Add => spelled!("+", "add"),
            BinaryOp::Sub => spelled!("-", "sub"),
            BinaryOp::Mul => spelled!("*", "mul"),
            BinaryOp::MatMul => spelled!("@", "matmul"),
            BinaryOp::TrueDiv => spelled!("/", "truediv"),
            BinaryOp::FloorDiv => spelled!("//", "floordiv"),
            BinaryOp::Mod => spelled!("%", "mod"),
            BinaryOp::Pow => spelled!("**", "pow"),
            BinaryOp::LShift => spelled!("<<", "lshift"),
            BinaryOp::RShift => spelled!(">>", "rshift"),
            BinaryOp::And => spelled!("&", "and"),
            BinaryOp::Or => spelled!("|", "or"),
            BinaryOp::Xor => spelled!("^", "xor"),
        }
    }
}

impl Vm {
    #[inline(always)]
    pub fn binary(&mut self, op: BinaryOp, left: &Value, right: &Value) -> PyResult {
        numbers::quick(op, left, right).map_or_else(|| self.operate(op, left, right, false), Ok)
    }

    #[inline(always)]
    pub fn in_place(&mut self, op: BinaryOp, left: &Value, right: &Value) -> PyResult {
        numbers::quick(op, left, right).map_or_else(|| self.operate(op, left, right, true), Ok)
    }

    #[inline(never)]
    pub(crate) fn operate(&mut self, op: BinaryOp, left: &Value, right: &Value, in_place: bool) -> PyResult {
        let [_, direct, reflected, updating] = op.spelling();
        let mut result = None;
        if in_place && left.is_dynamic() {
            result = self.attempt(left, updating, right)?;
        } else if in_place && builtin_update(self, op, left, right)? {
            return Ok(left.clone());
        }
        if result.is_none() && (left.is_dynamic() || right.is_dynamic()) {
            let (left_class, right_class) = (left.class(), right.class());
            let differ = !Rc::ptr_eq(&left_class, &right_class);
            let mut attempts = [(left, direct, right), (right, reflected, left)];
            if differ && right_class.extends(&left_class) && overrides(&right_class, &left_class, reflected) {
                attempts.reverse();
            }
            // A sequence repeats or joins only after the other side has declined.
            if matches!(left, Value::List(_) | Value::Tuple(_) | Value::Str(_)) && op != BinaryOp::Mod {
                attempts = [(right, reflected, left), (left, direct, right)];
            }
            for (receiver, name, other) in attempts.into_iter().take(1 + usize::from(differ)) {
                result = if result.is_none() { self.attempt(receiver, name, other)? } else { result };
            }
        } else if result.is_none() {
            result = builtin_binary(self, op, left, right)?;
        }
        result.ok_or_else(|| mismatch(op, left, right, in_place))
    }

    /// Calls an operator's method, unless it is missing or declines.
    pub(super) fn attempt(&mut self, receiver: &Value, name: &'static str, other: &Value) -> PyResult<Option<Value>> {
        let result = self.call_special(receiver, name, std::slice::from_ref(other))?;
        Ok(result.filter(|result| !matches!(result, Value::NotImplemented)))
    }

    pub fn unary(&mut self, op: UnaryOp, operand: &Value) -> PyResult {
        let (method, written) = match op {
            UnaryOp::Negative => ("__neg__", "unary -"),
            UnaryOp::Positive => ("__pos__", "unary +"),
            UnaryOp::Invert => ("__invert__", "unary ~"),
            UnaryOp::Absolute => ("__abs__", "abs()"),
        };
        let result =
            if operand.is_dynamic() { self.call_special(operand, method, &[])? } else { numbers::unary(op, operand) };
        result.ok_or_else(|| type_error(format!("bad operand type for {written}: '{}'", operand.type_name())))
    }
}

fn overrides(child: &Class, parent: &Class, name: &'static str) -> bool {
    child.lookup_text(name).is_some_and(|own| !parent.lookup_text(name).is_some_and(|inherited| inherited.is(&own)))
}

pub fn builtin_binary(vm: &mut Vm, op: BinaryOp, left: &Value, right: &Value) -> PyResult<Option<Value>> {
    match (left.base(), right.base()) {
        (Value::Str(template), _) if op == BinaryOp::Mod => crate::format::percent(vm, template, right).map(Some),
        (Value::Bytes(_), _) if op == BinaryOp::Mod => Err(unsupported("% formatting of bytes")),
        (Value::Set(_) | Value::FrozenSet(_), Value::Set(_) | Value::FrozenSet(_)) => set::combine(vm, op, left, right),
        (Value::Dict(first), Value::Dict(_)) if op == BinaryOp::Or => {
            let merged = Dict::clone(first);
            dict::update(vm, &merged, right)?;
            Ok(Some(merged.into()))
        }
        (left, right) => match numbers::binary(vm, op, left, right)? {
            None => sequences::binary(vm, op, left, right),
            number => Ok(number),
        },
    }
}

/// Changes a list, set or dict in place. False where the operator does not.
pub fn builtin_update(vm: &mut Vm, op: BinaryOp, left: &Value, right: &Value) -> PyResult<bool> {
    match (left.base(), op) {
        (Value::List(list), BinaryOp::Add) => {
            let items = vm.collect(right)?;
            list.borrow_mut().extend(items);
        }
        (Value::List(list), BinaryOp::Mul) if let Some(times) = right.as_int() => {
            let repeated = sequences::repeat(&list.borrow(), times)?;
            list.replace(repeated);
        }
        (Value::Dict(target), BinaryOp::Or) => dict::update(vm, target, right)?,
        (Value::Set(target), _) if right.as_set().is_some() => return set::combine_in_place(vm, op, target, right),
        _ => return Ok(false),
    }
    Ok(true)
}

#[cold]
fn mismatch(op: BinaryOp, left: &Value, right: &Value, in_place: bool) -> PyErr {
    let is_sequence =
        |value: &Value| matches!(value.base(), Value::Str(_) | Value::List(_) | Value::Tuple(_) | Value::Bytes(_));
    let (first, second, kind) = (left.type_name(), right.type_name(), left.spec().name);
    type_error(match op {
        BinaryOp::Add if matches!(left, Value::Bytes(_)) => format!("can't concat {second} to bytes"),
        BinaryOp::Add if is_sequence(left) => format!("can only concatenate {kind} (not \"{second}\") to {kind}"),
        BinaryOp::Mul if is_sequence(left) => format!("can't multiply sequence by non-int of type '{second}'"),
        BinaryOp::Mul if is_sequence(right) => format!("can't multiply sequence by non-int of type '{first}'"),
        _ => {
            let suffix = if in_place {
                "="
            } else if op == BinaryOp::Pow {
                " or pow()"
            } else {
                ""
            };
            format!("unsupported operand type(s) for {}{suffix}: '{first}' and '{second}'", op.spelling()[0])
        }
    })
}
