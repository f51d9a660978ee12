//! The primitives that every narrow operation is built from.
//!
//! A step is a tuple of its kind, its column or `None`, and its arguments. Each wraps a stream in another.

use std::cell::RefCell;

use rdd_python::builtins::sorting;
use rdd_python::prelude::*;
use rdd_python::vm::Callback;

use super::accumulate::{self, Combiner};
use super::{Records, deferred, drain};
use crate::pyspark::ResultIterable;
use crate::trace::recorder::{EVENTS_PER_COLUMN, Origin, Record, Recorder, Tap};

pub fn column_of(step: &Value) -> Option<u32> {
    step.as_tuple()?.get(1)?.as_int().map(|column| column as u32)
}

pub fn merges_groups(step: &Value) -> bool {
    step.as_tuple().and_then(|step| step.first()?.as_str()).is_some_and(|kind| kind.as_str() == "merge_groups")
}

/// `returned` carries the list, tuple or range that one step over a whole partition gave, to the next step only.
pub fn apply(
    vm: &mut Vm,
    recorder: &Rc<Recorder>,
    step: &Value,
    partition: usize,
    input: Records,
    returned: &mut Option<Value>,
) -> PyResult<Records> {
    let Some([Value::Str(kind), _, arguments @ ..]) = step.as_tuple().map(|step| &step[..]) else {
        return Err(type_error("a step is a tuple of its kind, column and arguments"));
    };
    let tap = recorder.tap(column_of(step));
    let argument = |index: usize| Value::from(arguments.get(index).cloned());
    let (f, second, third) = (argument(0), argument(1), argument(2));
    let mut callback = Callback::new(f.clone());
    if !matches!(kind.as_str(), "indexed" | "source" | "partition" | "indexed_partition") {
        *returned = None;
    }
    Ok(match kind.as_str() {
        // Its argument makes the real step from the partition's number.
        "indexed" => {
            let step = vm.call(&f, &[partition.into()])?;
            return apply(vm, recorder, &step, partition, input, returned);
        }
        "pass" if tap.column().is_none() => input,
        "pass" => map(input, tap, |_, value| Ok(value.clone())),
        "map" => map(input, tap, move |vm, value| callback.call(vm, [value.clone()])),
        "item" => map(input, tap, move |vm, value| vm.get_item(value, &f)),
        "key_by" => {
            map(input, tap, move |vm, value| Ok(Value::pair(callback.call(vm, [value.clone()])?, value.clone())))
        }
        "pair_with" => map(input, tap, move |_, value| Ok(Value::pair(value.clone(), f.clone()))),
        "tag" => map_values(input, tap, move |_, value| Ok(Value::pair(f.clone(), value))),
        "map_values" => map_values(input, tap, move |vm, value| callback.call(vm, [value])),
        "as_iterable" => map_values(input, tap, |_, data| Ok(Value::native(ResultIterable { data }))),
        "filter" => filter(input, tap, callback),
        "flat_map" => flat_map(input, tap, move |vm, value| Ok((None, callback.call(vm, [value.clone()])?))),
        "flat_map_values" => flat_map(input, tap, move |vm, pair| {
            let (key, value) = key_and_value(vm, pair)?;
            Ok((Some(key), callback.call(vm, [value])?))
        }),
        "source" => {
            let Value::Range(range) = &f else { return Err(type_error("a source step takes a range")) };
            let mut numbers = range.values();
            *returned = Some(f);
            Box::new(move |vm| Ok(numbers.next().map(|number| tap.emit(vm, Value::Int(number), &[]))))
        }
        "partition" => whole_partition(vm, input, tap, returned, |vm, records| vm.call(&f, &[records]))?,
        "indexed_partition" => {
            whole_partition(vm, input, tap, returned, |vm, records| vm.call(&f, &[partition.into(), records]))?
        }
        "take" => take(input, vm.float(&f)?),
        "sort" => sort(input, tap, f, vm.truth(&second)?),
        "reduce" => accumulate::fold(input, tap, None, f, vm.truth(&second)?),
        "fold" => accumulate::fold(input, tap, Some(third), f, vm.truth(&second)?),
        "reduce_by_key" => accumulate::by_key(
            input,
            tap,
            Combiner::Reduce { merge: Callback::new(f), is_learners: vm.truth(&second)? },
        ),
        "combine_by_key" => {
            accumulate::by_key(input, tap, Combiner::Create { merge: Callback::new(f), create: Callback::new(second) })
        }
        "fold_by_key" => {
            accumulate::by_key(input, tap, Combiner::Zero { merge: Callback::new(f), make_zero: Callback::new(second) })
        }
        "group" => accumulate::by_key(input, tap, Combiner::Group),
        "cogroup" => accumulate::by_key(input, tap, Combiner::Sides(vm.index(&f)? as usize)),
        "merge_groups" => accumulate::by_key(input, tap, Combiner::MergeGroups),
        other => return Err(value_error(format!("no step is called {other}"))),
    })
}

