//! Picks the partition that a record goes to, exactly as PySpark does.

use rdd_python::prelude::*;

use super::Shuffle;
use crate::trace::Rule;

/// PySpark's hash: Python's, but the same on every machine for `None` and tuples that hold it.
pub fn portable_hash(vm: &mut Vm, key: &Value) -> PyResult<i64> {
    if key.is_none() {
        return Ok(0);
    }
    let Some(items) = key.as_tuple() else { return vm.hash(key) };
    vm.nested("", |vm| {
        let mix = |hash: i64, item| Ok((hash ^ portable_hash(vm, item)?).wrapping_mul(1_000_003) & i64::MAX);
        Ok(items.iter().try_fold(0x34_5678, mix)? ^ items.len() as i64)
    })
}

/// A rule for keys, unpacked for one task.
pub enum KeyRouter {
    Hash,
    Range { bounds: Vec<Value>, key_function: Value, ascending: bool },
    Custom(Value),
}

impl KeyRouter {
    /// `None` where the shuffle ignores keys.
    pub fn of(vm: &mut Vm, shuffle: &Shuffle) -> PyResult<Option<KeyRouter>> {
        let router = shuffle.router.first(vm)?;
        Ok(Some(match shuffle.rule {
            Rule::Batches => return Ok(None),
            Rule::Hash => KeyRouter::Hash,
            Rule::Custom => KeyRouter::Custom(router),
            Rule::Range { ascending, .. } => {
                let (bounds, key_function) = vm.unpack_pair(&router)?;
                KeyRouter::Range { bounds: vm.collect(&bounds)?, key_function, ascending }
            }
        }))
    }

    /// The partition, and the number that it is the remainder of.
    #[inline]
    pub fn route(&self, vm: &mut Vm, key: &Value, partitions: usize) -> PyResult<(usize, Option<Value>)> {
        let code = match self {
            KeyRouter::Hash if partitions > 0 => {
                let hash = portable_hash(vm, key)?;
                return Ok((hash.rem_euclid(partitions as i64) as usize, Some(Value::Int(hash))));
            }
            KeyRouter::Hash => Value::Int(portable_hash(vm, key)?),
            KeyRouter::Custom(function) => vm.call_moving(function, [key.clone()])?,
            KeyRouter::Range { bounds, key_function, ascending } => {
                let key =
                    if key_function.is_none() { key.clone() } else { vm.call_moving(key_function, [key.clone()])? };
                let (mut low, mut high) = (0, bounds.len());
                while low < high {
                    let middle = (low + high) / 2;
                    if vm.holds(CompareOp::Lt, &bounds[middle], &key)? { low = middle + 1 } else { high = middle }
                }
                return Ok((if *ascending { low } else { bounds.len() - low }, None));
            }
        };
        let remainder = vm.binary(BinaryOp::Mod, &code, &partitions.into())?;
        match vm.try_index(&remainder)? {
            Some(Value::Int(to)) if (0..partitions as i64).contains(&to) => Ok((to as usize, Some(code))),
            _ => Err(type_error("required argument is not an integer")),
        }
    }
}
