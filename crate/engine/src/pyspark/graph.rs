//! Natives that build RDDs and run jobs on them.

use std::sync::{Arc, Mutex, OnceLock};

use rdd_python::pack::{Handle, Packed, Packer};
use rdd_python::prelude::*;

use super::{column, optional_text};
use crate::batching::{Batching, fixed_lengths};
use crate::driver::Driver;
use crate::hints;
use crate::rdd::{Block, Cache, Kind, Rdd, check_partitions, share};
use crate::scheduler::{self, Request};
use crate::shuffle::Shuffle;
use crate::task::steps;
use crate::text_files::{Format, TextFiles};
use crate::trace::preview::show;
use crate::trace::{Caching, Rule};

pub static FUNCTIONS: &[Native] = &[
    Native::function("collection", collection),
    Native::function("text_files", text_files),
    Native::function("pipeline", pipeline),
    Native::function("shuffle", shuffle),
    Native::function("combine", combine),
    Native::function("coalesce", |vm, args| {
        let [parent, most, shown] = args.exactly()?;
        let (parent, most) = (Handle::unwrap(parent)?, count(vm, most)?.max(1));
        made(Kind::Coalesced { parent, most, grouping: OnceLock::new() }, shown)
    }),
    Native::function("partitions", |vm, args| {
        Handle::unwrap::<Rdd>(&args.exactly::<1>()?[0])?.resolve(vm).map(Value::from)
    }),
    Native::function("keep", keep),
    Native::function("unkeep", |vm, args| {
        let dropped = Handle::unwrap::<Rdd>(&args.exactly::<1>()?[0])?.cache().take();
        dropped.map(|cache| note_caching(vm, cache.operation, false)).transpose().map(Value::from)
    }),
    Native::function("make_durable", |_, args| {
        Handle::unwrap::<Rdd>(&args.exactly::<1>()?[0])?.cache().iter_mut().for_each(|cache| cache.is_durable = true);
        Ok(Value::None)
    }),
    Native::function("run_job", run_job),
];

/// Has an RDD store its partitions from now on.
fn keep(vm: &mut Vm, args: Args) -> PyResult {
    let [rdd, shown, maker] = args.exactly()?;
    let (rdd, operation) = (Handle::unwrap::<Rdd>(rdd)?, vm.index(maker)? as u32);
    *rdd.cache() = Some(Cache { column: vm.index(shown)? as u32, operation, ..Cache::default() });
    Driver::of(vm)?.cluster.note_cache(&rdd);
    note_caching(vm, operation, true).map(Value::from)
}

fn note_caching(vm: &mut Vm, operation: u32, keep: bool) -> PyResult<()> {
    let driver = Driver::of(vm)?;
    let caching = Caching { operation, span: driver.site(vm), jobs_before: driver.jobs_so_far(), keep };
    driver.trace.borrow_mut().caching.push(caching);
    Ok(())
}

fn made(kind: Kind, shown: &Value) -> PyResult {
    Ok(Handle::wrap(Rdd::new(kind, column(shown))))
}

fn count(vm: &mut Vm, value: &Value) -> PyResult<usize> {
    Ok(vm.index(value)?.max(0).try_into().unwrap_or(usize::MAX))
}

/// Copies the items now. PySpark cuts them into batches, and the JVM shares out the batches.
fn collection(vm: &mut Vm, args: Args) -> PyResult {
    let [items, batch, slices, shown] = args.exactly()?;
    let (items, batch, slices) = (vm.collect(items)?, count(vm, batch)?.max(1), check_partitions(count(vm, slices)?)?);
    let start = |slice| (share(items.len().div_ceil(batch), slice, slices) * batch).min(items.len());
    let blocks = (0..slices).map(|slice| {
        let (part, mut packer) = (&items[start(slice)..start(slice + 1)], Packer::default());
        part.iter().try_for_each(|item| packer.push(vm, item))?;
        Ok(Arc::new(Block { records: packer.finish(), batches: fixed_lengths(batch, part.len()), origins: Vec::new() }))
    });
    made(Kind::Collection(blocks.collect::<PyResult<_>>()?), shown)
}

