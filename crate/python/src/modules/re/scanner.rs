//! Reads the pieces that patterns and replacement templates have in common.

use crate::format::str_repr;
use crate::prelude::*;

/// Why a pattern or template was refused.
pub enum Fault {
    Syntax(String, Option<usize>),
    Other(PyErr),
}

pub type Parsed<T> = Result<T, Fault>;

pub fn fault<T>(message: impl Into<String>, position: usize) -> Parsed<T> {
    Err(Fault::Syntax(message.into(), Some(position)))
}

impl Fault {
    pub fn raise(self, vm: &mut Vm, source: &Value) -> PyErr {
        let (message, position) = match self {
            Fault::Syntax(message, position) => (message, position),
            Fault::Other(error) => return error,
        };
        let arguments = [message.into(), position.map(|_| source.clone()).into(), position.into()];
        match vm.import_member("re", "error").and_then(|class| vm.call(&class, &arguments)) {
            Ok(error) => PyErr::from_value(&error).unwrap_or_else(|| type_error("re.error is not an exception")),
            Err(error) => error,
        }
    }
}

pub struct Scanner {
    letters: Vec<char>,
    pub at: usize,
}

impl Scanner {
    pub fn new(text: &str) -> Parsed<Scanner> {
        let letters: Vec<char> = text.chars().collect();
        if letters.iter().rev().take_while(|letter| **letter == '\\').count() % 2 == 1 {
            return fault("bad escape (end of pattern)", letters.len() - 1);
        }
        Ok(Scanner { letters, at: 0 })
    }

    pub fn peek(&self) -> Option<char> {
        self.letters.get(self.at).copied()
    }

    pub fn take(&mut self) -> Option<char> {
        self.peek().inspect(|_| self.at += 1)
    }

    pub fn eat(&mut self, wanted: char) -> bool {
        self.peek() == Some(wanted) && self.take().is_some()
    }

    pub fn since(&self, start: usize) -> String {
        self.letters[start..self.at].iter().collect()
    }

    /// Reads up to `most` digits, giving `None` if there are none.
    pub fn number(&mut self, radix: u32, most: usize) -> Option<u32> {
        let (start, mut number) = (self.at, 0u32);
        while let Some(digit) = self.peek().and_then(|letter| letter.to_digit(radix))
            && self.at - start < most
        {
            number = number.saturating_mul(radix).saturating_add(digit);
            self.at += 1;
        }
        (self.at > start).then_some(number)
    }

    /// A group's name or number, and its closing mark.
    pub fn name(&mut self, closer: char) -> Parsed<String> {
        let start = self.at;
        while self.peek().is_some_and(|letter| letter != closer) {
            self.eat('\\');
            self.take();
        }
        let name = self.since(start);
        if name.is_empty() {
            return fault("missing group name", start);
        }
        if self.eat(closer) { Ok(name) } else { fault(format!("missing {closer}, unterminated name"), start) }
    }

    /// The character of an octal escape, just after its backslash. Where `needs_three`, fewer digits name a group.
    pub fn octal(&mut self, needs_three: bool) -> Parsed<Option<u32>> {
        let (start, is_zero) = (self.at, self.peek() == Some('0'));
        match self.number(8, 3) {
            Some(256..) => {
                fault(format!("octal escape value \\{} outside of range 0-0o377", self.since(start)), start - 1)
            }
            Some(code) if is_zero || !needs_three || self.at - start == 3 => Ok(Some(code)),
            _ => {
                self.at = start;
                Ok(None)
            }
        }
    }
}

pub fn check_name(name: &str, position: usize) -> Parsed<()> {
    let is_valid = name.chars().all(|letter| letter == '_' || letter.is_alphanumeric());
    if is_valid && !name.starts_with(char::is_numeric) {
        return Ok(());
    }
    fault(format!("bad character in group name {}", str_repr(name)), position)
}

/// What an escape such as `\n` stands for.
pub fn control_character(letter: char) -> Option<char> {
    "abtnvfr".find(letter).map(|index| char::from(7 + index as u8))
}
