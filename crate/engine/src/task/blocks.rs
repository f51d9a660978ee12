//! Unpacks blocks one record at a time.

use std::sync::Arc;

use rdd_python::pack::{Packed, Unpacker};
use rdd_python::prelude::*;

use super::Records;
use crate::rdd::Block;
use crate::trace::recorder::{Record, Tap};

/// Who a partition is for. PySpark pickles a record exactly once between two Python stages, which shows in the order
/// of its sets and in what it shares with other records.
#[derive(Clone, Copy, PartialEq)]
pub enum Reader {
    /// A pipeline, or the driver.
    Python,
    /// What only packs records: a shuffle, a cache or a task's result.
    Packer,
}

impl Reader {
    fn unpacker(self) -> Unpacker {
        if self == Reader::Python { Unpacker::default() } else { Unpacker::in_transit() }
    }
}

pub struct BlockReader {
    reader: Reader,
    blocks: Vec<Arc<Block>>,
    pub tap: Tap,
    /// The block being read, and how many of its records have been.
    current: usize,
    index: usize,
    unpacker: Unpacker,
}

impl BlockReader {
    pub fn new(reader: Reader, blocks: Vec<Arc<Block>>, tap: Tap) -> BlockReader {
        BlockReader { reader, blocks, tap, current: 0, index: 0, unpacker: reader.unpacker() }
    }

    pub fn largest_block(&self) -> usize {
        self.blocks.iter().map(|block| block.records.len()).max().unwrap_or_default()
    }

    #[inline]
    pub fn next(&mut self, vm: &mut Vm) -> PyResult<Option<Record>> {
        while let Some(block) = self.blocks.get(self.current) {
            if let Some(value) = self.unpacker.next(vm, &block.records)? {
                self.index += 1;
                return Ok(Some(self.tap.emit(vm, value, &[block.origins.get(self.index - 1).copied().flatten()])));
            }
            (self.current, self.index, self.unpacker) = (self.current + 1, 0, self.reader.unpacker());
        }
        Ok(None)
    }

    /// Gives `visit` the key of each pair that is left, and the means to read its value. None is traced.
    #[inline]
    pub fn for_each_key(
        mut self,
        vm: &mut Vm,
        mut visit: impl FnMut(&mut Vm, Value, &mut Unpacker, &Packed) -> PyResult<()>,
    ) -> PyResult<()> {
        for block in &self.blocks[self.current..] {
            while let Some(key) = self.unpacker.next_key(vm, &block.records)? {
                self.tap.count();
                self.tap.note_cut();
                visit(vm, key, &mut self.unpacker, &block.records)?;
            }
            self.unpacker = self.reader.unpacker();
        }
        Ok(())
    }
}

pub fn read_blocks(reader: Reader, blocks: Vec<Arc<Block>>, tap: Tap) -> Records {
    let mut blocks = BlockReader::new(reader, blocks, tap);
    Box::new(move |vm| blocks.next(vm))
}
