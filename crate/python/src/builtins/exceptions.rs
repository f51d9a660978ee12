//! The built-in exception classes.

use super::codecs::ERROR_METHODS as CODEC_METHODS;
use crate::prelude::*;

pub static BASE_EXCEPTION: ClassSpec = ClassSpec::new("BaseException", &[METHODS])
    .constructed_by(|_, args| Ok(Value::native(ExceptionState::new(args.positional))))
    .with_attributes();

macro_rules! exceptions {
    ($($spec:ident $name:literal: $parent:ident $(+ $methods:ident)?,)*) => {
        $(pub static $spec: ClassSpec = ClassSpec::new($name, &[$($methods)?]).child_of(&$parent).with_attributes();)*
        pub(super) static ALL: &[&ClassSpec] = &[&BASE_EXCEPTION, $(&$spec),*];
    };
}

exceptions! {
    SYSTEM_EXIT "SystemExit": BASE_EXCEPTION + EXIT_METHODS,
    KEYBOARD_INTERRUPT "KeyboardInterrupt": BASE_EXCEPTION,
    GENERATOR_EXIT "GeneratorExit": BASE_EXCEPTION,
    EXCEPTION "Exception": BASE_EXCEPTION,
    ARITHMETIC_ERROR "ArithmeticError": EXCEPTION,
    FLOATING_POINT_ERROR "FloatingPointError": ARITHMETIC_ERROR,
    OVERFLOW_ERROR "OverflowError": ARITHMETIC_ERROR,
    ZERO_DIVISION_ERROR "ZeroDivisionError": ARITHMETIC_ERROR,
    ASSERTION_ERROR "AssertionError": EXCEPTION,
    ATTRIBUTE_ERROR "AttributeError": EXCEPTION,
    BUFFER_ERROR "BufferError": EXCEPTION,
    EOF_ERROR "EOFError": EXCEPTION,
    IMPORT_ERROR "ImportError": EXCEPTION + IMPORT_METHODS,
    MODULE_NOT_FOUND_ERROR "ModuleNotFoundError": IMPORT_ERROR,
    LOOKUP_ERROR "LookupError": EXCEPTION,
    INDEX_ERROR "IndexError": LOOKUP_ERROR,
    KEY_ERROR "KeyError": LOOKUP_ERROR + KEY_METHODS,
    MEMORY_ERROR "MemoryError": EXCEPTION,
    NAME_ERROR "NameError": EXCEPTION,
    UNBOUND_LOCAL_ERROR "UnboundLocalError": NAME_ERROR,
    OS_ERROR "OSError": EXCEPTION + OS_METHODS,
    CONNECTION_ERROR "ConnectionError": OS_ERROR,
    BROKEN_PIPE_ERROR "BrokenPipeError": CONNECTION_ERROR,
    CONNECTION_REFUSED_ERROR "ConnectionRefusedError": CONNECTION_ERROR,
    CONNECTION_RESET_ERROR "ConnectionResetError": CONNECTION_ERROR,
    FILE_EXISTS_ERROR "FileExistsError": OS_ERROR,
    FILE_NOT_FOUND_ERROR "FileNotFoundError": OS_ERROR,
    IS_A_DIRECTORY_ERROR "IsADirectoryError": OS_ERROR,
    NOT_A_DIRECTORY_ERROR "NotADirectoryError": OS_ERROR,
    PERMISSION_ERROR "PermissionError": OS_ERROR,
    TIMEOUT_ERROR "TimeoutError": OS_ERROR,
    REFERENCE_ERROR "ReferenceError": EXCEPTION,
    RUNTIME_ERROR "RuntimeError": EXCEPTION,
    NOT_IMPLEMENTED_ERROR "NotImplementedError": RUNTIME_ERROR,
    RECURSION_ERROR "RecursionError": RUNTIME_ERROR,
    STOP_ASYNC_ITERATION "StopAsyncIteration": EXCEPTION,
    STOP_ITERATION "StopIteration": EXCEPTION + STOP_METHODS,
    SYNTAX_ERROR "SyntaxError": EXCEPTION + SYNTAX_METHODS,
    INDENTATION_ERROR "IndentationError": SYNTAX_ERROR,
    TAB_ERROR "TabError": INDENTATION_ERROR,
    SYSTEM_ERROR "SystemError": EXCEPTION,
    TYPE_ERROR "TypeError": EXCEPTION,
    VALUE_ERROR "ValueError": EXCEPTION,
    UNICODE_ERROR "UnicodeError": VALUE_ERROR,
    UNICODE_DECODE_ERROR "UnicodeDecodeError": UNICODE_ERROR + CODEC_METHODS,
    UNICODE_ENCODE_ERROR "UnicodeEncodeError": UNICODE_ERROR + CODEC_METHODS,
    WARNING "Warning": EXCEPTION,
    DEPRECATION_WARNING "DeprecationWarning": WARNING,
    FUTURE_WARNING "FutureWarning": WARNING,
    IMPORT_WARNING "ImportWarning": WARNING,
    PENDING_DEPRECATION_WARNING "PendingDeprecationWarning": WARNING,
    RESOURCE_WARNING "ResourceWarning": WARNING,
    RUNTIME_WARNING "RuntimeWarning": WARNING,
    SYNTAX_WARNING "SyntaxWarning": WARNING,
    USER_WARNING "UserWarning": WARNING,
}

