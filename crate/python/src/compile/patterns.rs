//! Compiles `match`.

use ruff_python_ast::{self as ast, Pattern, Singleton};

use super::emitter::Jumps;
use super::pattern_rules::captures;
use super::*;
use crate::ops::CompareOp;
use crate::vm::matching;

/// The temporaries in which captured values wait, since a pattern that fails binds nothing.
type Held<'a> = [(&'a str, Register)];

impl<'a> Emitter<'a> {
    pub fn match_statement(&mut self, choice: &'a ast::StmtMatch) -> Compiled {
        let subject = Operand::register(self.in_temporary(&choice.subject)?);
        let mut ends = Jumps::new();
        for (index, case) in choice.cases.iter().enumerate() {
            self.perhaps(|this| {
                let names = captures(&case.pattern, case.guard.is_some() || index + 1 == choice.cases.len())?;
                let held: Vec<_> = names.into_iter().map(|name| (name, this.temporary())).collect();
                let mut misses = this.pattern(&case.pattern, subject, &held)?;
                held.iter().for_each(|(name, register)| this.store_name(name, Operand::register(*register)));
                if let Some(guard) = &case.guard {
                    misses.extend(this.branch(guard, false)?);
                }
                this.statements(&case.body)?;
                ends.push(this.jump());
                this.land(misses);
                Ok(())
            })?;
        }
        self.land(ends);
        Ok(())
    }

    /// Falls through on a match, and gives the jumps taken on a miss.
    fn pattern(&mut self, pattern: &'a Pattern, subject: Operand, held: &Held) -> Compiled<Jumps> {
        self.at(pattern, |this| match pattern {
            Pattern::MatchValue(value) => {
                let (right, to) = (this.operand(&value.value)?, this.temporary());
                this.emit(Instruction::Compare { op: CompareOp::Eq, to, left: subject, right });
                Ok(vec![this.jump_if(false, Operand::register(to))])
            }
            Pattern::MatchSingleton(singleton) => {
                let right = this.constant(match singleton.value {
                    Singleton::None => Constant::None,
                    truth => Constant::Bool(truth == Singleton::True),
                });
                let to = this.temporary();
                this.emit(Instruction::Is { negated: false, to, left: subject, right });
                Ok(vec![this.jump_if(false, Operand::register(to))])
            }
            Pattern::MatchAs(capture) => {
                let misses =
                    capture.pattern.as_ref().map_or(Ok(Jumps::new()), |inner| this.pattern(inner, subject, held))?;
                this.hold(capture.name.as_deref(), subject, held);
                Ok(misses)
            }
            Pattern::MatchStar(rest) => {
                this.hold(rest.name.as_deref(), subject, held);
                Ok(Jumps::new())
            }
            Pattern::MatchOr(alternatives) => {
                let (mut hits, mut misses) = (Jumps::new(), Jumps::new());
                for alternative in &alternatives.patterns {
                    this.land(misses);
                    misses = this.pattern(alternative, subject, held)?;
                    hits.push(this.jump());
                }
                this.land(hits);
                Ok(misses)
            }
            Pattern::MatchSequence(sequence) => {
                let (count, star) =
                    (sequence.patterns.len(), sequence.patterns.iter().position(Pattern::is_match_star));
                let (least, is_open) =
                    (this.number(count - usize::from(star.is_some())), Constant::Bool(star.is_some()));
                let is_open = this.constant(is_open);
                let fits = this.intrinsic(&matching::SEQUENCE, &[subject, least, is_open]);
                let miss = this.jump_if(false, fits);
                let first = this.spread(subject, count, star);
                this.parts(miss, first, &sequence.patterns, held)
            }
            Pattern::MatchMapping(mapping) => {
                let keys = this.temporary();
                this.list(keys, &mapping.keys)?;
                let found = this.intrinsic(&matching::MAPPING, &[subject, Operand::register(keys)]);
                let miss = this.jump_if(false, found);
                let first = this.spread(found, mapping.keys.len() + 1, None);
                let misses = this.parts(miss, first + 1, &mapping.patterns, held)?;
                this.hold(mapping.rest.as_deref(), Operand::register(first), held);
                Ok(misses)
            }
            Pattern::MatchClass(instance) => {
                let ast::PatternArguments { patterns, keywords, .. } = &instance.arguments;
                let names = keywords.iter().map(|keyword| Constant::Str(keyword.attr.to_string())).collect();
                let (class, count) = (this.operand(&instance.cls)?, this.number(patterns.len()));
                let names = this.constant(Constant::Tuple(names));
                let found = this.intrinsic(&matching::INSTANCE, &[subject, class, count, names]);
                let miss = this.jump_if(false, found);
                let first = this.spread(found, patterns.len() + keywords.len() + 1, None);
                this.parts(
                    miss,
                    first + 1,
                    patterns.iter().chain(keywords.iter().map(|keyword| &keyword.pattern)),
                    held,
                )
            }
        })
    }

    fn hold(&mut self, name: Option<&str>, value: Operand, held: &Held) {
        if let Some((_, register)) = held.iter().find(|(other, _)| Some(*other) == name) {
            self.copy(*register, value);
        }
    }

    fn parts(
        &mut self,
        miss: usize,
        first: Register,
        patterns: impl IntoIterator<Item = &'a Pattern>,
        held: &Held,
    ) -> Compiled<Jumps> {
        let mut misses = vec![miss];
        for (register, pattern) in (first..).zip(patterns) {
            misses.extend(self.pattern(pattern, Operand::register(register), held)?);
        }
        Ok(misses)
    }
}
