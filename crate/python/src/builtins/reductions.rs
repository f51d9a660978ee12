//! The built-ins that consume an iterable.

use super::sorting::sort_by_keywords;
use crate::prelude::*;

pub static FUNCTIONS: &[Native] = &[
    Native::function("all", |vm, args| has_item_that_is(vm, args, false).map(|found| (!found).into())),
    Native::function("any", |vm, args| has_item_that_is(vm, args, true).map(Value::Bool)),
    Native::function("max", |vm, args| extreme(vm, args, CompareOp::Gt)),
    Native::function("min", |vm, args| extreme(vm, args, CompareOp::Lt)),
    Native::function("sorted", |vm, args| {
        let [iterable] = args.positional else {
            return Err(type_error(format!("sorted expected 1 argument, got {}", args.positional.len())));
        };
        let mut items = vm.collect(iterable)?;
        sort_by_keywords(vm, &mut items, args).map(|()| Value::list(items))
    }),
    Native::function("sum", sum),
];

fn has_item_that_is(vm: &mut Vm, args: Args, truth: bool) -> PyResult<bool> {
    let iterator = vm.iter(&args.exactly::<1>()?[0])?;
    while let Some(item) = vm.next(&iterator)? {
        if vm.truth(&item)? == truth {
            return Ok(true);
        }
    }
    Ok(false)
}

fn extreme(vm: &mut Vm, args: Args, beats: CompareOp) -> PyResult {
    let name = args.callee;
    let iterable = match args.positional {
        [first, second] if args.names.is_empty() => {
            return Ok(if vm.holds(beats, second, first)? { second } else { first }.clone());
        }
        [] => return Err(type_error(format!("{name} expected at least 1 argument, got 0"))),
        [iterable] => iterable,
        several => &Value::tuple(several),
    };
    let [key, default] = args.only_keywords(["key", "default"])?;
    if default.is_some() && args.positional.len() > 1 {
        return Err(type_error(format!("Cannot specify a default for {name}() with multiple positional arguments")));
    }
    let found = match key {
        None | Some(Value::None) => best_item(vm, iterable, beats)?,
        Some(key) => best_by_key(vm, iterable, beats, key)?,
    };
    let found = found.or_else(|| default.cloned());
    found.ok_or_else(|| value_error(format!("{name}() arg is an empty sequence")))
}

fn best_item(vm: &mut Vm, iterable: &Value, beats: CompareOp) -> PyResult<Option<Value>> {
    let mut best = Value::Unbound;
    vm.for_each(iterable, |vm, item| {
        if matches!(best, Value::Unbound) || vm.holds(beats, &item, &best)? {
            best.replace(item)
        } else {
            item.release()
        }
        Ok(())
    })?;
    Ok(Some(best).filter(|best| !matches!(best, Value::Unbound)))
}

fn best_by_key(vm: &mut Vm, iterable: &Value, beats: CompareOp, key: &Value) -> PyResult<Option<Value>> {
    let mut best: Option<(Value, Value)> = None;
    vm.for_each(iterable, |vm, item| {
        let score = vm.call_moving(key, [item.clone()])?;
        if best.as_ref().map_or(Ok(true), |(_, record)| vm.holds(beats, &score, record))? {
            best = Some((item, score));
        }
        Ok(())
    })?;
    Ok(best.map(|(item, _)| item))
}

fn sum(vm: &mut Vm, args: Args) -> PyResult {
    if args.positional.is_empty() {
        return Err(type_error("sum() takes at least 1 positional argument (0 given)"));
    }
    let ([iterable], [start]) = args.bind([""], ["start"])?;
    let mut total = start.cloned().unwrap_or(Value::Int(0));
    match total.base() {
        Value::Str(_) => return Err(type_error("sum() can't sum strings [use ''.join(seq) instead]")),
        Value::Bytes(_) => return Err(type_error("sum() can't sum bytes [use b''.join(seq) instead]")),
        _ => {}
    }
    vm.for_each(iterable, |vm, item| {
        let next = vm.binary(BinaryOp::Add, &total, &item)?;
        total.replace(next);
        item.release();
        Ok(())
    })?;
    Ok(total)
}
