//! `operator`.

use super::functools::Prefilled;
use crate::builtins::object::attribute_name;
use crate::prelude::*;
use crate::vm::Library;

pub fn library() -> Library {
    static ALL: &[&[Native]] = &[OPERATORS, FUNCTIONS];
    static CLASSES: &[&ClassSpec] = &[&ATTRIBUTE_GETTER, &ITEM_GETTER, &METHOD_CALLER];
    Library { functions: ALL, classes: CLASSES, source: include_str!("operator.py") }
}

#[inline(never)]
fn binary(vm: &mut Vm, args: Args, op: BinaryOp) -> PyResult {
    let [left, right] = args.exactly()?;
    vm.binary(op, left, right)
}

#[inline(never)]
fn in_place(vm: &mut Vm, args: Args, op: BinaryOp) -> PyResult {
    let [left, right] = args.exactly()?;
    vm.in_place(op, left, right)
}

#[inline(never)]
fn compare(vm: &mut Vm, args: Args, op: CompareOp) -> PyResult {
    let [left, right] = args.exactly()?;
    vm.compare(op, left, right)
}

#[inline(never)]
fn unary(vm: &mut Vm, args: Args, op: UnaryOp) -> PyResult {
    vm.unary(op, &args.exactly::<1>()?[0])
}

macro_rules! operators {
    ($($apply:ident $kind:ident: $($name:literal $op:ident),*;)*) => {
        &[$($(Native::function($name, |vm, args| $apply(vm, args, $kind::$op)),)*)*]
    };
}

static OPERATORS: &[Native] = operators! {
    binary BinaryOp: "add" Add, "sub" Sub, "mul" Mul, "matmul" MatMul, "truediv" TrueDiv, "floordiv" FloorDiv,
        "mod" Mod, "pow" Pow, "lshift" LShift, "rshift" RShift, "and_" And, "or_" Or, "xor" Xor;
    in_place BinaryOp: "iadd" Add, "isub" Sub, "imul" Mul, "imatmul" MatMul, "itruediv" TrueDiv, "ifloordiv" FloorDiv,
        "imod" Mod, "ipow" Pow, "ilshift" LShift, "irshift" RShift, "iand" And, "ior" Or, "ixor" Xor;
    compare CompareOp: "eq" Eq, "ne" Ne, "lt" Lt, "le" Le, "gt" Gt, "ge" Ge;
    unary UnaryOp: "neg" Negative, "pos" Positive, "invert" Invert, "inv" Invert, "abs" Absolute;
};

static FUNCTIONS: &[Native] = &[
    Native::function("concat", |vm, args| check_joinable(args).and_then(|()| binary(vm, args, BinaryOp::Add))),
    Native::function("iconcat", |vm, args| check_joinable(args).and_then(|()| in_place(vm, args, BinaryOp::Add))),
    Native::function("index", |vm, args| vm.integer(&args.exactly::<1>()?[0])),
];

fn check_joinable(args: Args) -> PyResult<()> {
    let [left, _] = args.exactly()?;
    let refuse = || type_error(format!("'{}' object can't be concatenated", left.type_name()));
    left.is_iterable().then_some(()).ok_or_else(refuse)
}

struct Getter {
    spec: &'static ClassSpec,
    keys: Tuple,
}

impl NativeObject for Getter {
    fn spec(&self) -> &'static ClassSpec {
        self.spec
    }
}

static ITEM_GETTER: ClassSpec =
    ClassSpec::new("itemgetter", &[GETTER, &[Native::method("__call__", |vm, args| get(vm, args, Vm::get_item))]])
        .in_c_module("operator")
        .constructed_by(|_, args| getter(&ITEM_GETTER, args));

static ATTRIBUTE_GETTER: ClassSpec =
    ClassSpec::new("attrgetter", &[GETTER, &[Native::method("__call__", |vm, args| get(vm, args, follow_path))]])
        .in_c_module("operator")
        .constructed_by(|_, args| getter(&ATTRIBUTE_GETTER, args));

static GETTER: &[Native] = &[
    Native::method("__repr__", |vm, args| {
        Ok(format!("{}({})", args.this.type_name(), vm.join_reprs(&args.this_as::<Getter>().keys)?).into())
    }),
    Native::method("__reduce__", |_, args| {
        Ok(Value::pair(args.this.class().into(), Value::Tuple(args.this_as::<Getter>().keys.clone())))
    }),
];

fn getter(spec: &'static ClassSpec, args: Args) -> PyResult {
    match args.all()? {
        [] => Err(type_error(format!("{} expected 1 argument, got 0", spec.name))),
        keys => Ok(Value::native(Getter { spec, keys: keys.into() })),
    }
}

fn get(vm: &mut Vm, args: Args, fetch: fn(&mut Vm, &Value, &Value) -> PyResult) -> PyResult {
    match (args.all()?, &args.this_as::<Getter>().keys[..]) {
        ([object], [key]) => fetch(vm, object, key),
        ([object], keys) => {
            keys.iter().map(|key| fetch(vm, object, key)).collect::<PyResult<Vec<_>>>().map(Value::tuple)
        }
        (given, _) => Err(type_error(format!("{} expected 1 argument, got {}", args.this.spec().name, given.len()))),
    }
}

fn follow_path(vm: &mut Vm, object: &Value, path: &Value) -> PyResult {
    match attribute_name(path)? {
        name if !name.contains('.') => vm.get_attribute(object, name),
        path => path.split('.').try_fold(object.clone(), |owner, name| vm.attribute(&owner, name)),
    }
}

static METHOD_CALLER: ClassSpec = ClassSpec::new("methodcaller", &[Prefilled::METHODS, CALLER])
    .in_c_module("operator")
    .constructed_by(|_, args| match args.split_first() {
        Some((name @ Value::Str(_), rest)) => Ok(Prefilled::value(&METHOD_CALLER, name, rest)),
        Some(_) => Err(type_error("method name must be a string")),
        None => Err(type_error("methodcaller needs at least one argument, the method name")),
    });

static CALLER: &[Native] = &[Native::method("__call__", |vm, args| {
    let call: &Prefilled = args.this_as();
    let method = vm.get_attribute(&args.exactly::<1>()?[0], attribute_name(&call.target)?)?;
    vm.call_spread(&method, &call.positional, &call.keywords)
})];
