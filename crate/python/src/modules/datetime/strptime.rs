//! `strptime`. A number takes as many digits as it can, and gives one back if the rest would not match.

use super::civil::{Civil, MONTHS, WEEKDAYS, days_before, iso_day};
use super::iso::{digits, fraction, utc_offset};
use super::strftime::shorthand;
use crate::format::str_repr;
use crate::prelude::*;
use crate::vm::intrinsics::to_exception;

const DIRECTIVES: &str = "aAbBdfGHIjmMpSuUVwWyYzZ";
/// How long the regular expression is that CPython has for each of them.
const REGEX_LENGTHS: [u8; 23] =
    [34, 63, 54, 92, 41, 17, 15, 24, 26, 71, 26, 17, 12, 24, 12, 24, 31, 12, 24, 11, 15, 56, 14];
const REGEX_SIGNS: &str = r"\.^$*+?(){}[]|";

#[derive(Clone, Copy)]
enum Item {
    Letter(char),
    Spaces,
    Directive(char),
}

/// The fields, and the offset from UTC in seconds if the text has one.
pub fn parse(vm: &mut Vm, text: &str, format: &str) -> PyResult<(Civil, Option<i64>)> {
    let (mut items, mut found) = (Vec::with_capacity(format.len()), Vec::with_capacity(8));
    read_format(format, &mut items)?;
    if let Some(message) = repetition(&items) {
        let class = vm.import_member("re", "error")?;
        let error = vm.call(&class, &[message.into()])?;
        return Err(to_exception(vm, &error)?);
    }
    match consume(&items, text, &mut found) {
        None => Err(value_error(format!("time data {} does not match format {}", str_repr(text), str_repr(format)))),
        Some("") => assemble(&found),
        Some(rest) => Err(value_error(format!("unconverted data remains: {rest}"))),
    }
}

fn read_format(format: &str, items: &mut Vec<Item>) -> PyResult<()> {
    let mut letters = format.chars();
    while let Some(letter) = letters.next() {
        match (letter, if letter == '%' { letters.next() } else { None }) {
            ('%', None) => return Err(value_error(format!("stray % in format '{format}'"))),
            (_, Some('%')) => items.push(Item::Letter('%')),
            (_, Some('c')) => read_format("%a %b %d %H:%M:%S %Y", items)?,
            (_, Some(name @ ('x' | 'X'))) => read_format(shorthand(name).unwrap_or_default(), items)?,
            (_, Some(name)) if !DIRECTIVES.contains(name) => {
                let name = if name.is_whitespace() || REGEX_SIGNS.contains(name) { '%' } else { name };
                return Err(value_error(format!("'{name}' is a bad directive in format '{format}'")));
            }
            (_, Some(name)) => items.push(Item::Directive(name)),
            _ if !letter.is_whitespace() => items.push(Item::Letter(letter)),
            _ if matches!(items.last(), Some(Item::Spaces)) => {}
            _ => items.push(Item::Spaces),
        }
    }
    Ok(())
}

/// CPython makes a regular expression of the format, so a repeated directive is a `re.error` at a place in that.
fn repetition(items: &[Item]) -> Option<String> {
    let (mut groups, mut count, mut position) = ([0u8; 128], 0, "(?P<".len());
    for item in items {
        position += match *item {
            Item::Letter(letter) => 1 + usize::from(REGEX_SIGNS.contains(letter)),
            Item::Spaces => r"\s+".len(),
            Item::Directive(name) => {
                count += 1;
                let earlier = std::mem::replace(&mut groups[name as usize], count);
                if earlier > 0 {
                    let place = format!("as group {count}; was group {earlier} at position {position}");
                    return Some(format!("redefinition of group name '{name}' {place}"));
                }
                // The expression for an offset has two groups inside it.
                count += 2 * u8::from(name == 'z');
                REGEX_LENGTHS[DIRECTIVES.bytes().position(|known| known == name as u8)?].into()
            }
        };
    }
    None
}

/// Gives the text that is left over, and puts each directive's value in `found`, the last one first.
fn consume<'a>(items: &[Item], mut text: &'a str, found: &mut Vec<(char, i64)>) -> Option<&'a str> {
    for (index, item) in items.iter().enumerate() {
        text = match *item {
            Item::Letter(letter) => text.strip_prefix(|other: char| other.eq_ignore_ascii_case(&letter))?,
            Item::Spaces => text.strip_prefix(char::is_whitespace)?.trim_start(),
            Item::Directive(name) => {
                return (0..6).map_while(|attempt| reading(name, text, attempt)).flatten().find_map(|(value, rest)| {
                    consume(&items[index + 1..], rest, found).inspect(|_| found.push((name, value)))
                });
            }
        };
    }
    Some(text)
}

