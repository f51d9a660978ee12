//! The parts of `functools` that run for each record.

use crate::prelude::*;
use crate::vm::Library;

pub fn library() -> Library {
    static ALL: &[&[Native]] = &[&[Native::function("reduce", reduce)]];
    static CLASSES: &[&ClassSpec] = &[&PARTIAL];
    Library { functions: ALL, classes: CLASSES, source: include_str!("functools.py") }
}

fn reduce(vm: &mut Vm, args: Args) -> PyResult {
    let ([function, iterable], [initial]) = args.optional()?;
    if !iterable.is_iterable() {
        return Err(type_error("reduce() arg 2 must support iteration"));
    }
    let iterator = vm.iter(iterable)?;
    let first = if initial.is_some() { initial.cloned() } else { vm.next(&iterator)? };
    let mut result = first.ok_or_else(|| type_error("reduce() of empty iterable with no initial value"))?;
    while let Some(item) = vm.next(&iterator)? {
        result = vm.call_moving(function, [result, item])?;
    }
    Ok(result)
}

/// A call with some arguments already given: a `partial` or a `methodcaller`.
pub struct Prefilled {
    spec: &'static ClassSpec,
    pub target: Value,
    pub positional: Tuple,
    pub keywords: Rc<Dict>,
}

impl NativeObject for Prefilled {
    fn spec(&self) -> &'static ClassSpec {
        self.spec
    }
}

impl Prefilled {
    pub const METHODS: &[Native] = &[
        Native::method("__repr__", |vm, args| {
            let call: &Prefilled = args.this_as();
            let mut text = vm.join_reprs(&call.target_and_positional())?;
            for (name, value) in call.keywords.items() {
                text += &format!(", {}={}", vm.str(&name)?, vm.repr(&value)?);
            }
            Ok(format!("{}({text})", args.this.type_name()).into())
        }),
        Native::method("__reduce__", |vm, args| {
            let (call, attributes) = (args.this_as::<Prefilled>(), vm.try_attribute(args.this, "__dict__")?);
            let positional = Value::list(call.target_and_positional());
            let arguments = Value::tuple([args.this.class().into(), positional, Value::Dict(call.keywords.clone())]);
            Ok(Value::tuple([CALL.value(), arguments, attributes.into()]))
        }),
    ];

    pub fn value(spec: &'static ClassSpec, target: &Value, args: Args) -> Value {
        let keywords = Rc::new(Dict::default());
        args.keywords().for_each(|(name, value)| keywords.set_name(name, value.clone()));
        Value::native(Prefilled { spec, target: target.clone(), positional: args.positional.into(), keywords })
    }

    fn target_and_positional(&self) -> Vec<Value> {
        [std::slice::from_ref(&self.target), &self.positional].concat()
    }
}

/// Lets a `__reduce__` recipe pass keywords.
static CALL: Native = Native::function("call", |vm, args| match args.exactly()? {
    [callable, positional, Value::Dict(keywords)] => {
        let positional = vm.collect(positional)?;
        vm.call_spread(callable, &positional, keywords)
    }
    _ => Err(type_error("keywords must be a dict")),
});

static PARTIAL: ClassSpec = ClassSpec::new("partial", &[Prefilled::METHODS, PARTIAL_METHODS])
    .in_c_module("functools")
    .with_attributes()
    .constructed_by(|_, args| match args.split_first() {
        Some((function, rest)) if function.is_callable() => Ok(Prefilled::value(&PARTIAL, function, rest)),
        Some(_) => Err(type_error("the first argument must be callable")),
        None => Err(type_error("type 'partial' takes at least one argument")),
    });

static PARTIAL_METHODS: &[Native] = &[
    Native::getter("func", |_, args| Ok(args.this_as::<Prefilled>().target.clone())),
    Native::getter("args", |_, args| Ok(Value::Tuple(args.this_as::<Prefilled>().positional.clone()))),
    Native::getter("keywords", |_, args| Ok(Value::Dict(args.this_as::<Prefilled>().keywords.clone()))),
    Native::method("__call__", |vm, args| {
        let call: &Prefilled = args.this_as();
        let positional = [&call.positional, args.positional].concat();
        if args.names.is_empty() {
            return vm.call_spread(&call.target, &positional, &call.keywords);
        }
        let keywords = Dict::clone(&call.keywords);
        args.keywords().for_each(|(name, value)| keywords.set_name(name, value.clone()));
        vm.call_spread(&call.target, &positional, &keywords)
    }),
];
