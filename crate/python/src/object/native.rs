//! Functions, objects and iterators written in Rust.

use std::any::Any;
use std::cell::RefCell;

use crate::prelude::*;

pub type NativeFn = fn(&mut Vm, Args) -> PyResult;

pub struct Native {
    pub name: &'static str,
    pub kind: NativeKind,
    pub call: NativeFn,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NativeKind {
    /// Binds to nothing, so in a class it is a static method.
    Function,
    /// A function whose `args.this` is the calling module, where bytecode calls it directly.
    Scoped,
    /// `args.this` is an instance of the owning class or of a subclass.
    Method,
    /// `args.this` is the class.
    ClassMethod,
    /// A read-only attribute of `args.this`.
    Getter,
    /// An attribute that is read with no argument and set with one.
    Property,
}

impl Native {
    pub const fn function(name: &'static str, call: NativeFn) -> Native {
        Native { name, kind: NativeKind::Function, call }
    }

    pub const fn scoped(name: &'static str, call: NativeFn) -> Native {
        Native { name, kind: NativeKind::Scoped, call }
    }

    pub const fn method(name: &'static str, call: NativeFn) -> Native {
        Native { name, kind: NativeKind::Method, call }
    }

    pub const fn class_method(name: &'static str, call: NativeFn) -> Native {
        Native { name, kind: NativeKind::ClassMethod, call }
    }

    pub const fn getter(name: &'static str, call: NativeFn) -> Native {
        Native { name, kind: NativeKind::Getter, call }
    }

    pub const fn property(name: &'static str, call: NativeFn) -> Native {
        Native { name, kind: NativeKind::Property, call }
    }

    pub fn value(&'static self) -> Value {
        Value::Builtin(Builtin { native: self, owner: None })
    }
}

/// A native function as a value.
#[derive(Clone, Copy)]
pub struct Builtin {
    pub native: &'static Native,
    pub owner: Option<&'static ClassSpec>,
}

impl Builtin {
    pub fn qualified_name(&self) -> String {
        match self.owner {
            Some(owner) => format!("{}.{}", owner.name, self.native.name),
            None => self.native.name.to_owned(),
        }
    }
}

/// An object whose behaviour is all in its class's methods. It crosses threads if the class has `__reduce__`.
pub trait NativeObject: Any {
    fn spec(&self) -> &'static ClassSpec;

    /// What its `__iter__` iterates over, where that is all it does. Loops then skip the method.
    fn items(&self) -> Option<&Value> {
        None
    }
}

type Advance = dyn FnMut(&mut Vm) -> PyResult<Option<Value>>;

pub struct NativeIterator<F: ?Sized = Advance> {
    pub spec: &'static ClassSpec,
    /// What packing had to draw from it, last first.
    drawn: RefCell<Vec<Value>>,
    advance: RefCell<F>,
}

impl NativeIterator {
    #[inline]
    pub fn next(&self, vm: &mut Vm) -> PyResult<Option<Value>> {
        match self.advance.try_borrow_mut() {
            Ok(mut advance) => match advance(vm) {
                Ok(None) => Ok(self.drawn.borrow_mut().pop()),
                outcome => outcome,
            },
            Err(_) => Err(value_error("generator already executing")),
        }
    }

    /// Has an iterator that has ended give these items again.
    pub(crate) fn put_back(&self, items: &[Value]) {
        self.drawn.replace(items.iter().rev().cloned().collect());
    }
}

impl Value {
    /// An iterator of class `spec` (see `ClassSpec::iterator`) that calls `advance` for each item.
    pub fn iterator(
        spec: &'static ClassSpec,
        advance: impl FnMut(&mut Vm) -> PyResult<Option<Value>> + 'static,
    ) -> Value {
        Value::Iterator(Rc::new(NativeIterator { spec, drawn: RefCell::default(), advance: RefCell::new(advance) }))
    }
}
