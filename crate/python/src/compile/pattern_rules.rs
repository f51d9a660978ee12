//! What the grammar allows in the patterns of `match`, and Python still refuses.

use ruff_python_ast::{self as ast, Pattern};

use super::{Compiled, SyntaxError};

/// The names that a pattern binds. Only where nothing is tried after it (`is_last`) may it match everything.
pub(super) fn captures(pattern: &Pattern, is_last: bool) -> Compiled<Vec<&str>> {
    let refuse = |message: String| Err(SyntaxError::new(message, pattern));
    let (mut names, mut parts, mut own) = (Vec::new(), Vec::new(), &None);
    match pattern {
        Pattern::MatchValue(_) | Pattern::MatchSingleton(_) => {}
        Pattern::MatchAs(ast::PatternMatchAs { pattern: None, name, .. }) if !is_last => {
            let culprit = name.as_ref().map_or("wildcard".into(), |name| format!("name capture '{name}'"));
            return refuse(format!("{culprit} makes remaining patterns unreachable"));
        }
        Pattern::MatchAs(capture) => {
            names = capture.pattern.as_ref().map_or(Ok(names), |inner| captures(inner, is_last))?;
            own = &capture.name;
        }
        Pattern::MatchStar(rest) => own = &rest.name,
        Pattern::MatchOr(ast::PatternMatchOr { patterns, .. }) => {
            for (index, alternative) in patterns.iter().enumerate() {
                let bound = captures(alternative, is_last && index + 1 == patterns.len())?;
                if index > 0 && (bound.len() != names.len() || bound.iter().any(|name| !names.contains(name))) {
                    return refuse("alternative patterns bind different names".into());
                }
                names = bound;
            }
        }
        Pattern::MatchSequence(sequence) => {
            if sequence.patterns.iter().filter(|part| part.is_match_star()).count() > 1 {
                return refuse("multiple starred names in sequence pattern".into());
            }
            parts.extend(&sequence.patterns);
        }
        Pattern::MatchMapping(mapping) => {
            parts.extend(&mapping.patterns);
            own = &mapping.rest;
        }
        Pattern::MatchClass(instance) => {
            let ast::PatternArguments { patterns, keywords, .. } = &instance.arguments;
            parts.extend(patterns);
            for (index, keyword) in keywords.iter().enumerate() {
                if keywords[..index].iter().any(|earlier| earlier.attr.id == keyword.attr.id) {
                    return refuse(format!("attribute name repeated in class pattern: {}", keyword.attr));
                }
                parts.push(&keyword.pattern);
            }
        }
    }
    for part in parts {
        names.extend(captures(part, true)?);
    }
    names.extend(own.as_deref());
    match (0..names.len()).find(|index| names[..*index].contains(&names[*index])) {
        Some(index) => refuse(format!("multiple assignments to name '{}' in pattern", names[index])),
        None => Ok(names),
    }
}
