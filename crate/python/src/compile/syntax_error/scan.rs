//! Splits source into rough tokens, and finds the errors that CPython finds at that stage.

use super::SyntaxError;
use super::tokens::{Kind, Token};
use crate::builtins::exceptions::{INDENTATION_ERROR, RECURSION_ERROR, TAB_ERROR};
use crate::format::is_printable;

const MOST_BRACKETS: usize = 200;
const MOST_INDENTS: usize = 100;
/// How deep an expression's tree may be. The compiler recurses over it, and a browser's stack is small.
const MOST_DEPTH: usize = if cfg!(target_arch = "wasm32") { 600 } else { 3000 };

const OPERATORS: &str = "**= //= >>= <<= ... ** // >> << <= >= == != <> -> := += -= *= /= %= &= |= ^= @=";

/// How a fault ranks against an error of grammar.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rank {
    /// The text must not be parsed at all.
    TooDeep,
    /// Wins wherever it is.
    Foremost,
    /// Wins if it comes first.
    InOrder,
    /// Wins if its bracket is on an earlier line.
    Unclosed,
}

type Fault = (Rank, SyntaxError);

pub struct Scanned {
    pub tokens: Vec<Token>,
    pub fault: Option<Fault>,
    /// How much of the text came before the scan stopped.
    pub length: usize,
}

/// An open bracket, or the statement around all brackets.
#[derive(Default)]
struct Level {
    start: usize,
    /// The operators of the item that is being read, each of which may add a level to the tree.
    operators: usize,
    /// The depth of that item's deepest bracket.
    inner: usize,
    deepest_item: usize,
    /// Lambdas whose parameters are being read, where a comma ends no item.
    lambdas: usize,
}

impl Level {
    fn depth(&self) -> usize {
        self.deepest_item.max(self.operators + self.inner)
    }
}

struct Scanner<'a> {
    text: &'a str,
    at: usize,
    tokens: Vec<Token>,
    level: Level,
    outer_levels: Vec<Level>,
    /// The width of each open block's indentation, with a tab as 8 and as 1.
    indents: Vec<(usize, usize)>,
}

pub fn scan(text: &str) -> Scanned {
    let at = text.len() - text.strip_prefix('\u{feff}').unwrap_or(text).len();
    let (tokens, level, outer_levels) = (Vec::new(), Level::default(), Vec::new());
    let mut scanner = Scanner { text, at, tokens, level, outer_levels, indents: vec![(0, 0)] };
    let fault = scanner.run().err();
    scanner.push(Kind::Newline, 0);
    Scanned { tokens: scanner.tokens, fault, length: scanner.at }
}

