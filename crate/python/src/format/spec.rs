//! Format specs, such as `>10,.2f`: reading one, and padding text as it asks.

use super::push_repeated;
use crate::prelude::*;

#[derive(Clone, Copy, Default)]
pub struct Spec {
    pub fill: Option<char>,
    pub align: Option<char>,
    pub sign: Option<char>,
    pub drops_negative_zero: bool,
    pub is_alternate: bool,
    pub width: usize,
    pub grouping: Option<char>,
    pub precision: Option<usize>,
    pub kind: Option<char>,
}

/// Removes the first character if it is one of `choices`.
pub(super) fn take(rest: &mut &str, choices: &str) -> Option<char> {
    let letter = rest.chars().next().filter(|letter| choices.contains(*letter))?;
    *rest = &rest[letter.len_utf8()..];
    Some(letter)
}

pub(super) fn take_number(rest: &mut &str) -> PyResult<Option<usize>> {
    let (digits, after) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
    *rest = after;
    let parse = || digits.parse::<i64>().map_err(|_| value_error("Too many decimal digits in format string"));
    Ok((!digits.is_empty()).then(parse).transpose()?.map(|number| number.min(i32::MAX.into()) as usize))
}

impl Spec {
    pub fn parse(text: &str, value: &Value) -> PyResult<Spec> {
        const ALIGNMENTS: &str = "<>=^";
        let (mut spec, mut letters, is_text) = (Spec::default(), text.chars(), value.as_str().is_some());
        let (first, mut rest) = (letters.next(), letters.as_str());
        spec.align = take(&mut rest, ALIGNMENTS);
        if spec.align.is_some() {
            spec.fill = first;
        } else {
            rest = text;
            spec.align = take(&mut rest, ALIGNMENTS);
        }
        spec.sign = take(&mut rest, "+- ");
        spec.drops_negative_zero = take(&mut rest, "z").is_some();
        spec.is_alternate = take(&mut rest, "#").is_some();
        if spec.fill.is_none() && take(&mut rest, "0").is_some() {
            spec.fill = Some('0');
            spec.align = spec.align.or((!is_text).then_some('='));
        }
        spec.width = take_number(&mut rest)?.unwrap_or(0);
        spec.grouping = take(&mut rest, ",_");
        if spec.grouping.is_some_and(|grouping| rest.starts_with(if grouping == ',' { '_' } else { ',' })) {
            return Err(value_error("Cannot specify both ',' and '_'."));
        }
        if take(&mut rest, ".").is_some() {
            let precision = take_number(&mut rest)?;
            spec.precision = Some(precision.ok_or_else(|| value_error("Format specifier missing precision"))?);
        }
        if rest.chars().nth(1).is_some() {
            let class = value.type_name();
            return Err(value_error(format!("Invalid format specifier '{text}' for object of type '{class}'")));
        }
        spec.kind = rest.chars().next().or(is_text.then_some('s'));
        match spec.grouping.zip(spec.kind) {
            None | Some((_, 'd' | 'e'..='g' | 'E'..='G' | '%') | ('_', 'b' | 'o' | 'x' | 'X')) => Ok(spec),
            Some((grouping, kind)) => Err(value_error(format!("Cannot specify '{grouping}' with '{}'.", shown(kind)))),
        }
    }

    pub(super) fn unknown_kind(&self, value: &Value) -> PyErr {
        let (kind, class) = (self.kind.map(shown).unwrap_or_default(), value.type_name());
        value_error(format!("Unknown format code '{kind}' for object of type '{class}'"))
    }

    /// Fills the width. `=` alignment puts the filling between `lead` and `body`.
    pub(super) fn pad(&self, lead: &str, body: &str, default_align: char) -> PyResult<String> {
        let spare = self.width.saturating_sub(lead.len() + body.chars().count());
        let (before, between) = match self.align.unwrap_or(default_align) {
            '>' => (spare, 0),
            '^' => (spare / 2, 0),
            '=' => (0, spare),
            _ => (0, 0),
        };
        let mut text = String::with_capacity(lead.len() + body.len());
        for (count, part) in [(before, lead), (between, body), (spare - before - between, "")] {
            push_repeated(&mut text, self.fill.unwrap_or(' '), count)?;
            text.push_str(part);
        }
        Ok(text)
    }

    pub(super) fn text(&self, text: &Str) -> PyResult<String> {
        let refused = match self.sign {
            Some(' ') => "Space",
            Some(_) => "Sign",
            None if self.drops_negative_zero => "Negative zero coercion (z)",
            None if self.is_alternate => "Alternate form (#)",
            None if self.align == Some('=') => "'=' alignment",
            None => {
                return self.pad("", &text[..self.precision.map_or(text.len(), |most| text.byte_offset(most))], '<');
            }
        };
        Err(value_error(format!("{refused} not allowed in string format specifier")))
    }
}

pub(super) fn shown(kind: char) -> String {
    if matches!(kind, '!'..='\x7f') { kind.into() } else { format!("\\x{:x}", u32::from(kind)) }
}