/// One way to read a directive, as its value and the text after it. `None` when the ways have run out.
fn reading(directive: char, text: &str, attempt: usize) -> Option<Option<(i64, &str)>> {
    let name_among = |names: &[&str], length: usize| {
        (attempt == 0).then(|| {
            (0..).zip(names).find_map(|(index, name)| {
                let name = &name[..length.min(name.len())];
                let (start, rest) = text.split_at_checked(name.len())?;
                start.eq_ignore_ascii_case(name).then_some((index, rest))
            })
        })
    };
    let (fewest, most, range) = match directive {
        'A' | 'a' => return name_among(&WEEKDAYS, if directive == 'a' { 3 } else { 9 }),
        'B' | 'b' => return name_among(&MONTHS, if directive == 'b' { 3 } else { 9 }),
        'p' => return name_among(&["am", "pm"], 2),
        'Z' => return name_among(&["utc", "gmt"], 3),
        'z' => return (attempt < 2).then(|| zone(text, attempt == 0)),
        'f' => return (attempt < 6).then(|| fraction(text, 6 - attempt)),
        'd' if text.starts_with(' ') => return (attempt == 0).then(|| digits(&text[1..], 1)),
        'd' => (1, 2, 1..=31),
        'G' | 'Y' => (4, 4, 0..=9999),
        'H' => (1, 2, 0..=23),
        'I' | 'm' => (1, 2, 1..=12),
        'j' => (1, 3, 1..=366),
        'M' => (1, 2, 0..=59),
        'S' => (1, 2, 0..=61),
        'u' => (1, 1, 1..=7),
        'V' if text.starts_with("00") => (1, 1, 0..=0),
        'w' => (1, 1, 0..=6),
        'y' => (2, 2, 0..=99),
        _ => (1, 2, 0..=53),
    };
    (fewest + attempt <= most).then(|| digits(text, most - attempt).filter(|(value, _)| range.contains(value)))
}

/// An offset from UTC, whose minutes and seconds are below 60.
fn zone(text: &str, with_seconds: bool) -> Option<(i64, &str)> {
    let minutes_end = if text.get(3..4) == Some(":") { 6 } else { 5 };
    let (offset, rest) = utc_offset(if with_seconds { text } else { text.get(..minutes_end)? }, 2)?;
    let (read, rest) = text.split_at(if with_seconds { text.len() } else { minutes_end } - rest.len());
    let mut tens = read.bytes().filter(u8::is_ascii_digit).step_by(2).skip(1);
    tens.all(|digit| digit < b'6').then_some((offset, rest))
}

/// Why the ISO year or week, if there is one, names no day.
fn iso_fault(has: impl Fn(&str) -> bool) -> Option<String> {
    let (year, week) = ("ISO year directive '%G'", "ISO week directive '%V'");
    let needs = |given, missing| {
        format!("{given} must be used with the {missing} and a weekday directive ('%A', '%a', '%w', or '%u').")
    };
    Some(match (has("G") && !has("Yy"), has("V"), has("Aawu")) {
        (true, true, true) if !has("j") => return None,
        (true, true, true) => {
            format!("Day of the year directive '%j' is not compatible with {year}. Use '%Y' instead.")
        }
        (true, ..) => needs(year, week),
        (false, true, false) if !has("UW") => needs(week, year),
        (false, true, true) if !has("UW") => {
            format!("{week} is incompatible with the year directive '%Y'. Use the ISO year '%G' instead.")
        }
        _ => return None,
    })
}

fn assemble(found: &[(char, i64)]) -> PyResult<(Civil, Option<i64>)> {
    if found.iter().any(|(name, _)| matches!(name, 'G' | 'V'))
        && let Some(fault) = iso_fault(|names| found.iter().any(|(name, _)| names.contains(*name)))
    {
        return Err(value_error(fault));
    }
    let value_of = |wanted: char| found.iter().find(|(name, _)| *name == wanted).map(|(_, value)| *value);
    let (mut civil, mut weekday, mut week) = (Civil::DEFAULT, None, None);
    for &(directive, value) in found.iter().rev() {
        match directive {
            'Y' => civil.year = value,
            'y' => civil.year = value + if value < 69 { 2000 } else { 1900 },
            'm' => civil.month = value,
            'B' | 'b' => civil.month = value + 1,
            'd' => civil.day = value,
            'H' => civil.hour = value,
            'I' => civil.hour = value % 12 + 12 * value_of('p').unwrap_or(0),
            'M' => civil.minute = value,
            'S' => civil.second = value,
            'f' => civil.microsecond = value,
            'A' | 'a' => weekday = Some(value),
            'u' | 'w' => weekday = Some((value + 6) % 7),
            'W' => week = Some((value, 0)),
            'U' => week = Some((value, 6)),
            _ => {}
        }
    }
    let new_year = days_before(civil.year, 1);
    // Week 1 starts on the year's first Monday for `%W`, and on its first Sunday for `%U`.
    let in_week = |(week, first_day): (i64, i64)| {
        // A year that starts on that day has no week 0, and CPython reads it as week 1.
        let lead = (first_day - new_year).rem_euclid(7);
        let start = new_year + lead + (week.max((lead == 0).into()) - 1) * 7;
        Some(start + (weekday? - first_day).rem_euclid(7))
    };
    let in_iso_week = || Some(iso_day(value_of('G')?, value_of('V')?, weekday? + 1));
    let day = value_of('j').map(|day| new_year + day - 1).or(week.and_then(in_week)).or_else(in_iso_week);
    Ok((day.map_or(civil, |day| civil.on_day(day)), value_of('z')))
}
