//! The values of one key after grouping. It is native, as a job makes one for each key.

use rdd_python::ops::default_repr;
use rdd_python::prelude::*;
use rdd_python::vm::Library;

pub struct ResultIterable {
    pub data: Value,
}

impl NativeObject for ResultIterable {
    fn spec(&self) -> &'static ClassSpec {
        &RESULT_ITERABLE
    }

    fn items(&self) -> Option<&Value> {
        Some(&self.data)
    }
}

pub fn library() -> Library {
    static CLASSES: &[&ClassSpec] = &[&RESULT_ITERABLE];
    Library { classes: CLASSES, ..Library::default() }
}

static RESULT_ITERABLE: ClassSpec =
    ClassSpec::new("ResultIterable", &[METHODS]).in_module("pyspark.resultiterable").constructed_by(|_, args| {
        let ([data], []) = args.bind(["data"], [])?;
        Ok(Value::native(ResultIterable { data: data.clone() }))
    });

static METHODS: &[Native] = &[
    Native::method("__iter__", |vm, args| vm.iter(data(args))),
    Native::method("__len__", length),
    Native::method("__reduce__", |_, args| {
        Ok(Value::pair(args.this.class().into(), Value::tuple([data(args).clone()])))
    }),
    Native::method("__repr__", |vm, args| {
        crate::hints::note_printed_group(vm);
        Ok(default_repr(args.this).into())
    }),
    Native::class_method("__class_getitem__", |_, args| Ok(args.this.clone())),
    Native::getter("data", |_, args| Ok(data(args).clone())),
    Native::getter("index", |_, _| Ok(Value::Int(0))),
    Native::getter("maxindex", length),
];

fn data<'a>(args: Args<'a>) -> &'a Value {
    &args.this_as::<ResultIterable>().data
}

fn length(vm: &mut Vm, args: Args) -> PyResult {
    vm.len(data(args)).map(Value::Int)
}
