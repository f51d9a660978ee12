//! The built-ins that talk to the person running the program.

use super::exceptions::{EOF_ERROR, SYSTEM_EXIT};
use crate::host::Stream;
use crate::prelude::*;

pub static FUNCTIONS: &[Native] = &[
    Native::function("exit", exit),
    Native::function("help", |_, _| Err(unsupported("help()"))),
    Native::function("input", |vm, args| {
        if let (_, [Some(prompt)]) = args.optional::<0, 1>()? {
            let prompt = vm.str(prompt)?;
            vm.write(Stream::Stdout, &prompt);
        }
        let hint = "RDD Playground has no keyboard input. Put the value in a variable.";
        Err(PyErr::new(&EOF_ERROR, &["EOF when reading a line".into()]).with_hint(hint))
    }),
    Native::function("print", print),
    Native::function("quit", exit),
];

fn exit(_: &mut Vm, args: Args) -> PyResult {
    Err(PyErr::new(&SYSTEM_EXIT, &[args.bind([], ["code"])?.1[0].cloned().into()]))
}

/// What the program has put in `sys.stdout`, if anything.
fn replaced_stdout(vm: &Vm) -> Option<Value> {
    let Value::Module(sys) = vm.modules.get_text("sys")? else { return None };
    let original = sys.globals.get_text("__stdout__").unwrap_or_default();
    sys.globals.get_text("stdout").filter(|stdout| !stdout.is(&original))
}

fn text_or<'a>(given: Option<&'a Value>, name: &str, default: &'a str) -> PyResult<&'a str> {
    let Some(given) = given.filter(|given| !given.is_none()) else { return Ok(default) };
    let refuse = || type_error(format!("{name} must be None or a string, not {}", given.type_name()));
    given.as_str().map(Str::as_str).ok_or_else(refuse)
}

fn print(vm: &mut Vm, args: Args) -> PyResult {
    let [separator, end, file, flush] = args.only_keywords(["sep", "end", "file", "flush"])?;
    let (separator, end) = (text_or(separator, "sep", " ")?, text_or(end, "end", "\n")?);
    let file = file.filter(|file| !file.is_none()).cloned().or_else(|| replaced_stdout(vm));
    let mut line = String::new();
    let emit = |vm: &mut Vm, line: &mut String, text: &str| match &file {
        Some(Value::None) => Ok(()),
        Some(file) => vm.call_method(file, "write", &[text.into()]).map(drop),
        None => {
            line.push_str(text);
            Ok(())
        }
    };
    for (index, value) in args.positional.iter().enumerate() {
        if index > 0 {
            emit(vm, &mut line, separator)?;
        }
        // Showing an object may itself print, or fail.
        if !line.is_empty() && !matches!(value, Value::Str(_) | Value::Int(_) | Value::Float(_)) {
            vm.write(Stream::Stdout, &std::mem::take(&mut line));
        }
        let text = vm.str(value)?;
        emit(vm, &mut line, &text)?;
    }
    emit(vm, &mut line, end)?;
    match &file {
        None => vm.print(Stream::Stdout, &line)?,
        Some(file) if !file.is_none() && vm.flag(flush)? => _ = vm.call_method(file, "flush", &[])?,
        Some(_) => {}
    }
    Ok(Value::None)
}
