//! `ast`, as far as `literal_eval`, with which programs read back what `saveAsTextFile` wrote.

use ruff_python_ast::{Expr, Number, Operator, UnaryOp};

use crate::prelude::*;
use crate::vm::Library;

pub(super) fn library() -> Library {
    static ALL: &[&[Native]] = &[&[Native::function("_is_more_than_literal", |_, args| {
        let text = args.exactly::<1>()?[0].as_str().ok_or_else(|| value_error("malformed node or string"))?;
        // Text that does not parse is left to `eval`, for its SyntaxError.
        let parsed = crate::compile::scans(text).then(|| ruff_python_parser::parse_expression(text).ok()).flatten();
        Ok(parsed.is_some_and(|parsed| !is_literal(parsed.expr())).into())
    })]];
    Library { functions: ALL, ..super::in_part!(include_str!("ast.py")) }
}

fn is_literal(node: &Expr) -> bool {
    match node {
        Expr::StringLiteral(_) | Expr::BytesLiteral(_) | Expr::BooleanLiteral(_) => true,
        Expr::NoneLiteral(_) | Expr::EllipsisLiteral(_) => true,
        Expr::Tuple(tuple) => tuple.iter().all(is_literal),
        Expr::List(list) => list.iter().all(is_literal),
        Expr::Set(set) => set.iter().all(is_literal),
        Expr::Dict(dict) => {
            dict.iter().all(|item| item.key.as_ref().is_some_and(is_literal) && is_literal(&item.value))
        }
        Expr::Call(call) => call.arguments.is_empty() && matches!(&*call.func, Expr::Name(name) if name.id == "set"),
        Expr::BinOp(sum) => {
            let is_imaginary =
                matches!(&*sum.right, Expr::NumberLiteral(it) if matches!(it.value, Number::Complex { .. }));
            matches!(sum.op, Operator::Add | Operator::Sub) && is_number(&sum.left) && is_imaginary
        }
        _ => is_number(node),
    }
}

fn is_number(node: &Expr) -> bool {
    match node {
        Expr::UnaryOp(signed) => {
            matches!(signed.op, UnaryOp::UAdd | UnaryOp::USub) && matches!(*signed.operand, Expr::NumberLiteral(_))
        }
        _ => matches!(node, Expr::NumberLiteral(_)),
    }
}
