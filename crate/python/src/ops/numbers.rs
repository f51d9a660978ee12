//! Arithmetic on ints of any size and on floats.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{FromPrimitive, Signed, ToPrimitive, Zero};

use crate::builtins::exceptions::OVERFLOW_ERROR;
use crate::prelude::*;

/// Ints up to this size are floats exactly.
const EXACT_IN_FLOAT: u64 = 1 << 53;
/// Larger ints are refused rather than left to exhaust memory.
const MOST_BITS: u64 = 1 << 28;

/// The common cases that cannot fail. `None` sends the operands the long way round.
#[inline(always)]
pub fn quick(op: BinaryOp, left: &Value, right: &Value) -> Option<Value> {
    let (a, b) = match (left, right) {
        (&Value::Int(a), &Value::Int(b)) => {
            return match op {
                BinaryOp::Add => a.checked_add(b),
                BinaryOp::Sub => a.checked_sub(b),
                BinaryOp::Mul => multiply(a, b),
                // Many processors divide 32 bits several times faster than 64.
                BinaryOp::Mod if b > 0 && (a | b) as u64 >> 32 == 0 => Some((a as u32 % b as u32).into()),
                BinaryOp::FloorDiv if b > 0 => Some(a.div_euclid(b)),
                BinaryOp::Mod if b > 0 => Some(a.rem_euclid(b)),
                BinaryOp::TrueDiv if b != 0 && a.unsigned_abs().max(b.unsigned_abs()) <= EXACT_IN_FLOAT => {
                    return Some(Value::Float(a as f64 / b as f64));
                }
                BinaryOp::And => Some(a & b),
                BinaryOp::Or => Some(a | b),
                BinaryOp::Xor => Some(a ^ b),
                _ => None,
            }
            .map(Value::Int);
        }
        (&Value::Float(a), &Value::Float(b)) => (a, b),
        (&Value::Float(a), &Value::Int(b)) => (a, b as f64),
        (&Value::Int(a), &Value::Float(b)) => (a as f64, b),
        _ => return None,
    };
    Some(Value::Float(match op {
        BinaryOp::Add => a + b,
        BinaryOp::Sub => a - b,
        BinaryOp::Mul => a * b,
        BinaryOp::TrueDiv if b != 0.0 => a / b,
        // WebAssembly has no float remainder. For a whole divisor this is exact, and far quicker than a software one.
        BinaryOp::Mod if a > 0.0 && b >= 1.0 && a + b < EXACT_IN_FLOAT as f64 && b.trunc() == b => {
            let remainder = a - (a / b).trunc() * b;
            if remainder < 0.0 { remainder + b } else { remainder }
        }
        _ => return None,
    }))
}

/// WebAssembly has no overflow flag, so small factors skip the 128-bit check.
#[inline(always)]
fn multiply(a: i64, b: i64) -> Option<i64> {
    if a as i32 as i64 == a && b as i32 as i64 == b { Some(a * b) } else { a.checked_mul(b) }
}

/// `None` where an operand is no number, or the operator is not for numbers.
pub fn binary(vm: &mut Vm, op: BinaryOp, left: &Value, right: &Value) -> PyResult<Option<Value>> {
    let is_number =
        |value: &Value| matches!(value, Value::Bool(_) | Value::Int(_) | Value::BigInt(_) | Value::Float(_));
    match (left, right, op) {
        _ if !is_number(left) || !is_number(right) => Ok(None),
        (Value::Bool(a), Value::Bool(b), BinaryOp::And) => Ok(Some((a & b).into())),
        (Value::Bool(a), Value::Bool(b), BinaryOp::Or) => Ok(Some((a | b).into())),
        (Value::Bool(a), Value::Bool(b), BinaryOp::Xor) => Ok(Some((a ^ b).into())),
        (Value::Float(_), ..) | (_, Value::Float(_), _) => {
            let (a, b) = (vm.float(left)?, vm.float(right)?);
            float_binary(vm, op, a, b)
        }
        _ => match left.as_int().zip(right.as_int()).and_then(|(a, b)| small_binary(op, a, b)) {
            Some(result) => Ok(Some(result)),
            None => big_binary(vm, op, left.as_big_int().unwrap_or_default(), right.as_big_int().unwrap_or_default()),
        },
    }
}

fn small_binary(op: BinaryOp, a: i64, b: i64) -> Option<Value> {
    match op {
        BinaryOp::Pow => a.checked_pow(b.try_into().ok()?).map(Value::Int),
        BinaryOp::LShift if (0..63).contains(&b) => a.checked_mul(1 << b).map(Value::Int),
        BinaryOp::RShift if b >= 0 => Some(Value::Int(a >> b.min(63))),
        _ => quick(op, &Value::Int(a), &Value::Int(b)),
    }
}

