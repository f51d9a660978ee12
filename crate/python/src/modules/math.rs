//! The part of `math` that works on floats or runs for each record.

use num_bigint::BigInt;
use num_traits::Zero;

use crate::builtins::float::integer_ratio;
use crate::builtins::int::truncate;
use crate::ops::numbers;
use crate::prelude::*;
use crate::transcendental::*;
use crate::vm::Library;

pub fn library() -> Library {
    static ALL: &[&[Native]] = &[FUNCTIONS];
    Library { functions: ALL, ..Library::python(include_str!("math.py")) }
}

static FUNCTIONS: &[Native] = &[
    Native::function("acos", |vm, args| apply(vm, args, acos, domain_error)),
    Native::function("acosh", |vm, args| apply(vm, args, acosh, domain_error)),
    Native::function("asin", |vm, args| apply(vm, args, asin, domain_error)),
    Native::function("asinh", |vm, args| apply(vm, args, libm::asinh, domain_error)),
    Native::function("atan", |vm, args| apply(vm, args, atan, domain_error)),
    Native::function("atan2", |vm, args| two(vm, args).map(|(y, x)| atan2(y, x).into())),
    Native::function("atanh", |vm, args| apply(vm, args, libm::atanh, domain_error)),
    Native::function("cbrt", |vm, args| apply(vm, args, libm::cbrt, domain_error)),
    Native::function("ceil", |vm, args| to_whole(vm, args, "__ceil__", f64::ceil)),
    Native::function("copysign", |vm, args| two(vm, args).map(|(size, sign)| size.copysign(sign).into())),
    Native::function("cos", |vm, args| apply(vm, args, cos, domain_error)),
    Native::function("cosh", |vm, args| apply(vm, args, cosh, range_error)),
    Native::function("degrees", |vm, args| Ok(one(vm, args)?.to_degrees().into())),
    Native::function("dist", distance),
    Native::function("erf", |vm, args| apply(vm, args, libm::erf, domain_error)),
    Native::function("erfc", |vm, args| apply(vm, args, libm::erfc, domain_error)),
    Native::function("exp", |vm, args| apply(vm, args, exp, range_error)),
    Native::function("exp2", |vm, args| apply(vm, args, |power| pow(2.0, power), range_error)),
    Native::function("expm1", |vm, args| apply(vm, args, libm::expm1, range_error)),
    Native::function("fabs", |vm, args| Ok(one(vm, args)?.abs().into())),
    Native::function("floor", |vm, args| to_whole(vm, args, "__floor__", f64::floor)),
    Native::function("fmod", |vm, args| two(vm, args).and_then(|(a, b)| checked(a % b, &[a, b], domain_error))),
    Native::function("frexp", |vm, args| {
        let (fraction, exponent) = libm::frexp(one(vm, args)?);
        Ok(Value::pair(fraction.into(), Value::Int(exponent.into())))
    }),
    Native::function("fsum", exact_sum),
    Native::function("gamma", |vm, args| apply_gamma(vm, args, libm::tgamma)),
    Native::function("hypot", |vm, args| Ok(norm(&floats(vm, args.all()?)?).into())),
    Native::function("isfinite", |vm, args| Ok(one(vm, args)?.is_finite().into())),
    Native::function("isinf", |vm, args| Ok(one(vm, args)?.is_infinite().into())),
    Native::function("isnan", |vm, args| Ok(one(vm, args)?.is_nan().into())),
    Native::function("ldexp", |vm, args| {
        let [number, exponent] = args.exactly()?;
        let exponent = exponent.as_int().ok_or_else(|| type_error("Expected an int as second argument to ldexp."))?;
        let number = vm.float(number)?;
        checked(libm::scalbn(number, exponent.clamp(-9999, 9999) as i32), &[number], range_error)
    }),
    Native::function("lgamma", |vm, args| apply_gamma(vm, args, libm::lgamma)),
    Native::function("log", |vm, args| match args.all()? {
        [number] => logarithm(vm, number, ln),
        [number, base] => {
            let (top, bottom) = (logarithm(vm, number, ln)?, logarithm(vm, base, ln)?);
            vm.binary(BinaryOp::TrueDiv, &top, &bottom)
        }
        _ => Err(type_error("math.log requires 1 to 2 arguments")),
    }),
    Native::function("log10", |vm, args| logarithm(vm, only(args)?, log10)),
    Native::function("log1p", |vm, args| apply(vm, args, libm::log1p, domain_error)),
    Native::function("log2", |vm, args| logarithm(vm, only(args)?, log2)),
    Native::function("modf", |vm, args| {
        let (fraction, whole) = libm::modf(one(vm, args)?);
        Ok(Value::pair(fraction.into(), whole.into()))
    }),
    Native::function("nextafter", |vm, args| two(vm, args).map(|(from, to)| libm::nextafter(from, to).into())),
    Native::function("pow", |vm, args| {
        let (base, power) = two(vm, args)?;
        checked(pow(base, power), &[base, power], if base == 0.0 { domain_error } else { range_error })
    }),
    Native::function("radians", |vm, args| Ok(one(vm, args)?.to_radians().into())),
    Native::function("remainder", |vm, args| {
        two(vm, args).and_then(|(a, b)| checked(libm::remainder(a, b), &[a, b], domain_error))
    }),
    Native::function("sin", |vm, args| apply(vm, args, sin, domain_error)),
    Native::function("sinh", |vm, args| apply(vm, args, sinh, range_error)),
    Native::function("sqrt", |vm, args| apply(vm, args, f64::sqrt, domain_error)),
    Native::function("tan", |vm, args| apply(vm, args, tan, domain_error)),
    Native::function("tanh", |vm, args| apply(vm, args, tanh, domain_error)),
    Native::function("trunc", |vm, args| {
        let number = only(args)?;
        vm.call_special(number, "__trunc__", &[])?
            .ok_or_else(|| type_error(format!("type {} doesn't define __trunc__ method", number.type_name())))
    }),
];

