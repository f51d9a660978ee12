//! The methods of `str` that cut it into pieces.

use super::letters::is_space;
use super::{text_operand, this};
use crate::prelude::*;

pub static METHODS: &[Native] = &[
    Native::method("split", |vm, args| split(vm, args, false)),
    Native::method("rsplit", |vm, args| split(vm, args, true)),
    Native::method("splitlines", split_lines),
    Native::method("partition", |_, args| {
        let (text, separator) = (this(&args).as_str(), separator(&args.exactly::<1>()?[0])?);
        Ok(triple(text.split_once(separator).map_or([text, "", ""], |(head, tail)| [head, separator, tail])))
    }),
    Native::method("rpartition", |_, args| {
        let (text, separator) = (this(&args).as_str(), separator(&args.exactly::<1>()?[0])?);
        Ok(triple(text.rsplit_once(separator).map_or(["", "", text], |(head, tail)| [head, separator, tail])))
    }),
];

fn triple(parts: [&str; 3]) -> Value {
    Value::tuple(parts.map(Value::from))
}

fn separator(value: &Value) -> PyResult<&str> {
    Some(text_operand(value)?.as_str()).filter(|text| !text.is_empty()).ok_or_else(|| value_error("empty separator"))
}

/// A count that is unlimited where it is missing or negative.
pub(super) fn limit(vm: &mut Vm, most: Option<&Value>) -> PyResult<usize> {
    most.map_or(Ok(usize::MAX), |most| Ok(vm.index(most)?.try_into().unwrap_or(usize::MAX)))
}

fn split(vm: &mut Vm, args: Args, from_end: bool) -> PyResult {
    let (_, [given, most]) = args.bind([], ["sep", "maxsplit"])?;
    let (most, mut rest) = (limit(vm, most)?, this(&args).as_str());
    let separator = match given {
        None | Some(Value::None) => None,
        Some(given) if given.as_str().is_some() => Some(separator(given)?),
        Some(given) => return Err(type_error(format!("must be str or None, not {}", given.type_name()))),
    };
    let mut pieces = Vec::with_capacity((rest.len() / 4 + 1).min(12));
    if separator.is_none() && most == usize::MAX && this(&args).is_ascii() {
        let mut start = 0;
        for word in rest.as_bytes().split(|byte| is_space(char::from(*byte))) {
            if !word.is_empty() {
                pieces.push(Value::from(&rest[start..start + word.len()]));
            }
            start += word.len() + 1;
        }
        return Ok(Value::list(pieces));
    }
    loop {
        if separator.is_none() {
            rest = if from_end { rest.trim_end_matches(is_space) } else { rest.trim_start_matches(is_space) };
        }
        let cut = match (separator, from_end) {
            _ if pieces.len() == most => None,
            (None, false) => rest.split_once(is_space),
            (None, true) => rest.rsplit_once(is_space),
            // Fields are short, so a plain scan beats setting up a substring search for each.
            (Some(separator), false) if let &[byte] = separator.as_bytes() => {
                rest.bytes().position(|other| other == byte).map(|offset| (&rest[..offset], &rest[offset + 1..]))
            }
            (Some(separator), false) => rest.split_once(separator),
            (Some(separator), true) => rest.rsplit_once(separator),
        };
        let Some((head, tail)) = cut else { break };
        pieces.push(Value::from(if from_end { tail } else { head }));
        rest = if from_end { head } else { tail };
    }
    if separator.is_some() || !rest.is_empty() {
        pieces.push(rest.into());
    }
    if from_end {
        pieces.reverse();
    }
    Ok(Value::list(pieces))
}

fn split_lines(vm: &mut Vm, args: Args) -> PyResult {
    let keeps_ends = args.bind([], ["keepends"])?.1[0].map_or(Ok(0), |flag| vm.index(flag))? != 0;
    let ends_line = |letter| matches!(letter, '\n'..='\r' | '\x1c'..='\x1e' | '\u{85}' | '\u{2028}' | '\u{2029}');
    let (mut lines, mut rest) = (Vec::new(), this(&args).as_str());
    while !rest.is_empty() {
        let (line, after) = rest.split_once(ends_line).unwrap_or((rest, ""));
        let after = rest[line.len()..].strip_prefix("\r\n").unwrap_or(after);
        lines.push(if keeps_ends { &rest[..rest.len() - after.len()] } else { line }.into());
        rest = after;
    }
    Ok(Value::list(lines))
}