fn big_binary(vm: &mut Vm, op: BinaryOp, a: BigInt, b: BigInt) -> PyResult<Option<Value>> {
    let most_bits = MOST_BITS.min(vm.fuel);
    let within_limit = |bits: Option<u64>| match bits {
        Some(bits) if bits <= most_bits => Ok(()),
        _ => Err(memory_error(format!("RDD Playground limits an int to {MOST_BITS} bits"))),
    };
    let result = match op {
        BinaryOp::MatMul => return Ok(None),
        BinaryOp::TrueDiv if b.is_zero() => return Err(zero_division_error("division by zero")),
        BinaryOp::FloorDiv if b.is_zero() => return Err(zero_division_error("integer division or modulo by zero")),
        BinaryOp::Mod if b.is_zero() => return Err(zero_division_error("integer modulo by zero")),
        BinaryOp::LShift | BinaryOp::RShift if b.is_negative() => return Err(value_error("negative shift count")),
        BinaryOp::TrueDiv => return divide(&a, &b).map(|quotient| Some(quotient.into())),
        BinaryOp::Pow if b.is_negative() => return float_binary(vm, op, to_float(&a)?, to_float(&b)?),
        BinaryOp::Pow if a.bits() <= 1 => a.pow(if b.is_zero() { 0 } else { 1 + u32::from(b.is_even()) }),
        BinaryOp::Pow => {
            within_limit(b.to_u64().and_then(|power| power.checked_mul(a.bits() - 1)))?;
            a.pow(b.to_u32().unwrap_or_default())
        }
        BinaryOp::LShift => {
            within_limit(b.to_u64())?;
            a << b.to_u64().unwrap_or_default()
        }
        BinaryOp::RShift => &a >> b.to_u64().unwrap_or(u64::MAX).min(a.bits() + 1),
        BinaryOp::Add => a + b,
        BinaryOp::Sub => a - b,
        BinaryOp::Mul => {
            within_limit(Some(a.bits() + b.bits()))?;
            a * b
        }
        BinaryOp::FloorDiv => a.div_floor(&b),
        BinaryOp::Mod => a.mod_floor(&b),
        BinaryOp::And => a & b,
        BinaryOp::Or => a | b,
        BinaryOp::Xor => a ^ b,
    };
    Ok(Some(result.into()))
}

pub fn to_float(number: &BigInt) -> PyResult<f64> {
    number.to_f64().filter(|float| float.is_finite()).ok_or_else(|| overflow_error("int too large to convert to float"))
}

/// The float nearest to a quotient, rounded once.
pub fn divide(a: &BigInt, b: &BigInt) -> PyResult<f64> {
    // Keeps two or three bits more than a float holds, which is fewer near zero.
    let exponent = (a.bits() as i64 - b.bits() as i64).max(f64::MIN_EXP.into()) - 55;
    let (top, bottom) = if exponent < 0 { (a.abs() << -exponent, b.abs()) } else { (a.abs(), b.abs() << exponent) };
    let (quotient, remainder) = top.div_rem(&bottom);
    let spare_bits = quotient.bits().saturating_sub(53).max(2);
    let sticky = quotient.to_u64().unwrap_or_default() | u64::from(!remainder.is_zero());
    let (half, kept) = (1 << (spare_bits - 1), sticky >> spare_bits);
    let rounded = kept + u64::from(sticky & half != 0 && (sticky & (half - 1) != 0 || kept & 1 == 1));
    let scale = (exponent + spare_bits as i64).min(2046) as i32;
    let size = rounded as f64 * 2f64.powi(scale / 2) * 2f64.powi(scale - scale / 2);
    if size.is_infinite() {
        return Err(overflow_error("integer division result too large for a float"));
    }
    Ok(if a.is_negative() == b.is_negative() { size } else { -size })
}

/// The floored quotient, and a remainder with the divisor's sign.
pub fn float_div_mod(a: f64, b: f64) -> (f64, f64) {
    let truncated = a % b;
    let is_flipped = truncated != 0.0 && (truncated < 0.0) != (b < 0.0);
    let quotient = (a - truncated) / b - f64::from(u8::from(is_flipped));
    let floored = if quotient - quotient.floor() > 0.5 { quotient.floor() + 1.0 } else { quotient.floor() };
    let remainder = if is_flipped { truncated + b } else { truncated };
    (
        if quotient == 0.0 { 0f64.copysign(a / b) } else { floored },
        if truncated == 0.0 { 0f64.copysign(b) } else { remainder },
    )
}