fn map(mut input: Records, tap: Tap, mut change: impl FnMut(&mut Vm, &Value) -> PyResult + 'static) -> Records {
    Box::new(move |vm| {
        let Some(record) = input(vm)? else { return Ok(None) };
        match change(vm, &record.value) {
            Ok(value) => {
                record.value.release();
                Ok(Some(tap.emit(vm, value, &[record.origin])))
            }
            Err(error) => Err(tap.failed(vm, Some(&record), error)),
        }
    })
}

/// By index, as PySpark's `mapValues` does, so a longer record loses the rest and is no error.
#[inline]
fn key_and_value(vm: &mut Vm, pair: &Value) -> PyResult<(Value, Value)> {
    if let Value::Tuple(items) = pair
        && let [key, value, ..] = &items[..]
    {
        return Ok((key.clone(), value.clone()));
    }
    Ok((vm.get_item(pair, &Value::Int(0))?, vm.get_item(pair, &Value::Int(1))?))
}

fn map_values(input: Records, tap: Tap, mut change: impl FnMut(&mut Vm, Value) -> PyResult + 'static) -> Records {
    map(input, tap, move |vm, pair| {
        let (key, value) = key_and_value(vm, pair)?;
        Ok(Value::pair(key, change(vm, value)?))
    })
}

fn filter(mut input: Records, tap: Tap, mut test: Callback<1>) -> Records {
    Box::new(move |vm| {
        while let Some(record) = input(vm)? {
            let verdict = test.call(vm, [record.value.clone()]).and_then(|verdict| {
                let is_kept = vm.truth(&verdict);
                verdict.release();
                is_kept
            });
            match verdict {
                Ok(true) => return Ok(Some(tap.emit(vm, record.value, &[record.origin]))),
                Ok(false) => tap.dropped(vm, &record),
                Err(error) => return Err(tap.failed(vm, Some(&record), error)),
            }
        }
        Ok(None)
    })
}

/// `expand` gives an iterable, and the key, if any, to pair its items with.
fn flat_map(
    mut input: Records,
    tap: Tap,
    mut expand: impl FnMut(&mut Vm, &Value) -> PyResult<(Option<Value>, Value)> + 'static,
) -> Records {
    struct Expanding {
        record: Record,
        key: Option<Value>,
        items: Value,
        gave_any: bool,
    }
    let mut current: Option<Expanding> = None;
    Box::new(move |vm| {
        loop {
            if let Some(Expanding { record, key, items, gave_any }) = &mut current {
                if let Some(item) = vm.next(items).map_err(|error| tap.failed(vm, Some(record), error))? {
                    *gave_any = true;
                    let value = if let Some(key) = key { Value::pair(key.clone(), item) } else { item };
                    return Ok(Some(tap.emit(vm, value, &[record.origin])));
                }
                if !*gave_any {
                    tap.dropped(vm, record);
                }
                current = None;
            }
            let Some(record) = input(vm)? else { return Ok(None) };
            let expanded = expand(vm, &record.value).and_then(|(key, iterable)| Ok((key, vm.iter(&iterable)?)));
            let (key, items) = expanded.map_err(|error| tap.failed(vm, Some(&record), error))?;
            current = Some(Expanding { record, key, items, gave_any: false });
        }
    })
}

