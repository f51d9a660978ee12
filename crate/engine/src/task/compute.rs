//! Computes a partition of each kind of RDD.

use std::sync::Arc;

use rdd_python::pack::{Copier, Packer};
use rdd_python::prelude::*;

use super::blocks::{BlockReader, Reader, read_blocks};
use super::{CachedBlock, Records, Task, accumulate, deferred, drain, steps};
use crate::batching::Batching;
use crate::failure::java_error;
use crate::rdd::{Block, Input, Kind, Rdd};
use crate::trace::recorder::{Record, Tap};

type Batch = Vec<Record>;
type Batches = Vec<Batch>;

fn cut(records: Vec<Record>, lengths: impl IntoIterator<Item = usize>) -> Batches {
    let mut records = records.into_iter();
    lengths.into_iter().map(|length| records.by_ref().take(length).collect()).collect()
}

fn read_batches(vm: &mut Vm, reader: Reader, blocks: &[Arc<Block>], tap: Tap) -> PyResult<Batches> {
    let records = drain(vm, read_blocks(reader, blocks.to_vec(), tap))?;
    Ok(cut(records, blocks.iter().flat_map(|block| block.batches.iter().copied())))
}

fn pair(vm: &mut Vm, tap: &Tap, left: &Record, right: &Record) -> Record {
    tap.emit(vm, Value::pair(left.value.clone(), right.value.clone()), &[left.origin, right.origin])
}

fn copied(mut records: Records, tap: Tap) -> Records {
    let mut copier = Copier::default();
    Box::new(move |vm| {
        let Some(record) = records(vm)? else { return Ok(None) };
        let value = copier.copy(vm, &record.value).map_err(|error| tap.failed(vm, Some(&record), error))?;
        Ok(Some(Record { value, origin: record.origin }))
    })
}

impl Task {
    /// Streams a partition, to be packed.
    pub fn records(self: &Rc<Self>, vm: &mut Vm, rdd: &Arc<Rdd>, partition: usize) -> PyResult<Records> {
        self.records_for(vm, Reader::Packer, rdd, partition)
    }

    /// A whole partition, to be packed, in the batches that PySpark would hand the JVM.
    pub fn batches(self: &Rc<Self>, vm: &mut Vm, rdd: &Arc<Rdd>, partition: usize) -> PyResult<Batches> {
        self.batches_for(vm, Reader::Packer, rdd, partition)
    }

    fn records_for(
        self: &Rc<Self>,
        vm: &mut Vm,
        reader: Reader,
        rdd: &Arc<Rdd>,
        partition: usize,
    ) -> PyResult<Records> {
        match self.cached(vm, rdd, partition)? {
            Some((block, tap)) => Ok(read_blocks(reader, vec![block], tap)),
            None => self.compute(vm, reader, rdd, partition),
        }
    }

    fn batches_for(
        self: &Rc<Self>,
        vm: &mut Vm,
        reader: Reader,
        rdd: &Arc<Rdd>,
        partition: usize,
    ) -> PyResult<Batches> {
        match self.cached(vm, rdd, partition)? {
            Some((block, tap)) => read_batches(vm, reader, &[block], tap),
            None => self.compute_batches(vm, reader, rdd, partition),
        }
    }

    /// The partition's block where the RDD is cached, computed now if need be, and the column to read it in.
    fn cached(self: &Rc<Self>, vm: &mut Vm, rdd: &Arc<Rdd>, partition: usize) -> PyResult<Option<(Arc<Block>, Tap)>> {
        let Some((column, stored)) =
            rdd.cache().as_ref().map(|cache| (cache.column, cache.blocks.get(&partition).map(|it| it.block.clone())))
        else {
            return Ok(None);
        };
        if let Some(block) = stored {
            return Ok(Some((block, self.recorder.tap(Some(column)))));
        }
        let is_wanted = |new: &&CachedBlock| Arc::ptr_eq(&new.rdd, rdd) && new.partition == partition;
        let own = self.newly_cached.borrow().iter().find(is_wanted).map(|new| new.block.clone());
        let block = match own {
            Some(block) => block,
            None => {
                let batches = self.compute_batches(vm, Reader::Packer, rdd, partition)?;
                let mut packer = Packer::default();
                batches.iter().flatten().try_for_each(|record| packer.push(vm, &record.value))?;
                let origins =
                    batches.iter().flatten().map(|record| record.origin).take_while(Option::is_some).collect();
                let block = Arc::new(Block {
                    records: packer.finish(),
                    batches: batches.iter().map(Vec::len).collect(),
                    origins,
                });
                self.newly_cached.borrow_mut().push(CachedBlock { rdd: rdd.clone(), partition, block: block.clone() });
                block
            }
        };
        Ok(Some((block, self.recorder.tap(None))))
    }

