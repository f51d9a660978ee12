//! `str`.

mod layout;
pub mod letters;
mod search;
mod split;

use super::slots::*;
use crate::format;
use crate::ops::sequences::check_length;
use crate::prelude::*;

pub static STR: ClassSpec = ClassSpec::new(
    "str",
    &[
        VALUE,
        CONTAINER,
        GET_ITEM,
        JOIN_AND_REPEAT,
        PERCENT,
        METHODS,
        layout::METHODS,
        letters::METHODS,
        search::METHODS,
        split::METHODS,
    ],
)
.constructed_by(new);

fn new(vm: &mut Vm, args: Args) -> PyResult {
    match args.bind([], ["object", "encoding", "errors"])?.1 {
        [None, ..] => Ok("".into()),
        [Some(object), None, None] => vm.str(object).map(Value::Str),
        [Some(object), encoding, errors] => match object.base() {
            Value::Bytes(_) => {
                let or = |given: Option<&Value>, default: &str| given.cloned().unwrap_or_else(|| default.into());
                vm.call_method(object, "decode", &[or(encoding, "utf-8"), or(errors, "strict")])
            }
            Value::Str(_) => Err(type_error("decoding str is not supported")),
            _ => Err(type_error(format!("decoding to str: need a bytes-like object, {} found", object.type_name()))),
        },
    }
}

static METHODS: &[Native] = &[
    Native::method("encode", |_, args| super::codecs::encode(this(&args), args)),
    Native::method("format", |vm, args| format::fill_template(vm, this(&args), args, None)),
    Native::method("format_map", |vm, args| {
        format::fill_template(vm, this(&args), Args::new(&[]), Some(&args.exactly::<1>()?[0]))
    }),
    Native::method("join", join),
    Native::function("maketrans", make_translation),
    Native::method("translate", translate),
];

fn this<'a>(args: &Args<'a>) -> &'a Str {
    args.this.as_str().expect("a method's receiver is of its class")
}

/// Part of a string, which shares the whole where it is all of it.
fn part_of(whole: &Str, part: &str) -> Value {
    if part.len() == whole.len() { whole.clone().into() } else { part.into() }
}

/// An argument that must be a string. `role` starts the message, as in "replace() argument 1".
pub fn text_argument<'a>(value: &'a Value, role: &str) -> PyResult<&'a Str> {
    value.as_str().ok_or_else(|| {
        let given = if value.is_none() { Str::new("None") } else { value.type_name() };
        type_error(format!("{role} must be str, not {given}"))
    })
}

fn text_operand(value: &Value) -> PyResult<&Str> {
    value.as_str().ok_or_else(|| type_error(format!("must be str, not {}", value.type_name())))
}

/// The character with a code point that is in range.
pub fn character(code: u32) -> PyResult<char> {
    char::from_u32(code).ok_or_else(|| unsupported("lone surrogates in strings"))
}

fn join(vm: &mut Vm, args: Args) -> PyResult {
    let ([items], separator) = (args.exactly()?, this(&args));
    if !items.is_iterable() {
        return Err(type_error("can only join an iterable"));
    }
    let (items, mut size) = (vm.collect(items)?, 0usize);
    for (index, item) in items.iter().enumerate() {
        let Some(text) = item.as_str() else {
            let found = item.type_name();
            return Err(type_error(format!("sequence item {index}: expected str instance, {found} found")));
        };
        size = check_length::<u8>(size.checked_add(text.len() + separator.len()))?;
    }
    Ok(Str::joined(items.iter().filter_map(Value::as_str), Some(separator)).into())
}

fn code_of(letter: char) -> Value {
    Value::Int(u32::from(letter).into())
}

fn make_translation(vm: &mut Vm, args: Args) -> PyResult {
    let (([from], [to, dropped]), table) = (args.optional()?, Dict::default());
    let Some(to) = to else {
        let refusal = "if you give only one argument to maketrans it must be a dict";
        for (key, value) in from.as_dict().ok_or_else(|| type_error(refusal))?.items() {
            let key = match key.as_str().map(|text| text.parse()) {
                Some(Ok(letter)) => code_of(letter),
                Some(Err(_)) => return Err(value_error("string keys in translate table must be of length 1")),
                None if key.as_int().is_some() => key,
                None => return Err(type_error("keys in translate table must be strings or integers")),
            };
            table.insert(vm, key, value)?;
        }
        return Ok(table.into());
    };
    let to = text_argument(to, "maketrans() argument 2")?;
    let dropped = dropped.map(|dropped| text_argument(dropped, "maketrans() argument 3")).transpose()?;
    let refusal = "first maketrans argument must be a string if there is a second argument";
    let from = from.as_str().ok_or_else(|| type_error(refusal))?;
    if from.char_count() != to.char_count() {
        return Err(value_error("the first two maketrans arguments must have equal length"));
    }
    for (old, new) in from.chars().zip(to.chars()) {
        table.insert(vm, code_of(old), code_of(new))?;
    }
    for letter in dropped.map_or("", Str::as_str).chars() {
        table.insert(vm, code_of(letter), Value::None)?;
    }
    Ok(table.into())
}

fn translate(vm: &mut Vm, args: Args) -> PyResult {
    let ([table], text) = (args.exactly()?, this(&args));
    let mut translated = String::with_capacity(text.len());
    for letter in text.chars() {
        let found = match table {
            Value::Dict(table) => table.get(vm, &code_of(letter))?,
            _ => catching(&super::exceptions::LOOKUP_ERROR, vm.get_item(table, &code_of(letter)))?,
        };
        match found.as_ref().map(Value::base) {
            None => translated.push(letter),
            Some(Value::None) => {}
            Some(Value::Str(text)) => translated.push_str(text),
            Some(other) => match other.as_int() {
                Some(code @ 0..0x11_0000) => translated.push(character(code as u32)?),
                Some(_) => return Err(value_error("character mapping must be in range(0x110000)")),
                None => return Err(type_error("character mapping must return integer, None or str")),
            },
        }
    }
    Ok(translated.into())
}
