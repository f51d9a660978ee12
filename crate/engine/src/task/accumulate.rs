//! Steps that keep accumulators: one for the partition, or one for each key.

use rdd_python::prelude::*;
use rdd_python::vm::Callback;

use super::blocks::BlockReader;
use super::{Records, deferred, stream_of};
use crate::hints::Sampler;
use crate::trace::preview::show;
use crate::trace::recorder::{Origin, Record, Tap};
use crate::trace::{Call, Change};

/// Where a call is described, if the trace wants it.
type Note<'a> = Option<&'a mut Option<Call>>;

/// `index` is the function's place among the column's.
#[inline(always)]
fn call<const N: usize>(
    vm: &mut Vm,
    function: &mut Callback<N>,
    arguments: [Value; N],
    index: u32,
    note: Note,
) -> PyResult {
    match note {
        None => function.call(vm, arguments),
        Some(note) => noted_call(vm, function, arguments, index, note),
    }
}

#[cold]
fn noted_call<const N: usize>(
    vm: &mut Vm,
    function: &mut Callback<N>,
    arguments: [Value; N],
    index: u32,
    note: &mut Option<Call>,
) -> PyResult {
    // Shown first, since the function may change them in place.
    let shown = arguments.iter().map(|argument| show(vm, argument)).collect();
    let result = function.call(vm, arguments)?;
    *note = Some(Call { function: index, arguments: shown, result: show(vm, &result) });
    Ok(result)
}

/// Folds the stream into one record. With no zero value it starts from the first, and gives none for none.
pub fn fold(mut input: Records, tap: Tap, zero: Option<Value>, merge: Value, is_learners: bool) -> Records {
    deferred(move |vm| {
        let mut origin =
            zero.as_ref().filter(|_| tap.wants_event()).and_then(|zero| tap.event(vm, zero, &[], Change::Zero));
        let (mut accumulator, mut sampler) = (zero, Sampler::new(tap.column().filter(|_| is_learners)));
        let (mut merge, mut last_call) = (Callback::new(merge), None);
        while let Some(record) = input(vm)? {
            let is_noted = tap.wants_event();
            if is_noted {
                sampler.keep(vm, &record.value);
            }
            let note = (is_noted && is_learners).then_some(&mut last_call);
            let value = match accumulator {
                None => record.value.clone(),
                Some(so_far) => call(vm, &mut merge, [so_far, record.value.clone()], 0, note)
                    .map_err(|error| tap.failed(vm, Some(&record), error))?,
            };
            if is_noted {
                let change = Change::Accumulate { previous: origin.map(Into::into), call: last_call.take() };
                origin = tap.event(vm, &value, &[record.origin], change);
            }
            accumulator = Some(value);
            record.value.release();
        }
        sampler.finish(vm, tap.is_cut());
        let last = accumulator.map(|value| {
            tap.count();
            let origin = if tap.is_cut_short() { last_state(vm, &tap, &value, origin) } else { origin };
            Record { value, origin }
        });
        Ok(stream_of(last))
    })
}

/// Notes where an accumulator ended, after records that the trace left out.
fn last_state(vm: &mut Vm, tap: &Tap, value: &Value, previous: Origin) -> Origin {
    tap.event(vm, value, &[], Change::Accumulate { previous: previous.map(Into::into), call: None })
}