    fn compute(self: &Rc<Self>, vm: &mut Vm, reader: Reader, rdd: &Arc<Rdd>, partition: usize) -> PyResult<Records> {
        let tap = || self.recorder.tap(rdd.column);
        Ok(match &rdd.kind {
            Kind::Collection(slices) => read_blocks(reader, vec![slices[partition].clone()], tap()),
            Kind::Shuffled(shuffle) => read_blocks(reader, shuffle.blocks_for(partition), tap()),
            Kind::Text(files) => files.read(partition, tap()),
            Kind::Pipeline { parent, steps, .. } => {
                let steps = steps.first(vm)?;
                self.watch.note_variables(&steps);
                let (mut steps, mut returned) = (vm.collect(&steps)?.into_iter().peekable(), None);
                let mut records = if let Kind::Shuffled(shuffle) = &parent.kind
                    && parent.cache().is_none()
                    && let Some(merge) = steps.next_if(steps::merges_groups)
                {
                    let [receive, merge] = [parent.column, steps::column_of(&merge)].map(|it| self.recorder.tap(it));
                    let blocks = BlockReader::new(Reader::Python, shuffle.blocks_for(partition), receive);
                    accumulate::merge_received_groups(blocks, merge)
                } else {
                    self.records_for(vm, Reader::Python, parent, partition)?
                };
                for step in steps {
                    records = steps::apply(vm, &self.recorder, &step, partition, records, &mut returned)?;
                }
                if reader == Reader::Python { copied(records, tap()) } else { records }
            }
            Kind::Union(_) | Kind::AlignedUnion(_) | Kind::Coalesced { .. } => {
                let inputs = rdd.inputs(partition).into_iter().rev().map(|input| {
                    let (task, parent, column) = (self.clone(), rdd.narrow_parents()[input.parent].clone(), rdd.column);
                    deferred(move |vm| {
                        task.note_feed(column, input);
                        task.records_for(vm, reader, &parent, input.partition)
                    })
                });
                let (mut waiting, tap): (Vec<Records>, _) = (inputs.collect(), tap());
                Box::new(move |vm| {
                    while let Some(records) = waiting.last_mut() {
                        match records(vm)? {
                            Some(record) => return Ok(Some(tap.emit(vm, record.value, &[record.origin]))),
                            None => waiting.pop(),
                        };
                    }
                    Ok(None)
                })
            }
            Kind::Cartesian(_) => {
                let ([left, right], tap) = (self.both_sides(vm, reader, rdd, partition)?, tap());
                let (left, right): (Rc<Batches>, Rc<Batches>) = (left.into(), right.into());
                let mut positions = product_positions(&left, &right);
                Box::new(move |vm| Ok(positions.next().map(|[a, b]| pair(vm, &tap, &left[a.0][a.1], &right[b.0][b.1]))))
            }
            Kind::Zipped(_) => {
                let (sides, tap) = (self.both_sides(vm, reader, rdd, partition)?, tap());
                let (mut waiting, mut current) = (pair_batches(vm, sides)?, Vec::new().into_iter());
                // A batch at a time, since `take` may stop before two that differ in length.
                Box::new(move |vm| {
                    while current.len() == 0
                        && let Some((left, right)) = waiting.next()
                    {
                        current = zip(vm, &left, &right, &tap)?.into_iter();
                    }
                    Ok(current.next())
                })
            }
        })
    }

    fn note_feed(&self, column: Option<u32>, input: Input) {
        if let Some(column) = column {
            self.recorder.note_feed(column, input.parent as u32, input.partition as u32);
        }
    }

