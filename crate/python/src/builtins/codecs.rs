//! `str.encode` and `bytes.decode`.

use std::fmt::Write;
use std::ops::Range;

use super::exceptions::{LOOKUP_ERROR, UNICODE_DECODE_ERROR, UNICODE_ENCODE_ERROR};
use super::string::text_argument;
use crate::format::ascii_escape;
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Codec {
    Utf8,
    Utf8WithMark,
    /// With a byte order mark.
    Utf16,
    Utf16Little,
    Utf16Big,
    Ascii,
    Latin1,
    Windows1252,
}

/// Bytes 0x80 to 0x9F, where Windows-1252 departs from Latin-1. A space stands for one that means nothing.
const WINDOWS_EXTRAS: &str = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

/// How the names of the other common codecs start.
const OTHER_FAMILIES: &str = "big5 cp euc gb hex idna iso koi8 latin mac punycode raw rot shift unicode utf32 utf7 win";

impl Codec {
    fn named(name: &str) -> PyResult<Codec> {
        let letters = name.bytes().filter(u8::is_ascii_alphanumeric);
        let plain: String = letters.map(|letter| char::from(letter.to_ascii_lowercase())).collect();
        Ok(match plain.as_str() {
            "utf8" | "utf" | "u8" => Codec::Utf8,
            "utf8sig" => Codec::Utf8WithMark,
            "utf16" => Codec::Utf16,
            "utf16le" => Codec::Utf16Little,
            "utf16be" => Codec::Utf16Big,
            "ascii" | "usascii" => Codec::Ascii,
            "latin1" | "latin" | "l1" | "iso88591" | "8859" => Codec::Latin1,
            "cp1252" | "windows1252" => Codec::Windows1252,
            _ if OTHER_FAMILIES.split(' ').any(|family| plain.starts_with(family)) => {
                return Err(unsupported(format_args!("the encoding {name}")));
            }
            _ => return Err(PyErr::new(&LOOKUP_ERROR, &[format!("unknown encoding: {name}").into()])),
        })
    }

    /// For a codec of one byte a character: its name in messages, and why it refuses one.
    fn refusal(self) -> (&'static str, &'static str) {
        match self {
            Codec::Ascii => ("ascii", "ordinal not in range(128)"),
            Codec::Latin1 => ("latin-1", "ordinal not in range(256)"),
            _ => ("charmap", "character maps to <undefined>"),
        }
    }

    fn letter_of(self, byte: u8) -> Option<char> {
        match (self, byte) {
            (Codec::Ascii, 0x80..) => None,
            (Codec::Windows1252, 0x80..0xA0) => {
                WINDOWS_EXTRAS.chars().nth(usize::from(byte - 0x80)).filter(|letter| *letter != ' ')
            }
            _ => Some(byte.into()),
        }
    }

    fn byte_of(self, letter: char) -> Option<u8> {
        u8::try_from(letter).into_iter().chain(0x80..0xA0).find(|byte| self.letter_of(*byte) == Some(letter))
    }
}

/// The codec and the error handler that a call names.
fn choices<'a>(args: Args<'a>) -> PyResult<(Codec, &'a str)> {
    let (_, [encoding, errors]) = args.bind([], ["encoding", "errors"])?;
    let text = |value: &'a Value, name: &str| match value.as_str() {
        Some(text) => Ok(text),
        None => text_argument(value, &format!("{}() argument '{name}'", args.callee)),
    };
    let codec = encoding.map_or(Ok(Codec::Utf8), |encoding| Codec::named(text(encoding, "encoding")?))?;
    Ok((codec, errors.map(|errors| text(errors, "errors")).transpose()?.map_or("strict", Str::as_str)))
}

/// What is raised for `span` of `object` under a handler that does not mend it.
fn failure(handler: &str, object: &Value, span: Range<usize>, (codec, reason): (&str, &str)) -> PyErr {
    let class = if object.as_str().is_some() { &UNICODE_ENCODE_ERROR } else { &UNICODE_DECODE_ERROR };
    match handler {
        "strict" => {
            PyErr::new(class, &[codec.into(), object.clone(), span.start.into(), span.end.into(), reason.into()])
        }
        "namereplace" | "surrogateescape" | "surrogatepass" => unsupported(format_args!("the error handler {handler}")),
        _ => PyErr::new(&LOOKUP_ERROR, &[format!("unknown error handler name '{handler}'").into()]),
    }
}

pub(super) fn encode(text: &str, args: Args) -> PyResult {
    let (codec, handler) = choices(args)?;
    let mut bytes = match codec {
        Codec::Utf8 => return Ok(Value::Bytes(text.as_bytes().into())),
        Codec::Utf8WithMark => return Ok(Value::Bytes(["\u{FEFF}", text].concat().as_bytes().into())),
        Codec::Utf16 => vec![0xFF, 0xFE],
        _ => Vec::new(),
    };
    for (position, letter) in text.chars().enumerate() {
        if matches!(codec, Codec::Utf16 | Codec::Utf16Little | Codec::Utf16Big) {
            for unit in letter.encode_utf16(&mut [0; 2]) {
                bytes.extend(if codec == Codec::Utf16Big { unit.to_be_bytes() } else { unit.to_le_bytes() });
            }
            continue;
        }
        match (codec.byte_of(letter), handler) {
            (Some(byte), _) => bytes.push(byte),
            (None, "ignore") => {}
            (None, "replace") => bytes.push(b'?'),
            (None, "backslashreplace") => bytes.extend(ascii_escape(&letter.to_string()).as_bytes()),
            (None, "xmlcharrefreplace") => bytes.extend(format!("&#{};", u32::from(letter)).as_bytes()),
            (None, _) => {
                let run = text.chars().skip(position).take_while(|letter| codec.byte_of(*letter).is_none()).count();
                return Err(failure(handler, args.this, position..position + run, codec.refusal()));
            }
        }
    }
    Ok(Value::Bytes(bytes.into()))
}

