//! Kinds and cases of characters, and the methods of `str` that test or change them.

use unicode_ident::{is_xid_continue, is_xid_start};

use super::this;
use crate::format::is_printable;
use crate::prelude::*;

pub static METHODS: &[Native] = &[
    Native::method("isalnum", |_, args| each_is(args, is_alphanumeric, false)),
    Native::method("isalpha", |_, args| each_is(args, is_alphabetic, false)),
    Native::method("isascii", |_, args| each_is(args, |letter| letter.is_ascii(), true)),
    Native::method("isdecimal", |_, args| each_is(args, |letter| decimal_value(letter).is_some(), false)),
    Native::method("isdigit", |_, args| each_is(args, is_digit, false)),
    Native::method("isnumeric", |_, args| each_is(args, is_numeric, false)),
    Native::method("isprintable", |_, args| each_is(args, is_printable, true)),
    Native::method("isspace", |_, args| each_is(args, is_space, false)),
    Native::method("islower", |_, args| is_all_in_case(args, char::is_lowercase)),
    Native::method("isupper", |_, args| is_all_in_case(args, char::is_uppercase)),
    Native::method("istitle", is_title),
    Native::method("isidentifier", |_, args| {
        let mut letters = receiver(args)?.chars();
        let starts_well = letters.next().is_some_and(|first| first == '_' || is_xid_start(first));
        Ok((starts_well && letters.all(is_xid_continue)).into())
    }),
    Native::method("lower", |_, args| {
        let text = receiver(args)?;
        Ok(this(&args).map_ascii(u8::to_ascii_lowercase).map_or_else(|| text.to_lowercase().into(), Value::Str))
    }),
    Native::method("upper", |_, args| {
        let text = receiver(args)?;
        Ok(this(&args).map_ascii(u8::to_ascii_uppercase).map_or_else(|| text.to_uppercase().into(), Value::Str))
    }),
    Native::method("casefold", |_, args| {
        // A dotless i would come back from upper case with a dot.
        let fold = |part: &str| part.to_uppercase().chars().flat_map(char::to_lowercase).collect::<String>();
        Ok(receiver(args)?.to_lowercase().split('ı').map(fold).collect::<Vec<_>>().join("ı").into())
    }),
    Native::method("capitalize", |_, args| recase(args, |before, _| before.map_or(Case::Title, |_| Case::Lower))),
    Native::method("title", |_, args| {
        recase(args, |before, _| if before.is_some_and(is_cased) { Case::Lower } else { Case::Title })
    }),
    Native::method("swapcase", |_, args| {
        recase(args, |_, letter| if letter.is_lowercase() { Case::Upper } else { Case::Lower })
    }),
];

#[inline]
pub fn is_space(letter: char) -> bool {
    match letter {
        '!'..='\x7f' => false,
        _ => matches!(letter, '\x1c'..=' ') || letter.is_whitespace(),
    }
}

/// Python counts only letters, where Rust adds the marks and numerals that identifiers cannot start with.
pub fn is_alphabetic(letter: char) -> bool {
    match letter {
        '\0'..='\x7f' => letter.is_ascii_alphabetic(),
        'ำ' | 'ຳ' | 'ﾞ' | 'ﾟ' => true,
        _ => letter.is_alphabetic() && is_xid_start(letter) && !letter.is_numeric(),
    }
}

pub fn is_alphanumeric(letter: char) -> bool {
    is_alphabetic(letter) || letter.is_numeric()
}

/// The value of a decimal digit of any script.
pub fn decimal_value(letter: char) -> Option<u32> {
    // Decimal digits are the numerals that may continue but not start an identifier, and come in runs of ten.
    let is_decimal = |code: &u32| {
        char::from_u32(*code).is_some_and(|it| it.is_numeric() && is_xid_continue(it) && !is_xid_start(it))
            && !matches!(code, 0x1369..=0x1371 | 0x19DA)
    };
    if letter.is_ascii() {
        return letter.to_digit(10);
    }
    (0..=u32::from(letter)).rev().take_while(is_decimal).count().checked_sub(1).map(|place| place as u32 % 10)
}

fn is_digit(letter: char) -> bool {
    decimal_value(letter).is_some()
        || matches!(letter, '²' | '³' | '¹' | '⁰' | '⁴'..='⁹' | '₀'..='₉' | '①'..='⑨' | '⑴'..='⑼' | '⒈'..='⒐' | '⓪')
        || matches!(letter, '⓵'..='⓽' | '⓿' | '❶'..='❾' | '➀'..='➈' | '➊'..='➒' | '፩'..='፱')
}

fn is_numeric(letter: char) -> bool {
    letter.is_numeric() || !letter.is_ascii() && "零一二三四五六七八九十百千万萬億亿兆".contains(letter)
}

fn is_cased(letter: char) -> bool {
    letter.is_lowercase() || letter.is_uppercase() || is_title_digraph(letter)
}

fn is_title_digraph(letter: char) -> bool {
    matches!(letter, 'ǅ' | 'ǈ' | 'ǋ' | 'ǲ')
}

fn receiver<'a>(args: Args<'a>) -> PyResult<&'a str> {
    args.exactly::<0>().map(|_| this(&args).as_str())
}

fn each_is(args: Args, test: fn(char) -> bool, when_empty: bool) -> PyResult {
    let text = receiver(args)?;
    Ok(if text.is_empty() { when_empty } else { text.chars().all(test) }.into())
}

fn is_all_in_case(args: Args, test: fn(char) -> bool) -> PyResult {
    let mut cased = receiver(args)?.chars().filter(|letter| is_cased(*letter));
    Ok((cased.next().is_some_and(test) && cased.all(test)).into())
}

fn is_title(_: &mut Vm, args: Args) -> PyResult {
    let (mut is_in_word, mut has_word) = (false, false);
    for letter in receiver(args)?.chars() {
        if is_cased(letter) && letter.is_lowercase() != is_in_word {
            return Ok(false.into());
        }
        is_in_word = is_cased(letter);
        has_word |= is_in_word;
    }
    Ok(has_word.into())
}

enum Case {
    Lower,
    Upper,
    Title,
}

/// Puts each character in the case chosen from the one before it and itself.
fn recase(args: Args, choose: fn(Option<char>, char) -> Case) -> PyResult {
    let (mut letters, mut before, mut changed) = (receiver(args)?.chars(), None, String::new());
    while let Some(letter) = letters.next() {
        let ends_word = || before.is_some_and(is_cased) && !letters.clone().next().is_some_and(is_cased);
        match choose(before, letter) {
            Case::Lower if letter == 'Σ' && ends_word() => changed.push('ς'),
            Case::Lower => changed.extend(letter.to_lowercase()),
            Case::Upper => changed.extend(letter.to_uppercase()),
            Case::Title => {
                let mut upper = letter.to_uppercase();
                changed.extend(upper.next());
                upper.for_each(|rest| changed.extend(rest.to_lowercase()));
            }
        }
        before = Some(letter);
    }
    Ok(changed.into())
}
