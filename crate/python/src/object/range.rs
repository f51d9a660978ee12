//! Ranges, and the slices that pick a range of positions from a sequence.

use crate::prelude::*;

#[derive(Clone, Copy)]
pub struct Range {
    pub start: i64,
    pub stop: i64,
    pub step: i64,
}

impl Range {
    pub fn len(&self) -> i64 {
        if self.step == 1 {
            return self.stop.saturating_sub(self.start).max(0);
        }
        let (distance, step) = (i128::from(self.stop) - i128::from(self.start), i128::from(self.step));
        ((distance + step - step.signum()) / step).clamp(0, i64::MAX.into()) as i64
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn at(&self, index: i64) -> i64 {
        self.start.wrapping_add(index.wrapping_mul(self.step))
    }

    pub fn values(self) -> impl DoubleEndedIterator<Item = i64> {
        (0..self.len()).map(move |index| self.at(index))
    }
}

pub struct Slice {
    pub start: Value,
    pub stop: Value,
    pub step: Value,
}

impl Slice {
    /// The positions that it picks from a sequence of this length.
    pub fn resolve(&self, vm: &mut Vm, length: i64) -> PyResult<Range> {
        let step = bound(vm, &self.step)?.unwrap_or(1);
        if step == 0 {
            return Err(value_error("slice step cannot be zero"));
        }
        let (lowest, highest) = if step > 0 { (0, length) } else { (-1, length - 1) };
        let clamp = |index: i64| (if index < 0 { index + length } else { index }).clamp(lowest, highest);
        let (first, last) = if step > 0 { (lowest, highest) } else { (highest, lowest) };
        let start = bound(vm, &self.start)?.map_or(first, clamp);
        Ok(Range { start, stop: bound(vm, &self.stop)?.map_or(last, clamp), step })
    }
}

fn bound(vm: &mut Vm, value: &Value) -> PyResult<Option<i64>> {
    if value.is_none() {
        return Ok(None);
    }
    match vm.try_index(value)? {
        Some(Value::Int(index)) => Ok(Some(index)),
        Some(Value::BigInt(huge)) => {
            Ok(Some(if huge.sign() == num_bigint::Sign::Minus { -i64::MAX } else { i64::MAX }))
        }
        _ => Err(type_error("slice indices must be integers or None or have an __index__ method")),
    }
}