fn float_binary(vm: &mut Vm, op: BinaryOp, a: f64, b: f64) -> PyResult<Option<Value>> {
    Ok(Some(Value::Float(match op {
        BinaryOp::TrueDiv if b == 0.0 => return Err(zero_division_error("float division by zero")),
        BinaryOp::FloorDiv if b == 0.0 => return Err(zero_division_error("float floor division by zero")),
        BinaryOp::Mod if b == 0.0 => return Err(zero_division_error("float modulo")),
        BinaryOp::FloorDiv => float_div_mod(a, b).0,
        BinaryOp::Mod => float_div_mod(a, b).1,
        BinaryOp::Pow if a == 0.0 && b < 0.0 && b.is_finite() => {
            return Err(zero_division_error("0.0 cannot be raised to a negative power"));
        }
        BinaryOp::Pow if a < 0.0 && a.is_finite() && b.is_finite() && b.fract() != 0.0 => {
            let complex = vm.import_member("builtins", "complex")?;
            let base = vm.call(&complex, &[a.into()])?;
            return vm.binary(op, &base, &b.into()).map(Some);
        }
        BinaryOp::Pow => match crate::transcendental::pow(a, b) {
            power if power.is_infinite() && a.is_finite() && b.is_finite() => {
                return Err(PyErr::new(&OVERFLOW_ERROR, &[Value::Int(34), "Numerical result out of range".into()]));
            }
            power => power,
        },
        _ => return Ok(quick(op, &Value::Float(a), &Value::Float(b))),
    })))
}

#[inline]
pub fn unary(op: UnaryOp, operand: &Value) -> Option<Value> {
    Some(match (operand, op) {
        (Value::Float(_), UnaryOp::Invert) => return None,
        (Value::Float(number), UnaryOp::Negative) => (-number).into(),
        (Value::Float(number), UnaryOp::Absolute) => number.abs().into(),
        (Value::Float(_), UnaryOp::Positive) => operand.clone(),
        (Value::Int(number), UnaryOp::Negative) if *number != i64::MIN => (-number).into(),
        (Value::Int(number), UnaryOp::Absolute) if *number != i64::MIN => number.abs().into(),
        (_, UnaryOp::Negative) => (-operand.as_big_int()?).into(),
        (_, UnaryOp::Positive) => operand.as_big_int()?.into(),
        (_, UnaryOp::Invert) => (!operand.as_big_int()?).into(),
        (_, UnaryOp::Absolute) => operand.as_big_int()?.abs().into(),
    })
}

/// The common cases of `order`.
#[inline(always)]
pub fn quick_order(left: &Value, right: &Value) -> Option<Option<Ordering>> {
    match (left, right) {
        (Value::Int(a), Value::Int(b)) => Some(Some(a.cmp(b))),
        (Value::Float(a), Value::Float(b)) => Some(a.partial_cmp(b)),
        (Value::Float(a), Value::Int(b)) if b.unsigned_abs() <= EXACT_IN_FLOAT => Some(a.partial_cmp(&(*b as f64))),
        (Value::Int(a), Value::Float(b)) if a.unsigned_abs() <= EXACT_IN_FLOAT => Some((*a as f64).partial_cmp(b)),
        _ => None,
    }
}

/// Orders two numbers exactly. The outer `None` is for other values, the inner for NaN.
pub fn order(left: &Value, right: &Value) -> Option<Option<Ordering>> {
    match (left, right) {
        _ if let Some(order) = quick_order(left, right) => Some(order),
        (
            Value::Bool(_) | Value::Int(_) | Value::BigInt(_) | Value::Float(_),
            Value::Bool(_) | Value::Int(_) | Value::BigInt(_) | Value::Float(_),
        ) => Some(order_wide(left, right)),
        _ => None,
    }
}

fn order_wide(left: &Value, right: &Value) -> Option<Ordering> {
    match (left, right) {
        (Value::Float(float), int) => match BigInt::from_f64(*float) {
            Some(whole) => Some(whole.cmp(&int.as_big_int()?).then(float.fract().partial_cmp(&0.0)?)),
            None => float.partial_cmp(&0.0),
        },
        (_, Value::Float(_)) => order_wide(right, left).map(Ordering::reverse),
        _ => Some(left.as_big_int()?.cmp(&right.as_big_int()?)),
    }
}
