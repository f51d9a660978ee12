//! Reports source that does not compile, in CPython's words.

mod corrections;
mod grammar;
mod scan;
mod tokens;

use std::sync::Arc;

use ruff_python_ast::{Mod, PythonVersion};
use ruff_python_parser::{Mode, ParseErrorType, ParseOptions, Parsed};
use ruff_text_size::Ranged;

use self::scan::{Rank, scan};
use self::tokens::Tokens;
use super::{Origin, Source, Span};
use crate::builtins::exceptions::{NOT_IMPLEMENTED_ERROR, SYNTAX_ERROR};
use crate::prelude::*;
use crate::traceback::TracebackEntry;

pub struct SyntaxError {
    pub class: &'static ClassSpec,
    pub message: String,
    pub span: Span,
    pub hint: Option<String>,
}

impl SyntaxError {
    pub(super) fn new(message: impl Into<String>, node: impl Ranged) -> SyntaxError {
        SyntaxError { class: &SYNTAX_ERROR, message: message.into(), span: node.range().into(), hint: None }
    }

    pub(super) fn unsupported(what: &str, node: impl Ranged) -> SyntaxError {
        let message = format!("RDD Playground does not support {what}");
        SyntaxError { class: &NOT_IMPLEMENTED_ERROR, ..SyntaxError::new(message, node) }
    }

    fn at(message: impl Into<String>, start: usize, end: usize) -> SyntaxError {
        let span = Span { start: start as u32, end: end as u32 };
        SyntaxError { class: &SYNTAX_ERROR, message: message.into(), span, hint: None }
    }

    fn of_class(self, class: &'static ClassSpec) -> SyntaxError {
        SyntaxError { class, ..self }
    }

    fn with_hint(self, hint: impl Into<String>) -> SyntaxError {
        SyntaxError { hint: Some(hint.into()), ..self }
    }

    pub fn raise(self, source: &Arc<Source>) -> PyErr {
        let error = PyErr::new(self.class, &[self.message.as_str().into()]);
        let attributes = &error.instance().dict;
        attributes.set_text("msg", self.message);
        attributes.set_text("filename", source.name.as_str());
        attributes.set_text("lineno", source.line_number(self.span.start));
        error.state().traceback.borrow_mut().push(TracebackEntry {
            source: source.clone(),
            span: self.span,
            code: None,
        });
        error.with_hint(self.hint)
    }
}

fn parse_unchecked(text: &str, mode: Mode) -> Parsed<Mod> {
    ruff_python_parser::parse_unchecked(text, ParseOptions::from(mode).with_target_version(PythonVersion::PY311))
}

/// Whether its tokens are sound, and nested shallowly enough for the parser's stack.
pub(crate) fn scans(text: &str) -> bool {
    scan(text).fault.is_none()
}

/// Whether the text follows the grammar.
pub(crate) fn parses(text: &str) -> bool {
    scans(text) && parse_unchecked(text, Mode::Module).errors().is_empty()
}

/// Parses, or gives the error that CPython would choose among those in the text.
pub(super) fn parse(source: &Source, mode: Mode) -> Result<Parsed<Mod>, SyntaxError> {
    if source.origin == Origin::Library {
        let parsed = parse_unchecked(&source.text, mode);
        let error = parsed.errors().first().map(|first| SyntaxError::new("invalid syntax", first.location));
        return error.map_or(Ok(parsed), Err);
    }
    let scanned = scan(&source.text);
    let tokens = Tokens { source, list: scanned.tokens };
    let fault = match scanned.fault {
        Some((Rank::TooDeep, error)) => return Err(error),
        fault => fault,
    };
    // The scanner has not measured the nesting past its fault, so the parser must not go there.
    let parsed = parse_unchecked(&source.text[..scanned.length], mode);
    let first = parsed.errors().iter().min_by_key(|error| error.location.start());
    let line_of = |error: &SyntaxError| source.line_number(error.span.start);
    let error = match (fault, first.map(|first| (first, grammar::explain(&tokens, first)))) {
        (None, None) => match parsed.unsupported_syntax_errors().first() {
            Some(newer) => grammar::explain_newer(&tokens, newer),
            None => return Ok(parsed),
        },
        (None, Some((_, error))) | (Some((_, error)), None) => error,
        (Some((rank, fault)), Some((first, error))) => {
            let at = usize::from(first.location.start());
            let is_earlier = at < source.text[..scanned.length].trim_end().len();
            let stands = match rank {
                _ if first.error == ParseErrorType::UnexpectedIndentation => true,
                Rank::InOrder => is_earlier && at < fault.span.start as usize,
                Rank::Unclosed if error.message.ends_with("comma?") || error.message.starts_with("Generator") => false,
                Rank::Unclosed => is_earlier && tokens.line_number(tokens.index_at(at)) <= line_of(&fault),
                _ => false,
            };
            if stands { error } else { fault }
        }
    };
    Err(SyntaxError { hint: corrections::suggest(&tokens, &error).or(error.hint), ..error })
}
