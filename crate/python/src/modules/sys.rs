//! `sys`.

use crate::compile::Code;
use crate::host::Stream;
use crate::prelude::*;
use crate::vm::Library;

/// Frames live on the heap, so a runaway recursion under a higher limit would take all the memory.
const HIGHEST_RECURSION_LIMIT: i64 = 1_000_000;

static FUNCTIONS: &[Native] = &[
    Native::function("_argv", |vm, _| Ok(Value::list(vm.world.argv.iter().map(|it| it.as_str().into()).collect()))),
    Native::function("_modules", |vm, _| Ok(Value::Dict(vm.modules.clone()))),
    Native::function("_site", site),
    Native::function("_write", |vm, args| {
        let [descriptor, text] = args.exactly()?;
        let wrong_type = || type_error(format!("write() argument must be str, not {}", text.type_name()));
        let text = text.as_str().ok_or_else(wrong_type)?;
        vm.print(if descriptor.as_int() == Some(2) { Stream::Stderr } else { Stream::Stdout }, text)?;
        Ok(text.char_count().into())
    }),
    Native::function("exception", |vm, args| args.exactly::<0>().map(|_| vm.handling.clone().into())),
    Native::function("getrecursionlimit", |vm, args| args.exactly::<0>().map(|_| vm.recursion_limit.into())),
    Native::function("setrecursionlimit", |vm, args| match vm.index(&args.exactly::<1>()?[0])? {
        ..1 => Err(value_error("recursion limit must be greater or equal than 1")),
        limit => {
            vm.recursion_limit = limit.min(HIGHEST_RECURSION_LIMIT) as usize;
            Ok(Value::None)
        }
    }),
];

/// The file, line number, function and line of the program's call that is running.
fn site(vm: &mut Vm, _: Args) -> PyResult {
    let Some(program) = &vm.program else {
        return Ok(Value::tuple(["<task>".into(), Value::Int(0), "<module>".into(), "".into()]));
    };
    let (mut code, at): (&Code, u32) = (program, vm.site.start);
    while let Some(inner) = code.children.iter().find(|child| (child.span.start..child.span.end).contains(&at)) {
        code = inner;
    }
    let (source, number) = (&code.source, code.source.line_number(at));
    let line = source.line(number).1.trim();
    Ok(Value::tuple([source.name.as_str().into(), number.into(), code.name.as_str().into(), line.into()]))
}

pub fn library() -> Library {
    static ALL: &[&[Native]] = &[FUNCTIONS];
    Library { functions: ALL, source: include_str!("sys.py"), ..Library::default() }
}
