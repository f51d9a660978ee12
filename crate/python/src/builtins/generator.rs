//! The class of generators.

use super::exceptions::{GENERATOR_EXIT, STOP_ITERATION};
use super::slots;
use crate::prelude::*;
use crate::vm::Resumed;
use crate::vm::intrinsics::to_exception;

pub static GENERATOR: ClassSpec = ClassSpec::new("generator", &[slots::VALUE, METHODS]);

static METHODS: &[Native] = &[
    Native::getter("__name__", |_, args| {
        let Value::Generator(generator) = args.this else { unreachable!("the receiver was checked") };
        Ok(generator.function.code().name.as_str().into())
    }),
    Native::getter("__qualname__", |_, args| {
        let Value::Generator(generator) = args.this else { unreachable!("the receiver was checked") };
        Ok(generator.function.code().qualified_name.as_str().into())
    }),
    Native::method("__iter__", |_, args| Ok(args.this.clone())),
    Native::method("__next__", |vm, args| resume(vm, args, Ok(Value::None))),
    Native::method("send", |vm, args| resume(vm, args, Ok(args.exactly::<1>()?[0].clone()))),
    Native::method("throw", |vm, args| {
        let ([class], [instance, _]) = args.optional()?;
        let error = to_exception(vm, instance.filter(|it| PyErr::from_value(it).is_some()).unwrap_or(class))?;
        resume(vm, args, Err(error))
    }),
    Native::method("close", |vm, args| match resume(vm, args, Err(PyErr::new(&GENERATOR_EXIT, &[]))) {
        Ok(_) => Err(runtime_error("generator ignored GeneratorExit")),
        Err(error) if error.is_a(&GENERATOR_EXIT) || error.is_a(&STOP_ITERATION) => Ok(Value::None),
        Err(error) => Err(error),
    }),
];

fn resume(vm: &mut Vm, args: Args, sent: PyResult) -> PyResult {
    let Value::Generator(generator) = args.this else { unreachable!("the receiver was checked") };
    match generator.resume(vm, sent)? {
        Resumed::Yielded(item) => Ok(item),
        Resumed::Returned(Value::None) => Err(PyErr::new(&STOP_ITERATION, &[])),
        Resumed::Returned(result) => Err(PyErr::new(&STOP_ITERATION, &[result])),
    }
}