struct Decoder<'a> {
    bytes: &'a [u8],
    handler: &'a str,
    text: String,
}

pub(super) fn decode(bytes: &[u8], args: Args) -> PyResult {
    let (codec, handler) = choices(args)?;
    let bytes = bytes.strip_prefix("\u{FEFF}".as_bytes()).filter(|_| codec == Codec::Utf8WithMark).unwrap_or(bytes);
    let mut decoder = Decoder { bytes, handler, text: String::with_capacity(bytes.len()) };
    match (codec, bytes) {
        (Codec::Utf8 | Codec::Utf8WithMark, _) => decoder.utf8()?,
        (Codec::Utf16, [0xFF, 0xFE, ..]) => decoder.utf16(2, false)?,
        (Codec::Utf16, [0xFE, 0xFF, ..]) => decoder.utf16(2, true)?,
        (Codec::Utf16 | Codec::Utf16Little | Codec::Utf16Big, _) => decoder.utf16(0, codec == Codec::Utf16Big)?,
        _ => {
            for (position, byte) in bytes.iter().enumerate() {
                match codec.letter_of(*byte) {
                    Some(letter) => decoder.text.push(letter),
                    None => decoder.mend(position..position + 1, codec.refusal())?,
                }
            }
        }
    }
    Ok(decoder.text.into())
}

impl Decoder<'_> {
    fn mend(&mut self, span: Range<usize>, refusal: (&str, &str)) -> PyResult<()> {
        match self.handler {
            "ignore" => {}
            "replace" => self.text.push(char::REPLACEMENT_CHARACTER),
            "backslashreplace" => self.bytes[span].iter().for_each(|byte| _ = write!(self.text, "\\x{byte:02x}")),
            handler => return Err(failure(handler, &Value::Bytes(self.bytes.into()), span, refusal)),
        }
        Ok(())
    }

    fn utf8(&mut self) -> PyResult<()> {
        let mut end = 0;
        for chunk in self.bytes.utf8_chunks() {
            self.text.push_str(chunk.valid());
            let start = end + chunk.valid().len();
            end = start + chunk.invalid().len();
            let reason = match chunk.invalid().first() {
                None => continue,
                Some(0xC2..=0xF4) if end == self.bytes.len() => "unexpected end of data",
                Some(0xC2..=0xF4) => "invalid continuation byte",
                Some(_) => "invalid start byte",
            };
            self.mend(start..end, ("utf-8", reason))?;
        }
        Ok(())
    }

    fn utf16(&mut self, mut position: usize, is_big_endian: bool) -> PyResult<()> {
        let (name, bytes) = (if is_big_endian { "utf-16-be" } else { "utf-16-le" }, self.bytes);
        let unit = |pair: &[u8; 2]| if is_big_endian { u16::from_be_bytes(*pair) } else { u16::from_le_bytes(*pair) };
        while position < bytes.len() {
            let (start, rest) = (position, &bytes[position..]);
            let (length, reason) = match char::decode_utf16(rest.as_chunks().0.iter().map(unit)).next() {
                Some(Ok(letter)) => {
                    self.text.push(letter);
                    position += 2 * letter.len_utf16();
                    continue;
                }
                Some(Err(lone)) if lone.unpaired_surrogate() >= 0xDC00 => (2, "illegal encoding"),
                Some(Err(_)) if rest.len() < 4 => (rest.len(), "unexpected end of data"),
                Some(Err(_)) => (2, "illegal UTF-16 surrogate"),
                None => (1, "truncated data"),
            };
            position += length;
            self.mend(start..position, (name, reason))?;
        }
        Ok(())
    }
}

/// Of `UnicodeEncodeError` and `UnicodeDecodeError`.
pub(super) static ERROR_METHODS: &[Native] = &[
    Native::getter("encoding", |_, args| Ok(error_arguments(args).first().cloned().into())),
    Native::getter("object", |_, args| Ok(error_arguments(args).get(1).cloned().into())),
    Native::getter("start", |_, args| Ok(error_arguments(args).get(2).cloned().into())),
    Native::getter("end", |_, args| Ok(error_arguments(args).get(3).cloned().into())),
    Native::getter("reason", |_, args| Ok(error_arguments(args).get(4).cloned().into())),
    Native::method("__str__", error_message),
];

fn error_arguments(args: Args) -> Tuple {
    args.this_as::<ExceptionState>().args.borrow().clone()
}

fn error_message(vm: &mut Vm, args: Args) -> PyResult {
    let arguments = error_arguments(args);
    let [codec, object, Value::Int(start), Value::Int(end), reason] = &arguments[..] else {
        return Ok(vm.join_reprs(&arguments)?.into());
    };
    let (action, noun) = if object.as_str().is_some() { ("encode", "character") } else { ("decode", "byte") };
    let last = end.saturating_sub(1);
    let place = match vm.get_item(object, &Value::Int(*start)) {
        Ok(Value::Int(byte)) if *start == last => format!(" {byte:#04x} in position {start}"),
        Ok(Value::Str(letter)) if *start == last => format!(" '{}' in position {start}", ascii_escape(&letter)),
        _ => format!("s in position {start}-{last}"),
    };
    Ok(format!("'{}' codec can't {action} {noun}{place}: {}", vm.str(codec)?, vm.str(reason)?).into())
}
