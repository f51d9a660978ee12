//! The parts of `itertools` that programs lean on for speed.

use crate::builtins::iterators::filter;
use crate::builtins::slots::ITERATOR_METHODS;
use crate::ops::sequences::{check_length, repeat};
use crate::prelude::*;
use crate::vm::Library;

pub fn library() -> Library {
    static CLASSES: &[&ClassSpec] =
        &[&CHAIN, &COMBINATIONS, &FILTER_FALSE, &PERMUTATIONS, &PRODUCT, &SLICE, &WITH_REPLACEMENT];
    Library { classes: CLASSES, ..Library::python(include_str!("itertools.py")) }
}

const fn tool(name: &'static str, new: NativeFn) -> ClassSpec {
    ClassSpec::iterator(name).in_c_module("itertools").constructed_by(new)
}

static FILTER_FALSE: ClassSpec = tool("filterfalse", |vm, args| filter(vm, args, &FILTER_FALSE, false));

static CHAIN: ClassSpec = ClassSpec::new("chain", &[ITERATOR_METHODS, CHAIN_METHODS])
    .in_c_module("itertools")
    .constructed_by(|vm, args| chain(vm, &Value::tuple(args.all()?)));

static CHAIN_METHODS: &[Native] = &[Native::function("from_iterable", |vm, args| chain(vm, &args.exactly::<1>()?[0]))];

fn chain(vm: &mut Vm, iterables: &Value) -> PyResult {
    let (iterables, mut current) = (vm.iter(iterables)?, None);
    Ok(Value::iterator(&CHAIN, move |vm| {
        loop {
            if let Some(iterator) = &current
                && let Some(item) = vm.next(iterator)?
            {
                return Ok(Some(item));
            }
            current = None;
            let Some(iterable) = vm.next(&iterables)? else { return Ok(None) };
            current = Some(vm.iter(&iterable)?);
        }
    }))
}

static SLICE: ClassSpec = tool("islice", |vm, args| {
    let ([iterable, first], [second, step]) = args.optional()?;
    let (start, stop) = second.map_or((None, Some(first)), |stop| (Some(first), Some(stop)));
    let mut read = |given: Option<&Value>, default: i64| match given {
        None | Some(Value::None) => default,
        Some(given) => vm.index(given).unwrap_or(-1),
    };
    let (mut wanted, mut stop, step) = (read(start, 0), read(stop, i64::MAX), read(step, 1));
    if wanted < 0 || stop < 0 {
        let which = if stop == -1 { "Stop argument" } else { "Indices" };
        return Err(value_error(format!("{which} for islice() must be None or an integer: 0 <= x <= sys.maxsize.")));
    }
    if step < 1 {
        return Err(value_error("Step for islice() must be a positive integer or None."));
    }
    let (iterator, mut taken) = (vm.iter(iterable)?, 0);
    Ok(Value::iterator(&SLICE, move |vm| {
        while taken < wanted.max(stop) {
            let Some(item) = vm.next(&iterator)? else { break };
            taken += 1;
            if taken > wanted {
                wanted = wanted.saturating_add(step).min(stop);
                return Ok(Some(item));
            }
        }
        (wanted, stop) = (0, 0);
        Ok(None)
    }))
});

/// Moves a choice of positions in the pools on to the next choice. False after the last.
type Step = fn(&mut [usize], &[Tuple]) -> bool;

/// An iterator over tuples of one item from each pool, from the positions `first` if there is any such tuple.
fn choices(spec: &'static ClassSpec, pools: Vec<Tuple>, mut first: Vec<usize>, step: Step) -> PyResult {
    let mut has_more = pools.iter().zip(&first).all(|(pool, position)| *position < pool.len());
    Ok(Value::iterator(spec, move |_| {
        let chosen = || Value::Tuple(pools.iter().zip(&first).map(|(pool, at)| pool[*at].clone()).collect());
        let item = has_more.then(chosen);
        has_more = has_more && step(&mut first, &pools);
        Ok(item)
    }))
}

/// The same pool, as many times as the call's `r` asks.
fn pools_of(vm: &mut Vm, iterable: &Value, size: Option<&Value>) -> PyResult<Vec<Tuple>> {
    let pool: Tuple = vm.collect(iterable)?.into();
    match size.map_or(Ok(pool.len() as i64), |size| vm.index(size))? {
        ..0 => Err(value_error("r must be non-negative")),
        size => repeat(&[pool], size),
    }
}

static PRODUCT: ClassSpec = tool("product", |vm, args| {
    let times = args.only_keywords(["repeat"])?[0].map_or(Ok(1), |times| vm.index(times))?;
    if times < 0 {
        return Err(value_error("repeat argument cannot be negative"));
    }
    let mut pools: Vec<Tuple> = Vec::new();
    for iterable in args.positional {
        pools.push(vm.collect(iterable)?.into());
    }
    let pools = repeat(&pools, times)?;
    let first = vec![0; check_length::<Value>(Some(pools.len()))?];
    choices(&PRODUCT, pools, first, |chosen, pools| {
        (0..chosen.len()).rev().any(|place| {
            chosen[place] = (chosen[place] + 1) % pools[place].len();
            chosen[place] > 0
        })
    })
});

static COMBINATIONS: ClassSpec = tool("combinations", |vm, args| {
    let ([iterable, size], []) = args.bind(["iterable", "r"], [])?;
    let pools = pools_of(vm, iterable, Some(size))?;
    let first = (0..pools.len()).collect();
    choices(&COMBINATIONS, pools, first, |chosen, pools| next_ascending(chosen, pools, 1))
});

static WITH_REPLACEMENT: ClassSpec = tool("combinations_with_replacement", |vm, args| {
    let ([iterable, size], []) = args.bind(["iterable", "r"], [])?;
    let pools = pools_of(vm, iterable, Some(size))?;
    let first = vec![0; pools.len()];
    choices(&WITH_REPLACEMENT, pools, first, |chosen, pools| next_ascending(chosen, pools, 0))
});

/// The next positions that each exceed the one before by at least `gap`.
fn next_ascending(chosen: &mut [usize], pools: &[Tuple], gap: usize) -> bool {
    let size = chosen.len();
    let can_move = |place: &usize| chosen[*place] + 1 + gap * (size - 1 - place) < pools[*place].len();
    let Some(moved) = (0..size).rfind(can_move) else { return false };
    chosen[moved] += 1;
    (moved + 1..size).for_each(|place| chosen[place] = chosen[place - 1] + gap);
    true
}

static PERMUTATIONS: ClassSpec = tool("permutations", |vm, args| {
    let ([iterable], [size]) = args.bind(["iterable"], ["r"])?;
    let pools = pools_of(vm, iterable, size.filter(|size| !size.is_none()))?;
    let first = (0..pools.len()).collect();
    choices(&PERMUTATIONS, pools, first, |chosen, pools| {
        let unused = |earlier: &[usize], from: usize| (from..pools[0].len()).find(|it| !earlier.contains(it));
        for moved in (0..chosen.len()).rev() {
            let Some(position) = unused(&chosen[..moved], chosen[moved] + 1) else { continue };
            chosen[moved] = position;
            (moved + 1..chosen.len()).for_each(|place| chosen[place] = unused(&chosen[..place], 0).unwrap_or_default());
            return true;
        }
        false
    })
});
