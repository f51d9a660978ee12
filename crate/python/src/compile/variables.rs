//! Reads, assigns and deletes variables and other targets.

use ruff_python_ast::Expr;

use super::scopes::{CLASS_CELL, Kind};
use super::*;
use crate::vm::intrinsics;

enum Variable {
    Local(Register),
    Elsewhere(Place),
}

impl<'a> Emitter<'a> {
    fn variable(&self, name: &str) -> Variable {
        let (scope, name) = (self.scope, self.scope.mangle(name));
        let local = scope.local_index(&name);
        Variable::Elsewhere(match local {
            _ if scope.globals.contains(&name) => Place::Global,
            Some(_) if scope.kind == Kind::Class => Place::Class,
            Some(index) if scope.cells.contains(&name) => Place::Cell(index as Register),
            Some(index) => return Variable::Local(index as Register),
            None if scope.free.contains(&name) => self.cell_of(&name),
            None if scope.kind == Kind::Class => Place::Class,
            None => Place::Global,
        })
    }

    /// Where this function keeps a cell that an inner one captures.
    pub fn cell_of(&self, name: &str) -> Place {
        match self.scope.local_index(name) {
            Some(index) if self.scope.kind != Kind::Class || name == CLASS_CELL => Place::Cell(index as Register),
            _ => Place::Free(self.scope.free.iter().position(|free| free == name).unwrap_or_default() as u32),
        }
    }

    /// The register of a local that only assignment statements change.
    pub fn stable_local(&self, name: &str) -> Option<Register> {
        match self.variable(name) {
            Variable::Local(register) if !self.scope.volatile.contains(&self.scope.mangle(name)) => Some(register),
            _ => None,
        }
    }

    pub fn check_bound(&mut self, register: Register, name: &str) {
        if !self.assigned[register as usize] || self.stable_local(name).is_none() {
            let name = self.name(name);
            self.emit(Instruction::CheckBound { register, name });
        }
    }

    pub fn load_name(&mut self, to: Register, name: &str) {
        match self.variable(name) {
            Variable::Local(register) => {
                self.check_bound(register, name);
                self.copy(to, Operand::register(register));
            }
            Variable::Elsewhere(place) => {
                let name = self.name(name);
                self.emit(match place {
                    Place::Global => Instruction::LoadGlobal { to, name },
                    _ => Instruction::Load { to, place, name },
                });
            }
        }
    }

    pub fn store_name(&mut self, name: &str, from: Operand) {
        match self.variable(name) {
            Variable::Local(register) => {
                self.copy(register, from);
                self.assigned[register as usize] = true;
            }
            Variable::Elsewhere(place) => {
                let name = self.name(name);
                self.emit(Instruction::Store { from, place, name });
            }
        }
    }

    pub fn delete_name(&mut self, name: &str) {
        match self.variable(name) {
            Variable::Local(register) => {
                self.check_bound(register, name);
                self.emit(Instruction::Unbind { register });
            }
            Variable::Elsewhere(place) => {
                let name = self.name(name);
                self.emit(Instruction::Delete { place, name });
            }
        }
    }

    pub fn assign(&mut self, target: &'a Expr, from: Operand) -> Compiled {
        self.at(target, |this| {
            match target {
                Expr::Name(name) => this.store_name(&name.id, from),
                Expr::Attribute(attribute) => {
                    let (object, name) = (this.operand(&attribute.value)?, this.name(&attribute.attr));
                    this.emit(Instruction::SetAttribute { object, name, from });
                }
                Expr::Subscript(item) => {
                    let (object, key) = (this.operand(&item.value)?, this.operand(&item.slice)?);
                    this.emit(Instruction::SetItem { object, key, from });
                }
                Expr::Tuple(tuple) => this.unpack(&tuple.elts, from)?,
                Expr::List(list) => this.unpack(&list.elts, from)?,
                _ => return Err(SyntaxError::new("starred assignment target must be in a list or tuple", target)),
            }
            Ok(())
        })
    }

    fn unpack(&mut self, targets: &'a [Expr], from: Operand) -> Compiled {
        let star = targets.iter().position(Expr::is_starred_expr);
        if let Some(second) = targets.iter().filter(|target| target.is_starred_expr()).nth(1) {
            return Err(SyntaxError::new("multiple starred expressions in assignment", second));
        }
        let first = self.spread(from, targets.len(), star);
        for (register, target) in (first..).zip(targets) {
            let target = target.as_starred_expr().map_or(target, |starred| &starred.value);
            self.assign(target, Operand::register(register))?;
        }
        Ok(())
    }

    /// Unpacks an iterable into new temporaries, of which the one at `star` takes a list of the rest.
    pub fn spread(&mut self, mut from: Operand, count: usize, star: Option<usize>) -> Register {
        if let Some(star) = star {
            let (before, after) = (self.number(star), self.number(count - star - 1));
            from = self.intrinsic(&intrinsics::UNPACK_STARRED, &[from, before, after]);
        }
        let first = self.temporaries(count);
        self.emit(Instruction::Unpack { from, first, count: count as u32 });
        first
    }

    pub fn delete(&mut self, target: &'a Expr) -> Compiled {
        self.at(target, |this| {
            match target {
                Expr::Name(name) => this.delete_name(&name.id),
                Expr::Attribute(attribute) => {
                    let object = this.operand(&attribute.value)?;
                    let name = this.text(&this.scope.mangle(&attribute.attr));
                    this.intrinsic(&intrinsics::DELETE_ATTRIBUTE, &[object, name]);
                }
                Expr::Subscript(item) => {
                    let (object, key) = (this.operand(&item.value)?, this.operand(&item.slice)?);
                    this.intrinsic(&intrinsics::DELETE_ITEM, &[object, key]);
                }
                Expr::Tuple(tuple) => tuple.elts.iter().try_for_each(|target| this.delete(target))?,
                Expr::List(list) => list.elts.iter().try_for_each(|target| this.delete(target))?,
                _ => return Err(SyntaxError::new("cannot delete expression", target)),
            }
            Ok(())
        })
    }
}