fn domain_error() -> PyErr {
    value_error("math domain error")
}

fn range_error() -> PyErr {
    overflow_error("math range error")
}

fn only<'a>(args: Args<'a>) -> PyResult<&'a Value> {
    // Lends its name to the messages, which say "math.sqrt()".
    static MODULE: ClassSpec = ClassSpec::new("math", &[]);
    Ok(&Args { owner: Some(&MODULE), ..args }.exactly::<1>()?[0])
}

fn one(vm: &mut Vm, args: Args) -> PyResult<f64> {
    vm.float(only(args)?)
}

fn two(vm: &mut Vm, args: Args) -> PyResult<(f64, f64)> {
    let [first, second] = args.exactly()?;
    Ok((vm.float(first)?, vm.float(second)?))
}

fn floats(vm: &mut Vm, values: &[Value]) -> PyResult<Vec<f64>> {
    values.iter().map(|value| vm.float(value)).collect()
}

/// Raises where a NaN or an infinity did not come in with the inputs.
fn checked(result: f64, inputs: &[f64], on_infinity: fn() -> PyErr) -> PyResult {
    if result.is_nan() && !inputs.iter().any(|input| input.is_nan()) {
        Err(domain_error())
    } else if result.is_infinite() && inputs.iter().all(|input| input.is_finite()) {
        Err(on_infinity())
    } else {
        Ok(result.into())
    }
}

fn apply(vm: &mut Vm, args: Args, function: fn(f64) -> f64, on_infinity: fn() -> PyErr) -> PyResult {
    let number = one(vm, args)?;
    checked(function(number), &[number], on_infinity)
}

fn apply_gamma(vm: &mut Vm, args: Args, function: fn(f64) -> f64) -> PyResult {
    let number = one(vm, args)?;
    checked(function(number), &[number], if number <= 0.0 { domain_error } else { range_error })
}

fn acosh(number: f64) -> f64 {
    if number < 1.0 { f64::NAN } else { libm::acosh(number) }
}

fn to_whole(vm: &mut Vm, args: Args, method: &'static str, round: fn(f64) -> f64) -> PyResult {
    match only(args)? {
        Value::Float(number) => truncate(round(*number)),
        other => vm.call_special(other, method, &[])?.map_or_else(|| truncate(round(vm.float(other)?)), Ok),
    }
}

fn logarithm(vm: &mut Vm, number: &Value, function: fn(f64) -> f64) -> PyResult {
    let (number, doublings) = match number.base() {
        Value::BigInt(huge) if huge.bits() >= 1024 => {
            (numbers::divide(huge, &(BigInt::from(1) << huge.bits()))?, huge.bits())
        }
        _ => (vm.float(number)?, 0),
    };
    let scale = if doublings > 0 { function(2.0) * doublings as f64 } else { 0.0 };
    checked(function(number) + scale, &[number], domain_error)
}

fn distance(vm: &mut Vm, args: Args) -> PyResult {
    let [from, to] = args.exactly()?;
    let (from, to) = (vm.collect(from)?, vm.collect(to)?);
    if from.len() != to.len() {
        return Err(value_error("both points must have the same number of dimensions"));
    }
    let mut sides = floats(vm, &from)?;
    sides.iter_mut().zip(floats(vm, &to)?).for_each(|(side, end)| *side -= end);
    Ok(norm(&sides).into())
}

/// Keeps every rounding error as a further partial sum, and rounds once at the end.
fn exact_sum(vm: &mut Vm, args: Args) -> PyResult {
    let (items, mut partials, mut beyond) = (vm.iter(only(args)?)?, Vec::<f64>::new(), 0f64);
    while let Some(item) = vm.next(&items)? {
        let mut running = vm.float(&item)?;
        if running.is_infinite() && beyond == -running {
            return Err(value_error("-inf + inf in fsum"));
        } else if !running.is_finite() {
            beyond += running;
            continue;
        }
        partials.retain_mut(|partial| {
            let (large, small) = if running.abs() < partial.abs() { (*partial, running) } else { (running, *partial) };
            running = large + small;
            *partial = small - (running - large);
            *partial != 0.0
        });
        if !running.is_finite() {
            return Err(overflow_error("intermediate overflow in fsum"));
        }
        partials.push(running);
    }
    let (unit, mut total) = (BigInt::from(1) << 1074u64, BigInt::zero());
    for partial in partials {
        let (numerator, denominator) = integer_ratio(partial)?;
        total += numerator << (unit.bits() - denominator.bits());
    }
    Ok((beyond + numbers::divide(&total, &unit)?).into())
}
