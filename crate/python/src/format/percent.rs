//! `template % values`.

use super::spec::{take, take_number};
use super::{Spec, convert};
use crate::builtins::int::INT;
use crate::prelude::*;

pub fn percent(vm: &mut Vm, template: &str, values: &Value) -> PyResult {
    let is_mapping = || {
        !matches!(values.base(), Value::Tuple(_) | Value::Str(_)) && values.class().lookup_text("__getitem__").is_some()
    };
    let mut pending = values.as_tuple().map_or(std::slice::from_ref(values), |items| items).iter();
    let (mut text, mut rest) = (String::new(), template);
    while let Some((literal, after)) = rest.split_once('%') {
        text.push_str(literal);
        rest = after;
        if take(&mut rest, "%").is_some() {
            text.push('%');
            continue;
        }
        let mut keyed = None;
        if take(&mut rest, "(").is_some() {
            if !is_mapping() {
                return Err(type_error("format requires a mapping"));
            }
            keyed = Some(vm.get_item(values, &take_key(&mut rest)?.into())?);
            pending = [].iter();
        }
        let mut next_value = || {
            let value = keyed.take().or_else(|| pending.next().cloned());
            value.ok_or_else(|| type_error("not enough arguments for format string"))
        };
        let spec = take_spec(&mut rest, &mut next_value)?;
        let Some(piece) = write(vm, spec, &next_value()?)? else {
            let (kind, index) = (spec.kind.unwrap_or_default(), template.chars().count() - rest.chars().count() - 1);
            let (shown, code) = (if matches!(kind, '\x1f'..='~') { kind } else { '?' }, u32::from(kind));
            return Err(value_error(format!("unsupported format character '{shown}' ({code:#x}) at index {index}")));
        };
        text.push_str(&piece);
    }
    if pending.next().is_some() && !is_mapping() {
        return Err(type_error("not all arguments converted during string formatting"));
    }
    Ok((text + rest).into())
}

fn take_key<'a>(rest: &mut &'a str) -> PyResult<&'a str> {
    let mut depth = 1;
    let end = rest.bytes().position(|byte| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        depth == 0
    });
    let (key, after) = rest.split_at(end.ok_or_else(|| value_error("incomplete format key"))?);
    *rest = &after[1..];
    Ok(key)
}

fn take_spec(rest: &mut &str, next_value: &mut dyn FnMut() -> PyResult) -> PyResult<Spec> {
    let mut spec = Spec::default();
    while let Some(flag) = take(rest, "-+ #0") {
        match flag {
            '-' => spec.align = Some('<'),
            '#' => spec.is_alternate = true,
            '0' => spec.fill = Some('0'),
            sign => spec.sign = spec.sign.max(Some(sign)),
        }
    }
    let mut take_count = |rest: &mut &str, c_type: &str| match take(rest, "*") {
        Some(_) => match next_value()? {
            count if let Some(count) = count.as_int().filter(|it| c_type != "int" || i32::try_from(*it).is_ok()) => {
                Ok(count)
            }
            count if matches!(count.base(), Value::Int(_) | Value::BigInt(_)) => {
                Err(overflow_error(format!("Python int too large to convert to C {c_type}")))
            }
            _ => Err(type_error("* wants int")),
        },
        None => Ok(take_number(rest)?.unwrap_or(0) as i64),
    };
    let width = take_count(rest, "ssize_t")?;
    spec.width = width.unsigned_abs().min(i32::MAX as u64) as usize;
    if take(rest, ".").is_some() {
        spec.precision = Some(take_count(rest, "int")?.clamp(0, i32::MAX.into()) as usize);
    }
    take(rest, "hlL");
    let mut letters = rest.chars();
    let kind = letters.next().ok_or_else(|| value_error("incomplete format"))?;
    *rest = letters.as_str();
    let is_left = spec.align.is_some() || width < 0;
    spec.fill = spec.fill.filter(|_| !is_left && !"srac".contains(kind));
    spec.align = Some(if is_left { '<' } else { spec.fill.map_or('>', |_| '=') });
    Ok(Spec { kind: Some(kind), ..spec })
}

/// `None` for an unknown kind.
fn write(vm: &mut Vm, spec: Spec, value: &Value) -> PyResult<Option<String>> {
    let kind = spec.kind.unwrap_or_default();
    let refuse = |needed| type_error(format!("%{kind} format: {needed} is required, not {}", value.type_name()));
    Ok(Some(match kind {
        's' | 'r' | 'a' => {
            let text = convert(vm, value, spec.kind)?;
            Spec { sign: None, is_alternate: false, ..spec }.text(&vm.str(&text)?)?
        }
        'd' | 'i' | 'u' => match vm.try_index(value)? {
            Some(number) => spec.integer(&number)?,
            None if value.class().lookup_text("__int__").is_none() => return Err(refuse("a real number")),
            None => spec.integer(&vm.construct(&INT.class(), Args::new(std::slice::from_ref(value)))?)?,
        },
        'o' | 'x' | 'X' => spec.integer(&vm.try_index(value)?.ok_or_else(|| refuse("an integer"))?)?,
        'e'..='g' | 'E'..='G' => spec.float(vm.float(value)?)?,
        'c' => match value.as_str() {
            Some(text) if text.char_count() == 1 => spec.pad("", text, '>')?,
            _ => spec.character(&vm.try_index(value)?.ok_or_else(|| type_error("%c requires int or char"))?)?,
        },
        _ => return Ok(None),
    }))
}
