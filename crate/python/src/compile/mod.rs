//! Turns source into bytecode.

mod calls;
mod code;
mod definitions;
mod emitter;
mod expressions;
mod literals;
mod pattern_rules;
mod patterns;
mod scopes;
mod source;
mod statements;
mod syntax_error;
mod unwinding;
mod variables;
#[cfg(debug_assertions)]
mod verify;

use std::sync::Arc;

pub use code::*;
use emitter::Emitter;
use ruff_python_ast::{Mod, Stmt};
use scopes::Scopes;
pub use source::{Origin, Source, Span};
pub use syntax_error::SyntaxError;
pub(crate) use syntax_error::{parses, scans};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Module,
    /// A module that returns its last statement's value, if that is a bare expression with no `;` after it.
    Notebook,
    Expression,
}

type Compiled<T = ()> = Result<T, SyntaxError>;

pub fn compile(source: &Arc<Source>, mode: Mode) -> Result<Arc<Code>, SyntaxError> {
    let grammar = match mode {
        Mode::Expression => ruff_python_parser::Mode::Expression,
        Mode::Module | Mode::Notebook => ruff_python_parser::Mode::Module,
    };
    let parsed = syntax_error::parse(source, grammar)?;

    let (body, result) = match parsed.syntax() {
        Mod::Expression(expression) => (&[][..], Some(&*expression.body)),
        Mod::Module(module) => match module.body.split_last() {
            Some((Stmt::Expr(last), before))
                if mode == Mode::Notebook && !source.text[last.range.end().into()..].trim_start().starts_with(';') =>
            {
                (before, Some(&*last.value))
            }
            _ => (&module.body[..], None),
        },
    };
    let scopes = Scopes::analyse(body, result)?;
    let mut emitter = Emitter::for_module(source, &scopes);
    emitter.module_body(body, result)?;
    Ok(emitter.finish())
}
