//! Tries a fold's first records in other numbers of partitions, after the run and out of its reach.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use rdd_python::files::{Files, MemoryFiles};
use rdd_python::host::{Host, Stream};
use rdd_python::pack::Packed;
use rdd_python::prelude::*;
use rdd_python::vm::World;

use super::{data, hint};
use crate::driver::Driver;
use crate::task::Task;
use crate::trace::preview::show;
use crate::trace::{Hint, Operation, Span, Trace, Trial};

const MOST_TRIALS: usize = 20;
const MOST_RECORDS: usize = 48;
/// Functions that carry more than this along take too long to unpack again.
const LARGEST_RECIPE: usize = 50_000;
/// A function may get arguments here that it never got in the run, and loop for ever on them.
const FUEL: u64 = 200_000;

/// By the column that folds in the tasks.
#[derive(Default)]
pub struct Trials(BTreeMap<u32, Case>);

struct Case {
    site: Span,
    recipe: Packed,
    /// The partitions that have given their records. A later job may compute them again.
    partitions: Vec<usize>,
    records: Vec<Packed>,
    is_whole: bool,
}

pub struct Sample {
    column: u32,
    partition: usize,
    records: Vec<Packed>,
    is_whole: bool,
}

/// Copies the first records that reach a fold in a task, before its function can change them.
pub struct Sampler {
    /// `None` once a record has proved unfit.
    column: Option<u32>,
    records: Vec<Packed>,
}

impl Sampler {
    pub fn new(column: Option<u32>) -> Sampler {
        Sampler { column, records: Vec::new() }
    }

    #[cold]
    pub fn keep(&mut self, vm: &mut Vm, record: &Value) {
        match self.column.and_then(|_| data::pack(vm, record)) {
            Some(packed) => self.records.push(packed),
            None => self.column = None,
        }
    }

    pub fn finish(self, vm: &Vm, is_cut: bool) {
        if let (Some(column), Some(task)) = (self.column, Task::of(vm)) {
            let sample = Sample { column, partition: task.partition, records: self.records, is_whole: !is_cut };
            task.watch.samples.borrow_mut().push(sample);
        }
    }
}

/// Takes a column, and the arguments of `_Folding` in `trials.py`.
pub fn request(vm: &mut Vm, args: Args) -> PyResult {
    let ([column, recipe], driver) = (args.exactly()?, Driver::of(vm)?);
    let is_new = |site: &Span| {
        let cases = &driver.observations.borrow().trials.0;
        cases.len() < MOST_TRIALS && cases.values().all(|case| case.site != *site)
    };
    let Some(site) = driver.site(vm).filter(is_new) else { return Ok(Value::None) };
    // Packing may call the learner's `__reduce__`, which may print.
    let captured = vm.captured.replace(String::new());
    let packed = Packed::of(vm, recipe);
    vm.captured = captured;
    if let Some(recipe) = packed.ok().filter(|recipe| recipe.size_in_bytes() <= LARGEST_RECIPE) {
        let case = Case { site, recipe, partitions: Vec::new(), records: Vec::new(), is_whole: true };
        driver.observations.borrow_mut().trials.0.insert(vm.index(column)? as u32, case);
    }
    Ok(Value::None)
}

impl Trials {
    pub fn add(&mut self, sample: Sample) {
        let Some(case) = self.0.get_mut(&sample.column) else { return };
        if case.partitions.last().is_none_or(|last| *last < sample.partition) {
            case.partitions.push(sample.partition);
            let room = MOST_RECORDS - case.records.len();
            case.is_whole &= sample.is_whole && sample.records.len() <= room;
            case.records.extend(sample.records.into_iter().take(room));
        }
    }

    pub fn judge(self, run: &Vm, trace: &Trace) -> Vec<Hint> {
        let cases = self.0.into_iter().filter(|(_, case)| case.records.len() > 1);
        let hints = cases.filter_map(|(column, case)| {
            let operation = &trace.operations[trace.columns[column as usize].operation as usize];
            case.judge(&mut sealed_machine(run), operation).ok()?
        });
        hints.collect()
    }
}

impl Case {
    fn judge(&self, vm: &mut Vm, operation: &Operation) -> PyResult<Option<Hint>> {
        let judge = vm.import_member("pyspark._trials", "judge")?;
        let records = self.records.iter().map(|record| record.first(vm)).collect::<PyResult<_>>()?;
        let arguments = [self.recipe.first(vm)?, Value::list(records), self.is_whole.into()];
        vm.fuel = FUEL;
        let verdict = vm.call(&judge, &arguments)?;
        let Some([finding, zeros, answers]) = verdict.as_tuple().map(|verdict| &verdict[..]) else { return Ok(None) };
        let zero = vm.collect(zeros)?.first().map(|zero| show(vm, zero).text).unwrap_or_default();
        let mut found = self.explain(&vm.str(finding)?, &operation.name, &zero);
        for answer in vm.collect(answers)? {
            let (partitions, result) = vm.unpack_pair(&answer)?;
            found.trials.push(Trial { partitions: vm.index(&partitions)? as u32, result: show(vm, &result) });
        }
        Ok(Some(found))
    }

    fn explain(&self, finding: &str, method: &str, zero: &str) -> Hint {
        let tried = match self.is_whole {
            true => "The same records give different answers in different numbers of partitions.".to_owned(),
            false => format!(
                "{} of the records give different answers in different numbers of partitions.",
                self.records.len()
            ),
        };
        let neutral = "Start from a value that changes nothing: `0` to add, `1` to multiply, `[]` to join lists, \
                       `float(\"inf\")` for a minimum.";
        let uses = if method.ends_with("ByKey") {
            "for each key in each partition"
        } else {
            "in each partition, and once more on the driver"
        };
        match finding {
            "zero counts" => hint(
                "zero-not-neutral",
                Some(self.site),
                format!("The zero value `{zero}` is not neutral, and `{method}` uses it once {uses}. {tried}"),
                neutral,
            ),
            "zero wins" => hint(
                "zero-not-neutral",
                Some(self.site),
                format!("The zero value `{zero}` is not neutral: it won over the records, and came out as the answer."),
                neutral,
            ),
            _ => hint(
                "depends-on-partitions",
                Some(self.site),
                format!("`{method}` works through each partition alone, and then merges their results. {tried}"),
                "The merge must give the same answer however records are grouped, as `+` and `max` do, and `-` and \
                 halving do not. For an average, carry `(sum, count)` and divide at the end.",
            ),
        }
    }
}

fn sealed_machine(run: &Vm) -> Vm {
    let host = Arc::new(SealedHost { native_depth: run.world.host.native_depth(), ..SealedHost::default() });
    let mut vm = Vm::new(Arc::new(World { host, argv: run.world.argv.clone(), libraries: run.world.libraries }));
    vm.seed = run.seed;
    vm
}

/// No output, no files, and a clock so fast that a sleep ends at once.
#[derive(Default)]
struct SealedHost {
    files: MemoryFiles,
    hours: AtomicU64,
    native_depth: usize,
}

impl Host for SealedHost {
    fn write(&self, _: Stream, _: &str) {}

    fn now_ms(&self) -> f64 {
        self.hours.fetch_add(1, Ordering::Relaxed) as f64 * 3_600_000.0
    }

    fn entropy(&self) -> u64 {
        0
    }

    fn files(&self) -> &dyn Files {
        &self.files
    }

    fn native_depth(&self) -> usize {
        self.native_depth
    }
}
