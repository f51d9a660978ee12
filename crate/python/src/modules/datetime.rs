//! `datetime`, `time` and `calendar`. What runs for each record is here; the classes are finished in Python.

mod civil;
mod iso;
mod moment;
mod strftime;
mod strptime;

use crate::prelude::*;
use crate::vm::Library;

fn text_argument<'a>(args: &Args<'a>, number: usize) -> PyResult<&'a Str> {
    let value = args.positional.get(number - 1).unwrap_or(&Value::None);
    let wrong_type = || format!("{}() argument {number} must be str, not {}", &args.callee[1..], value.type_name());
    value.as_str().ok_or_else(|| type_error(wrong_type().replace("NoneType", "None")))
}

static FUNCTIONS: &[Native] = &[
    // Each of these two gives microseconds since the year 1 and an offset from UTC in seconds, if the text has one.
    Native::function("_strptime", |vm, args| {
        let (civil, offset) = strptime::parse(vm, text_argument(&args, 1)?, text_argument(&args, 2)?)?;
        Ok(Value::pair(civil.checked()?.into(), offset.into()))
    }),
    Native::function("_fromisoformat", |_, args| {
        let [text, has_date, has_time] = args.exactly()?;
        let text = text.as_str().ok_or_else(|| type_error("fromisoformat: argument must be str"))?;
        let invalid = || value_error(format!("Invalid isoformat string: {}", crate::format::str_repr(text)));
        let parsed = iso::parse(text, has_date.as_int() == Some(1), has_time.as_int() == Some(1));
        let (civil, offset) = parsed.ok_or_else(invalid)?;
        Ok(Value::pair(civil.checked()?.into(), offset.into()))
    }),
];

static CLOCK: &[Native] = &[
    Native::function("_now", |vm, _| Ok((vm.world.host.now_ms() / 1000.0).into())),
    Native::function("_wait", |vm, args| {
        let milliseconds = vm.float(&args.exactly::<1>()?[0])? * 1000.0;
        let end = vm.world.host.now_ms() + milliseconds;
        while vm.world.host.now_ms() < end {
            // Single-thread wasm has no way to sleep, so it spins.
            #[cfg(any(not(target_arch = "wasm32"), target_feature = "atomics"))]
            std::thread::sleep(std::time::Duration::from_millis(1));
        }
        Ok(Value::None)
    }),
];

pub fn library() -> Library {
    static ALL: &[&[Native]] = &[FUNCTIONS];
    static CLASSES: &[&ClassSpec] = &[&moment::DATE, &moment::TIME, &moment::DATE_TIME];
    Library { functions: ALL, classes: CLASSES, source: include_str!("datetime.py") }
}

pub fn time_library() -> Library {
    static ALL: &[&[Native]] = &[CLOCK];
    Library { functions: ALL, source: include_str!("time.py"), ..Library::default() }
}