fn is_name_letter(letter: char) -> bool {
    unicode_ident::is_xid_continue(letter)
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn fault(&self, rank: Rank, message: impl Into<String>, length: usize) -> Fault {
        (rank, SyntaxError::at(message, self.at, self.text.ceil_char_boundary(self.at + length)))
    }

    fn line_number(&self, at: usize) -> usize {
        self.text[..at].matches('\n').count() + 1
    }

    fn push(&mut self, kind: Kind, length: usize) {
        self.tokens.push(Token { kind, start: self.at, end: self.at + length, depth: self.outer_levels.len() });
        self.at += length;
    }

    fn is_at_statement_start(&self) -> bool {
        self.tokens.last().is_none_or(|token| token.kind == Kind::Newline)
    }

    fn run(&mut self) -> Result<(), Fault> {
        while let Some(letter) = self.rest().chars().next() {
            let rest = self.rest();
            if self.is_at_statement_start() && !" \t\x0c\r\n#\\".contains(letter) {
                self.indentation()?;
            }
            match letter {
                '\n' | '\r' if self.outer_levels.is_empty() && !self.is_at_statement_start() => {
                    self.push(Kind::Newline, 0);
                    self.level = Level::default();
                }
                ' ' | '\t' | '\x0c' | '\r' | '\n' => self.at += 1,
                '#' => self.at += rest.find(['\r', '\n']).unwrap_or(rest.len()),
                '\\' => self.continuation()?,
                '"' | '\'' => self.string(0)?,
                '(' | '[' | '{' => self.open()?,
                ')' | ']' | '}' => self.close(letter)?,
                _ if rest.strip_prefix('.').unwrap_or(rest).starts_with(|it: char| it.is_ascii_digit()) => {
                    self.number()?
                }
                _ if is_name_letter(letter) => self.name()?,
                _ if letter.is_ascii_punctuation() => self.operator(),
                _ => return Err(self.invalid_character(letter)),
            }
            if self.level.depth() + self.outer_levels.iter().map(|level| level.operators).sum::<usize>() > MOST_DEPTH {
                let hint = format!("RDD Playground limits one expression to {MOST_DEPTH} chained operators.");
                let (rank, error) = self.fault(Rank::TooDeep, "maximum recursion depth exceeded during compilation", 0);
                return Err((rank, error.of_class(&RECURSION_ERROR).with_hint(hint)));
            }
        }
        if self.outer_levels.is_empty() {
            return Ok(());
        }
        let start = self.level.start;
        let message = format!("'{}' was never closed", &self.text[start..=start]);
        Err((Rank::Unclosed, SyntaxError::at(message, start, start + 1)))
    }

    fn invalid_character(&self, letter: char) -> Fault {
        let message = match is_printable(letter) {
            true => format!("invalid character '{letter}' (U+{:04X})", letter as u32),
            false => format!("invalid non-printable character U+{:04X}", letter as u32),
        };
        self.fault(Rank::Foremost, message, letter.len_utf8())
    }

    fn indentation(&mut self) -> Result<(), Fault> {
        let blanks = self.text[..self.at].rsplit(['\n', '\r', '\x0c', '\u{feff}']).next().unwrap_or_default();
        let wide = blanks.chars().fold(0, |width, blank| if blank == '\t' { width / 8 * 8 + 8 } else { width + 1 });
        let (narrow, before) = (blanks.len(), self.indents.len());
        self.indents.retain(|(open, _)| *open <= wide);
        let (open_wide, open_narrow) = self.indents.last().copied().unwrap_or_default();
        let (class, rank, message) = if wide > open_wide && self.indents.len() < before {
            (&INDENTATION_ERROR, Rank::InOrder, "unindent does not match any outer indentation level")
        } else if wide.cmp(&open_wide) != narrow.cmp(&open_narrow) {
            (&TAB_ERROR, Rank::InOrder, "inconsistent use of tabs and spaces in indentation")
        } else if wide > open_wide && before >= MOST_INDENTS {
            (&INDENTATION_ERROR, Rank::TooDeep, "too many levels of indentation")
        } else {
            self.indents.extend((wide > open_wide).then_some((wide, narrow)));
            return Ok(());
        };
        Err((rank, self.fault(rank, message, 1).1.of_class(class)))
    }

    fn continuation(&mut self) -> Result<(), Fault> {
        let after = &self.rest()[1..];
        match after.strip_prefix("\r\n").or(after.strip_prefix(['\r', '\n'])) {
            Some(next) if !next.is_empty() || !self.outer_levels.is_empty() => self.at = self.text.len() - next.len(),
            None if !after.is_empty() => {
                return Err(self.fault(Rank::InOrder, "unexpected character after line continuation character", 1));
            }
            _ => return Err(self.fault(Rank::InOrder, "unexpected EOF while parsing", 1)),
        }
        Ok(())
    }

    fn name(&mut self) -> Result<(), Fault> {
        let rest = self.rest();
        let name = &rest[..rest.len() - rest.trim_start_matches(is_name_letter).len()];
        let is_prefix = ["b", "br", "f", "fr", "r", "rb", "rf", "u"].iter().any(|it| it.eq_ignore_ascii_case(name));
        if is_prefix && rest[name.len()..].starts_with(['"', '\'']) {
            return self.string(name.len());
        }
        self.level.lambdas += usize::from(name == "lambda");
        self.level.operators += usize::from(matches!(name, "lambda" | "not" | "if" | "await" | "yield" | "for"));
        self.push(Kind::Name, name.len());
        Ok(())
    }

    fn operator(&mut self) {
        let rest = self.rest();
        let operator = OPERATORS.split(' ').find(|operator| rest.starts_with(operator)).unwrap_or(&rest[..1]);
        match operator {
            "," | ";" if self.level.lambdas == 0 => {
                self.level = Level { start: self.level.start, deepest_item: self.level.depth(), ..Level::default() };
            }
            ":" => self.level.lambdas = self.level.lambdas.saturating_sub(1),
            "," | "=" | "==" | "!=" | "<" | ">" | "<=" | ">=" => {}
            _ => self.level.operators += 1,
        }
        self.push(Kind::Operator, operator.len());
    }

    fn open(&mut self) -> Result<(), Fault> {
        if self.outer_levels.len() >= MOST_BRACKETS {
            return Err(self.fault(Rank::TooDeep, "too many nested parentheses", 1));
        }
        let level = Level { start: self.at, ..Level::default() };
        self.level.operators += 1;
        self.push(Kind::Open, 1);
        self.outer_levels.push(std::mem::replace(&mut self.level, level));
        Ok(())
    }

    fn close(&mut self, closing: char) -> Result<(), Fault> {
        let Some(outer) = self.outer_levels.pop() else {
            return Err(self.fault(Rank::Foremost, format!("unmatched '{closing}'"), 1));
        };
        let opening = &self.text[self.level.start..=self.level.start];
        if !matches!((opening, closing), ("(", ')') | ("[", ']') | ("{", '}')) {
            let line = self.line_number(self.level.start);
            let place = if line == self.line_number(self.at) { String::new() } else { format!(" on line {line}") };
            let message =
                format!("closing parenthesis '{closing}' does not match opening parenthesis '{opening}'{place}");
            return Err(self.fault(Rank::Foremost, message, 1));
        }
        self.level = Level { inner: outer.inner.max(self.level.depth()), ..outer };
        self.push(Kind::Close, 1);
        Ok(())
    }

    fn string(&mut self, prefix: usize) -> Result<(), Fault> {
        let whole = self.rest();
        let start = &whole[prefix..];
        let quote = ["\"\"\"", "'''"].into_iter().find(|it| start.starts_with(it)).unwrap_or(&start[..1]);
        let mut rest = &start[quote.len()..];
        while !rest.starts_with(quote) {
            if rest.is_empty() || quote.len() == 1 && rest.starts_with(['\r', '\n']) {
                let end = self.text.len() - rest.len() - usize::from(rest.is_empty() && whole.ends_with('\n'));
                let (kind, line) = (if quote.len() == 3 { "triple-quoted " } else { "" }, self.line_number(end));
                let message = format!("unterminated {kind}string literal (detected at line {line})");
                return Err(self.fault(Rank::Foremost, message, prefix + 1));
            }
            let escaped = rest.strip_prefix("\\\r").filter(|it| it.starts_with('\n')).or(rest.strip_prefix('\\'));
            rest = escaped.unwrap_or(rest).strip_prefix(|_| true).unwrap_or_default();
        }
        let length = whole.len() - rest.len() + quote.len();
        if whole[..prefix].contains(['f', 'F']) {
            self.level.inner = self.level.inner.max(depth_of_fields(&whole[..length]));
        }
        self.push(Kind::String, length);
        Ok(())
    }

    fn number(&mut self) -> Result<(), Fault> {
        let whole = self.rest();
        let (radix, kind) = match whole.get(..2).map(str::to_ascii_lowercase).as_deref() {
            Some("0x") => (16, "hexadecimal"),
            Some("0o") => (8, "octal"),
            Some("0b") => (2, "binary"),
            _ => (10, "decimal"),
        };
        let after_digits = |text: &'a str| text.trim_start_matches(|it: char| it.is_digit(radix) || it == '_');
        let mut rest = after_digits(&whole[if radix == 10 { 0 } else { 2 }..]);
        let integer = &whole[..whole.len() - rest.len()];
        if radix == 10 {
            rest = rest.strip_prefix('.').map_or(rest, after_digits);
            let exponent = rest.strip_prefix(['e', 'E']).map(|it| it.strip_prefix(['+', '-']).unwrap_or(it));
            rest =
                exponent.filter(|it| it.starts_with(|digit: char| digit.is_ascii_digit())).map_or(rest, after_digits);
            rest = rest.strip_prefix(['j', 'J']).unwrap_or(rest);
        }
        let length = whole.len() - rest.len();
        let keyword_follows = "and else for if in is not or".split(' ').any(|keyword| rest.starts_with(keyword));
        let is_cut_short = integer.ends_with('_') || radix != 10 && length == 2;
        if is_cut_short || !keyword_follows && rest.starts_with(|it: char| it.is_ascii_alphanumeric()) {
            return Err(self.fault(Rank::Foremost, format!("invalid {kind} literal"), length));
        }
        if radix == 10
            && length == integer.len()
            && whole.starts_with('0')
            && !integer.trim_matches(['0', '_']).is_empty()
        {
            let message =
                "leading zeros in decimal integer literals are not permitted; use an 0o prefix for octal integers";
            return Err(self.fault(Rank::Foremost, message, length));
        }
        self.push(Kind::Number, length);
        Ok(())
    }
}

/// A bound on the depth of the expressions in an f-string, each level of which takes a symbol or a space.
fn depth_of_fields(literal: &str) -> usize {
    let (mut braces, mut size, mut largest) = (0_usize, 0, 0);
    let mut letters = literal.chars().peekable();
    while let Some(letter) = letters.next() {
        let opens = letter == '{' && (braces > 0 || letters.next_if_eq(&'{').is_none());
        braces = (braces + usize::from(opens)).saturating_sub(usize::from(letter == '}'));
        size = if braces == 0 { 0 } else { size + usize::from(!letter.is_alphanumeric()) };
        largest = largest.max(size);
    }
    largest
}