fn text_files(vm: &mut Vm, args: Args) -> PyResult {
    let [written, least, method, as_bytes, shown] = args.exactly()?;
    let files = TextFiles {
        written: vm.str(written)?.to_string(),
        least_partitions: count(vm, least)?,
        format: Format::read_by(&vm.str(method)?)?,
        as_bytes: vm.truth(as_bytes)?,
        splits: OnceLock::new(),
    };
    made(Kind::Text(files), shown)
}

/// Packs the steps, which is the moment their closures are captured. A batch size of 0 doubles.
fn pipeline(vm: &mut Vm, args: Args) -> PyResult {
    let [parent, listed, batch] = args.exactly()?;
    let columns: Vec<u32> = vm.collect(listed)?.iter().filter_map(steps::column_of).collect();
    hints::check_captures(vm, &columns)?;
    let batching = Some(count(vm, batch)?).filter(|size| *size > 0).map_or(Batching::Doubling, Batching::Fixed);
    made(
        Kind::Pipeline { parent: Handle::unwrap(parent)?, steps: Packed::of(vm, listed)?, columns, batching },
        &Value::None,
    )
}

fn shuffle(vm: &mut Vm, args: Args) -> PyResult {
    let [parent, partitions, rule, router, send, receive] = args.exactly()?;
    let rule = match vm.str(rule)?.as_str() {
        "hash" => Rule::Hash,
        "custom" => Rule::Custom,
        "batches" => Rule::Batches,
        direction => {
            let (bounds, _) = vm.unpack_pair(router)?;
            let bounds = vm.collect(&bounds)?.iter().map(|bound| show(vm, bound)).collect();
            Rule::Range { bounds, ascending: direction == "ascending" }
        }
    };
    let shuffle = Shuffle {
        parent: Handle::unwrap(parent)?,
        partitions: check_partitions(count(vm, partitions)?)?,
        rule,
        router: Packed::of(vm, router)?,
        send_column: column(send).unwrap_or_default(),
        output: Mutex::default(),
    };
    made(Kind::Shuffled(Arc::new(shuffle)), receive)
}

/// Makes an RDD of several parents.
fn combine(vm: &mut Vm, args: Args) -> PyResult {
    let [how, parents, shown] = args.exactly()?;
    let parents = vm.collect(parents)?.iter().map(Handle::unwrap).collect::<PyResult<Vec<Arc<Rdd>>>>()?;
    let kind = match (vm.str(how)?.as_str(), &parents[..]) {
        ("union", _) => Kind::Union(parents),
        ("aligned union", [_, ..]) => Kind::AlignedUnion(parents),
        ("cartesian", [left, right]) => Kind::Cartesian([left.clone(), right.clone()]),
        ("zip", [left, right]) => Kind::Zipped([left.clone(), right.clone()]),
        (how, _) => return Err(value_error(format!("cannot make a {how} of {} RDDs", parents.len()))),
    };
    made(kind, shown)
}

fn run_job(vm: &mut Vm, args: Args) -> PyResult {
    let [rdd, chosen, operation, purpose, driver_step] = args.exactly()?;
    let rdd: Arc<Rdd> = Handle::unwrap(rdd)?;
    let total = rdd.resolve(vm)?;
    let check = |vm: &mut Vm, partition: &Value| match vm.index(partition)? {
        index if (0..total as i64).contains(&index) => Ok(index as usize),
        index => Err(value_error(format!(
            "Attempting to access a non-existent partition: {index}. Total number of partitions: {total}"
        ))),
    };
    let partitions = match chosen {
        Value::None => None,
        listed => Some(vm.collect(listed)?.iter().map(|partition| check(vm, partition)).collect::<PyResult<_>>()?),
    };
    let request = Request {
        rdd,
        partitions,
        operation: vm.index(operation)? as u32,
        purpose: optional_text(purpose),
        driver_step: driver_step.clone(),
    };
    scheduler::run_job(vm, request).map(Value::list)
}
