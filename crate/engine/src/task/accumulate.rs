//! Steps that keep accumulators: one for the partition, or one for each key.

use rdd_python::prelude::*;

use super::{Records, deferred, stream_of};
use crate::hints::Sampler;
use crate::trace::preview::show;
use crate::trace::recorder::{Origin, Record, Tap};
use crate::trace::{Call, Change};

/// Calls a function, and describes the call if `noted_as` gives its index among the column's functions.
#[inline]
fn call<const N: usize>(
    vm: &mut Vm,
    function: &Value,
    arguments: [Value; N],
    noted_as: Option<u32>,
) -> PyResult<(Value, Option<Box<Call>>)> {
    let Some(index) = noted_as else { return Ok((vm.call_moving(function, arguments)?, None)) };
    // Shown first, since the function may change them in place.
    let shown = arguments.iter().map(|argument| show(vm, argument)).collect();
    let result = vm.call(function, &arguments)?;
    let call = Call { function: index, arguments: shown, result: show(vm, &result) };
    Ok((result, Some(Box::new(call))))
}

fn accumulated(previous: Origin, call: Option<Box<Call>>) -> Change {
    Change::Accumulate { previous, call: call.map(|call| *call) }
}

/// Folds the stream into one record. With no zero value it starts from the first, and gives none for none.
pub fn fold(mut input: Records, tap: Tap, zero: Option<Value>, merge: Value, is_learners: bool) -> Records {
    deferred(move |vm| {
        let mut origin =
            zero.as_ref().filter(|_| tap.wants_event()).and_then(|zero| tap.event(vm, zero, &[], Change::Zero));
        let (mut accumulator, mut sampler) = (zero, Sampler::new(tap.column().filter(|_| is_learners)));
        while let Some(record) = input(vm)? {
            let is_noted = tap.wants_event();
            if is_noted {
                sampler.keep(vm, &record.value);
            }
            let (value, call) = match accumulator.take() {
                None => (record.value.clone(), None),
                Some(so_far) => {
                    call(vm, &merge, [so_far, record.value.clone()], (is_noted && is_learners).then_some(0))
                        .map_err(|error| tap.failed(vm, Some(&record), error))?
                }
            };
            if is_noted {
                origin = tap.event(vm, &value, &[record.origin], accumulated(origin, call));
            }
            accumulator = Some(value);
        }
        sampler.finish(vm, tap.is_cut());
        let last = accumulator.map(|value| {
            tap.count();
            let origin =
                if tap.is_cut_short() { tap.event(vm, &value, &[], accumulated(origin, None)) } else { origin };
            Record { value, origin }
        });
        Ok(stream_of(last))
    })
}

/// How a key's values become its accumulator. The function that merges is the column's first.
pub enum Combiner {
    /// The first value is the accumulator.
    Reduce {
        merge: Value,
        is_learners: bool,
    },
    Create {
        merge: Value,
        create: Value,
    },
    Zero {
        merge: Value,
        make_zero: Value,
    },
    /// A list of the values.
    Group,
    /// A list for each of this many sides. A value is a pair of its side and itself.
    Sides(usize),
    /// Joins what `Group` or `Sides` made.
    MergeGroups,
}

impl Combiner {
    fn calls_learner(&self) -> bool {
        matches!(self, Combiner::Reduce { is_learners: true, .. } | Combiner::Zero { .. })
    }

