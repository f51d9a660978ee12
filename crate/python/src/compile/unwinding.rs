//! Compiles `try`, `with` and `raise`, and the clean-up that `return`, `break` and `continue` owe them.

use ruff_python_ast::{self as ast, Expr, Stmt};

use super::emitter::Jumps;
use super::*;
use crate::vm::intrinsics;

/// A statement that the code being compiled is inside.
pub(super) struct Block<'a> {
    exit: Exit<'a>,
    outer_handler: Option<u32>,
}

/// What leaving a block takes.
enum Exit<'a> {
    Loop { breaks: Jumps, continues: Jumps },
    Nothing,
    Finally(&'a [Stmt]),
    Context(Operand),
    LeaveExcept { saved: Register },
    Unbind(&'a str),
}

/// A handler whose code is yet to be emitted.
struct Catch {
    index: usize,
    exception: Register,
}

impl<'a> Emitter<'a> {
    /// Compiles a block and its normal exit. Exceptions from inside go to the returned handler.
    fn guarded(&mut self, exit: Exit<'a>, body: impl FnOnce(&mut Self) -> Compiled) -> Compiled<Catch> {
        let catch = Catch { index: self.code.handlers.len(), exception: self.temporary() };
        self.code.handlers.push(Handler { target: 0, exception: catch.exception });
        let outer_handler = self.location.handler.replace(catch.index as u32);
        self.blocks.push(Block { exit, outer_handler });
        self.perhaps(body)?;
        let block = self.blocks.pop().expect("pushed above");
        self.leave(&block)?;
        Ok(catch)
    }

    /// Emits a handler, which normal flow jumps over.
    fn catch(&mut self, catch: Catch, handle: impl FnOnce(&mut Self, Register) -> Compiled) -> Compiled {
        let end = self.jump();
        self.code.handlers[catch.index].target = self.here();
        self.perhaps(|this| handle(this, catch.exception))?;
        self.land([end]);
        Ok(())
    }

    /// Runs `body` with `exception` as the one being handled.
    fn handling(&mut self, exception: Register, body: impl FnOnce(&mut Self) -> Compiled) -> Compiled {
        let saved = self.temporary();
        self.emit(Instruction::EnterExcept { exception, saved });
        let catch = self.guarded(Exit::LeaveExcept { saved }, body)?;
        self.catch(catch, |this, from| {
            this.emit(Instruction::LeaveExcept { saved });
            this.emit(Instruction::Reraise { from });
            Ok(())
        })
    }

    fn leave(&mut self, block: &Block<'a>) -> Compiled {
        self.location.handler = block.outer_handler;
        match block.exit {
            Exit::Loop { .. } | Exit::Nothing => {}
            Exit::Finally(body) => self.optional_statements(body)?,
            Exit::Context(exit) => {
                let none = self.constant(Constant::None);
                self.intrinsic(&intrinsics::EXIT_CONTEXT, &[exit, none]);
            }
            Exit::LeaveExcept { saved } => _ = self.emit(Instruction::LeaveExcept { saved }),
            Exit::Unbind(name) => self.unbind(name),
        }
        Ok(())
    }

    /// Assigns first, since the handler may have deleted the name itself.
    fn unbind(&mut self, name: &str) {
        let none = self.constant(Constant::None);
        self.store_name(name, none);
        self.delete_name(name);
    }

    /// Leaves the blocks above `depth`, emits `jump`, and is then inside them again.
    fn escape<T>(&mut self, depth: usize, jump: impl FnOnce(&mut Self) -> T) -> Compiled<T> {
        let handler = self.location.handler;
        let mut left = Vec::new();
        while self.blocks.len() > depth {
            left.extend(self.blocks.pop());
            self.leave(&left[left.len() - 1])?;
        }
        let result = jump(self);
        self.blocks.extend(left.into_iter().rev());
        self.location.handler = handler;
        Ok(result)
    }

    /// Gives the body's `break` and `continue` jumps.
    pub fn loop_body(&mut self, body: &'a [Stmt]) -> Compiled<(Jumps, Jumps)> {
        let exit = Exit::Loop { breaks: Jumps::new(), continues: Jumps::new() };
        self.blocks.push(Block { exit, outer_handler: self.location.handler });
        self.optional_statements(body)?;
        match self.blocks.pop() {
            Some(Block { exit: Exit::Loop { breaks, continues }, .. }) => Ok((breaks, continues)),
            _ => unreachable!("pushed above"),
        }
    }

    pub fn leave_loop(&mut self, statement: &Stmt) -> Compiled {
        let is_break = statement.is_break_stmt();
        let Some(depth) = self.blocks.iter().rposition(|block| matches!(block.exit, Exit::Loop { .. })) else {
            let message = if is_break { "'break' outside loop" } else { "'continue' not properly in loop" };
            return Err(SyntaxError::new(message, statement));
        };
        let jump = self.escape(depth + 1, Emitter::jump)?;
        if let Exit::Loop { breaks, continues } = &mut self.blocks[depth].exit {
            (if is_break { breaks } else { continues }).push(jump);
        }
        Ok(())
    }

    pub fn return_statement(&mut self, value: Option<&'a Expr>) -> Compiled {
        let from = match value {
            // Clean-up code may assign to the variable being returned.
            Some(value) if !self.blocks.is_empty() => Operand::register(self.in_temporary(value)?),
            _ => self.optional_operand(value)?,
        };
        self.escape(0, |this| _ = this.emit(Instruction::Return { from }))
    }

    pub fn raise_statement(&mut self, raise: &'a ast::StmtRaise) -> Compiled {
        let Some(exception) = &raise.exc else {
            let (from, current) = (self.temporary(), self.intrinsic(&intrinsics::CURRENT_EXCEPTION, &[]));
            self.copy(from, current);
            self.emit(Instruction::Reraise { from });
            return Ok(());
        };
        let mut from = self.operand(exception)?;
        if let Some(cause) = &raise.cause {
            let cause = self.operand(cause)?;
            from = self.intrinsic(&intrinsics::WITH_CAUSE, &[from, cause]);
        }
        self.emit(Instruction::Raise { from });
        Ok(())
    }

    pub fn try_statement(&mut self, attempt: &'a ast::StmtTry) -> Compiled {
        if attempt.is_star {
            return Err(SyntaxError::unsupported("except*", attempt));
        }
        if attempt.finalbody.is_empty() {
            return self.try_except(attempt);
        }
        let catch = self.guarded(Exit::Finally(&attempt.finalbody), |this| this.try_except(attempt))?;
        self.catch(catch, |this, from| {
            this.handling(from, |this| this.statements(&attempt.finalbody))?;
            this.emit(Instruction::Reraise { from });
            Ok(())
        })
    }

    fn try_except(&mut self, attempt: &'a ast::StmtTry) -> Compiled {
        if attempt.handlers.is_empty() {
            return self.statements(&attempt.body);
        }
        let not_last = &attempt.handlers[..attempt.handlers.len() - 1];
        if let Some(bare) = not_last.iter().find(|ast::ExceptHandler::ExceptHandler(clause)| clause.type_.is_none()) {
            return Err(SyntaxError::new("default 'except:' must be last", bare));
        }
        let catch = self.guarded(Exit::Nothing, |this| this.statements(&attempt.body))?;
        self.optional_statements(&attempt.orelse)?;
        self.catch(catch, |this, exception| {
            this.handling(exception, |this| {
                let mut handled = Jumps::new();
                for ast::ExceptHandler::ExceptHandler(clause) in &attempt.handlers {
                    handled.push(this.perhaps(|this| this.at(clause, |this| this.except_clause(clause, exception)))?);
                }
                this.emit(Instruction::Reraise { from: exception });
                this.land(handled);
                Ok(())
            })
        })
    }

    /// Falls through where the clause does not match, and gives the jump taken after its body.
    fn except_clause(&mut self, clause: &'a ast::ExceptHandlerExceptHandler, exception: Register) -> Compiled<usize> {
        let exception = Operand::register(exception);
        let mut mismatch = None;
        if let Some(classes) = &clause.type_ {
            let classes = self.operand(classes)?;
            let matches = self.intrinsic(&intrinsics::EXCEPTION_MATCHES, &[exception, classes]);
            mismatch = Some(self.jump_if(false, matches));
        }
        if let Some(name) = &clause.name {
            self.store_name(name, exception);
            let catch = self.guarded(Exit::Unbind(name), |this| this.statements(&clause.body))?;
            self.catch(catch, |this, from| {
                this.unbind(name);
                this.emit(Instruction::Reraise { from });
                Ok(())
            })?;
        } else {
            self.statements(&clause.body)?;
        }
        let handled = self.jump();
        self.land(mismatch);
        Ok(handled)
    }

    pub fn with_statement(&mut self, items: &'a [ast::WithItem], body: &'a [Stmt]) -> Compiled {
        let Some((item, inner)) = items.split_first() else { return self.statements(body) };
        self.location.span = item.range.into();
        let manager = self.operand(&item.context_expr)?;
        let entered = self.intrinsic(&intrinsics::ENTER_CONTEXT, &[manager]);
        let first = self.spread(entered, 2, None);
        let (exit, value) = (Operand::register(first), Operand::register(first + 1));
        let catch = self.guarded(Exit::Context(exit), |this| {
            item.optional_vars.iter().try_for_each(|target| this.assign(target, value))?;
            this.with_statement(inner, body)
        })?;
        self.catch(catch, |this, from| {
            this.handling(from, |this| {
                let verdict = this.intrinsic(&intrinsics::EXIT_CONTEXT, &[exit, Operand::register(from)]);
                let suppressed = this.jump_if(true, verdict);
                this.emit(Instruction::Reraise { from });
                this.land([suppressed]);
                Ok(())
            })
        })
    }
}
