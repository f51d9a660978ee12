//! Decides what each pasted line is, and where its code starts.

use std::ops::Range;

use super::commands;
use super::lexical::Lexical;
use super::transcript::Transcript;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Code,
    /// For a notebook or a shell, with words to say which.
    Command(&'static str),
    RestOfCommand,
    /// What a transcript printed.
    Output,
}

/// Its offsets count from the start of the pasted text.
#[derive(Default)]
pub struct Line<'a> {
    pub text: &'a str,
    pub has_ending: bool,
    text_start: usize,
    /// Where the code starts, after any prompt and shared indentation.
    pub start: usize,
    pub kind: Kind,
    pub cut: Range<usize>,
    pub odd_spaces: Vec<usize>,
    pub starts_statement: bool,
    starts_in_string: bool,
    pub echoes: bool,
}

impl<'a> Line<'a> {
    pub fn code(&self) -> &'a str {
        &self.text[self.start - self.text_start..]
    }

    /// Drops all of the code but its tail, `rest`.
    pub fn keep(&mut self, rest: &str) {
        self.start += self.code().len() - rest.len();
    }

    /// In characters.
    pub fn indentation(&self) -> usize {
        self.code().chars().take_while(|letter| letter.is_whitespace()).count()
    }

    /// Drops up to this much indentation.
    pub fn dedent(&mut self, width: usize) {
        self.start += self.code().chars().take(width.min(self.indentation())).map(char::len_utf8).sum::<usize>();
    }
}

/// Every line as code.
pub fn untouched(typed: &str) -> impl Iterator<Item = Line<'_>> {
    let mut next_start = 0;
    std::iter::from_fn(move || {
        let (start, rest) = (next_start, &typed[next_start..]);
        let (text, after) = rest.split_at(rest.find(['\r', '\n']).unwrap_or(rest.len()));
        next_start += text.len() + if after.starts_with("\r\n") { 2 } else { after.len().min(1) };
        let line = Line { text, has_ending: !after.is_empty(), text_start: start, start, ..Line::default() };
        (!rest.is_empty()).then_some(line)
    })
}

pub fn read(typed: &str) -> Vec<Line<'_>> {
    let (mut lines, mut lexical, mut transcript) = (Vec::<Line>::new(), Lexical::default(), Transcript::default());
    let mut is_in_command = false;
    for mut line in untouched(typed) {
        line.starts_in_string = lexical.is_in_string();
        if lines.is_empty() {
            line.keep(line.text.trim_start_matches('\u{feff}'));
        }
        if is_in_command {
            line.kind = Kind::RestOfCommand;
        } else {
            transcript.place(&mut line, &mut lines, &mut lexical);
        }
        if line.kind == Kind::Code {
            take_in(&mut line, &mut lexical);
        }
        is_in_command = matches!(line.kind, Kind::Command(_) | Kind::RestOfCommand) && line.text.ends_with('\\');
        transcript.follow(&line, &lexical);
        lines.push(line);
    }
    transcript.end_section(&mut lines);
    lines
}

fn take_in(line: &mut Line, lexical: &mut Lexical) {
    let code = line.code().trim_start();
    if lexical.is_between_statements() && !code.is_empty() && !code.starts_with('#') {
        if let Some(timer) = commands::timer(line.code()) {
            line.cut = line.start + timer.start..line.start + timer.end;
        } else if let Some(what) = commands::describe(code) {
            line.kind = Kind::Command(what);
            return;
        }
        line.starts_statement = true;
    }
    line.odd_spaces = lexical.advance(line.code()).into_iter().map(|at| line.start + at).collect();
}

pub fn remove_shared_indentation(lines: &mut [Line]) {
    let shared = lines.iter().filter(|line| line.starts_statement).map(Line::indentation).min();
    for line in lines.iter_mut().filter(|line| !line.starts_in_string) {
        line.dedent(shared.unwrap_or(usize::MAX));
    }
}