    #[inline]
    fn add(
        &self,
        vm: &mut Vm,
        so_far: Option<Value>,
        value: Value,
        is_noted: bool,
    ) -> PyResult<(Value, Option<Box<Call>>)> {
        let noted_as = |index| is_noted.then_some(index);
        let accumulator = match (self, so_far) {
            (Combiner::Reduce { .. } | Combiner::MergeGroups, None) => value,
            (Combiner::Reduce { merge, is_learners }, Some(so_far)) => {
                return call(vm, merge, [so_far, value], noted_as(0).filter(|_| *is_learners));
            }
            (Combiner::Create { merge, .. } | Combiner::Zero { merge, .. }, Some(so_far)) => {
                return call(vm, merge, [so_far, value], noted_as(0));
            }
            (Combiner::Create { create, .. }, None) => return call(vm, create, [value], noted_as(1)),
            (Combiner::Zero { merge, make_zero }, None) => {
                let zero = vm.call(make_zero, &[])?;
                return call(vm, merge, [zero, value], noted_as(0));
            }
            (Combiner::Group, so_far) => {
                let group = so_far.unwrap_or_else(|| Value::list(Vec::new()));
                append(&group, value);
                group
            }
            (Combiner::Sides(count), so_far) => {
                let groups =
                    so_far.unwrap_or_else(|| Value::Tuple((0..*count).map(|_| Value::list(Vec::new())).collect()));
                let (side, value) = vm.unpack_pair(&value)?;
                append(&vm.get_item(&groups, &side)?, value);
                groups
            }
            (Combiner::MergeGroups, Some(so_far)) => {
                merge_groups(&so_far, &value);
                so_far
            }
        };
        Ok((accumulator, None))
    }
}

fn append(group: &Value, value: Value) {
    group.as_list().expect("a group is a list").borrow_mut().push(value);
}

fn merge_groups(into: &Value, from: &Value) {
    match (into, from) {
        (Value::List(into), Value::List(from)) => into.borrow_mut().extend(from.take()),
        (Value::Tuple(into), Value::Tuple(from)) => into.iter().zip(from.iter()).for_each(|(a, b)| merge_groups(a, b)),
        _ => unreachable!("groups are lists, or tuples of them"),
    }
}

/// Gives `(key, accumulator)` in the order that keys first appeared.
pub fn by_key(mut input: Records, tap: Tap, combiner: Combiner) -> Records {
    deferred(move |vm| {
        let accumulators = Dict::default();
        // By position in the dict, for the first keys: the last event, and whether records came after it.
        let mut shown: Vec<(Origin, bool)> = Vec::new();
        let mut sampler = Sampler::new(tap.column().filter(|_| combiner.calls_learner()));
        while let Some(record) = input(vm)? {
            let mut take_in = |vm: &mut Vm| {
                let (key, value) = vm.unpack_pair(&record.value)?;
                let (hash, is_noted) = (vm.hash(&key)?, tap.wants_event());
                if is_noted {
                    sampler.keep(vm, &record.value);
                }
                let known = accumulators.position(vm, hash, &key)?;
                let position = known.unwrap_or_else(|| accumulators.push(hash, key, Value::None));
                let so_far = known.map(|position| accumulators.replace_at(position, Value::None));
                let (accumulator, call) = combiner.add(vm, so_far, value, is_noted)?;
                accumulators.replace_at(position, accumulator).release();
                if is_noted && let Some((key, accumulator)) = accumulators.next_item(&mut { position }) {
                    shown.resize(shown.len().max(position + 1), (None, false));
                    let change = accumulated(shown[position].0, call);
                    shown[position].0 = tap.event(vm, &Value::pair(key, accumulator), &[record.origin], change);
                } else if let Some((_, is_outdated)) = shown.get_mut(position) {
                    *is_outdated = true;
                }
                Ok(())
            };
            take_in(vm).map_err(|error| tap.failed(vm, Some(&record), error))?;
        }
        sampler.finish(vm, tap.is_cut());
        for ((origin, is_outdated), (key, accumulator)) in shown.iter_mut().zip(accumulators.items()) {
            if *is_outdated {
                *origin = tap.event(vm, &Value::pair(key, accumulator), &[], accumulated(*origin, None));
            }
        }
        let mut cursor = 0;
        Ok(Box::new(move |_: &mut Vm| {
            let origin = shown.get(cursor).and_then(|(origin, _)| *origin);
            let item = accumulators.next_item(&mut cursor).inspect(|_| tap.count());
            Ok(item.map(|(key, accumulator)| Record { value: Value::pair(key, accumulator), origin }))
        }))
    })
}
