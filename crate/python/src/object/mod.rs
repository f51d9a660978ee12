//! The data structures behind values.

mod arguments;
mod class;
mod dict;
mod dropping;
mod function;
mod list;
mod native;
mod range;
mod set;
pub(crate) mod short_bytes;
mod string;
mod tuple;
mod wide_pointer;

pub use arguments::Args;
pub use class::{Class, ClassSpec, Instance};
pub use dict::Dict;
pub use function::{Function, LoadedCode, Method, Module};
pub use list::List;
pub use native::{Builtin, Native, NativeFn, NativeIterator, NativeKind, NativeObject};
pub use range::{Range, Slice};
pub use set::Set;
pub use string::Str;
pub use tuple::Tuple;
pub(crate) use wide_pointer::WidePointer;