/// How a key's values become its accumulator. The function that merges is the column's first.
pub enum Combiner {
    /// The first value is the accumulator.
    Reduce {
        merge: Callback<2>,
        is_learners: bool,
    },
    Create {
        merge: Callback<2>,
        create: Callback<1>,
    },
    Zero {
        merge: Callback<2>,
        make_zero: Callback<0>,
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

    /// `so_far` is `Unbound` for a key's first value.
    #[inline(always)]
    fn add(&mut self, vm: &mut Vm, so_far: Value, value: Value, note: Note) -> PyResult {
        let is_first = matches!(so_far, Value::Unbound);
        let (merge, so_far, note) = match self {
            Combiner::Reduce { .. } | Combiner::MergeGroups if is_first => return Ok(value),
            Combiner::Reduce { merge, is_learners } => (merge, so_far, note.filter(|_| *is_learners)),
            Combiner::Create { create, .. } if is_first => return call(vm, create, [value], 1, note),
            Combiner::Zero { merge, make_zero } if is_first => (merge, make_zero.call(vm, [])?, note),
            Combiner::Create { merge, .. } | Combiner::Zero { merge, .. } => (merge, so_far, note),
            Combiner::Group => {
                let group = if is_first { Value::list(Vec::with_capacity(2)) } else { so_far };
                append(&group, value);
                return Ok(group);
            }
            Combiner::Sides(count) => {
                let empty = || Value::Tuple(Tuple::from_fn(*count, |_| Value::list(Vec::new())));
                let (groups, (side, value)) = (if is_first { empty() } else { so_far }, vm.unpack_pair(&value)?);
                append(&vm.get_item(&groups, &side)?, value);
                return Ok(groups);
            }
            Combiner::MergeGroups => {
                merge_groups(&so_far, &value);
                return Ok(so_far);
            }
        };
        call(vm, merge, [so_far, value], 0, note)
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

struct ByKey {
    combiner: Combiner,
    tap: Tap,
    sampler: Sampler,
    accumulators: Dict,
    /// By position in the dict, for the first keys: the last event, and whether records came after it.
    shown: Vec<(Origin, bool)>,
}

impl ByKey {
    fn new(combiner: Combiner, tap: Tap, least_keys: usize) -> ByKey {
        let sampler = Sampler::new(tap.column().filter(|_| combiner.calls_learner()));
        ByKey { combiner, tap, sampler, accumulators: Dict::with_capacity(least_keys), shown: Vec::new() }
    }

    /// Gives the key's position.
    #[inline(always)]
    fn add(&mut self, vm: &mut Vm, record: &Value, note: Note) -> PyResult<usize> {
        let (key, value) = vm.unpack_pair(record)?;
        let hash = vm.hash(&key)?;
        match self.accumulators.position(vm, hash, &key)? {
            Some(position) => {
                key.release();
                let so_far = self.accumulators.replace_at(position, Value::None);
                let accumulator = self.combiner.add(vm, so_far, value, note)?;
                self.accumulators.replace_at(position, accumulator).release();
                Ok(position)
            }
            None => Ok(self.accumulators.push(hash, key, self.combiner.add(vm, Value::Unbound, value, note)?)),
        }
    }

    #[cold]
    fn add_noted(&mut self, vm: &mut Vm, record: &Record) -> PyResult<()> {
        self.sampler.keep(vm, &record.value);
        let mut call = None;
        let position = self.add(vm, &record.value, Some(&mut call))?;
        if let Some((key, accumulator)) = self.accumulators.next_item(&mut { position }) {
            self.shown.resize(self.shown.len().max(position + 1), (None, false));
            let change = Change::Accumulate { previous: self.shown[position].0.map(Into::into), call };
            self.shown[position].0 = self.tap.event(vm, &Value::pair(key, accumulator), &[record.origin], change);
        }
        Ok(())
    }

    #[inline]
    fn take_in(&mut self, vm: &mut Vm, record: &Record) -> PyResult<()> {
        if self.tap.wants_event() {
            return self.add_noted(vm, record);
        }
        let position = self.add(vm, &record.value, None)?;
        self.note_untraced(position);
        Ok(())
    }

    #[inline]
    fn note_untraced(&mut self, position: usize) {
        if let Some((_, is_outdated)) = self.shown.get_mut(position) {
            *is_outdated = true;
        }
    }

    fn finish(self, vm: &mut Vm) -> Records {
        let ByKey { tap, sampler, accumulators, shown, .. } = self;
        sampler.finish(vm, tap.is_cut());
        let origins = shown.into_iter().zip(accumulators.items()).map(|((origin, is_outdated), (key, accumulator))| {
            if is_outdated { last_state(vm, &tap, &Value::pair(key, accumulator), origin) } else { origin }
        });
        let (mut origins, mut items) = (Vec::from_iter(origins).into_iter(), accumulators.into_items());
        Box::new(move |_| {
            let item = items.next().inspect(|_| tap.count());
            Ok(item.map(|(key, value)| Record { value: Value::pair(key, value), origin: origins.next().flatten() }))
        })
    }
}

/// Gives `(key, accumulator)` in the order that keys first appeared.
pub fn by_key(mut input: Records, tap: Tap, combiner: Combiner) -> Records {
    deferred(move |vm| {
        let mut state = ByKey::new(combiner, tap, 0);
        while let Some(record) = input(vm)? {
            state.take_in(vm, &record).map_err(|error| state.tap.failed(vm, Some(&record), error))?;
            record.value.release();
        }
        Ok(state.finish(vm))
    })
}

/// `by_key` with `MergeGroups`, straight from a shuffle. Past the trace, a group's values are unpacked into their key's.
pub fn merge_received_groups(mut blocks: BlockReader, tap: Tap) -> Records {
    deferred(move |vm| {
        let mut state = ByKey::new(Combiner::MergeGroups, tap.clone(), blocks.largest_block());
        while (blocks.tap.has_room() || tap.has_room())
            && let Some(record) = blocks.next(vm)?
        {
            state.take_in(vm, &record).map_err(|error| tap.failed(vm, Some(&record), error))?;
        }
        let merged = blocks.for_each_key(vm, |vm, key, unpacker, packed| {
            tap.note_cut();
            let hash = vm.hash(&key)?;
            let Some(position) = state.accumulators.position(vm, hash, &key)? else {
                state.accumulators.push(hash, key, unpacker.second(vm, packed)?);
                return Ok(());
            };
            key.release();
            state.note_untraced(position);
            unpacker.append_second(vm, packed, &state.accumulators.value_at(position))
        });
        merged.map_err(|error| tap.failed(vm, None, error))?;
        Ok(state.finish(vm))
    })
}