    fn input_batches(self: &Rc<Self>, vm: &mut Vm, reader: Reader, rdd: &Rdd, input: Input) -> PyResult<Batches> {
        self.note_feed(rdd.column, input);
        self.batches_for(vm, reader, &rdd.narrow_parents()[input.parent], input.partition)
    }

    fn both_sides(self: &Rc<Self>, vm: &mut Vm, reader: Reader, rdd: &Rdd, partition: usize) -> PyResult<[Batches; 2]> {
        let inputs = rdd.inputs(partition);
        Ok([self.input_batches(vm, reader, rdd, inputs[0])?, self.input_batches(vm, reader, rdd, inputs[1])?])
    }

    fn compute_batches(
        self: &Rc<Self>,
        vm: &mut Vm,
        reader: Reader,
        rdd: &Arc<Rdd>,
        partition: usize,
    ) -> PyResult<Batches> {
        let tap = || self.recorder.tap(rdd.column);
        let batching = match &rdd.kind {
            Kind::Text(_) => Batching::Fixed(1),
            Kind::Pipeline { batching, .. } => *batching,
            Kind::Collection(slices) => return read_batches(vm, reader, &slices[partition..=partition], tap()),
            Kind::Shuffled(shuffle) => return read_batches(vm, reader, &shuffle.blocks_for(partition), tap()),
            Kind::Union(_) | Kind::AlignedUnion(_) | Kind::Coalesced { .. } => {
                let mut all = Vec::new();
                for input in rdd.inputs(partition) {
                    let (batches, tap) = (self.input_batches(vm, reader, rdd, input)?, tap());
                    let mut pass =
                        |batch: Vec<Record>| batch.into_iter().map(|it| tap.emit(vm, it.value, &[it.origin])).collect();
                    all.extend(batches.into_iter().map(&mut pass));
                }
                return Ok(all);
            }
            Kind::Cartesian(_) => {
                let ([left, right], tap) = (self.both_sides(vm, reader, rdd, partition)?, tap());
                let records =
                    product_positions(&left, &right).map(|[a, b]| pair(vm, &tap, &left[a.0][a.1], &right[b.0][b.1]));
                return Ok(cut(records.collect(), left.iter().flat_map(|a| right.iter().map(|b| a.len() * b.len()))));
            }
            Kind::Zipped(_) => {
                let (sides, tap) = (self.both_sides(vm, reader, rdd, partition)?, tap());
                return pair_batches(vm, sides)?.map(|(left, right)| zip(vm, &left, &right, &tap)).collect();
            }
        };
        let records = self.compute(vm, reader, rdd, partition)?;
        let records = drain(vm, records)?;
        let lengths = batching.lengths(&records);
        Ok(cut(records, lengths))
    }
}

/// The JVM pairs batches and Python pairs their records, which fixes the order of a cartesian product.
/// Gives each side's batch and place in it.
fn product_positions(left: &Batches, right: &Batches) -> impl Iterator<Item = [(usize, usize); 2]> + use<> {
    let [left, right] = [left, right].map(|batches| batches.iter().map(Vec::len).enumerate().collect::<Rc<[_]>>());
    let batch_pairs = (0..left.len() as u64 * right.len() as u64)
        .map(move |at| (left[(at / right.len() as u64) as usize], right[(at % right.len() as u64) as usize]));
    batch_pairs.flat_map(|((a, a_length), (b, b_length))| {
        (0..a_length).flat_map(move |row| (0..b_length).map(move |column| [(a, row), (b, column)]))
    })
}

fn pair_batches(vm: &mut Vm, [left, right]: [Batches; 2]) -> PyResult<impl Iterator<Item = (Batch, Batch)> + use<>> {
    if left.len() != right.len() {
        let reason =
            "org.apache.spark.SparkException: Can only zip RDDs with same number of elements in each partition";
        return Err(java_error(vm, reason));
    }
    Ok(left.into_iter().zip(right))
}

fn zip(vm: &mut Vm, left: &Batch, right: &Batch, tap: &Tap) -> PyResult<Batch> {
    if left.len() != right.len() {
        let sizes = format!("({}, {})", left.len(), right.len());
        return Err(value_error(format!(
            "Can not deserialize PairRDD with different number of items in batches: {sizes}"
        )));
    }
    Ok(left.iter().zip(right).map(|(a, b)| pair(vm, tap, a, b)).collect())
}
