//! Turns values into text: literals, format specs and templates.

mod literals;
mod numbers;
mod percent;
mod spec;
mod template;

pub use literals::{MOST_DIGITS, ascii_escape, big_int_repr, bytes_repr, float_repr, is_printable, str_repr};
pub use percent::percent;
pub use spec::Spec;
pub use template::fill_template;

use crate::ops::sequences::check_length;
use crate::prelude::*;

/// Applies `!s`, `!r` or `!a`.
pub fn convert(vm: &mut Vm, value: &Value, conversion: Option<char>) -> PyResult {
    match conversion {
        None => Ok(value.clone()),
        Some('s') => vm.str(value).map(Value::Str),
        Some('r') => vm.repr(value).map(Value::Str),
        Some('a') => Ok(ascii_escape(&vm.repr(value)?).into()),
        Some(other) => Err(value_error(format!("Unknown conversion specifier {}", spec::shown(other)))),
    }
}

/// `__format__` of the built-in types.
pub fn builtin_format(vm: &mut Vm, value: &Value, spec: &str) -> PyResult<Str> {
    let text = match value.base() {
        _ if spec.is_empty() => return vm.str(value),
        Value::Str(text) => match Spec::parse(spec, value)? {
            spec if spec.kind == Some('s') => spec.text(text),
            spec => Err(spec.unknown_kind(value)),
        },
        Value::Float(number) => match Spec::parse(spec, value)? {
            spec if spec.kind.is_none_or(|kind| "eEfFgGn%".contains(kind)) => spec.float(*number),
            spec => Err(spec.unknown_kind(value)),
        },
        Value::Bool(_) | Value::Int(_) | Value::BigInt(_) => format_int(vm, value, Spec::parse(spec, value)?),
        _ => Err(type_error(format!("unsupported format string passed to {}.__format__", value.type_name()))),
    };
    Ok(Str::new(&text?))
}

fn format_int(vm: &mut Vm, value: &Value, spec: Spec) -> PyResult<String> {
    Err(value_error(match spec.kind.unwrap_or('d') {
        'e'..='g' | 'E'..='G' | '%' => return spec.float(vm.float(value)?),
        kind if !"bcdnoxX".contains(kind) => return Err(spec.unknown_kind(value)),
        _ if spec.precision.is_some() => "Precision not allowed in integer format specifier",
        _ if spec.drops_negative_zero => "Negative zero coercion (z) not allowed in integer format specifier",
        'c' if spec.sign.is_some() => "Sign not allowed with integer format specifier 'c'",
        'c' if spec.is_alternate => "Alternate form (#) not allowed with integer format specifier 'c'",
        'c' if value.as_int().is_none() => return Err(overflow_error("Python int too large to convert to C long")),
        'c' => return spec.character(value),
        _ => return spec.integer(value.base()),
    }))
}

/// Appends padding, unless a width is so large that it would exhaust memory.
pub fn push_repeated(text: &mut String, letter: char, count: usize) -> PyResult<()> {
    check_length::<u8>(count.checked_mul(letter.len_utf8()).and_then(|size| size.checked_add(text.len())))?;
    text.extend(std::iter::repeat_n(letter, count));
    Ok(())
}
