//! The sending side of a shuffle: one task sorts its records into a block for each receiving partition.

use rdd_python::pack::Packer;
use rdd_python::prelude::*;

use super::Shuffle;
use super::routing::KeyRouter;
use crate::java_random::JavaRandom;
use crate::rdd::Block;
use crate::task::Task;
use crate::trace::Change;
use crate::trace::recorder::{Origin, Record, Tap};

#[derive(Default)]
struct Bucket {
    packer: Packer,
    batches: Vec<usize>,
    origins: Vec<Origin>,
    /// The round that its last batch belongs to.
    round: usize,
}

struct Buckets {
    buckets: Vec<Option<Box<Bucket>>>,
    tap: Tap,
    /// Records sent in one round to one partition form a batch.
    round: usize,
}

impl Buckets {
    /// Counts and notes a record, and gives the packer that it belongs in.
    #[inline]
    fn send(&mut self, vm: &mut Vm, record: &Record, to: usize, code: Option<Value>) -> &mut Packer {
        let bucket = self.buckets[to].get_or_insert_default();
        match bucket.batches.last_mut() {
            Some(length) if bucket.round == self.round => *length += 1,
            _ => bucket.batches.push(1),
        }
        bucket.round = self.round;
        self.tap.count();
        if self.tap.wants_event() {
            let code = code.map(|code| crate::trace::preview::show(vm, &code).text);
            bucket.origins.push(self.tap.event(
                vm,
                &record.value,
                &[record.origin],
                Change::Send { to: to as u32, code },
            ));
        }
        &mut bucket.packer
    }
}

/// Gives the blocks that are not empty, each with its receiving partition.
pub fn write(vm: &mut Vm, task: &Rc<Task>, shuffle: &Shuffle, partition: usize) -> PyResult<Vec<(usize, Block)>> {
    let count = shuffle.partitions;
    let tap = task.recorder.tap(Some(shuffle.send_column));
    let mut out = Buckets { buckets: (0..count).map(|_| None).collect(), tap: tap.clone(), round: 0 };

    if let Some(router) = KeyRouter::of(vm, shuffle)? {
        let mut records = task.records(vm, &shuffle.parent, partition)?;
        // PySpark flushes its buckets after this many records, and half as many again each time.
        let (mut limit, mut pending) = ((10 * count).min(1000) as f64, 0.0);
        while let Some(record) = records(vm)? {
            let mut send = |vm: &mut Vm| {
                // Borrowed where it can be: packing is quicker for a list that has one owner.
                let unpacked: [Value; 2];
                let [key, value] = match &record.value {
                    Value::Tuple(items) if let Ok(pair) = <&[Value; 2]>::try_from(&items[..]) => pair,
                    other => {
                        unpacked = vm.unpack_pair(other)?.into();
                        &unpacked
                    }
                };
                let (to, code) = router.route(vm, key, count)?;
                out.send(vm, &record, to, code).push_pair(vm, key, value)
            };
            send(vm).map_err(|error| tap.failed(vm, Some(&record), error))?;
            pending += 1.0;
            if pending > limit {
                (limit, pending, out.round) = (limit * 1.5, 0.0, out.round + 1);
            }
        }
    } else {
        let first = JavaRandom::xor_shift(partition as u64).below(count);
        for batch in task.batches(vm, &shuffle.parent, partition)? {
            out.round += 1;
            for record in batch {
                let sent = out.send(vm, &record, (first + out.round) % count, None).push(vm, &record.value);
                sent.map_err(|error| tap.failed(vm, Some(&record), error))?;
            }
        }
    }

    let filled = out.buckets.into_iter().enumerate().filter_map(|(to, bucket)| Some((to, *bucket?)));
    let block = |Bucket { packer, batches, origins, .. }| Block { records: packer.finish(), batches, origins };
    Ok(filled.map(|(to, bucket)| (to, block(bucket))).collect())
}