/// What a function over a whole partition has read since it last gave a record.
#[derive(Default)]
struct Reading {
    origins: Vec<Origin>,
    last: Option<Record>,
    is_answered: bool,
}

fn whole_partition(
    vm: &mut Vm,
    mut input: Records,
    tap: Tap,
    returned: &mut Option<Value>,
    start: impl FnOnce(&mut Vm, Value) -> PyResult,
) -> PyResult<Records> {
    static RECORDS: ClassSpec = ClassSpec::iterator("chain").in_module("itertools");
    let reading = Rc::new(RefCell::new(Reading::default()));
    let shared = reading.clone();
    let records = Value::iterator(&RECORDS, move |vm| {
        let record = input(vm)?;
        let mut reading = shared.borrow_mut();
        if let Some(record) = &record {
            if std::mem::take(&mut reading.is_answered) {
                reading.origins.clear();
            }
            if record.origin.is_some() && reading.origins.len() < EVENTS_PER_COLUMN as usize {
                reading.origins.push(record.origin);
            }
        }
        reading.last = record;
        Ok(reading.last.as_ref().map(|record| record.value.clone()))
    });

    let (blamed, last_read) = (tap.clone(), reading.clone());
    let fail = move |vm: &mut Vm, error| blamed.failed(vm, last_read.take().last.as_ref(), error);
    let records = match returned.take() {
        Some(container) => {
            let class = vm.import_member("pyspark._handed_on", "HandedOn")?;
            vm.call(&class, &[container, records])?
        }
        None => records,
    };
    let iterable = start(vm, records).map_err(|error| fail(vm, error))?;
    let output = vm.iter(&iterable).map_err(|error| fail(vm, error))?;
    *returned = matches!(iterable, Value::List(_) | Value::Tuple(_) | Value::Range(_)).then_some(iterable);
    Ok(Box::new(move |vm| {
        let Some(value) = vm.next(&output).map_err(|error| fail(vm, error))? else { return Ok(None) };
        reading.borrow_mut().is_answered = true;
        Ok(Some(tap.emit(vm, value, &reading.borrow().origins)))
    }))
}

/// Reads no further than it must. The count is a float because PySpark's `take` accepts one.
fn take(mut input: Records, mut left: f64) -> Records {
    Box::new(move |vm| {
        left -= 1.0;
        if left > -1.0 { input(vm) } else { Ok(None) }
    })
}

/// Sorts pairs by key, or by a function of the key.
fn sort(input: Records, tap: Tap, key_function: Value, is_reversed: bool) -> Records {
    deferred(move |vm| {
        let mut records = drain(vm, input)?;
        let mut keys = Vec::with_capacity(records.len());
        for record in &records {
            let key = vm.get_item(&record.value, &Value::Int(0));
            let key =
                key.and_then(|key| if key_function.is_none() { Ok(key) } else { vm.call_moving(&key_function, [key]) });
            keys.push(key.map_err(|error| tap.failed(vm, Some(record), error))?);
        }
        let mut order = (0..records.len()).map(Value::from).collect();
        let key_at = vm.attribute(&Value::list(keys), "__getitem__")?;
        sorting::sort(vm, &mut order, Some(&key_at), is_reversed).map_err(|error| tap.failed(vm, None, error))?;
        let mut order = order.into_iter().filter_map(|index| index.as_int());
        Ok(Box::new(move |vm: &mut Vm| {
            Ok(order.next().map(|index| {
                let record = &mut records[index as usize];
                tap.emit(vm, std::mem::take(&mut record.value), &[record.origin])
            }))
        }))
    })
}
