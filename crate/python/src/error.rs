//! Raised exceptions, and short ways to make them.

use std::cell::{Cell, RefCell};
use std::ptr::NonNull;

use crate::builtins::exceptions::{self, *};
use crate::prelude::*;
use crate::traceback::TracebackEntry;

pub type PyResult<T = Value> = Result<T, PyErr>;

/// An instance of `BaseException`.
pub struct PyErr(
    /// Owns one count of an `Rc`.
    WidePointer<Instance>,
);

impl Clone for PyErr {
    fn clone(&self) -> PyErr {
        PyErr::own(self.share())
    }
}

impl Drop for PyErr {
    fn drop(&mut self) {
        // SAFETY: this gives up the count that `own` took.
        unsafe { Rc::decrement_strong_count(self.0.get().as_ptr()) }
    }
}

/// The built-in part of every exception.
pub struct ExceptionState {
    pub args: RefCell<Tuple>,
    /// Innermost first.
    pub traceback: RefCell<Vec<TracebackEntry>>,
    pub cause: RefCell<Option<PyErr>>,
    pub context: RefCell<Option<PyErr>>,
    pub suppress_context: Cell<bool>,
    /// The object that lacked an attribute, or `Unbound`.
    pub(crate) searched: RefCell<Value>,
}

impl ExceptionState {
    pub fn new(args: &[Value]) -> ExceptionState {
        ExceptionState {
            args: RefCell::new(args.into()),
            traceback: RefCell::default(),
            cause: RefCell::default(),
            context: RefCell::default(),
            suppress_context: Cell::new(false),
            searched: RefCell::default(),
        }
    }
}

impl NativeObject for ExceptionState {
    fn spec(&self) -> &'static ClassSpec {
        &exceptions::BASE_EXCEPTION
    }
}

impl PyErr {
    fn own(instance: Rc<Instance>) -> PyErr {
        PyErr(WidePointer::new(NonNull::new(Rc::into_raw(instance).cast_mut()).expect("an `Rc` is never null")))
    }

    fn share(&self) -> Rc<Instance> {
        // SAFETY: the pointer is a living `Rc`'s, and the new owner is counted first.
        unsafe {
            Rc::increment_strong_count(self.0.get().as_ptr());
            Rc::from_raw(self.0.get().as_ptr())
        }
    }

    #[cold]
    pub fn new(spec: &'static ClassSpec, args: &[Value]) -> PyErr {
        PyErr::own(Instance::create(spec.class(), Value::native(ExceptionState::new(args))))
    }

    pub fn from_value(value: &Value) -> Option<PyErr> {
        match value {
            Value::Instance(instance) if value.as_native::<ExceptionState>().is_some() => {
                Some(PyErr::own(instance.clone()))
            }
            _ => None,
        }
    }

    pub fn value(&self) -> Value {
        Value::Instance(self.share())
    }

    pub fn instance(&self) -> &Instance {
        // SAFETY: it lives as long as this error holds its count.
        unsafe { self.0.get().as_ref() }
    }

    pub fn is(&self, other: &PyErr) -> bool {
        self.0.get() == other.0.get()
    }

    pub fn state(&self) -> &ExceptionState {
        self.instance().base.as_native().expect("checked when the error was made")
    }

    pub fn is_a(&self, spec: &'static ClassSpec) -> bool {
        self.instance().class.extends(&spec.class())
    }

    pub fn first_argument(&self) -> Value {
        self.state().args.borrow().first().cloned().into()
    }

    /// Attaches advice for the learner, which is shown beside the error and is no part of its message.
    pub fn with_hint(self, hint: impl Into<Value>) -> PyErr {
        self.instance().dict.set_text("__hint__", hint);
        self
    }

    pub fn hint(&self) -> Option<String> {
        Some(self.instance().dict.get_text("__hint__")?.as_str()?.to_string())
    }
}

impl From<PyErr> for Value {
    fn from(error: PyErr) -> Value {
        error.value()
    }
}

/// Turns one class of error into `None`.
pub fn catching<T>(spec: &'static ClassSpec, result: PyResult<T>) -> PyResult<Option<T>> {
    match result {
        Err(error) if error.is_a(spec) => Ok(None),
        other => other.map(Some),
    }
}

macro_rules! error_makers {
    ($($maker:ident => $spec:ident,)*) => {
        $(#[cold]
        pub fn $maker(message: impl Into<Value>) -> PyErr {
            PyErr::new(&$spec, &[message.into()])
        })*
    };
}

error_makers! {
    attribute_error => ATTRIBUTE_ERROR,
    import_error => IMPORT_ERROR,
    index_error => INDEX_ERROR,
    key_error => KEY_ERROR,
    memory_error => MEMORY_ERROR,
    name_error => NAME_ERROR,
    os_error => OS_ERROR,
    overflow_error => OVERFLOW_ERROR,
    recursion_error => RECURSION_ERROR,
    runtime_error => RUNTIME_ERROR,
    type_error => TYPE_ERROR,
    value_error => VALUE_ERROR,
    zero_division_error => ZERO_DIVISION_ERROR,
}

/// Refuses, by name, something that real Python or Spark can do.
#[cold]
pub fn unsupported(what: impl std::fmt::Display) -> PyErr {
    PyErr::new(&NOT_IMPLEMENTED_ERROR, &[format!("RDD Playground does not support {what}").into()])
}