fn state<'a>(args: &Args<'a>) -> &'a ExceptionState {
    args.this_as()
}

fn arguments(args: &Args) -> Tuple {
    state(args).args.borrow().clone()
}

static METHODS: &[Native] = &[
    Native::method("__init__", |_, args| {
        if !args.names.is_empty() {
            return Err(type_error(format!("{}() takes no keyword arguments", args.this.type_name())));
        }
        state(&args).args.replace(args.positional.into());
        Ok(Value::None)
    }),
    Native::property("args", |vm, args| {
        if let [new] = args.positional {
            state(&args).args.replace(vm.collect(new)?.into());
        }
        Ok(Value::Tuple(arguments(&args)))
    }),
    Native::property("__cause__", |_, args| {
        if let [cause] = args.positional {
            state(&args).cause.replace(PyErr::from_value(cause));
        }
        Ok(state(&args).cause.borrow().clone().into())
    }),
    Native::getter("__context__", |_, args| Ok(state(&args).context.borrow().clone().into())),
    Native::getter("__suppress_context__", |_, args| Ok(state(&args).suppress_context.get().into())),
    Native::getter("__traceback__", |_, _| Ok(Value::None)),
    Native::method("add_note", |vm, args| {
        let notes = vm.try_attribute(args.this, "__notes__")?.unwrap_or_else(|| Value::list(Vec::new()));
        vm.set_attribute(args.this, &Str::new("__notes__"), Some(&notes))?;
        vm.call_method(&notes, "append", args.exactly::<1>()?)
    }),
    Native::method("with_traceback", |_, args| Ok(args.this.clone())),
    Native::method("__str__", message),
    Native::method("__repr__", |vm, args| {
        Ok(format!("{}({})", args.this.type_name(), vm.join_reprs(&arguments(&args))?).into())
    }),
    Native::method("__reduce__", |vm, args| {
        let attributes = vm.attribute(args.this, "__dict__")?;
        Ok(Value::tuple([args.this.class().into(), Value::Tuple(arguments(&args)), attributes]))
    }),
];

fn message(vm: &mut Vm, args: Args) -> PyResult {
    match &arguments(&args)[..] {
        [] => Ok("".into()),
        [only] => vm.str(only).map(Value::Str),
        several => vm.repr(&Value::tuple(several)).map(Value::Str),
    }
}

/// An attribute that is one of the arguments until the program sets it.
fn argument_property(args: Args, index: usize, least: usize) -> PyResult {
    let (Value::Instance(instance), given) = (args.this, arguments(&args)) else { unreachable!("it has attributes") };
    args.positional.iter().for_each(|value| instance.dict.set_text(args.callee, value.clone()));
    Ok(instance
        .dict
        .get_text(args.callee)
        .or_else(|| given.get(index).filter(|_| given.len() >= least).cloned())
        .into())
}

static EXIT_METHODS: &[Native] = &[Native::property("code", |_, args| argument_property(args, 0, 1))];

static STOP_METHODS: &[Native] = &[Native::property("value", |_, args| argument_property(args, 0, 1))];

static IMPORT_METHODS: &[Native] = &[
    Native::property("msg", |_, args| argument_property(args, 0, 1)),
    Native::property("name", |_, args| argument_property(args, usize::MAX, 0)),
];

static SYNTAX_METHODS: &[Native] = &[
    Native::property("msg", |_, args| argument_property(args, 0, 1)),
    Native::getter("lineno", |_, args| Ok(place_of_fault(&args).map(|(_, line)| line).into())),
    Native::method("__str__", |vm, args| match (message(vm, args)?, place_of_fault(&args)) {
        (Value::Str(text), Some((file, line))) => Ok(format!("{text} ({file}, line {line})").into()),
        (text, _) => Ok(text),
    }),
];

/// The file and line that did not compile.
fn place_of_fault(args: &Args) -> Option<(String, usize)> {
    let entries = state(args).traceback.borrow();
    let entry = entries.first().filter(|entry| entry.code.is_none())?;
    Some((entry.source.name.clone(), entry.source.line_number(entry.span.start)))
}

static KEY_METHODS: &[Native] = &[Native::method("__str__", |vm, args| match &arguments(&args)[..] {
    [key] => vm.repr(key).map(Value::Str),
    _ => message(vm, args),
})];

static OS_METHODS: &[Native] = &[
    Native::property("errno", |_, args| argument_property(args, 0, 2)),
    Native::property("strerror", |_, args| argument_property(args, 1, 2)),
    Native::property("filename", |_, args| argument_property(args, 2, 3)),
    Native::method("__str__", |vm, args| match &arguments(&args)[..] {
        [code, reason] => Ok(format!("[Errno {}] {}", vm.str(code)?, vm.str(reason)?).into()),
        [code, reason, file] => Ok(format!("[Errno {}] {}: {}", vm.str(code)?, vm.str(reason)?, vm.repr(file)?).into()),
        _ => message(vm, args),
    }),
];
