//! Python's operators and protocols, as methods of the machine.
//!
//! Each has a `builtin_` half for the types that `Value` spells out, which those types' special methods
//! also call (see `builtins::slots`), and finds special methods for all other values.

pub(crate) mod arithmetic;
mod attribute;
pub(crate) mod compare;
mod convert;
pub(crate) mod hash;
pub(crate) mod item;
pub(crate) mod iterate;
pub mod numbers;
pub(crate) mod repr;
pub mod sequences;

pub use arithmetic::{BinaryOp, UnaryOp};
pub use compare::{CompareOp, plain_equal};
pub use hash::{hash_name, hash_text};
pub use repr::default_repr;

use crate::prelude::Value;

impl Value {
    /// Whether its operators are special methods.
    #[inline]
    pub fn is_dynamic(&self) -> bool {
        matches!(self, Value::Instance(_) | Value::Native(_) | Value::Class(_))
    }
}
